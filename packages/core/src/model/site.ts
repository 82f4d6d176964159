import { guidFromName } from '../text/guid.js';
import { truncate } from '../text/names.js';
import type { Carried } from './carried.js';
import type { Index, SavedQuery, Table } from './databases.js';
import type { ContentType, Field, Validation } from './fields.js';
import { itemsOf, type Items, type Stamps, type SupportFile } from './items.js';
import type { Grant, Group, Role, User } from './people.js';
import type { View } from './views.js';

/** A folder of a list or a web. One that has values is an item as well. */
export interface Folder extends Carried, Stamps {
  /** Relative to the list or web. The root folder's path is empty. */
  path: string;
  id?: string;
  /** True for a folder that users do not see, such as `Forms`. */
  system?: boolean;
}

/** A list, a library or a table. */
export interface List extends Carried {
  id: string;
  title: string;
  /** Relative to its web, such as `Lists/Tasks`. */
  url: string;
  kind: 'list' | 'library';
  description?: string;
  /** SharePoint's number for the kind of list, such as 107 for tasks. */
  template?: number;
  hidden?: boolean;
  versioning?: 'major' | 'minor';
  /** The zone of its days, where that is not its web's: it came from another input. */
  timeZone?: string;
  validation?: Validation;
  /** The fields that identify an item, where its ID does not. */
  key?: string[];
  indexes?: Index[];
  table?: Table;
  fields: Field[];
  views: View[];
  contentTypes: ContentType[];
  folders: Folder[];
  files: SupportFile[];
  items: Items;
}

/** A site or a subsite. */
export interface Web extends Carried {
  id: string;
  /** Relative to the server, such as `/` or `/sites/team`. */
  url: string;
  title: string;
  description?: string;
  /** A Windows locale ID, such as 1033. */
  language?: number;
  /** The zone in which its days begin and end, such as `Europe/Berlin`. */
  timeZone?: string;
  lists: List[];
  /** Site columns. */
  fields: Field[];
  contentTypes: ContentType[];
  folders: Folder[];
  files: SupportFile[];
  webs: Web[];
  queries?: SavedQuery[];
}

/** A deletion or a rename that an incremental export records. */
export interface Change extends Carried {
  action: 'deleted' | 'renamed';
  /** What was changed: "item", "list", "web" and so on. */
  object: string;
  id: string;
  url?: string;
}

/** Everything that a package holds. */
export interface Site extends Carried {
  /** The absolute address, where it is known. */
  url?: string;
  web: Web;
  users: User[];
  groups: Group[];
  roles: Role[];
  grants: Grant[];
  changes: Change[];
}

/** Makes a list. What is not given is empty, or derived from the title. */
export function createList(given: Partial<List> & { title: string }): List {
  const kind = given.kind ?? 'list';
  const leaf = (): string => truncate(given.title.replace(/[^\p{L}\p{N} _-]+/gu, '').trim(), 50) || 'List';
  return {
    fields: [],
    views: [],
    contentTypes: [],
    folders: [],
    files: [],
    items: itemsOf([]),
    ...given,
    id: given.id ?? guidFromName(`list:${given.url ?? given.title}`),
    url: given.url ?? (kind === 'list' ? `Lists/${leaf()}` : leaf()),
    kind,
  };
}

/** Makes a web. What is not given is empty, or derived from the URL. */
export function createWeb(given: Partial<Web> = {}): Web {
  const url = given.url ?? '/';
  return {
    lists: [],
    fields: [],
    contentTypes: [],
    folders: [],
    files: [],
    webs: [],
    ...given,
    id: given.id ?? guidFromName(`web:${url}`),
    url,
    title: given.title ?? '',
  };
}

/** Makes a site around a web. */
export function createSite(web: Web, given: Partial<Site> = {}): Site {
  return { users: [], groups: [], roles: [], grants: [], changes: [], ...given, web };
}

/** Lists the folders that some paths name, with all their ancestors, parents first. */
export function foldersAt(paths: Iterable<string | undefined>): Folder[] {
  const found = new Set<string>();
  for (let path of paths) {
    while (path && !found.has(path)) {
      found.add(path);
      path = path.slice(0, Math.max(path.lastIndexOf('/'), 0));
    }
  }
  return [...found].sort().map((path) => ({ path }));
}
