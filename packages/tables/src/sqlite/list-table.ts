import {
  formatValue,
  fromBase64,
  isLookup,
  isMultiple,
  listed,
  parseNumber,
  readBytes,
  valueTexts,
  valueTypeOf,
  type Context,
  type Field,
  type File,
  type Item,
  type List,
  type SiteValues,
  type Value,
} from '@listport/core/adapter-kit';
import { isoDate } from '../csv/cells.js';
import { chooseFields } from '../sheet/fields.js';
import { columnsOf, headerClaimer } from '../sheet/write.js';
import { quoteName, type ColumnDefinition, type DatabaseBuilder, type SqlValue } from './database.js';
import type { Survey } from './survey.js';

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
  currency: 'REAL',
  decimal: 'REAL',
  binary: 'BLOB',
};

const references = ({ name }: Pick<Target, 'name'>): string => `INTEGER REFERENCES ${quoteName(name)} ("ID")`;

/** Writes one list: its table, a table for each field with several values, and tables for its files. */
export class ListTable {
  readonly #columns: ColumnDefinition[] = [];
  readonly #cells: ((item: Item) => SqlValue)[] = [];
  readonly #children: { name: string; columns: ColumnDefinition[]; rows: (item: Item) => SqlValue[][] }[] = [];
  readonly #texts: { field: Field; cell: (item: Item) => SqlValue }[] = [];
  readonly #nulled = new Map<Field, Set<string>>();
  readonly #fileTables = new Map<string, (row: SqlValue[]) => void>();

  constructor(
    readonly list: List,
    readonly name: string,
    readonly builder: DatabaseBuilder,
    readonly survey: Survey,
    readonly context: Context,
  ) {}

  async write(values: SiteValues, targetOf: (field: Field) => Target | undefined): Promise<void> {
    const { list, context } = this;
    const { fields, items } = chooseFields(list, context);
    const claim = headerClaimer(list, context);
    for (const field of fields) this.#addField(field, values.stored(list, field), targetOf(field), claim);
    // These come last, so that they take no name from a field and move no column.
    for (const { field, cell } of this.#texts) this.#addColumn(claim(`${field.title} Text`, field), 'TEXT', cell);
    const insert = this.builder.create(this.name, this.#columns);
    const children = this.#children.map(({ name, columns, rows }) => ({
      rows,
      insert: this.builder.create(
        name,
        [['Item', `${references(this)} NOT NULL`], ['Position', 'INTEGER NOT NULL'], ...columns],
        'PRIMARY KEY ("Item", "Position")',
      ),
    }));
    for await (const item of items) {
      insert(this.#cells.map((cell) => cell(item)));
      for (const child of children)
        child.rows(item).forEach((cells, index) => child.insert([item.id, index + 1, ...cells]));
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
    if (!isReference && field.type !== 'choices') {
      this.#addScalar(field, read, claim);
      return;
    }
    const hasTexts = this.survey.hasLoneTexts(field);
    const rows = (item: Item): SqlValue[][] => this.#parts(read(item), field, target, hasTexts);
    const type = target ? references(target) : isReference ? 'INTEGER' : 'TEXT';
    if (isMultiple(field)) {
      const title = /^(item|position)$/i.test(field.title) ? 'Value' : field.title;
      const columns: ColumnDefinition[] = [[title, type]];
      if (hasTexts) columns.push([`${title} Text`, 'TEXT']);
      this.#children.push({ name: this.builder.name(`${this.name} ${field.title}`), columns, rows });
      return;
    }
    this.#addColumn(claim(field.title, field), type, (item) => rows(item)[0]?.[0] ?? null);
    if (hasTexts) this.#texts.push({ field, cell: (item) => rows(item)[0]?.[1] ?? null });
  }

  /** Returns the cells of each choice, item or person in a value: its key, and with `hasTexts` its text. */
  #parts(value: Value | undefined, field: Field, target: Target | undefined, hasTexts: boolean): SqlValue[][] {
    const cells = (key: SqlValue, text: string | undefined): SqlValue[] => (hasTexts ? [key, text ?? null] : [key]);
    if (!value) return [];
    if (value.type !== 'lookup' && value.type !== 'person')
      return valueTexts(value).map((text) => cells(target ? this.#nullify(field, `"${text}"`) : text, undefined));
    return value.value.map(({ id, text }) => {
      // The ID 0 says that only the text is known.
      if (id === 0 && text !== undefined) return cells(null, text);
      return cells(!target || target.ids.has(id) ? id : this.#nullify(field, `ID ${id}`), text);
    });
  }

  #addScalar(
    field: Field,
    read: (item: Item) => Value | undefined,
    claim: (header: string, field: Field) => string,
  ): void {
    const tooExact = this.survey.tooExact.get(field);
    if (tooExact !== undefined) {
      const message = `"${field.title}" is stored as text, as ${tooExact} has more digits than SQLite's numbers hold.`;
      this.context.report('field-type-changed', message, {
        place: { list: this.list.title, field: field.name },
        kind: 'warning',
        remedy: 'To sort or compare it, cast it to REAL.',
      });
    }
    const type = tooExact === undefined ? (SQL_TYPES[valueTypeOf(field)] ?? 'TEXT') : 'TEXT';
    for (const column of columnsOf({ field, read }, this.context.timeZone)) {
      const own = this.#columns.length === 0 ? 'INTEGER PRIMARY KEY' : type;
      this.#addColumn(claim(column.header, field), own, (item) => this.#scalar(column.read(item), field, own));
    }
  }

  #addColumn(name: string, type: string, cell: (item: Item) => SqlValue): void {
    this.#columns.push([name, type]);
    this.#cells.push(cell);
  }

  #scalar(value: Value | undefined, field: Field, type: string): SqlValue {
    if (value?.type === 'decimal' && type !== 'TEXT' && parseNumber(value.value)?.type !== 'number')
      this.context.report('values-changed', 'Numbers with more digits than a double holds are rounded.', {
        place: { list: this.list.title, field: field.name },
      });
    switch (value?.type) {
      case undefined:
        return null;
      case 'number':
        return type === 'TEXT' ? String(value.value) : value.value;
      case 'decimal':
        return type === 'REAL' ? Number(value.value) : value.value;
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
