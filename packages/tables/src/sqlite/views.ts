import {
  fitsOldParser,
  givesRows,
  missingParametersOf,
  quoteName,
  SavedViews,
  type ViewHost,
} from '@listport/access/sqlite';
import {
  allQueries,
  counted,
  listed,
  ListportError,
  type Context,
  type SavedQuery,
  type Site,
} from '@listport/core/adapter-kit';
import type { DatabaseBuilder } from './database.js';
import { Relations } from './relations.js';
import type { WrittenTable } from './written.js';

/** Turns an error of SQLite's into the reason why a query has no view. */
function inSqlite<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new ListportError(
      'query-untranslated',
      `SQLite does not take it: ${cause instanceof Error ? cause.message : String(cause)}.`,
      { cause },
    );
  }
}

/** Returns the part of a host of views that finds tables. */
export function tableHost(
  site: Site,
  tables: readonly WrittenTable[],
  builder: DatabaseBuilder,
): Omit<ViewHost, 'createView'> {
  const relations = new Relations(tables, builder);
  const isLink = (name: string): boolean =>
    site.extras?.some(
      (extra) => extra.kind === 'linked table' && `${extra.name} (`.toLowerCase().startsWith(`${name.toLowerCase()} (`),
    ) === true;
  return {
    table(name, { database }) {
      const named = tables.filter(({ list }) => list.table?.name.toLowerCase() === name.toLowerCase());
      // A linked table lies in another database, which can be an input too.
      const table =
        named.find(({ list }) => list.table?.database === database) ?? (isLink(name) ? named[0] : undefined);
      return table && relations.of(table);
    },
    absence: (name) => (isLink(name) ? 'is a linked table' : undefined),
    ask: (sql) => inSqlite(() => builder.ask(sql)),
  };
}

/** Creates a view. SQLite looks at one only when it is read, so this reads it too. */
export function createView(builder: DatabaseBuilder, name: string, sql: string, kind: 'VIEW' | 'TEMP VIEW'): string {
  inSqlite(() => builder.database.prepare(`SELECT * FROM (${sql})`).free());
  inSqlite(() => builder.database.run(`CREATE ${kind} ${quoteName(name)} AS\n${sql}`));
  return name;
}

function reportProblem({ name }: SavedQuery, error: ListportError, table: string, context: Context): void {
  const remedy =
    missingParametersOf(error).length > 0
      ? 'Run it with "listport query --saved NAME --param NAME=VALUE".'
      : `Its SQL is in the table "${table}".`;
  context.report('query-untranslated', `The query "${name}" has no view. ${error.message}`, { remedy });
}

/** Makes a view of each saved query that can have one, and a table with the SQL of all. `names` are those of the views. */
export function writeViews(
  site: Site,
  names: ReadonlyMap<SavedQuery, string>,
  host: Omit<ViewHost, 'createView'>,
  builder: DatabaseBuilder,
  context: Context,
): void {
  const queries = allQueries(site);
  if (queries.length === 0) return;
  const views = new SavedViews(queries, {
    ...host,
    createView(query, sql) {
      if (!fitsOldParser(sql))
        throw new ListportError(
          'query-untranslated',
          'It is nested too deeply for SQLite before 3.46, though "listport query --saved" runs it.',
        );
      return createView(builder, names.get(query)!, sql, 'VIEW');
    },
  });
  const table = builder.name('Saved Queries');
  const insert = builder.create(
    table,
    ['Name', 'Kind', 'SQL', 'Description', 'View', 'Problem'].map((name) => [name, 'TEXT']),
  );
  for (const query of queries) {
    const facts = [query.name, query.kind, query.sql, query.description ?? null];
    try {
      views.viewOf(query);
      insert([...facts, names.get(query) ?? null, null]);
      if (names.get(query) !== query.name)
        context.report('list-renamed', `The view of "${query.name}" is named "${names.get(query)}".`);
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      insert([...facts, null, error.message]);
      if (givesRows(query)) reportProblem(query, error, table, context);
    }
  }
  const actions = queries.filter((query) => !givesRows(query)).map(({ name }) => name);
  if (actions.length === 0) return;
  const message = `Kept as SQL in the table "${table}", and never run: ${counted(actions.length, 'action or pass-through query')} (${listed(actions, 20)}).`;
  context.report('query-untranslated', message, { count: actions.length });
}
