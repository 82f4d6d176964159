import {
  allLists,
  foldersAt,
  isLookup,
  isUserField,
  type Field,
  type List,
  type OptionDefinition,
  type SiteDescription,
  type Web,
} from '@listport/core/adapter-kit';
import { ListDisplay, namedViews, type SiteDisplay } from '@listport/html/display';
import { ADDED_VIEWS } from '../address.js';
import { ADAPTERS } from './adapters.js';
import type { FormatInfo, ListInfo, Opened, WebInfo } from './protocol.js';

function detailsOf(field: Field, titles: ReadonlyMap<string, string>): string {
  return [
    field.required && 'required',
    field.unique && 'unique',
    field.hidden && 'hidden',
    isLookup(field) && `looks up ${titles.get(field.list) ?? `${field.listUrl ?? field.list} (missing)`}`,
    (field.type === 'choice' || field.type === 'choices') && field.choices.join(' · '),
    field.type === 'calculated' && field.formula,
    field.default && `default ${field.default}`,
    field.validation?.formula,
    field.description,
  ]
    .filter(Boolean)
    .join(', ');
}

function listInfo(list: List, titles: ReadonlyMap<string, string>, system: boolean, display: SiteDisplay): ListInfo {
  const { id, title, description } = list;
  const index = display.index.lists.get(id)!;
  const declared = list.folders.flatMap((folder) => (folder.system ? [] : folder.path));
  const views = namedViews(list, ADDED_VIEWS);
  return {
    id,
    title,
    description,
    form: ListDisplay.formOf(list),
    zoneNote: display.zoneNoteOf(list),
    hasFiles: index.hasFiles === true,
    system,
    count: list.items.count,
    folders: foldersAt([...declared, ...index.folders])
      .map(({ path }) => path)
      .sort((a, b) => (`${a}/` < `${b}/` ? -1 : 1)),
    views: views.map((view) => view.title),
    defaultView: views.find(({ isDefault }) => isDefault)?.title,
    fields: list.fields.map((field) => ({
      name: field.name,
      title: field.title,
      type: field.type,
      own: isUserField(field),
      details: detailsOf(field, titles),
      target: isLookup(field) ? field.list : undefined,
    })),
    contentTypes: list.contentTypes.map((type) => ({
      id: type.id,
      name: type.name,
      fields: type.fields.map(({ name }) => name),
    })),
  };
}

/** Returns the structure of a site, without its items or anything that it only carries. */
export function outlineOf(
  display: SiteDisplay,
  { lists }: SiteDescription,
): Pick<Opened, 'web' | 'users' | 'groups' | 'grants' | 'looseFiles'> {
  const { site } = display;
  const titles = new Map(allLists(site).map(({ id, title }) => [id, title]));
  const system = new Set(lists.filter((list) => list.system).map(({ id }) => id));
  const webInfo = (web: Web): WebInfo => ({
    title: web.title || web.url,
    lists: web.lists.map((list) => listInfo(list, titles, system.has(list.id), display)),
    webs: web.webs.map(webInfo),
  });
  const names = new Map([...site.users, ...site.groups].map(({ id, name }) => [id, name]));
  const roles = new Map(site.roles.map(({ id, name }) => [id, name]));
  return {
    web: webInfo(site.web),
    looseFiles: display.index.looseFiles.length,
    users: site.users.map((user) => ({ ...user, native: undefined })),
    groups: site.groups.map((group) => ({ ...group, native: undefined })),
    grants: site.grants.map(({ url, objectType, assignments }) => ({
      url,
      objectType,
      assignments: assignments.map(({ principal, role }) => [
        names.get(principal) ?? `ID ${principal}`,
        roles.get(role) ?? `Role ${role}`,
      ]),
    })),
  };
}

export function writers(): FormatInfo[] {
  // A repair shows only in a format that carries what another keeps.
  const repairs = ADAPTERS.flatMap(({ options = {} }) => Object.entries(options)).filter(
    ([, { use }]) => use === 'repair',
  );
  return ADAPTERS.filter((adapter) => 'write' in adapter)
    .map(({ id, title, extensions, writesFolder, carries, options = {} }) => ({
      id,
      title,
      endings: [...extensions, ...(writesFolder ? [''] : [])],
      options: Object.fromEntries([
        ...Object.entries(options).filter(([, { use }]) => use === 'write'),
        ...(carries ? repairs : []),
      ]),
    }))
    .sort((a, b) => (a.title < b.title ? -1 : 1));
}

export function readOptionsOf(formats: readonly string[]): Record<string, OptionDefinition> {
  const options = ADAPTERS.filter(({ id }) => formats.includes(id)).flatMap((adapter) =>
    Object.entries(adapter.options ?? {}),
  );
  // A password is asked for when it is needed, and never shown.
  return Object.fromEntries(options.filter(([name, { use }]) => use === 'read' && name !== 'password'));
}
