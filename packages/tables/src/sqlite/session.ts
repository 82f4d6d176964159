import {
  givesRows,
  missingParametersOf,
  quoteName,
  quoteText,
  SavedViews,
  type QueryInputs,
} from '@listport/access/sqlite';
import {
  allQueries,
  listed,
  ListportError,
  suggest,
  textValue,
  toBase64,
  UniqueNames,
  type Context,
  type DateValue,
  type SavedQuery,
  type Site,
  type Value,
} from '@listport/core/adapter-kit';
import type { Statement } from 'sql.js';
import type { SqlResult, SqlSession, SqlSettings } from '../sql.js';
import { buildDatabase, type Built } from './build.js';
import type { SqlValue } from './database.js';
import { createView } from './views.js';

/** The types of sql.js lack the setting that keeps large integers exact. */
type ExactStatement = Statement & { get(parameters: null, settings: { useBigInt: true }): (SqlValue | bigint)[] };

function valueOf(cell: SqlValue | bigint): Value | undefined {
  if (cell === null) return undefined;
  if (typeof cell === 'object') return { type: 'binary', value: toBase64(cell) };
  if (typeof cell === 'string' || !Number.isFinite(Number(cell))) return textValue(String(cell));
  const isExact = typeof cell === 'number' || Number.isSafeInteger(Number(cell));
  return isExact ? { type: 'number', value: Number(cell) } : { type: 'decimal', value: String(cell) };
}

const QUOTED = /'[^']*'|--[^\n]*|\/\*[^]*?\*\/|\[[^\]]*\]|`[^`]*`|"((?:[^"]|"")*)"/g;

/** SQLite takes a mistyped "name" for text. In backticks it is an error. */
function withStrictNames(sql: string): string {
  return sql.replace(QUOTED, (token: string, name?: string) =>
    name === undefined ? token : `\`${name.replaceAll('""', '"').replaceAll('`', '``')}\``,
  );
}

const onlyReads = (): ListportError =>
  new ListportError('query-invalid', 'Only a statement that reads can be run.', {
    remedy: 'To change the data, convert it to .sqlite first.',
  });

class Session implements SqlSession {
  #runs = 0;

  constructor(
    readonly site: Site,
    readonly built: Built,
    readonly context: Context,
  ) {}

  run(sql: string): SqlResult {
    const { database } = this.built.builder;
    database.run('PRAGMA query_only = ON');
    const statements = this.#attempt(() => Array.from(database.iterateStatements(sql), (each) => each.getSQL()));
    if (statements.length !== 1)
      throw new ListportError('query-invalid', `The SQL must be one statement, and has ${statements.length}.`);
    this.#attempt(() => database.prepare(withStrictNames(statements[0]!)).free());
    const statement = database.prepare(statements[0]!) as ExactStatement;
    const names = new UniqueNames();
    const columns = statement.getColumnNames().map((name) => names.claim(name));
    if (columns.length === 0) throw onlyReads();
    const step = (): boolean => this.#attempt(() => statement.step());
    // The first step is taken now, so that a mistake shows before any output.
    const hasRows = step();
    function* rows(): Generator<(Value | undefined)[]> {
      for (let more = hasRows; more; more = step()) yield statement.get(null, { useBigInt: true }).map(valueOf);
      statement.free();
    }
    return { columns, rows: rows() };
  }

  runSaved(name: string, parameters?: ReadonlyMap<string, string>, now?: DateValue): SqlResult {
    const [query, views] = [this.#query(name), this.#views({ parameters, now })];
    if (!givesRows(query))
      throw new ListportError(
        'query-invalid',
        `"${query.name}" is an action or pass-through query, and those are never run.`,
        { remedy: '"listport inspect" shows its SQL.' },
      );
    try {
      const view = views.viewOf(query);
      for (const unused of views.unused)
        this.context.report('option-unused', `The query has no parameter "${unused}".`);
      return this.run(`SELECT * FROM ${view}`);
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      const flags = missingParametersOf(error).map((each) => `--param "${each}=VALUE"`);
      const remedy = flags.length > 0 ? `Add ${flags.join(' ')}.` : undefined;
      throw new ListportError('query-invalid', `The query "${query.name}" cannot be run. ${error.message}`, {
        remedy,
        cause: error,
      });
    }
  }

  parametersOf(name: string): readonly string[] {
    const query = this.#query(name);
    try {
      this.#views({}).viewOf(query);
      return [];
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      return missingParametersOf(error);
    }
  }

  schema(): { name: string; columns: string[] }[] {
    const { builder } = this.built;
    return builder
      .ask("SELECT name FROM sqlite_master WHERE type IN ('table', 'view') ORDER BY name")
      .map(String)
      .map((name) => ({
        name,
        columns: builder.ask(`SELECT name FROM pragma_table_info(${quoteText(name)})`).map(String),
      }));
  }

  close(): void {
    this.built.builder.database.close();
  }

  #query(name: string): SavedQuery {
    const queries = allQueries(this.site);
    const query = queries.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (query) return query;
    const names = queries.map((each) => each.name);
    const near = suggest(name, names);
    throw new ListportError('query-invalid', `There is no saved query named "${name}".`, {
      remedy: near ? `Did you mean "${near}"?` : `The saved queries are: ${listed(names, 50) || 'none'}.`,
    });
  }

  /** The values of parameters are written into views of their own, which last as long as the session. */
  #views(inputs: QueryInputs): SavedViews {
    const { builder, host } = this.built;
    builder.database.run('PRAGMA query_only = OFF');
    return new SavedViews(
      allQueries(this.site),
      { ...host, createView: (_query, sql) => createView(builder, `#${++this.#runs}`, sql, 'TEMP VIEW') },
      inputs,
    );
  }

  #attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      const message = cause instanceof Error ? cause.message : String(cause);
      throw /readonly/.test(message)
        ? onlyReads()
        : new ListportError('query-invalid', `SQLite says: ${message}.`, { remedy: this.#remedyFor(message), cause });
    }
  }

  #remedyFor(message: string): string | undefined {
    const [, kind, name = ''] = /^no such (table|column): (?:\w+\.)?(.*)/.exec(message) ?? [];
    if (!kind) return undefined;
    if (kind === 'table' && allQueries(this.site).some((query) => query.name.toLowerCase() === name.toLowerCase()))
      return 'That saved query has no view. Run it with --saved, which says why.';
    const names = this.schema().flatMap((table) => (kind === 'table' ? table.name : table.columns));
    const near = suggest(name, names);
    return near && near !== name
      ? `Did you mean ${quoteName(near)}?`
      : `The ${kind}s are: ${listed(names.map(quoteName), 50)}.`;
  }
}

export async function openSession(site: Site, context: Context, settings: SqlSettings): Promise<SqlSession> {
  // What a written file would lack is of no concern to a query, but what changes a value is.
  const report: Context['report'] = (code, message, details) => {
    if (['values-changed', 'formula-failed', 'field-type-changed'].includes(code))
      context.report(code, message, details);
  };
  return new Session(site, await buildDatabase(site, { ...context, report }, settings), context);
}
