import { parseHyperlink, type Link } from '@listport/access';
import {
  addExtra,
  batchedItems,
  entryOf,
  formatValue,
  isLookup,
  millisecondsOf,
  setEntry,
  textValue,
  toDayIfMidnight,
  valueTypeOf,
  type Attachment,
  type Item,
  type Items,
  type ItemVersion,
  type Value,
} from '@listport/core/adapter-kit';
import type { LongValue } from '../format/long-values.js';
import { ACCDB } from '../format/options.js';
import type { Row } from '../format/row.js';
import type { ComplexValues } from './complex.js';
import { fileOfObject, fileOfRow } from './files.js';
import { keyOf, type Keys } from './keys.js';
import type { Column, Table } from './tables.js';

const NOT_TEXT = ['single', 'double', 'datetime'];

/** Turns the rows of a table into items. */
class ItemReader {
  readonly #table: Table;
  readonly #keys: Keys;
  readonly #links: Link<Table>[];
  readonly #columns: Column[];

  constructor(table: Table, links: readonly Link<Table>[], keys: Keys) {
    [this.#table, this.#keys] = [table, keys];
    this.#links = links.filter((link) => link.table === table);
    this.#columns = table.columns.filter(({ field }) => field.shows !== 'id');
  }

  async *batches(): AsyncGenerator<Item[]> {
    const table = this.#table;
    const following = this.#links.filter(({ field, columns }) => columns[0]?.field !== field);
    let index = 0;
    for await (const rows of table.stored.rows()) {
      const batch: Item[] = [];
      for (const row of rows) {
        let hasWaited = false;
        const item: Item = { id: this.#keys.idOf(table, row, index++), values: {} };
        for (const column of this.#columns) {
          try {
            // Most cells lie in their row, and waiting for each would double the time.
            const waiting = this.#addCell(item, row, column);
            hasWaited ||= waiting !== undefined;
            if (waiting) await waiting;
          } catch (error) {
            table.stored.survive(error, `"${column.name}" of item ${item.id} is lost.`);
          }
        }
        for (const link of following) {
          const key = keyOf(row, link.columns, table);
          if (key)
            setEntry<Value>(item.values, link.field.name, { type: 'lookup', value: [this.#keys.reference(link, key)] });
        }
        if (table.history)
          await this.#addHistory(item, row, table.history).catch((error: unknown) =>
            table.stored.survive(error, `The history of item ${item.id} is lost.`),
          );
        batch.push(item);
        // What had to be read from other pages can be large.
        if (hasWaited) yield batch.splice(0);
      }
      if (batch.length > 0) yield batch;
    }
  }

  #addCell(item: Item, row: Row, column: Column): Promise<void> | void {
    const cell = row.cell(column.stored);
    if (!cell) return;
    if (cell.type !== 'long')
      return column.complex ? this.#addComplex(item, column, column.complex, cell) : this.#addValue(item, column, cell);
    if (column.field.type === 'attachments') return this.#addObject(item, column, cell);
    const held = cell.held();
    if (held) return this.#addValue(item, column, row.decode(column.stored, held));
    return cell.read().then((bytes) => this.#addValue(item, column, row.decode(column.stored, bytes)));
  }

  #addValue(item: Item, column: Column, stored: Value | undefined): void {
    const value = stored && this.#valueOf(item, column, stored);
    if (value) setEntry(item.values, column.field.name, value);
  }

  #valueOf(item: Item, column: Column, stored: Value): Value | undefined {
    const { field, jet } = column;
    if (isLookup(field)) return this.#valueOfTexts(column, [formatValue(stored)]);
    if (field.type === 'choice') return textValue(formatValue(stored));
    if (stored.type === 'date') return valueTypeOf(field) === 'date' ? toDayIfMidnight(stored, 'UTC') : stored;
    if (stored.type !== 'text') return stored;
    if (NOT_TEXT.includes(jet)) {
      const message = `"${field.title}" has values that are not of the type ${field.type}. They are kept as text.`;
      this.#table.stored.context.report('value-unparsed', message, {
        place: { list: this.#table.name, field: field.name, item: item.id },
      });
    }
    if (field.type !== 'link') return stored;
    const { link, tip } = parseHyperlink(stored.value);
    if (tip) addExtra(item, { format: ACCDB, kind: 'link tip', name: tip });
    return link;
  }

  #valueOfTexts({ field }: Column, texts: string[]): Value {
    const link = this.#links.find((each) => each.field === field);
    if (!link) return { type: 'choices', value: texts };
    return { type: 'lookup', value: texts.map((text) => this.#keys.reference(link, [text])) };
  }

  #attach(item: Item, { field }: Column, file: Attachment | undefined): void {
    const hasSeveral = this.#columns.filter((column) => column.field.type === 'attachments').length > 1;
    if (file) (item.attachments ??= []).push({ ...file, field: hasSeveral ? field.name : undefined });
  }

  async #addObject(item: Item, column: Column, stored: LongValue): Promise<void> {
    if (stored.size > 0) this.#attach(item, column, await fileOfObject(stored, column.name, this.#table.stored));
  }

  async #addComplex(item: Item, column: Column, complex: ComplexValues, key: Value): Promise<void> {
    const { table, kind } = complex;
    const [stored, texts] = [table.column('Value'), [] as string[]];
    for (const row of await complex.rowsOf(key.value)) {
      try {
        if (kind === 'attachments') this.#attach(item, column, await fileOfRow(row, table));
        const value = stored && (await row.value(stored));
        if (value) texts.push(formatValue(value));
      } catch (error) {
        table.survive(error, `One of those of item ${item.id} is lost.`);
      }
    }
    if (texts.length > 0) setEntry(item.values, column.field.name, this.#valueOfTexts(column, texts));
  }

  /** Access keeps each text with its time, the present one too. It keeps nothing of the other columns. */
  async #addHistory(item: Item, row: Row, { column, key, values }: NonNullable<Table['history']>): Promise<void> {
    const [text, time] = ['memo', 'datetime'].map((type) =>
      values.table.definition.columns.find((own) => own.type === type),
    );
    const { name } = column.field;
    const versions: ItemVersion[] = [];
    for (const entry of await values.rowsOf((await row.value(key))?.value)) {
      const [value, modified] = [text && (await entry.value(text)), time && (await entry.value(time))];
      const version: ItemVersion = { values: {}, modified: modified?.type === 'date' ? modified : undefined };
      if (value) setEntry(version.values, name, value);
      versions.push(version);
    }
    const timeOf = ({ modified }: ItemVersion): number => (modified ? millisecondsOf(modified) : 0);
    versions.sort((a, b) => timeOf(a) - timeOf(b));
    const latest = versions.at(-1);
    if (latest && formatValue(entryOf(latest.values, name)) === formatValue(entryOf(item.values, name)))
      item.modified = versions.pop()?.modified;
    if (versions.length === 0) return;
    item.versions = versions.map((version, index) => ({ ...version, version: `${index + 1}.0` }));
    item.version = `${versions.length + 1}.0`;
  }
}

/** Returns the items of a table. They are read from its pages each time, and none is kept. */
export function itemsOfTable(table: Table, links: readonly Link<Table>[], keys: Keys): Items {
  const reader = new ItemReader(table, links, keys);
  return batchedItems(table.stored.count, () => reader.batches());
}
