import {
  addExtra,
  carry,
  entryOf,
  EVENT_TIMES,
  foldersAt,
  isAllDayEvent,
  isLookup,
  itemPath,
  itemSpool,
  numberOf,
  parseScalar,
  setEntry,
  textValue,
  toDayIfMidnight,
  toUtc,
  toWallClock,
  valueTypeOf,
  type Context,
  type Item,
  type Reference,
  type Value,
} from '@listport/core/adapter-kit';
import { holdsText } from '@listport/caml/embedding';
import { childrenOf } from '@listport/xml';
import { idCandidate, noteRelationships, parseHyperlink, settleKey, type Link } from '@listport/access';
import { ACCDT } from '../format/native.js';
import type { Column } from '../format/columns.js';
import { cellTexts } from './rows.js';
import { addUndeclaredColumn, type Row, type Table } from '../format/tables.js';

/** Access compares keys without regard to case. */
export function keyOf(row: Row, columns: readonly Column[]): string | undefined {
  const parts = columns.map(({ element }) => cellTexts(row, element)[0]);
  return parts.some((part) => !part) ? undefined : parts.join('\0').toLowerCase();
}

/** Makes a table's key its item IDs if it can be: one column of distinct, positive whole numbers. */
async function chooseIdColumn(table: Table): Promise<Column | undefined> {
  const column = idCandidate(table);
  if (!column) return undefined;
  const seen = new Set<number>();
  for await (const row of table.rows ?? []) {
    const id = Number(keyOf(row, [column]));
    if (!Number.isInteger(id) || id < 1 || seen.size === seen.add(id).size) return undefined;
  }
  return column;
}

/** Turns the rows of all tables into items. */
export class ItemBuilder {
  readonly #idColumns = new Map<Table, Column | undefined>();
  /** For a link whose target is not known by its ID: the item that each key stands for. */
  readonly #keys = new Map<Link<Table>, Map<string | undefined, number>>();

  constructor(
    readonly links: readonly Link<Table>[],
    readonly context: Context,
  ) {}

  async build(tables: readonly Table[]): Promise<void> {
    for (const table of tables) await this.#settleKey(table);
    noteRelationships(this.links);
    for (const link of this.links) await this.#indexTarget(link);
    for (const table of tables) {
      const items = itemSpool(this.context.scratch);
      const folders = new Set<string | undefined>();
      for await (const row of table.rows ?? []) {
        const item = this.#item(table, row, items.count);
        folders.add(item.isFolder ? itemPath(item) : item.folder);
        items.add(item);
      }
      Object.assign(table.list, { items, folders: foldersAt(folders) });
      for (const { field } of table.columns) carry(field, ACCDT, { type: field.type });
    }
  }

