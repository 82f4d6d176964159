// Writes the CSV from which SharePoint Online makes a list in the browser: the schema, then every cell in quotes.
import { writeField } from '@listport/caml';
import { builtInFields, onlineLists, upnOf } from '@listport/caml/embedding';
import {
  createList,
  createSite,
  createWeb,
  entryOf,
  formatValue,
  isLookup,
  isMultiple,
  mapItems,
  reportFieldChanges,
  setEntry,
  SiteValues,
  textValue,
  toUtc,
  valueTexts,
  type Context,
  type Field,
  type List,
  type Site,
  type Value,
  type ValueReader,
  type Values,
} from '@listport/core/adapter-kit';
import { writeXml } from '@listport/xml';
import { chooseFields } from '../sheet/fields.js';
import { headerClaimer } from '../sheet/write.js';
import { guarded } from './cells.js';
import { LIST_SCHEMA } from './schema-line.js';

const SET_BY_SERVER = ['id', 'created', 'modified', 'author', 'editor'];

/** Returns a list of what such a file can hold: columns with values of their own, which name nothing outside it. */
async function plainList(list: List, site: Site, context: Context): Promise<List> {
  const values = new SiteValues(site, context);
  const upns = new Map(site.users.map((user) => [user.id, upnOf(user)]));
  const chosen = chooseFields(list, context);
  const columns: { field: Field; read: ValueReader; isText: boolean }[] = [];
  for (const field of chosen.fields.filter(
    ({ shows = '', name }) => !SET_BY_SERVER.includes(shows) || (shows === 'id' && name !== 'ID'),
  ))
    columns.push({
      field,
      read: await values.shown(list, field),
      isText: isLookup(field) || field.type === 'computed',
    });
  for await (const item of list.items) {
    for (const column of columns) {
      const value = column.read(item);
      column.isText ||= value?.type === 'person' && value.value.some(({ id }) => !upns.get(id));
    }
  }
  const fields = columns.map(({ field, isText }): Field => {
    const { name, title, description } = field;
    let plain: Field = { ...field, builtIn: undefined, readOnly: undefined, shows: undefined };
    if (field.shows || field.builtIn) plain = { ...plain, id: undefined, native: undefined };
    if (field.type === 'calculated') plain = { name, title, description, type: field.result };
    if ('labels' in field && field.labels) plain = { ...field, choices: field.labels, labels: undefined };
    if (isText) plain = { name, title, description, type: 'text' };
    if (plain.type !== field.type) reportFieldChanges(list, field, plain, context);
    return plain;
  });
  const items = mapItems(chosen.items, (item) => {
    const own: Values = {};
    for (const { field, read, isText } of columns) {
      let value = read(item);
      if (value?.type === 'person' && !isText)
        value = { ...value, value: value.value.map(({ id }) => ({ id, text: upns.get(id) })) };
      if (value) setEntry(own, field.name, isText ? textValue(formatValue(value)) : value);
    }
    return { id: item.id, values: own };
  });
  return createList({ id: list.id, title: list.title, url: 'Lists/New', fields, items });
}

function cellText(value: Value, field: Field, timeZone: string): string {
  if (value.type === 'boolean') return value.value ? 'True' : 'False';
  if (value.type === 'date') return value.zone === 'day' ? value.value : `${toUtc(value, timeZone).value}Z`;
  if (value.type === 'link') return value.value.replaceAll(', ', ',%20');
  if (value.type === 'person') return valueTexts(value).join(';');
  if ('percent' in field && field.percent && value.type === 'number')
    return `${Number((value.value * 100).toPrecision(15))}%`;
  return isMultiple(field) ? JSON.stringify(valueTexts(value)) : formatValue(value);
}

const line = (cells: readonly string[]): string =>
  `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',')}\r\n`;

export async function* linesWithSchema(given: List, site: Site, context: Context): AsyncGenerator<string> {
  const alone = createSite(createWeb({ lists: [await plainList(given, site, context)] }));
  const { list, origins } = (await onlineLists(alone, {}, context))[0]!;
  const place = { list: given.title };
  context.report('item-details-dropped', 'Not written: the IDs of the items, which the new list gives anew.', {
    place,
  });
  // Every list has a Title, and the import would otherwise require one.
  const title = list.fields.find(({ name }) => name === 'Title')!;
  const claim = headerClaimer(given, context);
  const own = list.fields.filter((field) => field !== title && origins.has(field.name));
  const [first, ...others] = [...own, title]
    .map((field) => ({ ...field, title: claim(field.title, field), native: undefined }))
    .reverse();
  const id = builtInFields('list').find(({ name }) => name === 'Title')!.id;
  const fields: Field[] = [{ ...first!, id, hidden: undefined }, ...others.reverse()];

  const schemaXmlList = fields.map((field) => {
    const written = writeField(field);
    return writeXml({ ...written, attributes: { Required: 'FALSE', ...written.attributes } });
  });
  yield `\ufeff${LIST_SCHEMA}${JSON.stringify({ schemaXmlList })}\r\n${line(fields.map((field) => guarded(field.title)))}`;
  const values = new SiteValues(createSite(createWeb({ lists: [list] })), context);
  const readers = fields.map((field) => values.stored(list, field));
  for await (const item of list.items) {
    const cells = fields.map((field, index) => {
      const value = field.type === 'date' ? readers[index]!(item) : entryOf(item.values, field.name);
      const text = value ? cellText(value, field, context.timeZone) : '';
      const tell = (message: string): void =>
        context.report('values-changed', `"${field.title}" ${message}`, {
          place: { ...place, field: origins.get(field.name)?.name, item: item.id },
        });
      if (value?.type === 'link' && value.text && value.text !== value.value)
        tell('is written without the texts of its links.');
      if (!value || ['number', 'decimal'].includes(value.type) || guarded(text) === text) return text;
      tell(
        'has text that a spreadsheet would run as a formula. An apostrophe stands before it, which SharePoint Online will keep. A PnP template needs none.',
      );
      return guarded(text);
    });
    yield line(cells);
  }
}
