import {
  guidFromName,
  isSameData,
  isUserField,
  nativeOf,
  renameViewFields,
  splitPath,
  UniqueNames,
  type Context,
  type List,
  type View,
} from '@listport/core/adapter-kit';
import { pagePath, standardForms } from '../schema/lists.js';
import { CAML_SCHEMA } from '../schema/spelling.js';
import { sharePointName } from './names.js';

const LINKS = /^(Link|URL(wMenu|NoMenu)|SelectTitle|Edit$)/;

/** The field that draws an item's name as a link to it, and the field that it stands for. */
function linkOf({ kind }: List): { link: string; plain: string } {
  return kind === 'library' ? { link: 'LinkFilename', plain: 'FileLeafRef' } : { link: 'LinkTitle', plain: 'Title' };
}

function standardView(list: List): View {
  const own = list.fields
    .filter((field) => isUserField(field) && field.name !== linkOf(list).plain)
    .map(({ name }) => name);
  const isLibrary = list.kind === 'library';
  return {
    title: isLibrary ? 'All Documents' : 'All Items',
    isDefault: true,
    mobile: true,
    query: {
      fields: isLibrary ? ['DocIcon', 'LinkFilename', ...own, 'Modified', 'Editor'] : ['LinkTitle', ...own],
      orderBy: [{ field: isLibrary ? 'FileLeafRef' : 'ID' }],
      rowLimit: 30,
      paged: true,
    },
  };
}

/** A default view that no server made has no way to open an item, until its title is a link. */
function withLink(view: View, list: List): View {
  const { fields = standardView(list).query.fields! } = view.query;
  if (!view.isDefault || nativeOf(view, CAML_SCHEMA) || (view.kind ?? 'table') !== 'table') return view;
  const { link, plain } = linkOf(list);
  if (fields.some((name) => LINKS.test(name))) return { ...view, query: { ...view.query, fields } };
  const linked = fields.includes(plain) ? fields.map((name) => (name === plain ? link : name)) : [link, ...fields];
  return { ...view, query: { ...view.query, fields: linked } };
}

/** Gives an ID and a page of its own to each view that `isNew` picks out. */
export function withViewPages(list: List, isNew: (view: View) => boolean): List {
  const pages = new UniqueNames([
    ...standardForms(list).map(({ path }) => path),
    ...list.views.flatMap((view) => (isNew(view) ? [] : (view.url ?? []))),
    ...list.folders.map(({ path }) => path),
  ]);
  const pageOf = ({ url, isDefault, title }: View): string => {
    // A view can also lie on a page outside its list, which does not come along.
    const name = url ? splitPath(url).name : `${isDefault ? 'AllItems' : title}.aspx`;
    return pages.claimFile(pagePath(list, sharePointName(name || 'View.aspx')));
  };
  const views = list.views.map((view, index) =>
    isNew(view) ? { ...view, id: view.id ?? guidFromName(`view:${list.id}:${index}`), url: pageOf(view) } : view,
  );
  return { ...list, views };
}

/** Gives a list one default view, which links to each item, and makes its views name its fields. */
export function withViews(list: List, renamed: ReadonlyMap<string, string>, context: Context): List {
  const place = { list: list.title };
  const present = new Set(list.fields.flatMap(({ name, id }) => [name, `{${id}}`]));
  const rename = (name: string): string | undefined => renamed.get(name) ?? (present.has(name) ? name : undefined);
  const first = list.views.find(({ isDefault }) => isDefault);
  const own = list.views.map((given) => {
    const onDrop = (): void =>
      context.report(
        'definition-changed',
        `The view "${given.title}" loses a condition on a field that the list lacks.`,
        { place, kind: 'warning' },
      );
    const view = withLink(
      renameViewFields({ ...given, isDefault: given === first || undefined }, rename, onDrop),
      list,
    );
    if (!isSameData(view.query, given.query) || Boolean(view.isDefault) !== Boolean(given.isDefault))
      context.report(
        'definition-changed',
        `The view "${view.title}" names the fields that the list has in SharePoint.`,
        { place },
      );
    return view;
  });
  return withViewPages({ ...list, views: first ? own : [standardView(list), ...own] }, () => true);
}