  async #settleKey(table: Table): Promise<void> {
    const column = await chooseIdColumn(table);
    this.#idColumns.set(table, column);
    settleKey(table, column, this.links);
  }

  #idOf(table: Table, row: Row, index: number): number {
    const column = this.#idColumns.get(table);
    return column ? Number(keyOf(row, [column])) : index + 1;
  }

  async #indexTarget(link: Link<Table>): Promise<void> {
    const { target, targetColumns, field } = link;
    if (targetColumns.length === 1 && targetColumns[0] === this.#idColumns.get(target)) return;
    const ids = new Map<string | undefined, number>();
    let index = 0;
    for await (const row of target.rows ?? []) ids.set(keyOf(row, targetColumns), this.#idOf(target, row, index++));
    this.#keys.set(link, ids);
    carry(field, ACCDT, { keyField: targetColumns[0]?.field.name });
  }

  #reference(text: string, link: Link<Table> | undefined): Reference {
    const keys = link && this.#keys.get(link);
    const id = keys ? keys.get(text.toLowerCase()) : numberOf(text);
    return id !== undefined && id > 0 && Number.isInteger(id) ? { id } : { id: 0, text: text.replaceAll('\0', ', ') };
  }

  #value(table: Table, column: Column, texts: string[], item: Item): Value | undefined {
    const { field, hint } = column;
    const [text = ''] = texts;
    if (text === '' && !holdsText(field)) return undefined;
    switch (field.type) {
      case 'choices':
        return { type: 'choices', value: texts };
      case 'binary':
        return { type: 'binary', value: text.replace(/\s/g, '') };
      case 'lookup':
      case 'lookups':
      case 'person':
      case 'people': {
        const link = this.links.find((each) => each.field === field);
        return { type: isLookup(field) ? 'lookup' : 'person', value: texts.map((each) => this.#reference(each, link)) };
      }
      case 'link': {
        const { link, tip } = parseHyperlink(text);
        if (tip) addExtra(item, { format: ACCDT, kind: 'link tip', name: tip });
        return link;
      }
    }
    const value = parseScalar(text, valueTypeOf(field), 'local');
    if (!value)
      this.context.report(
        'value-unparsed',
        `"${field.title}" has values that are not of the type ${field.type}. They are kept as text.`,
        { place: { list: table.list.title, field: field.name, item: item.id } },
      );
    if (value?.type !== 'date') return value ?? textValue(text);
    return hint.timeZone
      ? toUtc(value, hint.timeZone)
      : valueTypeOf(field) === 'date'
        ? toDayIfMidnight(value, 'UTC')
        : value;
  }

  #item(table: Table, row: Row, index: number): Item {
    const item: Item = { id: this.#idOf(table, row, index), values: {} };
    const columnOf = (name: string): Column =>
      table.columns.find(({ element }) => element === name) ?? addUndeclaredColumn(table, name, this.context);
    for (const name of new Set(childrenOf(row.element).map((cell) => cell.name))) {
      const column = columnOf(name);
      const { field } = column;
      const value =
        field.type === 'attachments' || field.shows === 'id'
          ? undefined
          : this.#value(table, column, cellTexts(row, name), item);
      if (value && field.shows) setProperty(item, field.shows, value);
      else if (value) setEntry(item.values, field.name, value);
    }
    if (isAllDayEvent(item)) keepEventOnItsDay(item, table);
    for (const link of this.links) {
      const key = link.table === table && link.columns[0]?.field !== link.field ? keyOf(row, link.columns) : undefined;
      if (key !== undefined)
        setEntry<Value>(item.values, link.field.name, { type: 'lookup', value: [this.#reference(key, link)] });
    }
    const hasSeveral = table.list.fields.filter(({ type }) => type === 'attachments').length > 1;
    for (const { column: name, file } of row.files ?? []) {
      const { hint, field } = columnOf(name);
      if (hint.isFile && !item.file)
        Object.assign(item, { file: { ...file, name: item.name ?? file.name }, name: undefined });
      else (item.attachments ??= []).push({ ...file, field: hasSeveral ? field.name : undefined });
    }
    return item;
  }
}

/** The times of an all-day event are written as they stand, even in a column whose others are in a zone. */
function keepEventOnItsDay({ values }: Item, { columns }: Table): void {
  for (const { field, hint } of columns.filter((column) => EVENT_TIMES.includes(column.field.name))) {
    const value = entryOf(values, field.name);
    if (value?.type === 'date' && hint.timeZone) setEntry<Value>(values, field.name, toWallClock(value, hint.timeZone));
  }
}

function setProperty(item: Item, property: string, value: Value): void {
  if ((property === 'created' || property === 'modified') && value.type !== 'boolean')
    item[property] = value.type === 'date' ? value : parseStamp(value);
  else if ((property === 'author' || property === 'editor') && value.type === 'person')
    item[property] = value.value[0]?.id;
  else if (property === 'isFolder' && value.value === true) item.isFolder = true;
  else if (
    ['name', 'folder', 'contentType', 'guid', 'version'].includes(property) &&
    value.type === 'text' &&
    !value.value.startsWith('/')
  )
    Object.assign(item, { [property]: value.value || undefined });
}

/** A stamp in a year that Access cannot hold is written as text. */
function parseStamp(value: Value): Item['created'] {
  const parsed = value.type === 'text' ? parseScalar(value.value, 'dateTime', 'utc') : undefined;
  return parsed?.type === 'date' ? parsed : undefined;
}
