import { UniqueNames } from '@listport/core/adapter-kit';
import type { Relation, SourceColumn } from './schema.js';
import { quoteName, refuse, type Typed } from './typed.js';

const same = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

/** A table or a query in a FROM clause. */
export class BoundSource {
  /** The tables of the columns whose single values the query names. Each is joined once. */
  readonly children = new Map<SourceColumn, string>();
  /** DISTINCTROW needs something that tells its rows apart. */
  hasRowNumber = false;

  constructor(
    /** Its name or its alias in Access. */
    readonly name: string,
    /** Its quoted alias in SQLite. */
    readonly alias: string,
    readonly relation: Relation,
  ) {}
}

/** A column that a name stands for. */
export interface Found {
  source: BoundSource;
  column: SourceColumn;
  /** The column of its child table that is meant, as in `Tags.Value`. */
  part?: SourceColumn;
}

function findIn(source: BoundSource, path: readonly string[]): Found[] {
  const { columns } = source.relation;
  const named = (parts: readonly string[]): SourceColumn[] => {
    const name = parts.join('.');
    const exact = columns.filter((column) => same(column.name, name));
    return exact.length > 0 ? exact : columns.filter(({ alsoNamed }) => alsoNamed?.some((other) => same(other, name)));
  };
  const whole = named(path).map((column) => ({ source, column }));
  if (whole.length > 0 || path.length < 2) return whole;
  return named(path.slice(0, -1)).flatMap((column) => {
    const part = column.child?.columns.find(({ name }) => same(name, path.at(-1)));
    if (!part && /^(value|file(name|data|type))$/i.test(path.at(-1)!))
      refuse(`It reads ${path.join('.')}, which can be translated only where it comes straight from its table.`);
    return part ? { source, column, part } : [];
  });
}

/** The sources whose columns one SELECT can name. */
export class Scope {
  readonly sources: BoundSource[] = [];
  /** The sources that were named since this was last cleared. */
  readonly used = new Set<BoundSource>();
  /** A subquery shares these with the queries around it, so that its aliases hide none of theirs. */
  readonly #aliases: UniqueNames;

  constructor(
    readonly outer?: Scope,
    aliasesOf: Scope | undefined = outer,
  ) {
    this.#aliases = aliasesOf ? aliasesOf.#aliases : new UniqueNames();
  }

  newAlias(name: string): string {
    return quoteName(this.#aliases.claim(name));
  }

  add(name: string, relation: Relation): BoundSource {
    const source = new BoundSource(name, this.newAlias(name), relation);
    this.sources.push(source);
    return source;
  }

  named(name: string): BoundSource {
    return (
      this.sources.find((source) => same(source.name, name)) ?? refuse(`It names ${name}.*, and does not read ${name}.`)
    );
  }

  /** Finds a column among this SELECT's own sources. */
  find(path: readonly string[]): Found | undefined {
    const qualified = this.sources
      .filter(({ name }) => path.length > 1 && same(name, path[0]))
      .flatMap((source) => findIn(source, path.slice(1)));
    const found = qualified.length > 0 ? qualified : this.sources.flatMap((source) => findIn(source, path));
    if (found.length > 1) refuse(`${path.join('.')} could be a column of more than one table.`);
    return found[0];
  }

  valueOf({ source, column, part }: Found): Typed {
    this.used.add(source);
    if (part && !source.children.has(column))
      source.children.set(column, this.newAlias(`${source.name} ${column.name}`));
    const { type, texts, isReworked } = part ?? column;
    const sql = part ? part.sql(source.children.get(column)!) : column.sql(source.alias);
    return { sql, type, texts, isReworked, isColumn: true };
  }

  /** Finds a column of a query around this one. */
  outerValue(path: readonly string[]): Typed | undefined {
    const found = this.outer?.find(path);
    return found ? this.outer?.valueOf(found) : this.outer?.outerValue(path);
  }
}
