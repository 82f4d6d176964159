import type { Context } from '../adapter/context.js';
import {
  isAppendOnly,
  isLookup,
  valueTypeOf,
  type Field,
  type ItemProperty,
  type LookupField,
} from '../model/fields.js';
import { batchesOf, itemName, itemPath, joinPath, type Item } from '../model/items.js';
import { SYSTEM_ACCOUNT } from '../model/people.js';
import type { List, Site } from '../model/site.js';
import { allLists, allWebs } from '../model/traverse.js';
import { entryOf, textValue, type Reference, type Value } from '../model/values.js';
import { EVENT_TIMES, isAllDayEvent, readDay, timeZoneOf } from './days.js';
import { formatValue } from './scalars.js';
import { comments, labelled, ratings } from './screen.js';
import { TextsById } from './texts-by-id.js';

/** Gives the value of one field in an item. */
export type ValueReader = (item: Item) => Value | undefined;

const USER_INFORMATION_LIST = 112;

const text = (value: string | undefined): Value | undefined => (value ? textValue(value) : undefined);
const person = (id: number | undefined): Value | undefined =>
  id === undefined ? undefined : { type: 'person', value: [{ id }] };

function propertyReader(property: ItemProperty, list: List, listUrl: string): ValueReader {
  switch (property) {
    case 'id':
      return (item) => ({ type: 'number', value: item.id });
    case 'guid':
    case 'version':
      return (item) => text(item[property]);
    case 'created':
    case 'modified':
      return (item) => item[property];
    case 'author':
    case 'editor':
      return (item) => person(item[property]);
    case 'name':
      return (item) => text(itemName(item));
    case 'folder':
      return (item) => text(joinPath(listUrl, item.folder));
    case 'path':
      return (item) =>
        text(joinPath(listUrl, itemName(item) ? itemPath(item) : joinPath(item.folder, `${item.id}_.000`)));
    case 'isFolder':
      return (item) => ({ type: 'boolean', value: item.isFolder === true });
    case 'size':
      return (item) => item.file && { type: 'number', value: item.file.content.size };
    case 'contentType':
      return (item) => text(item.contentType);
  }
}

/** Reads the values of a site's fields as users see them: people have names and lookups have text. */
export class SiteValues {
  readonly #lists: Map<string, List>;
  readonly #urls = new Map<string, string>();
  readonly #names: Map<number, string>;
  readonly #texts = new Map<string, Promise<TextsById>>();
  readonly #maps = new WeakMap<object, Promise<Map<number, string>>>();

  readonly #site: Site;
  readonly #givenTimeZone: string | undefined;

