import { quoteName } from '@listport/access/sqlite';
import {
  isLookup,
  isMultiple,
  listed,
  UniqueNames,
  valueTexts,
  type Context,
  type Field,
  type File,
  type Item,
  type List,
  type SiteValues,
  type Value,
} from '@listport/core/adapter-kit';
import { chooseFields } from '../sheet/fields.js';
import { columnsOf, headerClaimer } from '../sheet/write.js';
import { cellOf, columnType, reportRounding } from './cells.js';
import type { ColumnDefinition, DatabaseBuilder, SqlValue } from './database.js';
import { createFileTable, type FileInserter } from './files.js';
import type { Survey } from './survey.js';
import type { WrittenColumn, WrittenTable } from './written.js';

/** A table that others point at, and the IDs that it has. */
export interface Target {
  name: string;
  /** Its column of those IDs. */
  rowKey: string;
  ids: ReadonlySet<number>;
}

const references = ({ name, rowKey }: Omit<Target, 'ids'>): string =>
  `INTEGER REFERENCES ${quoteName(name)} (${quoteName(rowKey)})`;

/** Writes one list: its table, a table for each field with several values, and tables for its files. */
export class ListTable implements WrittenTable {
  readonly rowKey: string = 'ID';
  readonly columns: Map<string, WrittenColumn> = new Map();
  readonly #columns: ColumnDefinition[] = [];
  readonly #cells: ((item: Item) => SqlValue)[] = [];
  readonly #children: { name: string; columns: ColumnDefinition[]; rows: (item: Item) => SqlValue[][] }[] = [];
  readonly #texts: { field: Field; cell: (item: Item) => SqlValue }[] = [];
  readonly #nulled = new Map<Field, Set<string>>();
  readonly #fileTables = new Map<string, FileInserter>();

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
        ['PRIMARY KEY ("Item", "Position")'],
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
      const title = new UniqueNames(['Item', 'Position']).has(field.title) ? 'Value' : field.title;
      const columns: ColumnDefinition[] = [[title, type]];
      if (hasTexts) columns.push([`${title} Text`, 'TEXT']);
      const child = this.builder.name(`${this.name} ${field.title}`);
      this.#children.push({ name: child, columns, rows });
      this.columns.set(field.name, { name: title, child, isText: type === 'TEXT' });
      return;
    }
    const name = claim(field.title, field);
    this.#addColumn(name, type, (item) => rows(item)[0]?.[0] ?? null);
    this.columns.set(field.name, { name });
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
    const { list, context } = this;
    const type = columnType(list, field, this.survey, context);
    for (const column of columnsOf({ field, read }, context.timeZone)) {
      const [name, own] = [claim(column.header, field), this.#columns.length === 0 ? 'INTEGER PRIMARY KEY' : type];
      if (!this.columns.has(field.name)) this.columns.set(field.name, { name, isText: own === 'TEXT' });
      this.#addColumn(name, own, (item) => {
        const value = column.read(item);
        reportRounding(value, own, list, field, context);
        return cellOf(value, own, context);
      });
    }
  }

  #addColumn(name: string, type: string, cell: (item: Item) => SqlValue): void {
    this.#columns.push([name, type]);
    this.#cells.push(cell);
  }

  #nullify(field: Field, was: string): null {
    this.#nulled.set(field, (this.#nulled.get(field) ?? new Set<string>()).add(was));
    return null;
  }

  async #addFile(kind: 'Files' | 'Attachments', item: Item, file: File): Promise<void> {
    if (!this.#fileTables.has(kind)) {
      const child = this.builder.name(`${this.name} ${kind}`);
      this.#fileTables.set(kind, createFileTable(this.builder, child, references(this)));
      const [only, second] = this.list.fields.filter(({ type }) => type === 'attachments');
      if (kind === 'Attachments' && only && !second) this.columns.set(only.name, { name: 'Name', child });
    }
    await this.#fileTables.get(kind)?.(item.id, file);
  }
}
