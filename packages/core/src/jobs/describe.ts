import type { Adapter, Origin } from '../adapter/adapter.js';
import type { Context } from '../adapter/context.js';
import type { Carried } from '../model/carried.js';
import type { SavedQuery } from '../model/databases.js';
import { isLookup, type Field } from '../model/fields.js';
import { joinPath } from '../model/items.js';
import { isServerFile } from '../model/loose-files.js';
import type { List, Site, Web } from '../model/site.js';
import { allLists, allQueries, allWebs } from '../model/traverse.js';
import { isUserField } from '../values/table-fields.js';
import { DayCheck } from './days.js';
import { reportBrokenLookups } from './lookups.js';
import { ListSurvey } from './survey.js';

/** A field in a description. `own` marks the columns that users see. */
export interface FieldDescription {
  name: string;
  title: string;
  type: Field['type'];
  own: boolean;
  /** The title of a lookup's list, or its URL or ID if it is absent. */
  target?: string;
}

/** A list in a description. */
export interface ListDescription extends Pick<List, 'id' | 'title' | 'url' | 'kind' | 'hidden'> {
  /** True for a list that users do not see among their own: a hidden one, or a gallery. */
  system?: boolean;
  items: number;
  documents: number;
  attachments: number;
  versions: number;
  /** The size of the documents and attachments. */
  bytes: number;
  fields: FieldDescription[];
  views: string[];
  contentTypes: string[];
}

/** The counts and names of what a site holds. */
export interface SiteDescription extends Partial<Origin> {
  title: string;
  url?: string;
  lists: ListDescription[];
  webs: number;
  siteColumns: number;
  contentTypes: number;
  users: number;
  groups: number;
  changes: number;
  /** The paths of users' files that belong to no item. */
  looseFiles?: string[];
  queries?: Omit<SavedQuery, keyof Carried>[];
  /** What the site holds beside its lists, apart from plumbing. It names the saved queries too. */
  extras: { kind: string; name: string }[];
}

function looseFilesOf(web: Web): string[] {
  const pathsIn = (list?: List): string[] =>
    (list ?? web).files
      .filter((file) => !isServerFile(file, list))
      .map(({ folder, name }) => joinPath(web.url, list?.url, folder, name));
  return [...pathsIn(), ...web.lists.flatMap(pathsIn)];
}

/** Returns what a site's packages said of themselves. After a merge the first names the release. */
export async function originOf(
  site: Site,
  adapters: readonly Adapter[],
  context: Context,
): Promise<Origin | undefined> {
  const origins: Origin[] = [];
  for (const adapter of adapters) {
    const origin = await adapter.origin?.(site, context);
    if (origin) origins.push(origin);
  }
  return origins[0] && { ...origins[0], requirements: origins.flatMap(({ requirements }) => requirements) };
}

/** Counts what a site holds, and reports its broken lookups. With `adapters` it also gives the package's origin. */
export async function describeSite(
  site: Site,
  context: Context,
  adapters: readonly Adapter[] = [],
): Promise<SiteDescription> {
  const webs = allWebs(site);
  const titles = new Map(allLists(site).map(({ id, title }) => [id, title]));
  const describeField = (field: Field): FieldDescription => ({
    name: field.name,
    title: field.title,
    type: field.type,
    own: isUserField(field),
    target: isLookup(field) ? (titles.get(field.list) ?? field.listUrl ?? field.list) : undefined,
  });
  const surveys: ListSurvey[] = [];
  const lists: ListDescription[] = [];
  const days = new DayCheck(site, context);
  for (const web of webs) {
    for (const list of web.lists) {
      const survey = new ListSurvey(list, context, days.forList(list));
      await survey.complete();
      surveys.push(survey);
      const { files: documents, attachments, versions, bytes } = survey;
      lists.push({
        id: list.id,
        title: list.title,
        url: joinPath(web.url, list.url),
        kind: list.kind,
        hidden: list.hidden,
        system: list.hidden ?? (/^_catalogs\//i.test(list.url) || undefined),
        items: list.items.count,
        documents,
        attachments,
        versions,
        bytes,
        fields: list.fields.map(describeField),
        views: list.views.filter(({ hidden }) => !hidden).map(({ title }) => title),
        contentTypes: list.contentTypes.map(({ name, id }) => name || id),
      });
    }
  }
  days.finish();
  reportBrokenLookups(surveys, context);
  const queries = allQueries(site).map(({ name, kind, sql, description }) => ({ name, kind, sql, description }));
  const extras = [site, ...webs, ...allLists(site)]
    .flatMap((node) => node.extras ?? [])
    .filter(({ plumbing }) => !plumbing);
  return {
    title: site.web.title,
    url: site.url,
    ...(await originOf(site, adapters, context)),
    lists,
    webs: webs.length,
    siteColumns: webs.flatMap((web) => web.fields).length,
    contentTypes: webs.flatMap((web) => web.contentTypes).length,
    users: site.users.length,
    groups: site.groups.length,
    changes: site.changes.length,
    looseFiles: webs.flatMap(looseFilesOf),
    queries: queries.length > 0 ? queries : undefined,
    extras: [
      ...queries.map(({ name }) => ({ kind: 'query', name })),
      ...extras.map(({ kind, name, saveAs }) => ({ kind, name: saveAs ?? name })),
    ],
  };
}
