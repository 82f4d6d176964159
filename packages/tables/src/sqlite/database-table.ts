import { quoteName } from '@listport/access/sqlite';
import {
  asRead,
  followsKey,
  isLookup,
  isMultiple,
  tableItems,
  UniqueNames,
  valueTexts,
  type Context,
  type Field,
  type Item,
  type List,
  type SiteValues,
} from '@listport/core/adapter-kit';
import { cellOf, columnType } from './cells.js';
import { columnList, createIndexes, keyNames, keyReader, referenceClause } from './database-keys.js';
import type { ColumnDefinition, DatabaseBuilder, SqlValue } from './database.js';
import { createFileTable } from './files.js';
import type { Survey } from './survey.js';
import type { WrittenColumn, WrittenTable } from './written.js';

const TYPES_OF_COLUMNS = new Map([
  ...['yesno', 'byte', 'integer', 'longinteger', 'autonumber', 'bigint'].map((name) => [name, 'INTEGER'] as const),
  ...['single', 'double', 'currency', 'decimal'].map((name) => [name, 'REAL'] as const),
  ...['text', 'replicationid', 'datetime'].map((name) => [name, 'TEXT'] as const),
]);

interface Column {
  definition: ColumnDefinition;
  cell: (item: Item) => SqlValue;
}

/** Adds an item's rows to a child table. */
type Child = (item: Item, key: SqlValue) => Promise<void> | void;

/** Access compares text without regard to case, in keys too. */
const declared = (type: string): string => (type === 'TEXT' ? 'TEXT COLLATE NOCASE' : type);
const hasChildTable = (field: Field): boolean =>
  field.type === 'attachments' || (isMultiple(field) && field.type !== 'terms');

/** Writes a table of a database as Access has it: with its own column names, keys and indexes. */
export class DatabaseTable implements WrittenTable {
  readonly rowKey: string;
  readonly columns: Map<string, WrittenColumn> = new Map();
  readonly #fields: Field[];
  readonly #names = new UniqueNames();
  /** Child tables point at a key of one column. A table that has none gets a column of the items' IDs. */
  readonly #addsId: boolean;

