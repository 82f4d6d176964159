import { quoteName } from '@listport/access/sqlite';
import { ListportError, UniqueNames } from '@listport/core/adapter-kit';
import type { Database, SqlValue } from 'sql.js';

export type { SqlValue };

/** A column: its name, and its type with any constraints. */
export type ColumnDefinition = [name: string, type: string];

// SQLite's own default limits, and what its 32-bit build can hold and then hand over.
const MOST_COLUMNS = 2000;
const MOST_BYTES = 900 << 20;

/** Builds a database in memory. Names are always quoted and values always bound. */
export class DatabaseBuilder {
  readonly #names = new UniqueNames();
  #bytes = 0;

  constructor(
    readonly database: Database,
    /** False leaves every file empty, for a query that has no use for their bytes. */
    readonly readsFiles: boolean,
  ) {
    database.run('PRAGMA journal_mode = OFF; BEGIN');
  }

  /** Reserves the name of a table. */
  name(title: string): string {
    return this.#names.claim(title.replace(/^(?=sqlite_)/i, '_').replaceAll('\0', '') || 'Table');
  }

  /** Creates a table, and returns the function that adds a row to it. */
  create(
    name: string,
    columns: readonly ColumnDefinition[],
    constraints: readonly string[] = [],
    describeKey: (row: SqlValue[]) => string = (row): string => `ID ${String(row[0])}`,
  ): (row: SqlValue[]) => void {
    if (columns.length > MOST_COLUMNS)
      throw new ListportError('unsupported', `"${name}" needs more than SQLite's ${MOST_COLUMNS} columns.`, {
        remedy: 'Write it as CSV.',
      });
    this.database.run(
      `CREATE TABLE ${quoteName(name)} (\n  ${[...columns.map(([own, type]) => `${quoteName(own)} ${type}`), ...constraints].join(',\n  ')}\n)`,
    );
    const statement = this.database.prepare(`INSERT INTO ${quoteName(name)} VALUES (${columns.map(() => '?').join()})`);
    return (row) => {
      for (const value of row) this.reserve(typeof value === 'string' ? value.length : 8);
      try {
        statement.run(row);
      } catch (cause) {
        if (/datatype mismatch/.test(String(cause)))
          throw new ListportError(
            'content-invalid',
            `A row of "${name}" has the ${describeKey(row)}, which is not a whole number that SQLite can hold.`,
            { cause, remedy: 'Correct it in the source, or write CSV or JSON.' },
          );
        if (!/UNIQUE/.test(String(cause))) throw cause;
        throw new ListportError('content-invalid', `Two rows of "${name}" have the ${describeKey(row)}.`, {
          cause,
          remedy: '"listport validate" shows where. A damaged database is written with --salvage.',
        });
      }
    };
  }

  /** Counts bytes that are about to be added. */
  reserve(bytes: number): void {
    if ((this.#bytes += bytes) <= MOST_BYTES) return;
    throw new ListportError('unsupported', 'The database would pass the 900 MB that can be built in memory.', {
      remedy: 'Choose fewer lists with --list, and write documents with --to folder.',
    });
  }

  /** Runs a query, and gives its rows. */
  ask(sql: string): SqlValue[][] {
    return this.database.exec(sql)[0]?.values ?? [];
  }

  commit(): void {
    this.database.run('COMMIT');
  }
}
