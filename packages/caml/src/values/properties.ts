import {
  entryOf,
  itemName,
  parseBoolean,
  parseDate,
  parseGuid,
  setEntry,
  SYSTEM_ACCOUNT,
  textValue,
  type Context,
  type Field,
  type Item,
  type ItemProperty,
  type List,
  type Reference,
  type User,
  type Value,
} from '@listport/core/adapter-kit';
import { element } from '@listport/xml';
import { builtInFields } from '../built-in/fields.js';
import { PROPERTY_FIELDS } from '../schema/field-types.js';
import { readField } from '../schema/read-field.js';
import { LoginUsers } from './logins.js';
import { parseReferences } from './references.js';
import { joinTermLabels, storeTermLabels } from './terms.js';
import { formatFieldValue, parseFieldValue } from './text.js';

/** One value of an item as text, under its field's internal name. */
export type Property = readonly [name: string, text: string];

const SHOWN_BY = new Map(PROPERTY_FIELDS.map(({ name, shows }) => [name, shows]));

/** Sets the property of an item that a built-in field shows. `listUrl` is what paths start with. */
export function setItemProperty(item: Item, property: ItemProperty, text: string, listUrl: string): void {
  const bare = text.replace(/^\d+;#/, '');
  if (text === '') return;
  if (property === 'id') item.id = /^\d{1,10}$/.test(text.trim()) ? Number(text) : item.id;
  else if (property === 'created' || property === 'modified') item[property] ??= parseDate(bare, 'utc');
  else if (property === 'author' || property === 'editor') item[property] ??= parseReferences(text)?.[0]?.id;
  else if (property === 'guid') item.guid ??= parseGuid(text);
  else if (property === 'version') item.version ??= text;
  else if (property === 'contentType' && /^0x/i.test(text)) item.contentType ??= text;
  else if (property === 'isFolder' && parseBoolean(bare)) item.isFolder = true;
  else if (property === 'name' && !/^\d+_\.000$/.test(bare)) item.name ??= bare;
  else if (property === 'folder' || property === 'path') {
    const path = `/${property === 'path' ? bare.slice(0, Math.max(bare.lastIndexOf('/'), 0)) : bare}/`;
    const start = path.toLowerCase().indexOf(`/${listUrl.toLowerCase()}/`);
    // A template gives the path from the list, and a server the path from its root.
    const isFromRoot = start >= 0 && (bare !== text || text.startsWith('/') || listUrl.includes('/'));
    item.folder ??= path.slice(isFromRoot ? start + listUrl.length + 2 : 1, -1) || undefined;
  }
}

/** Reads items that are given as names and texts: the rows of a template, the properties of a file. */
export class PropertyReader {
  readonly #list: List;
  readonly #users: Map<number, User>;
  readonly #report: Context['report'];
  readonly #fields: Map<string, Field>;
  readonly #joinLabels: ReturnType<typeof joinTermLabels>;
  /** The items that name someone without an ID, with their authors' and editors' logins. */
  readonly #unidentified = new Map<Item, { author?: string; editor?: string }>();
  #lastPersonId = 0;
  #builtIn: Field[] | undefined;

  /** Fields that the list lacks are added to it, and people who are named are added to `users`. */
  constructor(list: List, users: Map<number, User>, report: Context['report']) {
    this.#list = list;
    this.#users = users;
    this.#report = report;
    this.#fields = new Map(list.fields.map((field) => [field.name, field]));
    this.#joinLabels = joinTermLabels(list.fields);
  }

  /** Adds a field to the list, unless it has one of that name. */
  add(name: string, create: () => Field): Field {
    let field = this.#fields.get(name);
    if (!field) {
      field = create();
      this.#list.fields.push(field);
      this.#fields.set(name, field);
    }
    return field;
  }

  /** Reads properties into an item, or into a new one whose ID is 0 unless they give it. */
  read(properties: Iterable<Property>, item: Item = { id: 0, values: {} }): Item {
    for (const [name, text] of properties) {
      const field = this.add(name, () => this.#undefinedField(name));
      const value =
        field.shows && field.type !== 'person'
          ? undefined
          : parseFieldValue(text, field, this.#report, { list: this.#list.title, item: item.id || undefined });
      if (value?.type === 'person') this.#notePeople(value.value, item, field.shows);
      if (field.shows) setItemProperty(item, field.shows, text, this.#list.url);
      else if (value && field.type !== 'attachments') setEntry(item.values, name, value);
    }
    this.#joinLabels(item.values);
    return item;
  }

  /** Says whether an item names someone who has no ID yet. */
  namesLogins(item: Item): boolean {
    return this.#unidentified.has(item);
  }

  /** Makes users of those whom the readers' items name by login. It comes last, when every real ID is known. */
  static addLoginUsers(readers: readonly PropertyReader[], users: Map<number, User>): void {
    const logins = new LoginUsers(users.values(), Math.max(0, ...readers.map((reader) => reader.#lastPersonId)));
    for (const [item, { author, editor }] of readers.flatMap((reader) => [...reader.#unidentified])) {
      logins.identify(item);
      if (author) item.author = logins.idOf(author);
      if (editor) item.editor = logins.idOf(editor);
    }
    for (const user of logins.users) users.set(user.id, user);
  }

  #notePeople(people: readonly Reference[], item: Item, shows: ItemProperty | undefined): void {
    for (const { id, text } of people) {
      if (id < SYSTEM_ACCOUNT) this.#lastPersonId = Math.max(this.#lastPersonId, id);
      if (!text) continue;
      if (id > 0) this.#users.set(id, { id, name: text });
      else this.#unidentified.set(item, { ...this.#unidentified.get(item), ...(shows && { [shows]: text }) });
    }
  }

  #undefinedField(name: string): Field {
    const builtIn = (this.#builtIn ??= builtInFields(this.#list.kind)).find(
      (known) => known.name === name && name !== 'Title',
    );
    return builtIn ?? readField(element('Field', { Name: name, Type: 'Text' }));
  }
}

/** Returns a function that gives an item as names and texts. `names` are those of the site's people. */
export function propertyWriter(
  list: List,
  names: ReadonlyMap<number, string>,
  timeZone: string,
): (item: Item) => Property[] {
  const storeLabels = storeTermLabels(list.fields);
  const stored = list.fields.filter(({ shows, type }) => !shows && type !== 'computed');
  const person = (id: number | undefined): Value | undefined =>
    id === undefined ? undefined : { type: 'person', value: [{ id }] };
  const text = (value: string | undefined): Value | undefined => (value ? textValue(value) : undefined);
  const format = (value: Value): string =>
    formatFieldValue(
      value.type === 'person'
        ? { ...value, value: value.value.map(({ id, text: own }) => ({ id, text: names.get(id) ?? own })) }
        : value,
      timeZone,
    );
  return (item) => {
    const own: Partial<Record<ItemProperty, Value>> = {
      id: text(String(item.id)),
      contentType: text(item.contentType),
      created: item.created,
      modified: item.modified,
      author: person(item.author),
      editor: person(item.editor),
      guid: text(item.guid && `{${item.guid}}`),
      version: text(item.version),
      name: text(itemName(item)),
      folder: text(item.folder),
      isFolder: text(item.isFolder ? '1' : undefined),
    };
    const values = storeLabels(item.values);
    const properties: Property[] = [];
    const add = (name: string, value: Value | undefined): void => {
      if (value) properties.push([name, format(value)]);
    };
    for (const [name, shows] of SHOWN_BY) if (name !== 'ContentType') add(name, own[shows]);
    for (const { name } of stored) add(name, entryOf(values, name));
    return properties;
  };
}
