import {
  allLists,
  isLookup,
  SiteValues,
  type Context,
  type Field,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import initSqlJs from 'sql.js';
import { DatabaseBuilder } from './database.js';
import { ListTable, type Target } from './list-table.js';
import { Survey } from './survey.js';

export async function writeSqlite(
  given: Site,
  output: Output,
  context: Context,
  wasmUrl: string | undefined,
): Promise<void> {
  const site = await calculateColumns()(given, context);
  const values = new SiteValues(site, context);
  const survey = await Survey.of(site, values);
  const { ids, people } = survey;
  const database = new (await initSqlJs(wasmUrl === undefined ? {} : { locateFile: () => wasmUrl })).Database();
  try {
    const builder = new DatabaseBuilder(database);
    const tables = allLists(site).map(
      (list) => new ListTable(list, builder.name(list.title), builder, survey, context),
    );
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