  /** Days are those of the given zone, or else of their web's, or else those of the nearest midnight. */
  constructor(site: Site, { givenTimeZone }: Pick<Context, 'givenTimeZone'> = {}) {
    this.#site = site;
    this.#givenTimeZone = givenTimeZone;
    this.#lists = new Map(allLists(site).map((list) => [list.id, list]));
    this.#names = new Map([
      [SYSTEM_ACCOUNT, 'System Account'],
      ...[...site.groups, ...site.users].map(({ id, name }) => [id, name] as const),
    ]);
    for (const web of allWebs(site)) for (const list of web.lists) this.#urls.set(list.id, joinPath(web.url, list.url));
  }

  /** Returns the list that a lookup points into, if the site has it. */
  target(field: LookupField): List | undefined {
    return this.#lists.get(field.list);
  }

  /** Returns a reader of a field's values in which lookups are still bare IDs. */
  stored(list: List, field: Field): ValueReader {
    const shown = (field.type === 'computed' && list.fields.find(({ name }) => name === field.sameAs)) || field;
    const read = this.#direct(list, shown);
    if (shown.type !== 'person' && shown.type !== 'people') return read;
    return withTexts(read, this.#names);
  }

  /** Returns a reader of a field's values in which each lookup has its target's text, where there is one. */
  async reader(list: List, field: Field): Promise<ValueReader> {
    const read = this.stored(list, field);
    const texts = isLookup(field) ? await this.#lookupTexts(field) : undefined;
    return texts ? withTexts(read, texts) : read;
  }

  /** Returns a reader of what the screen showed. That is `reader`'s value, but for labels, comments, ratings and people. */
  async shown(list: List, field: Field): Promise<ValueReader> {
    const read = await this.reader(list, field);
    if (isAppendOnly(field)) {
      const timeZone = timeZoneOf(this.#site, list, this.#givenTimeZone) ?? 'UTC';
      return (item) => comments(item, field, this.#names, timeZone);
    }
    if ((field.type === 'person' || field.type === 'people') && field.showField)
      return withTexts(read, await this.#personTexts(field.showField));
    return asDrawn(read, field);
  }

  /** Returns the text of each item that a lookup can point at, or `undefined` if its list is absent. */
  lookupTexts(field: LookupField): Promise<Map<number, string>> | undefined {
    const texts = this.#lookupTexts(field);
    if (texts && !this.#maps.has(texts))
      this.#maps.set(
        texts,
        texts.then((own) => own.toMap()),
      );
    return texts && this.#maps.get(texts);
  }

  #lookupTexts(field: LookupField): Promise<TextsById> | undefined {
    const target = this.target(field);
    if (!target) return undefined;
    const key = `${target.id} ${field.showField}`;
    const texts = this.#texts.get(key) ?? this.#readTexts(target, field.showField ?? 'Title');
    this.#texts.set(key, texts);
    return texts;
  }

  #direct(list: List, field: Field): ValueReader {
    if (field.shows) {
      // SharePoint's own fields give paths from the server's root, and ours from the list.
      const read = propertyReader(field.shows, list, field.builtIn ? (this.#urls.get(list.id) ?? list.url) : '');
      if (field.shows !== 'contentType' || field.type !== 'computed') return read;
      return (item) => text(list.contentTypes.find(({ id }) => id === item.contentType)?.name);
    }
    if (field.type === 'attachments') return (item) => ({ type: 'boolean', value: Boolean(item.attachments?.length) });
    const read: ValueReader = (item) => entryOf(item.values, field.name);
    const type = valueTypeOf(field);
    if (type === 'date' || type === 'dateTime')
      return dateReader(field, timeZoneOf(this.#site, list, this.#givenTimeZone));
    const primary = isLookup(field) && field.through && list.fields.find(({ id }) => id === field.through);
    return primary ? (item) => read(item) ?? withoutTexts(entryOf(item.values, primary.name)) : read;
  }

  /** Gives one fact about each person. Someone for whom the site lacks it keeps their name. */
  async #personTexts(showField: string): Promise<Map<number, string>> {
    const people = [...this.#lists.values()].find(({ template }) => template === USER_INFORMATION_LIST);
    const isListed = people?.fields.some(({ name }) => name === showField);
    const listed = people && isListed ? (await this.#readTexts(people, showField)).toMap() : [];
    const own = this.#site.users.map(({ id, email, login }): [number, string] => {
      const facts = new Map([
        ['EMail', email],
        ['Name', login],
        ['ID', String(id)],
      ]);
      return [id, facts.get(showField) ?? ''];
    });
    return new Map([...listed, ...own].filter(([, fact]) => fact !== ''));
  }

  async #readTexts(target: List, showField: string): Promise<TextsById> {
    const shown =
      target.fields.find(({ name }) => name === showField) ??
      target.fields.find(({ type, hidden }) => type === 'text' && !hidden);
    const read = shown && asDrawn(this.stored(target, shown), shown);
    const texts = new TextsById();
    for await (const batch of batchesOf(target.items))
      for (const item of batch) texts.set(item.id, read ? formatValue(read(item)) : String(item.id));
    return texts;
  }
}

function dateReader(field: Field, timeZone: string | undefined): ValueReader {
  const isEventTime = EVENT_TIMES.includes(field.name);
  const isDay = valueTypeOf(field) === 'date';
  return (item) => {
    const value = entryOf(item.values, field.name);
    if (value?.type !== 'date' || value.zone !== 'utc') return value;
    if (isEventTime && isAllDayEvent(item)) return isDay ? readDay(value, 'UTC').date : { ...value, zone: 'local' };
    return isDay ? readDay(value, timeZone).date : value;
  };
}

function asDrawn(read: ValueReader, field: Field): ValueReader {
  const drawing =
    (draw: (value: Value) => Value): ValueReader =>
    (item) => {
      const value = read(item);
      return value && draw(value);
    };
  if (field.type === 'unknown' && field.typeName === 'GridChoice') return drawing(ratings);
  if (!('labels' in field) || !field.labels) return read;
  const { choices, labels } = field;
  return drawing((value) => labelled(value, choices, labels));
}

function withoutTexts(value: Value | undefined): Value | undefined {
  return value?.type === 'lookup' ? { type: 'lookup', value: value.value.map(({ id }) => ({ id })) } : undefined;
}

function withTexts(read: ValueReader, texts: Pick<TextsById, 'get'>): ValueReader {
  const named = (reference: Reference): Reference => {
    const found = texts.get(reference.id);
    if (found === undefined) return reference;
    // Spreading is several times slower, and this runs for each cell.
    return reference.key === undefined ? { id: reference.id, text: found } : { ...reference, text: found };
  };
  return (item) => {
    const value = read(item);
    return value?.type === 'lookup' || value?.type === 'person'
      ? { type: value.type, value: value.value.map(named) }
      : value;
  };
}
