import type { Context } from '../adapter/context.js';
import { ListportError } from '../diagnostics/error.js';
import type { Carried } from '../model/carried.js';
import type { SavedQuery } from '../model/databases.js';
import { isLookup } from '../model/fields.js';
import type { List, Site, Web } from '../model/site.js';
import { allLists, allQueries, allWebs, mapLists, mapWebs } from '../model/traverse.js';
import { entriesOf, WEB_NOUNS } from '../model/web-nouns.js';
import { guidFromName } from '../text/guid.js';
import { UniqueNames } from '../text/names.js';
import { renumberPeople } from '../transforms/renumber-people.js';

function union<T>(first: readonly T[], second: readonly T[], key: (entry: T) => unknown): T[] {
  const known = new Set(first.map(key));
  return [...first, ...second.filter((entry) => !known.has(key(entry)))];
}

function mergeCarried(first: Carried, second: Carried): Carried {
  return { native: { ...second.native, ...first.native }, extras: [...(first.extras ?? []), ...(second.extras ?? [])] };
}

/** Gives new IDs to the lists of a site that another site already uses, and keeps its own lookups with them. */
function separateLists(site: Site, taken: ReadonlySet<string>): Site {
  const moved = new Map<string, string>();
  for (const { id } of allLists(site)) {
    let free = id;
    while (taken.has(free)) free = guidFromName(`again:${free}`);
    moved.set(id, free);
  }
  return mapLists(site, (list) => ({
    ...list,
    id: moved.get(list.id) ?? list.id,
    fields: list.fields.map((field) =>
      isLookup(field) ? { ...field, list: moved.get(field.list) ?? field.list } : field,
    ),
  }));
}

/** Gives a person the ID that the first site has for them, and a free one where IDs clash. */
function separatePeople(site: Site, first: Site): Site {
  const people = ({ users, groups }: Site): { id: number; key: string }[] => [
    ...users.map(({ id, login, name }) => ({ id, key: `user ${(login ?? name).toLowerCase()}` })),
    ...groups.map(({ id, name }) => ({ id, key: `group ${name}` })),
  ];
  const known = new Map(people(first).map(({ id, key }) => [key, id]));
  const taken = new Set(people(first).map(({ id }) => id));
  let last = [...people(first), ...people(site)].reduce((most, { id }) => (id < 1e9 ? Math.max(most, id) : most), 0);
  const ids = new Map(people(site).map(({ id, key }) => [id, known.get(key) ?? (taken.has(id) ? ++last : id)]));
  return [...ids].every(([from, to]) => from === to) ? site : renumberPeople(site, ids);
}

/** Numbers the databases of a site after those of another, and gives their queries names that are free. */
function separateDatabases(site: Site, first: Site, context: Context): Site {
  const taken = [...allLists(first).flatMap(({ table }) => table ?? []), ...allQueries(first)];
  if (taken.length === 0) return site;
  const offset = taken.reduce((most, { database = 0 }) => Math.max(most, database), 0) + 1;
  const numbered = <T extends { database?: number }>(part: T): T => ({
    ...part,
    database: offset + (part.database ?? 0),
  });
  const names = new UniqueNames(allQueries(first).map(({ name }) => name));
  const named = (query: SavedQuery): SavedQuery => {
    const name = names.claim(query.name);
    if (name === query.name) return query;
    context.report('list-renamed', `Two inputs have a query "${query.name}". The second is now "${name}".`);
    return { ...query, name, nameInDatabase: query.nameInDatabase ?? query.name };
  };
  const withTables = mapLists(site, (list) => (list.table ? { ...list, table: numbered(list.table) } : list));
  return mapWebs(withTables, (web) => (web.queries ? { ...web, queries: web.queries.map(numbered).map(named) } : web));
}

function mergeNouns(first: Web, second: Web): Partial<Web> {
  const held = WEB_NOUNS.filter(({ key }) => first[key] ?? second[key]);
  return Object.fromEntries(
    held.map((kind) => [
      kind.key,
      union(entriesOf([first], kind), entriesOf([second], kind), (entry) => kind.identity(entry)),
    ]),
  );
}

function mergeWebs(first: Web, second: Web, context: Context): Web {
  const titles = new UniqueNames(first.lists.map(({ title }) => title));
  const urls = new UniqueNames(first.lists.map(({ url }) => url));
  const lists = second.lists.map((list): List => {
    const title = titles.claim(list.title);
    if (title !== list.title)
      context.report('list-renamed', `Two inputs have a list "${list.title}". The second is now "${title}".`, {
        place: { list: title },
      });
    const timeZone = list.timeZone ?? (second.timeZone === first.timeZone ? undefined : second.timeZone);
    return { ...list, title, timeZone, url: urls.claim(list.url, (attempt) => list.url + attempt) };
  });
  return {
    ...first,
    ...mergeCarried(first, second),
    lists: [...first.lists, ...lists],
    ...mergeNouns(first, second),
    folders: union(first.folders, second.folders, ({ path }) => path),
    files: [...first.files, ...second.files],
    webs: union(
      first.webs.map((web) =>
        second.webs.filter(({ url }) => url === web.url).reduce((a, b) => mergeWebs(a, b, context), web),
      ),
      second.webs,
      ({ url }) => url,
    ),
  };
}

function mergePair(first: Site, other: Site, context: Context): Site {
  const withOwnLists = separateLists(other, new Set(allLists(first).map(({ id }) => id)));
  const second = separateDatabases(separatePeople(withOwnLists, first), first, context);
  const host = allWebs(first).find(({ url }) => url === second.web.url) ?? first.web;
  const rehost = <T extends { web: string }>(entry: T): T =>
    entry.web === second.web.id ? { ...entry, web: host.id } : entry;
  return {
    ...mapWebs(first, (web) => (web === host ? mergeWebs(web, second.web, context) : web)),
    ...mergeCarried(first, second),
    url: first.url ?? second.url,
    users: union(first.users, second.users, ({ id }) => id),
    groups: union(first.groups, second.groups, ({ id }) => id),
    roles: union(first.roles, second.roles.map(rehost), ({ web, id }) => `${web} ${id}`),
    grants: union(first.grants, second.grants.map(rehost), ({ object }) => object),
    changes: [...first.changes, ...second.changes],
  };
}

/** Merges sites into one. Lookups name lists by ID, so those between the sites then resolve. */
export function mergeSites(sites: readonly Site[], context: Context): Site {
  if (sites.length === 0) throw new ListportError('usage', 'There is no input.');
  return sites.reduce((merged, site) => mergePair(merged, site, context));
}
