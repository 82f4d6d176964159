import { givesRows, type ViewHost } from '@listport/access/sqlite';
import {
  allLists,
  allQueries,
  isLookup,
  SiteValues,
  type Context,
  type Field,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import initSqlJs from 'sql.js';
import { keyNames, withSoundKey } from './database-keys.js';
import { DatabaseTable } from './database-table.js';
import { DatabaseBuilder } from './database.js';
import { ListTable, type Target } from './list-table.js';
import { Survey } from './survey.js';
import { tableHost, writeViews } from './views.js';

/** A site as an open SQLite database. Whoever asked for it must close it. */
export interface Built {
  builder: DatabaseBuilder;
  host: Omit<ViewHost, 'createView'>;
}

function writeUsers({ people }: Survey, builder: DatabaseBuilder): Target | undefined {
  if (people.size === 0) return undefined;
  const name = builder.name('Users');
  const insert = builder.create(name, [
    ['ID', 'INTEGER PRIMARY KEY'],
    ['Name', 'TEXT'],
    ['Login', 'TEXT'],
    ['Email', 'TEXT'],
  ]);
  for (const user of people.values()) insert([user.id, user.name, user.login ?? null, user.email ?? null]);
  return { name, rowKey: 'ID', ids: new Set(people.keys()) };
}

async function fill(site: Site, builder: DatabaseBuilder, context: Context): Promise<Built> {
  const values = new SiteValues(site, context);
  const survey = await Survey.of(site, values);
  if (builder.readsFiles) builder.reserve(survey.fileBytes);
  const lists: List[] = [];
  for (const list of allLists(site)) lists.push(context.salvage ? await withSoundKey(list, values, context) : list);
  const tables = lists.map(
    (list) =>
      new (list.table?.inDatabase ? DatabaseTable : ListTable)(
        list,
        builder.name(list.title),
        builder,
        survey,
        context,
      ),
  );
  // Queries get their own names before a table of ours can take one.
  const viewNames = new Map(
    allQueries(site)
      .filter(givesRows)
      .map((query) => [query, builder.name(query.name)]),
  );
  const byId = new Map(tables.map((table) => [table.list.id, table]));
  const users = writeUsers(survey, builder);
  const targetOf = (field: Field): Target | undefined => {
    if (field.type === 'person' || field.type === 'people') return users;
    const table = isLookup(field) ? byId.get(field.list) : undefined;
    const lacksIds = table instanceof DatabaseTable && (table.list.key ?? keyNames(table.list).length === 0);
    return table && !lacksIds
      ? { name: table.name, rowKey: table.rowKey, ids: survey.ids.get(table.list.id) ?? new Set() }
      : undefined;
  };
  for (const table of tables) {
    const { title } = table.list;
    if (table.name !== title)
      context.report('list-renamed', `The table of "${title}" is named "${table.name}".`, { place: { list: title } });
    await (table instanceof DatabaseTable ? table.write(values, (id) => byId.get(id)) : table.write(values, targetOf));
  }
  const host = tableHost(site, tables, builder);
  writeViews(site, viewNames, host, builder, context);
  builder.commit();
  return { builder, host };
}

export async function buildDatabase(
  site: Site,
  context: Context,
  { wasmUrl, readsFiles = true }: { wasmUrl?: string; readsFiles?: boolean },
): Promise<Built> {
  // The old extensions replace some of SQLite's own functions, such as log.
  const settings = { useOldExtensionFunctions: false, ...(wasmUrl !== undefined && { locateFile: () => wasmUrl }) };
  const database = new (await initSqlJs(settings)).Database();
  try {
    return await fill(await calculateColumns()(site, context), new DatabaseBuilder(database, readsFiles), context);
  } catch (error) {
    database.close();
    throw error;
  }
}
