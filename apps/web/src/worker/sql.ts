import { ListportError, Spool, type Context, type Site, type Value } from '@listport/core/adapter-kit';
import { csvRows, formatSqlCell, openSql, type SqlSession } from '@listport/tables';
import { SQLITE_WASM } from './adapters.js';
import { longestOf, type HeldResults } from './held.js';
import type { ColumnInfo, Result, SqlRequest } from './protocol.js';
import { LONGEST_CELL } from './rows.js';

const MOST_ROWS = 1_000_000;
const MEASURED_ROWS = 1000;

/** Runs SQL on the open package, which is loaded into SQLite when that is first asked for. */
export class SqlRunner {
  #session: Promise<SqlSession> | undefined;

  constructor(
    readonly site: Site,
    readonly held: HeldResults,
  ) {}

  session(context: Context): Promise<SqlSession> {
    this.#session ??= openSql(this.site, context, { wasmUrl: SQLITE_WASM }).catch((error: unknown) => {
      this.#session = undefined;
      throw error;
    });
    return this.#session;
  }

  async run(request: SqlRequest, context: Context): Promise<Result> {
    const session = await this.session(context);
    return this.held.attempt(async () => {
      const { columns, rows } =
        'sql' in request ? session.run(request.sql) : session.runSaved(request.saved, new Map(request.parameters));
      const kept = new Spool<(Value | null | undefined)[]>(context.scratch);
      const [hasText, texts] = [columns.map(() => false), columns.map((): string[] => [])];
      for (const row of rows) {
        if (kept.add(row) >= MOST_ROWS)
          throw new ListportError('query-invalid', 'The result has more than a million rows.', {
            remedy: 'Add a LIMIT, or use the command line.',
          });
        row.forEach((cell, index) => {
          hasText[index] ||= cell?.type === 'text';
          if (kept.count <= MEASURED_ROWS) texts[index]!.push(formatSqlCell(cell));
        });
      }
      // JSON has no undefined.
      const rowAt = async (index: number): Promise<(Value | undefined)[]> =>
        (await kept.at(index)).map((cell) => cell ?? undefined);
      const handle = this.held.add({
        title: 'saved' in request ? request.saved : 'Query',
        count: kept.count,
        row: async (index) => ({
          cells: (await rowAt(index)).map((cell) => formatSqlCell(cell).slice(0, LONGEST_CELL)),
        }),
        async *csv(): AsyncGenerator<string> {
          yield* csvRows({ columns, rows: [] });
          for (let index = 0; index < kept.count; index++)
            yield [...csvRows({ columns, rows: [await rowAt(index)] })][1]!;
        },
      });
      const described = columns.map((title, index): ColumnInfo => {
        return {
          name: String(index),
          title,
          kind: hasText[index] ? 'text' : 'number',
          longest: longestOf(texts[index]!),
        };
      });
      const { count } = kept;
      return { handle, count, rowCount: count, columns: described, allColumns: [], totals: [], mistakes: [] };
    });
  }
}
