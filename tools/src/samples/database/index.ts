// Makes small Access databases, for the tests, the fuzzer and the example.
import type { Cell, TypeName } from './cells.js';
import { JetFile, numbers, toggleMask } from './file.js';
import { addTable, propertyBytes, type SampleColumn, type SampleTable } from './tables.js';

/** A row of MSysQueries: its attribute, `Name1`, `Name2`, `Expression` and `Flag`. */
export type QueryRow = [number, (string | null)?, (string | null)?, (string | null)?, number?];

export interface SampleDatabase {
  tables: SampleTable[];
  queries?: Record<string, QueryRow[]>;
  relationships?: {
    name: string;
    table: string;
    columns: string[];
    target: string;
    targetColumns: string[];
    flags?: number;
  }[];
  /** Forms, linked tables and the like. */
  objects?: { name: string; type: number; database?: string; connect?: string }[];
  /** The hidden table of each complex column, from the ID 1 on, and the name of the table of its type. */
  complex?: { table: string; type: string }[];
  /** 1 is an .mdb of Access 2000, and 2 an .accdb. */
  version?: number;
}

/** Makes columns from `Name type` for each. */
export function columnsOf(text: string): SampleColumn[] {
  return text
    .split(', ')
    .map((column) => ({ name: column.replace(/ \w+$/, ''), type: column.replace(/.* /, '') as TypeName }));
}

const SYSTEM = 0x80000000 | 0;

function systemTables(
  { queries = {}, relationships = [], complex = [] }: SampleDatabase,
  idOf: (name: string) => number,
): SampleTable[] {
  const clauses = Object.values(queries).flatMap((rows, query) =>
    rows.map(([attribute, name1 = null, name2 = null, expression = null, flag], index): Cell[] => [
      SYSTEM + query,
      attribute,
      numbers(4, index).swap32(),
      name1,
      name2,
      expression,
      flag ?? null,
    ]),
  );
  const pairs = relationships.flatMap(({ name, table, columns, target, targetColumns, flags = 0 }) =>
    columns.map((column, index): Cell[] => [
      name,
      flags,
      columns.length,
      index,
      table,
      column,
      target,
      targetColumns[index]!,
    ]),
  );
  return [
    // Backwards, as only `Order` says what comes first.
    {
      name: 'MSysQueries',
      columns: columnsOf(
        'ObjectId long, Attribute byte, Order binary, Name1 text, Name2 text, Expression memo, Flag integer',
      ),
      rows: clauses.reverse(),
    },
    {
      name: 'MSysRelationships',
      columns: columnsOf(
        'szRelationship text, grbit long, ccolumn long, icolumn long, szObject text, szColumn text, szReferencedObject text, szReferencedColumn text',
      ),
      rows: pairs.reverse(),
    },
    {
      name: 'MSysComplexColumns',
      columns: columnsOf('ComplexID long, FlatTableID long, ComplexTypeObjectID long'),
      rows: complex.map(({ table, type }, index) => [index + 1, idOf(table), idOf(type)]),
    },
  ].map((table) => ({ ...table, flags: SYSTEM }));
}

/** Returns the bytes of a database, and for each table the page of its definition and those of its rows. */
export function buildDatabase(database: SampleDatabase): {
  bytes: Buffer;
  pages: Map<string, { definition: number; rows: number[] }>;
} {
  const file = new JetFile();
  const { version = 2, queries = {}, objects = [], complex = [] } = database;
  const [header, , catalog] = [file.add(0), file.add(1), file.add(2)];
  const types = [...new Set(complex.map(({ type }) => type))].map((name) => ({
    name,
    columns: columnsOf('Value text'),
    rows: [],
    flags: SYSTEM | 0x30000,
  }));
  const own: SampleTable[] = [...database.tables, ...types];
  const ids = new Map(own.map(({ name }) => [name, file.add(2)]));
  const tables = [...own, ...systemTables(database, (name) => ids.get(name) ?? 0)];
  const pages = new Map(
    tables.map((table) => {
      const definition = ids.get(table.name) ?? file.add(2);
      return [table.name, { definition, rows: addTable(file, definition, table) }];
    }),
  );
  const rows: Cell[][] = [
    ...tables.map((table): Cell[] => [
      pages.get(table.name)!.definition,
      table.name,
      1,
      table.flags ?? 0,
      null,
      null,
      propertyBytes(table),
    ]),
    ...Object.keys(queries).map((name, index): Cell[] => [SYSTEM + index, name, 5, 0, null, null, null]),
    ...objects.map(({ name, type, database: path, connect }, index): Cell[] => [
      -1 - index,
      name,
      type,
      0,
      path ?? null,
      connect ?? null,
      null,
    ]),
  ];
  const columns = columnsOf('Id long, Name text, Type integer, Flags long, Database memo, Connect memo, LvProp ole');
  pages.set('MSysObjects', {
    definition: catalog,
    rows: addTable(file, catalog, { name: 'MSysObjects', columns, rows }),
  });
  file.pages[header]!.write(`Standard ${version > 1 ? 'ACE' : 'Jet'} DB\0${String.fromCharCode(version)}`, 4, 'latin1');
  toggleMask(file.pages[header]!);
  return { bytes: Buffer.concat(file.pages), pages };
}
