// What a database has beside the lists of a site.
import type { Carried } from './carried.js';

/** The table that a list was read from. */
export interface Table {
  /** The name by which saved queries know it. */
  name: string;
  /** True if it came from a database, and not from a template. SQLite then gets its own column names and keys. */
  inDatabase?: boolean;
  /** Tells the databases of a merged site apart. The first has none. */
  database?: number;
}

/** The column that a field was read from. */
export interface Column {
  /** The name by which saved queries know it. */
  name: string;
  /** How it stores its values, in Access's words: `longinteger`, `single`, `memo`. */
  type: string;
}

/** An index of several fields. One field says for itself that it is `indexed` or `unique`. */
export interface Index {
  name: string;
  fields: string[];
  unique?: boolean;
}

/** The keys by which a lookup of a database finds its item. */
export interface Relationship {
  /** Absent if only a column's list of choices points at the other table. */
  name?: string;
  /** The fields that hold the key, where the lookup has no column and only follows them. */
  fields?: string[];
  /** The fields of the target that the key matches. */
  targetFields: string[];
  cascadesUpdates?: boolean;
  oneToOne?: boolean;
}

/** A query that is saved in a database, under a name. */
export interface SavedQuery extends Carried {
  name: string;
  /** Only the first three give rows. The others change the database or go to a server, and are never run. */
  kind: 'select' | 'union' | 'crosstab' | 'append' | 'update' | 'delete' | 'makeTable' | 'definition' | 'passThrough';
  /** In Access's SQL, without the passwords of its connection strings. */
  sql: string;
  description?: string;
  /** As a table's. A query reads the tables and queries of its own database. */
  database?: number;
  /** The name by which those know it, if a merge has given it another. */
  nameInDatabase?: string;
  /** Why its SQL may lack a part. Such a query is kept and never run. */
  fault?: string;
}
