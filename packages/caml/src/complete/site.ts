import {
  allWebs,
  guidFromName,
  isLookup,
  isUserField,
  mapLists,
  mapWebs,
  portableName,
  reportFieldChanges,
  separatePaths,
  UniqueNames,
  type ContentType,
  type Context,
  type Field,
  type List,
  type Site,
  type View,
} from '@listport/core/adapter-kit';
import { reportStaleSettings } from '../copies/field-settings.js';
import { pagePath } from '../schema/lists.js';
import { readField } from '../schema/read-field.js';
import { writeField } from '../schema/write-field.js';
import { renameQueryFields } from '@listport/query';
import { isFromCaml, planFields } from './fields.js';
import { completeItems, surveyItems } from './items.js';

function defaultContentTypes(list: List, fields: readonly Field[]): ContentType[] {
  const child = (parent: string): string =>
    `${parent}00${guidFromName(`content type:${list.id}:${parent}`).replaceAll('-', '').toUpperCase()}`;
  const links = fields.filter(isUserField).map(({ name, id, required }) => ({ name, id, required }));
  const [parent, name] = list.kind === 'library' ? ['0x0101', 'Document'] : ['0x01', 'Item'];
  return [
    { id: child(parent), name, fields: links },
    { id: child('0x0120'), name: 'Folder', fields: [] },
  ];
}

function completeViews(list: List, fields: readonly Field[], rename: (name: string) => string): View[] {
  const shown = fields.filter((field) => isUserField(field)).map(({ name }) => name);
  const standard: View = {
    title: list.kind === 'library' ? 'All Documents' : 'All Items',
    isDefault: true,
    query: { fields: shown, orderBy: [{ field: 'ID' }], rowLimit: 30, paged: true },
  };
  const own = list.views.map((view) => ({ ...view, query: renameQueryFields(view.query, rename) }));
  const pages = new UniqueNames();
  return [...(own.some(({ isDefault }) => isDefault) ? [] : [standard]), ...own].map((view, index) => ({
    ...view,
    id: view.id ?? guidFromName(`view:${list.id}:${index}`),
    url: pages.claimFile(view.url || pagePath(list, `${view.isDefault ? 'AllItems' : portableName(view.title)}.aspx`)),
  }));
}

async function completeList(
  list: List,
  { isNative, dayZone }: { isNative: boolean; dayZone: string },
  renamed: Map<string, string>,
  context: Context,
): Promise<List> {
  if (isNative && list.fields.every(isFromCaml)) return list;
  const facts = await surveyItems(list, context);
  const { planned, added } = planFields(list, facts.longFields);
  for (const [field, next] of planned) {
    if (next.name !== field.name) renamed.set(`${list.id} ${field.name}`, next.name);
    if (next !== field) reportFieldChanges(list, field, readField(writeField(next)), context);
  }
  const fields = [
    ...new Map([...planned.values(), ...(isNative ? [] : added)].map((field) => [field.name, field])).values(),
  ];
  if (fields.length < planned.size + (isNative ? 0 : added.length)) {
    context.report('fields-dropped', 'Fields that SharePoint has only one of, such as attachments, are joined.', {
      place: { list: list.title },
    });
  }
  const bare = isNative ? [] : [...facts.folders].flatMap(([path, hasItem]) => (hasItem ? [] : [path])).sort();
  const items = completeItems(list, planned, bare, { lastId: facts.lastId, dayZone }, context);
  if (isNative) return { ...list, fields, items };

  const place = { list: list.title };
  context.report(
    'defaults-added',
    'Lists were given the built-in fields, content types, views and pages that they lacked.',
  );
  if (list.key)
    context.report('list-settings-dropped', `The key (${list.key.join(', ')}) is kept as ordinary columns.`, { place });
  const known = new Set(list.folders.map(({ path }) => path));
  return {
    ...list,
    fields,
    items,
    folders: [
      ...list.folders,
      ...[...facts.folders.keys()].filter((path) => !known.has(path)).map((path) => ({ path })),
    ],
    views: completeViews(list, fields, (name) => renamed.get(`${list.id} ${name}`) ?? name),
    contentTypes: list.contentTypes.length > 0 ? list.contentTypes : defaultContentTypes(list, fields),
  };
}

/**
 * Gives a site's lists what SharePoint expects of them: legal field names and types, the built-in fields, a content
 * type and a default view. Each change is reported. `isNative` picks out the lists that came from the target format:
 * they are left as they are, apart from fields that were added to them.
 */
export async function completeSite(site: Site, isNative: (list: List) => boolean, context: Context): Promise<Site> {
  reportStaleSettings(site, context);
  const lists = new Map<List, List>();
  const renamed = new Map<string, string>();
  for (const web of allWebs(site)) {
    const urls = new UniqueNames(web.lists.filter(isNative).map(({ url }) => url));
    const dayZone = context.givenTimeZone ?? web.timeZone ?? 'UTC';
    for (const list of web.lists) {
      const url = isNative(list) ? list.url : urls.claim(list.url, (attempt) => list.url + attempt);
      if (url !== list.url)
        context.report('list-settings-dropped', `Another list has the address ${list.url}, so this one has ${url}.`, {
          place: { list: list.title },
        });
      const placed = isNative(list) ? list : await separatePaths({ ...list, url }, context);
      lists.set(list, await completeList(placed, { isNative: isNative(list), dayZone }, renamed, context));
    }
  }
  const follow = (list: List, field: Field): Field => {
    const showField = isLookup(field) && renamed.get(`${field.list} ${field.showField}`);
    if (!showField) return field;
    reportFieldChanges(list, field, { ...field, showField }, context);
    return { ...field, showField };
  };
  const withId = (field: Field): Field =>
    field.id || isFromCaml(field) ? field : { ...field, id: guidFromName(`site column:${field.name}`) };
  const completed = mapLists(site, (list) => lists.get(list) ?? list);
  return mapWebs(completed, (web) => ({
    ...web,
    fields: web.fields.map(withId),
    lists: web.lists.map((list) => ({ ...list, fields: list.fields.map((field) => follow(list, field)) })),
  }));
}
