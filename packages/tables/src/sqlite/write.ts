import {
  allLists,
  isLookup,
  SiteValues,
  type Context,
  type Field,
  type Output,
  type Site,
  type User,
} from '@listport/core';
import { calculateColumns } from '@listport/caml';
import initSqlJs from 'sql.js';
import { DatabaseBuilder } from './database.js';
import { ListTable, type Target } from './list-table.js';

/** Finds the IDs of each list, and everyone whom the site knows or a value names. */
async function survey(
  site: Site,
  values: SiteValues,
): Promise<{ ids: Map<string, Set<number>>; people: Map<number, User> }> {
  const ids = new Map<string, Set<number>>();
  const people = new Map<number, User>(site.users.map((user) => [user.id, user]));
  for (const list of allLists(site)) {
    const own = new Set<number>();
    const readers = list.fields
      .filter(({ type }) => type === 'person' || type === 'people')
      .map((field) => values.stored(list, field));
    for await (const item of list.items) {
      own.add(item.id);
      for (const value of readers.map((read) => read(item))) {
        for (const { id, text } of value?.type === 'person' ? value.value : [])
          if (id > 0 && !people.has(id)) people.set(id, { id, name: text ?? String(id) });
      }
    }
    ids.set(list.id, own);
  }
  return { ids, people };
}

export async function writeSqlite(
  given: Site,
  output: Output,
  context: Context,
  wasmUrl: string | undefined,
): Promise<void> {
  const site = await calculateColumns()(given, context);
  const values = new SiteValues(site);
  const { ids, people } = await survey(site, values);
  const database = new (await initSqlJs(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl })).Database();
  try {
    const builder = new DatabaseBuilder(database);
    const tables = allLists(site).map((list) => new ListTable(list, builder.name(list.title), builder, context));
    const targets = new Map(
      tables.map(({ list, name }): [string, Target] => [list.id, { name, ids: ids.get(list.id) ?? new Set() }]),
    );
    const users = people.size > 0 ? { name: builder.name('Users'), ids: new Set(people.keys()) } : undefined;
    if (users) {
      const insert = builder.create(users.name, [
        ['ID', 'INTEGER PRIMARY KEY'],
        ['Name', 'TEXT'],
        ['Login', 'TEXT'],
        ['Email', 'TEXT'],
      ]);
      for (const { id, name, login, email } of people.values()) insert([id, name, login ?? null, email ?? null]);
    }
    const targetOf = (field: Field): Target | undefined =>
      isLookup(field)
        ? targets.get(field.list)
        : field.type === 'person' || field.type === 'people'
          ? users
          : undefined;
    for (const table of tables) {
      const { title } = table.list;
      if (table.name !== title)
        context.report('list-renamed', `The table of "${title}" is named "${table.name}".`, { place: { list: title } });
      await table.write(values, targetOf);
    }
    await output.writeFile([builder.finish()]);
  } finally {
    database.close();
  }
}