  constructor(
    readonly list: List,
    readonly name: string,
    readonly builder: DatabaseBuilder,
    readonly survey: Survey,
    readonly context: Context,
  ) {
    this.#fields = list.fields.filter((field) => !followsKey(field) && field.type !== 'computed');
    for (const field of this.#fields.filter((each) => !hasChildTable(each)))
      this.columns.set(field.name, { name: this.#names.claim(field.column?.name ?? field.title) });
    const [key = '', second] = keyNames(list);
    const own = second === undefined ? this.columns.get(key)?.name : undefined;
    this.#addsId = own === undefined && this.#fields.some(hasChildTable);
    this.rowKey = own ?? (this.#addsId ? this.#names.claim('Item ID') : '_rowid_');
  }

  async write(values: SiteValues, tableOf: (id: string) => WrittenTable | undefined): Promise<void> {
    const { list, builder, context } = this;
    const columns: Column[] = [];
    for (const field of this.#fields.filter((each) => !hasChildTable(each)))
      columns.push(...(await this.#columnsOf(field, values)));
    if (this.#addsId) columns.push({ definition: [this.rowKey, 'INTEGER UNIQUE'], cell: ({ id }) => id });
    const definitions = columns.map(({ definition }) => definition);
    const at = (name: string | undefined): number => definitions.findIndex(([own]) => own === name);
    const key = keyNames(list).map((name) => at(this.columns.get(name)?.name));
    const insert = builder.create(
      this.name,
      definitions,
      this.#constraints(tableOf),
      (row) => `key ${key.map((index) => String(row[index])).join(', ')}`,
    );

    const itemType = `${definitions[at(this.rowKey)]?.[1].replace(' UNIQUE', '')} REFERENCES ${quoteName(this.name)} (${quoteName(this.rowKey)}) ON DELETE CASCADE`;
    const children: Child[] = [];
    for (const field of this.#fields.filter(hasChildTable))
      children.push(await this.#createChild(field, itemType, values, tableOf));
    for await (const item of tableItems(list, list.fields, context)) {
      const row = columns.map(({ cell }) => cell(item));
      insert(row);
      for (const child of children) await child(item, row[at(this.rowKey)] ?? null);
    }
    createIndexes(this, builder, context);
  }

  #constraints(tableOf: (id: string) => WrittenTable | undefined): string[] {
    const { list } = this;
    const foreignKeys = list.fields.filter(isLookup).flatMap((field) => {
      const clause = isMultiple(field) ? undefined : referenceClause(field, list, tableOf(field.list), this.context);
      return clause ? `FOREIGN KEY ${columnList(this, field.relationship?.fields ?? [field.name])} ${clause}` : [];
    });
    const key = keyNames(list);
    return [...(key.length > 0 ? [`PRIMARY KEY ${columnList(this, key)}`] : []), ...foreignKeys];
  }

  /** A column keeps its own type, unless its field has been given another. */
  #typeOf(field: Field): string {
    const own = asRead(field).type === field.type ? TYPES_OF_COLUMNS.get(field.column?.type ?? '') : undefined;
    return columnType(this.list, field, this.survey, this.context, own ?? (isLookup(field) ? 'INTEGER' : undefined));
  }

  async #columnsOf(field: Field, values: SiteValues): Promise<Column[]> {
    const { context } = this;
    const [read, type, keyOf] = [values.stored(this.list, field), this.#typeOf(field), await keyReader(field, values)];
    const written = Object.assign(this.columns.get(field.name)!, { isText: type === 'TEXT' });
    const cell = (item: Item): SqlValue => {
      const value = read(item);
      return value?.type === 'lookup' ? (value.value.map(keyOf)[0] ?? null) : cellOf(value, type, context);
    };
    const own: Column = { definition: [written.name, declared(type)], cell };
    if (field.type !== 'link') return [own];
    const label = (item: Item): SqlValue => {
      const value = read(item);
      return (value?.type === 'link' && value.text) || null;
    };
    return [own, { definition: [this.#names.claim(`${written.name} Text`), declared('TEXT')], cell: label }];
  }

  async #createChild(
    field: Field,
    itemType: string,
    values: SiteValues,
    tableOf: (id: string) => WrittenTable | undefined,
  ): Promise<Child> {
    const { list, builder } = this;
    const child = builder.name(`${this.name} ${field.column?.name ?? field.title}`);
    if (field.type === 'attachments') {
      const add = createFileTable(builder, child, itemType);
      builder.database.run(
        `CREATE INDEX ${quoteName(builder.name(`${child} by Item`))} ON ${quoteName(child)} ("Item")`,
      );
      const holders = list.fields.filter(({ type }) => type === 'attachments');
      this.columns.set(field.name, { name: 'Name', child });
      return async ({ attachments = [] }, key) => {
        for (const file of attachments)
          if ((holders.find(({ name }) => name === file.field) ?? holders[0]) === field) await add(key, file);
      };
    }
    const [read, type, keyOf] = [values.stored(list, field), this.#typeOf(field), await keyReader(field, values)];
    const reference = isLookup(field) && referenceClause(field, list, tableOf(field.list), this.context);
    const columns: ColumnDefinition[] = [
      ['Item', `${itemType} NOT NULL`],
      ['Position', 'INTEGER NOT NULL'],
      ['Value', `${declared(type)}${reference ? ` ${reference}` : ''}`],
    ];
    const insert = builder.create(child, columns, ['PRIMARY KEY ("Item", "Position")']);
    this.columns.set(field.name, { name: 'Value', child, isText: type === 'TEXT' });
    return (item, key) => {
      const value = read(item);
      const cells = value?.type === 'lookup' ? value.value.map(keyOf) : value && valueTexts(value);
      cells?.forEach((cell, index) => insert([key, index + 1, cell]));
    };
  }
}
