// Tells the translator of saved queries where each column of Access has gone, and what it holds.
import {
  quoteName,
  SPECIAL_TEXT_PATTERNS,
  quoteText,
  type ChildTable,
  type Relation,
  type SourceColumn,
  type SqlType,
} from '@listport/access/sqlite';
import { isLookup, ListportError, valueTypeOf, type Field } from '@listport/core/adapter-kit';
import type { DatabaseBuilder } from './database.js';
import type { WrittenColumn, WrittenTable } from './written.js';

const TYPES = new Map<string, SqlType>([
  ...['byte', 'integer', 'longinteger', 'autonumber', 'bigint'].map((name) => [name, 'integer'] as const),
  ...['single', 'double', 'decimal'].map((name) => [name, 'number'] as const),
  ...(Object.entries({ currency: 'currency', yesno: 'boolean', datetime: 'day', binary: 'binary' }) as [
    string,
    SqlType,
  ][]),
]);
const NO_FILES = '(SELECT NULL AS "Item", NULL AS "Name", NULL AS "Content" WHERE 0)';

function typeOf(field: Field, { list }: WrittenTable): SqlType {
  const type = TYPES.get(field.column?.type ?? '') ?? 'text';
  return type === 'day' && list.table?.inDatabase && valueTypeOf(field) === 'dateTime' ? 'date' : type;
}

/** Describes the tables of one database. */
export class Relations {
  readonly #known = new Map<WrittenTable, Relation>();

  constructor(
    readonly tables: readonly WrittenTable[],
    readonly builder: DatabaseBuilder,
  ) {}

  of(table: WrittenTable): Relation {
    const relation = this.#known.get(table) ?? {
      sql: quoteName(table.name),
      isTable: true,
      columns: table.list.fields.filter(({ column }) => column).map((field) => this.#column(field, table)),
    };
    this.#known.set(table, relation);
    return relation;
  }

  #column(field: Field, table: WrittenTable): SourceColumn {
    const [name, written] = [field.column?.name ?? field.title, table.columns.get(field.name)];
    if (field.type === 'attachments') return this.#files(field, table, written?.child);
    if (!written) {
      const sql = (): never => {
        throw new ListportError('query-untranslated', `It reads the hidden column ${name}, which --all-fields writes.`);
      };
      return { name, type: 'text', sql };
    }
    const single = this.#described(written.child ?? table.name, {
      name,
      type: typeOf(field, table),
      sql: this.#value(field, table, written),
    });
    if (!written.child) return single;
    const child = childTable(quoteName(written.child), table, [{ ...single, name: 'Value' }]);
    return joined(name, child, single);
  }

  /** A template's tables hold numbers from a value list as text, and an item's ID in the place of a lookup's key. */
  #value(field: Field, table: WrittenTable, { name, isText }: WrittenColumn): SourceColumn['sql'] {
    const own = (alias: string): string => `${alias}.${quoteName(name)}`;
    const target =
      isLookup(field) && !table.list.table?.inDatabase
        ? this.tables.find(({ list }) => list.id === field.list)
        : undefined;
    const key = target?.list.fields.find(
      (other) => isLookup(field) && other.name === field.relationship?.targetFields[0],
    );
    const written = key && key.shows !== 'id' ? target?.columns.get(key.name) : undefined;
    if (target && key && written) {
      const inner = quoteName(`#${target.name}`);
      return (alias) =>
        `(SELECT ${this.#value(key, target, written)(inner)} FROM ${quoteName(target.name)} AS ${inner} WHERE ${inner}."ID" = ${own(alias)})`;
    }
    const isNumber = ['integer', 'number', 'currency'].includes(typeOf(field, table));
    return isText && isNumber ? (alias): string => `CAST(${own(alias)} AS NUMERIC)` : own;
  }

  /** Gives a column of text what finds its special texts, which is run once and only if a query needs them. */
  #described(table: string, column: SourceColumn): SourceColumn {
    if (column.type !== 'text') return column;
    let texts: string[] | undefined;
    const find = (): string[] => {
      const value = column.sql('"own"');
      const tests = SPECIAL_TEXT_PATTERNS.map((pattern) => `${value} GLOB ${quoteText(pattern)}`).join(' OR ');
      return this.builder
        .ask(`SELECT DISTINCT ${value} COLLATE BINARY FROM ${quoteName(table)} AS "own" WHERE ${tests}`)
        .map(String);
    };
    return { ...column, texts: [(): string[] => (texts ??= find())] };
  }

  #files(field: Field, table: WrittenTable, own: string | undefined): SourceColumn {
    const name = field.column?.name ?? field.title;
    const plain: SourceColumn = { name: 'FileName', type: 'text', sql: (alias) => `${alias}."Name"` };
    const fileName = own === undefined ? plain : this.#described(own, plain);
    const content: SourceColumn = { name: 'FileData', type: 'binary', sql: (alias) => `${alias}."Content"` };
    // Trimming all but dots from the end leaves the name without its extension.
    const extension = (alias: string): string =>
      `substr(${plain.sql(alias)}, length(rtrim(${plain.sql(alias)}, replace(${plain.sql(alias)}, '.', ''))) + 1)`;
    const child = childTable(own === undefined ? NO_FILES : quoteName(own), table, [
      fileName,
      content,
      { ...fileName, name: 'FileType', sql: extension },
    ]);
    if (field.column?.type !== 'oleobject' || own === undefined) return joined(name, child, fileName);
    return {
      name,
      type: 'binary',
      sql: (alias) => `(SELECT "Content" FROM ${child.name} AS "#file" WHERE ${child.on('"#file"', alias)})`,
    };
  }
}

function childTable(name: string, { rowKey }: WrittenTable, columns: SourceColumn[]): ChildTable {
  return { name, columns, on: (alias, parent) => `${alias}."Item" = ${parent}.${quoteName(rowKey)}` };
}

/** A query shows several values, or the names of several files, as one text. */
function joined(name: string, child: ChildTable, single: SourceColumn): SourceColumn {
  const sql = (alias: string): string =>
    `(SELECT group_concat(${single.sql('"#each"')}, '; ') FROM ${child.name} AS "#each" WHERE ${child.on('"#each"', alias)})`;
  return { name, type: 'text', texts: single.texts, isReworked: true, sql, child };
}
