import {
  formatValue,
  fromBase64,
  isLookup,
  isMultiple,
  listed,
  readBytes,
  tableItems,
  valueTexts,
  valueTypeOf,
  type Context,
  type Field,
  type File,
  type Item,
  type List,
  type SiteValues,
  type Value,
} from '@listport/core';
import { isoDate } from '../csv/cells.js';
import { chooseFields, columnsOf, headerClaimer } from '../sheet/write.js';
import { quoteName, type ColumnDefinition, type DatabaseBuilder, type SqlValue } from './database.js';

/** A table that others point at, and the IDs that it has. */
export interface Target {
  name: string;
  ids: ReadonlySet<number>;
}

const SQL_TYPES: Partial<Record<Field['type'], string>> = {
  integer: 'INTEGER',
  counter: 'INTEGER',
  boolean: 'INTEGER',
  number: 'REAL',
  binary: 'BLOB',
};

const references = ({ name }: Pick<Target, 'name'>): string => `INTEGER REFERENCES ${quoteName(name)} ("ID")`;

/** Writes one list: its table, a table for each field with several values, and tables for its files. */
export class ListTable {
  readonly #columns: ColumnDefinition[] = [];
  readonly #cells: ((item: Item) => SqlValue)[] = [];
  readonly #children: { name: string; columns: ColumnDefinition[]; rows: (item: Item) => SqlValue[] }[] = [];
  readonly #nulled = new Map<Field, Set<string>>();
  readonly #fileTables = new Map<string, (row: SqlValue[]) => void>();

  constructor(
    readonly list: List,
    readonly name: string,
    readonly builder: DatabaseBuilder,
    readonly context: Context,
  ) {}

  async write(values: SiteValues, targetOf: (field: Field) => Target | undefined): Promise<void> {
    const { list, context } = this;
    const fields = chooseFields(list, context);
    const claim = headerClaimer(list, context);
    for (const field of fields) this.#addField(field, values.stored(list, field), targetOf(field), claim);
    const insert = this.builder.create(this.name, this.#columns);
    const children = this.#children.map(({ name, columns, rows }) => ({
      rows,
      insert: this.builder.create(
        name,
        [['Item', `${references(this)} NOT NULL`], ['Position', 'INTEGER NOT NULL'], ...columns],
        'PRIMARY KEY ("Item", "Position")',
      ),
    }));
    for await (const item of tableItems(list, fields, context)) {
      insert(this.#cells.map((cell) => cell(item)));
      for (const child of children)
        child.rows(item).forEach((value, index) => child.insert([item.id, index + 1, value]));
      if (item.file) await this.#addFile('Files', item, item.file);
      for (const file of item.attachments ?? []) await this.#addFile('Attachments', item, file);
    }
    for (const [{ name, title }, ids] of this.#nulled) {
      context.report(
        'values-changed',
        `A foreign key cannot point at a missing row, so "${title}" is NULL where it was ${listed(ids, 100)}.`,
        { place: { list: list.title, field: name }, count: ids.size },
      );
    }
  }

  #addField(
    field: Field,
    read: (item: Item) => Value | undefined,
    target: Target | undefined,
    claim: (header: string, field: Field) => string,
  ): void {
    const isReference = isLookup(field) || field.type === 'person' || field.type === 'people';
    const parts = (item: Item): SqlValue[] => {
      const value = read(item);
      if (value?.type === 'lookup' || value?.type === 'person')
        return value.value.map(({ id, text }) =>
          !target || target.ids.has(id) ? id : this.#nullify(field, id ? `ID ${id}` : `"${text}"`),
        );
      return value && target ? [this.#nullify(field, `"${formatValue(value)}"`)] : value ? valueTexts(value) : [];
    };
    const type = target ? references(target) : isReference ? 'INTEGER' : 'TEXT';
    if (isMultiple(field) && field.type !== 'terms')
      this.#children.push({
        name: this.builder.name(`${this.name} ${field.title}`),
        columns: [[/^(item|position)$/i.test(field.title) ? 'Value' : field.title, type]],
        rows: parts,
      });
    else if (isReference) this.#addColumn(claim(field.title, field), type, (item) => parts(item)[0] ?? null);
    else {
      for (const column of columnsOf(field, read, this.context.timeZone)) {
        const own = this.#columns.length === 0 ? 'INTEGER PRIMARY KEY' : (SQL_TYPES[valueTypeOf(field)] ?? 'TEXT');
        this.#addColumn(claim(column.header, field), own, (item) => this.#scalar(column.read(item), field, own));
      }
    }
  }

  #addColumn(name: string, type: string, cell: (item: Item) => SqlValue): void {
    this.#columns.push([name, type]);
    this.#cells.push(cell);
  }

  #scalar(value: Value | undefined, field: Field, type: string): SqlValue {
    if (value?.type === 'decimal' && type !== 'TEXT')
      this.context.report('values-changed', 'Numbers with more digits than a double holds are rounded.', {
        place: { list: this.list.title, field: field.name },
      });
    switch (value?.type) {
      case undefined:
        return null;
      case 'number':
        return type === 'TEXT' ? String(value.value) : value.value;
      case 'boolean':
        return Number(value.value);
      case 'date':
        return isoDate(value, this.context.timeZone);
      case 'binary':
        return fromBase64(value.value) ?? value.value;
      default:
        return formatValue(value);
    }
  }

  #nullify(field: Field, was: string): null {
    this.#nulled.set(field, (this.#nulled.get(field) ?? new Set<string>()).add(was));
    return null;
  }

  async #addFile(kind: string, item: Item, { name, content }: File): Promise<void> {
    const columns: ColumnDefinition[] = [
      ['ID', 'INTEGER PRIMARY KEY'],
      ['Item', `${references(this)} NOT NULL`],
      ['Name', 'TEXT NOT NULL'],
      ['Content', 'BLOB NOT NULL'],
    ];
    const insert =
      this.#fileTables.get(kind) ?? this.builder.create(this.builder.name(`${this.name} ${kind}`), columns);
    this.#fileTables.set(kind, insert);
    this.builder.reserve(content.size);
    insert([null, item.id, name, await readBytes(content.open())]);
  }
}
