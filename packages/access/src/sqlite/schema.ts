// What the translation must know of the SQLite database that it writes views for.
import type { SqlType, Typed } from './typed.js';

export type Cell = string | number | Uint8Array | null;

/** The table in which a column keeps its several values, or its files. */
export interface ChildTable {
  /** Its name in SQLite. */
  name: string;
  /** Writes the condition that ties its rows to their parent, from the aliases of the two. */
  on(alias: string, parent: string): string;
  /** By what follows the column's name in a query: `Value`, `FileName`. */
  columns: SourceColumn[];
}

/** A column of a table or of a query. */
export interface SourceColumn extends Pick<Typed, 'texts' | 'isReworked'> {
  /** Its name in Access. */
  name: string;
  /** For a query's column: the names that it has with its table's, such as `Orders.ID`. */
  alsoNamed?: string[];
  type: SqlType;
  /** Writes its value, from the quoted alias of its table. */
  sql(alias: string): string;
  child?: ChildTable;
}

/** What a query can read: a table, a view or a subquery. */
export interface Relation {
  /** A quoted name, or a query in parentheses. */
  sql: string;
  isTable?: boolean;
  columns: SourceColumn[];
}

/** What one saved query is translated with. */
export interface Surroundings {
  /** Finds a table or another query by its name in Access, or refuses. */
  relation(name: string): Relation;
  /** Gives the value of a name that is no column's. */
  parameter(name: string): Typed;
  /** Runs some SQL. A crosstab's columns depend on the data. */
  ask(sql: string): Cell[][];
  now: Typed;
}
