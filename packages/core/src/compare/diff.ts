import type { Context } from '../adapter/context.js';
import type { Aspect } from '../diagnostics/codes.js';
import type { Carried } from '../model/carried.js';
import { joinPath } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { allLists, allWebs } from '../model/traverse.js';
import { entriesOf, WEB_NOUNS } from '../model/web-nouns.js';
import { hashContent } from '../streams/bytes.js';
import { SiteValues } from '../values/field-values.js';
import { isUserField } from '../values/table-fields.js';
import { differ, differByName, differInSettings, type Difference } from './difference.js';
import { diffItems, type Side } from './items.js';
import { pairFields, pairLists } from './pair.js';
import { FIELD_SETTINGS, LIST_SETTINGS } from './settings.js';

type Named = (readonly [string, unknown])[];

const CONTENT: ReadonlySet<Aspect> = new Set([
  'lists',
  'listTitles',
  'fields',
  'fieldNames',
  'fieldTypes',
  'items',
  'values',
  'stamps',
  'paths',
  'files',
  'attachments',
  'versions',
]);

const extras = (nodes: Carried[]): Named =>
  nodes.flatMap((node) => node.extras ?? []).map(({ kind, name }) => [`${kind} ${name}`, 'present']);

async function supportFiles(holders: Pick<List, 'files'>[]): Promise<Named> {
  const entries: Named = [];
  for (const { folder, name, content } of holders.flatMap(({ files }) => files))
    entries.push([joinPath(folder, name), await hashContent(content)]);
  return entries;
}

async function* diffStructure(a: Site, b: Site): AsyncGenerator<Difference> {
  const both = (aspect: Aspect, describe: (site: Site) => Named): Generator<Difference> =>
    differByName({ aspect }, describe(a), describe(b));
  yield* differInSettings({ aspect: 'webSettings' }, a, b, ['url']);
  yield* differInSettings({ aspect: 'webSettings' }, a.web, b.web, [
    'url',
    'title',
    'description',
    'language',
    'timeZone',
  ]);
  yield* both('webs', (site) =>
    allWebs(site)
      .slice(1)
      .map(({ url, title }) => [url, title]),
  );
  for (const kind of WEB_NOUNS)
    yield* both(kind.aspect, (site) => entriesOf(allWebs(site), kind).map((entry) => kind.compared(entry)));
  yield* both('users', ({ users }) => users.map((user) => [user.name, { ...user, id: undefined }]));
  yield* both('permissions', ({ groups, roles, grants }) => [
    ...groups.map((group) => [`group ${group.name}`, { ...group, owner: undefined }] as const),
    ...roles.map((role) => [`role ${role.name}`, role] as const),
    ...grants.map(({ url, assignments }) => [`grant ${url}`, assignments] as const),
  ]);
  yield* both('changes', ({ changes }) => changes.map((change) => [change.id, change]));
  yield* both('extras', (site) => extras([site, ...allWebs(site)]));
  yield* differByName({ aspect: 'supportFiles' }, await supportFiles(allWebs(a)), await supportFiles(allWebs(b)));
}

async function* diffLists(a: Side, b: Side, all: boolean, context: Context): AsyncGenerator<Difference> {
  const list = a.list.title;
  const both = (aspect: Aspect, describe: (side: List) => Named): Generator<Difference> =>
    differByName({ aspect, list }, describe(a.list), describe(b.list));
  yield* differ({ aspect: 'listTitles', list }, list, b.list.title);
  yield* differInSettings({ aspect: 'listSettings', list }, a.list, b.list, LIST_SETTINGS);
  yield* both('views', ({ views }) =>
    views.map(({ title, kind, isDefault, query }) => [title, { kind, isDefault, query }]),
  );
  yield* both('contentTypes', ({ contentTypes }) => contentTypes.map(({ id, name }) => [id, name]));
  yield* both('folders', ({ folders }) =>
    folders.filter(({ path, system }) => path && !system).map(({ path }) => [path, 'present']),
  );
  yield* both('extras', (side) => extras([side]));
  if (all)
    yield* differByName({ aspect: 'supportFiles', list }, await supportFiles([a.list]), await supportFiles([b.list]));
  const fields = pairFields(a.list.fields, b.list.fields).filter(
    ([x, y]) => all || (x && isUserField(x)) || (y && isUserField(y)),
  );
  for (const [x, y] of fields) {
    const where = { list, field: (x ?? y).name };
    if (!x || !y) yield* differ({ ...where, aspect: 'fields' }, x?.title, y?.title);
    else {
      yield* differInSettings({ ...where, aspect: 'fieldNames' }, x, y, ['name', 'title']);
      yield* differ({ ...where, aspect: 'fieldTypes' }, x.type, y.type);
      if (x.type === y.type) yield* differInSettings({ ...where, aspect: 'fieldSettings' }, x, y, FIELD_SETTINGS);
    }
  }
  yield* diffItems(a, b, fields, context);
}

/**
 * Compares two sites, whatever formats they came from. By default that is their content: lists, the fields that users
 * see, items, values, versions and the hashes of files. `all` adds settings, views, people and built-in fields.
 */
export async function* diffSites(
  a: Site,
  b: Site,
  context: Context,
  { all = false }: { all?: boolean } = {},
): AsyncGenerator<Difference> {
  if (all) yield* diffStructure(a, b);
  const [first, second] = [new SiteValues(a, context), new SiteValues(b, context)];
  for (const [x, y] of pairLists(allLists(a), allLists(b))) {
    if (!x || !y) yield* differ({ aspect: 'lists', list: (x ?? y).title }, x?.title, y?.title);
    else {
      for await (const difference of diffLists({ list: x, values: first }, { list: y, values: second }, all, context)) {
        if (all || CONTENT.has(difference.aspect)) yield difference;
      }
    }
  }
}
