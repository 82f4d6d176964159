import {
  allLists,
  entryOf,
  isLookup,
  isMultiple,
  SiteValues,
  textValue,
  toDayIfMidnight,
  UniqueNames,
  valueTypeOf,
  type Context,
  type Field,
  type Item,
  type List,
  type Site,
  type Value,
  type ValueReader,
} from '@listport/core/adapter-kit';
import { calculateColumns, type Column } from '@listport/query';
import { chooseFields } from './fields.js';
import { STAMP_HEADERS } from './headers.js';
import { withHistories } from './history.js';
import { formatCell } from './several.js';

/** A column of a sheet. Its values are text, numbers, booleans or dates, or else are written as their text. */
export interface SheetColumn {
  header: string;
  field: Field;
  read: ValueReader;
}

/** A list as rows and columns. */
export interface Sheet {
  list: List;
  columns: SheetColumn[];
  items: AsyncIterable<Item>;
}

const partsOf = (value: Value | undefined): Extract<Value, { type: 'lookup' }>['value'] | undefined =>
  value?.type === 'lookup' ? value.value : undefined;

const joined = (value: Value | undefined): Value | undefined =>
  Array.isArray(value?.value) ? textValue(formatCell(value)) : value;

/**
 * Returns the columns that one field takes: a lookup has its text and its ID, a value list its label and its code, and
 * a link its address and its text.
 */
export function columnsOf(
  { field, read: stored, show = stored }: Column,
  timeZone: string,
  hasLinkTexts: boolean = true,
): SheetColumn[] {
  const isSeveral = isMultiple(field) || field.type === 'unknown';
  const read: ValueReader = isSeveral ? (item) => joined(show(item)) : show;
  const column = (suffix: string, own: ValueReader): SheetColumn => ({
    header: field.title + suffix,
    field,
    read: own,
  });
  if (isLookup(field)) {
    const text = (item: Item): Value | undefined => {
      const value = show(item);
      const [only, second] = partsOf(value) ?? [];
      if (only && !second && only.text === undefined) return undefined;
      return isSeveral || second ? joined(value) : value;
    };
    const ids = (item: Item): Value | undefined => {
      const own = partsOf(stored(item))?.map(({ id }) => id);
      if (!own || own.every((id) => id === 0)) return undefined;
      return isMultiple(field) || own.length > 1 ? textValue(own.join('; ')) : { type: 'number', value: own[0]! };
    };
    return [column('', text), column(' ID', ids)];
  }
  if ('labels' in field && field.labels && show !== stored)
    return [column('', read), column(' ID', (item) => joined(stored(item)))];
  if (field.type === 'link' && hasLinkTexts) {
    const label = (value: Value | undefined): Value | undefined =>
      value?.type === 'link' && value.text ? textValue(value.text) : undefined;
    return [column('', read), column(' Text', (item) => label(read(item)))];
  }
  const day = (value: Value | undefined): Value | undefined =>
    value?.type === 'date' ? toDayIfMidnight(value, timeZone) : value;
  return [column('', valueTypeOf(field) === 'date' ? (item): Value | undefined => day(read(item)) : read)];
}

async function fieldsWithLinkTexts(list: List, fields: readonly Field[]): Promise<Set<Field>> {
  const [links, found] = [fields.filter(({ type }) => type === 'link'), new Set<Field>()];
  for await (const item of links.length > 0 ? list.items : []) {
    for (const field of links) {
      const value = entryOf(item.values, field.name);
      if (value?.type === 'link' && value.text && value.text !== value.value) found.add(field);
    }
  }
  return found;
}

/** Makes headers unique, and reports each field whose own header changes. */
export function headerClaimer(list: List, context: Context): (header: string, field: Field) => string {
  const headers = new UniqueNames();
  return (header, field) => {
    const claimed = headers.claim(header.trim() || field.name);
    if (claimed !== header)
      context.report('field-renamed', `The column "${header}" is named "${claimed}".`, {
        place: { list: list.title, field: field.name },
        kind: field.hidden ? 'note' : undefined,
      });
    return claimed;
  };
}

async function planSheet(list: List, values: SiteValues, context: Context): Promise<Sheet> {
  const { fields, items } = chooseFields(list, context);
  const withTexts = await fieldsWithLinkTexts(list, fields);
  const claim = headerClaimer(list, context);
  const columns: SheetColumn[] = [];
  for (const field of fields) {
    const column = { field, read: await values.reader(list, field), show: await values.shown(list, field) };
    columns.push(...columnsOf(column, context.timeZone, withTexts.has(field)));
  }
  // A field's own title comes before a header that was made from another's.
  const isMade = ({ header, field }: SheetColumn): number => Number(header !== field.title);
  for (const column of columns.toSorted((a, b) => isMade(a) - isMade(b)))
    column.header = claim(column.header, column.field);
  if (
    columns.some(
      ({ header, field }) =>
        [...STAMP_HEADERS.values()].some((stamp) => stamp === field.shows) && STAMP_HEADERS.get(header) !== field.shows,
    )
  ) {
    context.report('stamps-dropped', 'Who changed items and when is in columns that will read back as ordinary ones.', {
      place: { list: list.title },
      kind: 'note',
    });
  }
  context.report('defaults-added', 'Tables were given columns for the IDs of items and lookups.');
  return { list, columns, items };
}

/** Gives each list of a site as a sheet. */
export async function* sheetsOf(given: Site, context: Context): AsyncGenerator<Sheet> {
  const site = await calculateColumns()(await withHistories(given, context), context);
  const values = new SiteValues(site, context);
  for (const list of allLists(site)) yield await planSheet(list, values, context);
}

/** Returns the cells of a row. A sheet has one kind of empty cell, so empty text is reported. */
export function cellsOf(item: Item, { list, columns }: Sheet, context: Context): (Value | undefined)[] {
  return columns.map(({ read, field }) => {
    const value = read(item);
    if (value === undefined && isLookup(field) && entryOf(item.values, field.name)) {
      context.report('values-changed', `"${field.title}" lacks its text or its ID where its target is missing.`, {
        place: { list: list.title, field: field.name, item: item.id },
        kind: 'note',
      });
    }
    if (value?.value !== '') return value;
    context.report('values-changed', 'Empty text is written as an empty cell.', {
      place: { list: list.title, field: field.name, item: item.id },
      kind: 'plumbing',
    });
    return undefined;
  });
}
