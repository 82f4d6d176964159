import { AS_READ } from '../model/as-read.js';
import type { Carried } from '../model/carried.js';
import type { List, Site, Web } from '../model/site.js';
import { mapLists, mapWebs } from '../model/traverse.js';
import { mapRecords } from './map-records.js';

/** Replaces what each node of a site carries. */
export function mapCarried(site: Site, change: (carried: Carried) => Carried): Site {
  const node = <T>(given: T): T => {
    const { native, extras } = change(given as Carried);
    return { ...given, native, extras };
  };
  const definer = <T extends Pick<List, 'fields' | 'contentTypes'>>(given: T): T =>
    node({ ...given, fields: given.fields.map(node), contentTypes: given.contentTypes.map(node) });
  const ofWeb = (web: Web): Web => ({ ...definer(web), queries: web.queries?.map(node) });
  const changed = mapLists(mapWebs(mapRecords(site, { node }), ofWeb), (list) => ({
    ...definer(list),
    views: list.views.map(node),
  }));
  const { users, groups, roles, grants, changes } = site;
  return node({
    ...changed,
    users: users.map(node),
    groups: groups.map(node),
    roles: roles.map(node),
    grants: grants.map(node),
    changes: changes.map(node),
  });
}

/** Changes each string in what a site's nodes carry. `change` is given the string, its key and the object that has it. */
export function mapCarriedStrings(
  site: Site,
  change: (text: string, key: string, owner: Readonly<Record<string, unknown>>) => string,
): Site {
  const walk = <T>(value: T, key: string, owner: object): T => {
    if (typeof value === 'string') return change(value, key, owner as Record<string, unknown>) as T;
    if (Array.isArray(value)) return value.map((entry: unknown) => walk(entry, key, owner)) as T;
    if (typeof value !== 'object' || value === null || key === AS_READ) return value;
    return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, walk(entry, name, value)])) as T;
  };
  return mapCarried(site, ({ native, extras }) => ({
    native: walk(native, '', {}),
    extras: extras?.map((extra) => ({ ...extra, data: walk(extra.data, '', {}) })),
  }));
}
