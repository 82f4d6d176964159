import { carry, numberOf, UniqueNames, type Field, type LookupType } from '@listport/core/adapter-kit';
import { internalName } from '@listport/xml';
import { findNamed, type AccessTable } from './tables.js';
import { shapeOfSql, type QueryShape } from './sql/shapes.js';

type ColumnOf<Table extends AccessTable> = Table['columns'][number];

/** The bits of a relationship's `grbit`. */
export const RELATIONSHIP = {
  oneToOne: 0x1,
  notEnforced: 0x2,
  cascadesUpdates: 0x100,
  cascadesDeletes: 0x1000,
} as const;

/** Columns of one table that point at columns of another, and the field that they are read as. */
export interface Link<Table extends AccessTable> {
  table: Table;
  columns: ColumnOf<Table>[];
  target: Table;
  targetColumns: ColumnOf<Table>[];
  field: Field;
  /** Absent for a lookup that only a row source makes. */
  stated?: StatedRelationship;
}

/** A relationship as its rows give it, with names that may or may not exist. */
export interface StatedRelationship {
  name: string;
  table: string;
  target: string;
  flags: number;
  pairs: [column: string, targetColumn: string][];
}

function onDeleteOf({ flags }: StatedRelationship): LookupType['onDelete'] {
  if (flags & RELATIONSHIP.notEnforced) return undefined;
  return flags & RELATIONSHIP.cascadesDeletes ? 'cascade' : 'restrict';
}

/** Gathers the rows of MSysRelationships, one for each pair of columns. A row gives the text of a column by its name. */
export function statedRelationships(rows: readonly ((column: string) => string)[]): StatedRelationship[] {
  const byName = new Map<string, StatedRelationship>();
  for (const text of rows.toSorted((a, b) => Number(a('icolumn')) - Number(b('icolumn')))) {
    const key = `${text('szRelationship')}\0${text('szObject')}\0${Number(text('ccolumn')) > 1 || byName.size}`;
    const stated = byName.get(key) ?? {
      name: text('szRelationship'),
      table: text('szObject'),
      target: text('szReferencedObject'),
      flags: Number(text('grbit')),
      pairs: [],
    };
    stated.pairs.push([text('szColumn').replace(/\.Value$/, ''), text('szReferencedColumn')]);
    byName.set(key, stated);
  }
  return [...byName.values()];
}

class Linker<Table extends AccessTable> {
  readonly links: Link<Table>[] = [];

  constructor(
    readonly tables: readonly Table[],
    readonly queries: ReadonlyMap<string, QueryShape>,
    readonly format: string,
  ) {}

  /** Follows a row source through saved queries down to one table, and gives the columns that it shows. */
  rowSource({ properties }: ColumnOf<Table>): { target?: Table; bound?: ColumnOf<Table>; shown?: ColumnOf<Table> } {
    const source = properties.get('RowSource');
    if (!source || (properties.get('RowSourceType') ?? 'Table/Query') !== 'Table/Query') return {};
    const chain = [shapeOfSql(source)];
    for (let next = chain[0]; next?.sources.length === 1 && chain.length < 20;) {
      next = this.queries.get(next.sources[0]!.toLowerCase());
      if (next) chain.push(next);
    }
    const last = chain.at(-1)!;
    const target = last.sources.length === 1 ? findNamed(this.tables, last.sources[0]) : undefined;
    if (!target) return {};
    const listed =
      chain.find(({ columns }) => columns.length > 0 && columns.every(({ name }) => name))?.columns ??
      target.columns.map(({ name }) => ({ name, uses: [] }));
    // A column that a query computes stands for the first column that it uses.
    const resolve = (name: string | undefined): ColumnOf<Table> | undefined => {
      const uses = chain.flatMap(({ columns }) => columns).findLast((column) => column.name === name)?.uses ?? [];
      return [name, ...uses].map((used) => findNamed(target.columns, used)).find(Boolean);
    };
    const bound = (numberOf(properties.get('BoundColumn')) ?? 1) - 1;
    return {
      target,
      bound: findNamed(target.columns, listed[bound]?.name),
      shown: resolve(listed.find((_, index) => index !== bound)?.name),
    };
  }

  link(ends: Omit<Link<Table>, 'field'>): void {
    const { table, columns, target, targetColumns, stated } = ends;
    const [column] = columns as [ColumnOf<Table>];
    const earlier = columns.length === 1 ? this.links.find((link) => link.field === column.field) : undefined;
    if (target.hint.isUsers || earlier?.target === target) return;
    const source = this.rowSource(column);
    const isText = ({ field }: ColumnOf<Table>): boolean => field.type === 'text';
    const shown =
      (source.target === target ? source.shown : undefined) ??
      target.columns.find((other) => isText(other) && !targetColumns.includes(other)) ??
      targetColumns[0];
    const type: LookupType = {
      type: column.repeats ? 'lookups' : 'lookup',
      list: target.list.id,
      showField: column.hint.showField ?? shown?.field.name,
      onDelete: stated && onDeleteOf(stated),
    };
    const isOwnKey = table.key.length === 1 && table.key[0] === column;
    let { field } = column;
    if (columns.length > 1 || isOwnKey || earlier || field.type === 'calculated') {
      // The columns stay as they are, and a field beside them holds the item that they point at.
      const free = new UniqueNames(table.list.fields.map((other) => other.name));
      field = carry<Field>(
        {
          name: free.claim(internalName(target.name), (attempt) => internalName(target.name) + attempt),
          title: stated?.name || target.name,
          ...type,
        },
        this.format,
        { derived: true },
      );
      table.list.fields.push(field);
    } else
      Object.assign(field, type, {
        choices: undefined,
        labels: undefined,
        fillIn: undefined,
        maxLength: undefined,
        decimals: undefined,
        percent: undefined,
      });
    this.links.push({ ...ends, field });
  }
}

/**
 * Turns relationships and lookup columns into lookups. `queries` are the saved ones, by name in lower case.
 * A field that is added beside a table's columns is marked `derived` under `format`.
 */
export function linkTables<Table extends AccessTable>(
  tables: readonly Table[],
  relationships: readonly StatedRelationship[],
  queries: ReadonlyMap<string, QueryShape>,
  format: string,
): Link<Table>[] {
  const linker = new Linker(tables, queries, format);
  for (const stated of relationships) {
    const { pairs } = stated;
    const [table, target] = [findNamed(tables, stated.table), findNamed(tables, stated.target)];
    if (!table || !target) continue;
    const [columns, targetColumns] = [
      pairs.flatMap(([own]) => findNamed(table.columns, own) ?? []),
      pairs.flatMap(([, other]) => findNamed(target.columns, other) ?? []),
    ];
    if (columns.length === pairs.length && targetColumns.length === pairs.length)
      linker.link({ table, columns, target, targetColumns, stated });
  }
  for (const table of tables) {
    for (const column of table.columns) {
      const { target, bound } = linker.rowSource(column);
      // A list of a column's own past values is a help in typing, not a lookup.
      const isKey =
        bound &&
        ((target?.key.length === 1 && target.key[0] === bound) ||
          bound.field.unique === true ||
          bound.jet === 'autonumber');
      if (target && bound && isKey && bound !== column && !linker.links.some(({ columns }) => columns.includes(column)))
        linker.link({ table, columns: [column], target, targetColumns: [bound] });
    }
  }
  return linker.links;
}
