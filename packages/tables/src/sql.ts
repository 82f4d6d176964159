import { counted, formatValue, type Context, type DateValue, type Site, type Value } from '@listport/core/adapter-kit';

/** What a query gives. A cell is text, a number, a decimal for a very large integer, or binary. Null is `undefined`. */
export interface SqlResult {
  columns: string[];
  /** They can be read once, and only before the next query. */
  rows: Iterable<(Value | undefined)[]>;
}

/** A site as a SQLite database in memory, with the tables and views that converting it would write. */
export interface SqlSession {
  /** Runs one statement of SQLite's SQL. One that would change anything is refused. */
  run(sql: string): SqlResult;
  /** Runs a saved query. `parameters` are by name, such as `Forms!Orders!OrderID`. */
  runSaved(name: string, parameters?: ReadonlyMap<string, string>, now?: DateValue): SqlResult;
  /** Returns the names of the parameters that a saved query asks for. */
  parametersOf(name: string): readonly string[];
  /** Returns each table and view with its columns. */
  schema(): { name: string; columns: string[] }[];
  close(): void;
}

/** How to make that database. */
export interface SqlSettings {
  /** In a browser: where the WebAssembly file of sql.js is served. */
  wasmUrl?: string;
  /** False leaves the `Content` of files empty, which saves their memory. */
  readsFiles?: boolean;
}

/**
 * Loads a site into SQLite, to run SQL and saved queries on it.
 *
 * @example const [[count]] = (await openSql(site, context)).run('select count(*) from Tasks').rows;
 */
export async function openSql(site: Site, context: Context, settings: SqlSettings = {}): Promise<SqlSession> {
  return (await import('./sqlite/session.js')).openSession(site, context, settings);
}

/** Writes a cell for people: bytes by their number, and a double without the noise in its last digits. */
export function formatSqlCell(value: Value | undefined): string {
  if (value?.type === 'binary') return `(${counted(Math.floor(value.value.replace(/=+$/, '').length * 0.75), 'byte')})`;
  return value?.type === 'number' && !Number.isInteger(value.value)
    ? String(Number(value.value.toPrecision(15)))
    : formatValue(value);
}
