import { UNKNOWN_TIME } from '@listport/caml/embedding';
import {
  asRead,
  createList,
  createWeb,
  guidFromName,
  joinPath,
  surroundingsOf,
  toUtc,
  type Carried,
  type DateValue,
  type FileVersion,
  type List,
  type Stamps,
  type Web,
} from '@listport/core/adapter-kit';
import { element, type AttributeValues, type XmlElement } from '@listport/xml';
import { deploymentNative, type Surroundings } from '../format/native.js';

/** The IDs of folders and files, by URL. One that is not known is derived from its URL. */
export class Addresses {
  readonly #ids = new Map<string, string>();

  set(url: string, id: string | undefined): void {
    if (id) this.#ids.set(url.toLowerCase(), id);
  }

  idOf(url: string): string {
    return this.#ids.get(url.toLowerCase()) ?? guidFromName(`url:${url.toLowerCase()}`);
  }

  /** As `idOf`, for a folder that many things ask for. */
  folderId(url: string): string {
    const id = this.idOf(url);
    this.set(url, id);
    return id;
  }
}

/** Where an object is being generated. */
export interface Scope {
  siteId: string;
  web: Web;
  list?: List;
  addresses: Addresses;
  addressesAsRead: Addresses;
  timeZone: string;
  /** Names the part that holds a file's bytes. */
  payload(file: FileVersion): string;
}

// Stand for a web and a list that are no longer known, so that whatever names them counts as changed.
const OTHER_WEB = createWeb({ url: '/?' });
const OTHER_LIST = createList({ title: '?', url: '?' });

// Every file, folder and view of a list asks for this, and making it goes through all the list's fields.
const holdersAsRead = new WeakMap<Scope, Scope>();

/** Returns a scope's web and list as they were read. */
export function holderAsRead(scope: Scope): Scope {
  const holder = holdersAsRead.get(scope) ?? makeHolderAsRead(scope);
  holdersAsRead.set(scope, holder);
  return holder;
}

function makeHolderAsRead(scope: Scope): Scope {
  const web = asRead(scope.web);
  const { webId = web.id, webUrl = web.url } = surroundingsOf<Surroundings>(scope.list);
  return {
    ...scope,
    web: { ...web, id: webId, url: webUrl },
    list: scope.list && asRead(scope.list),
    addresses: scope.addressesAsRead,
    timeZone: 'UTC',
    payload: (file) => surroundingsOf<Surroundings>(file).payload ?? '',
  };
}

/** Returns the scope in which a node was read. `holder` is `holderAsRead` of the scope that it is in now. */
export function scopeAsRead(node: Carried, holder: Scope): Scope {
  const { web, list } = holder;
  const hasMoved = surroundingsOf<Surroundings>(node).holder !== (list ?? web).id;
  return hasMoved
    ? { ...holder, web: OTHER_WEB, list: list && { ...list, id: OTHER_LIST.id, url: OTHER_LIST.url } }
    : holder;
}

/** Returns the server-relative URL of a path in the scope's list, or in its web. */
export function urlIn({ web, list }: Scope, ...path: (string | undefined)[]): string {
  return joinPath(web.url, list?.url, ...path);
}

export function parentWeb({ web }: Scope): AttributeValues {
  return { ParentWebId: web.id, ParentWebUrl: web.url };
}

export function stampAttributes({ created, modified, author, editor }: Stamps, { timeZone }: Scope): AttributeValues {
  const time = (date: DateValue | undefined): string | undefined => date && toUtc(date, timeZone).value;
  return { Author: author, ModifiedBy: editor, TimeCreated: time(created), TimeLastModified: time(modified) };
}

/** Returns the stamps of a file or a folder. One that no package had gets times, as every real one has them. */
export function withTimes(node: Stamps & Carried): Stamps {
  const native = deploymentNative(node);
  if (native && native.setupPath === undefined) return node;
  return {
    ...node,
    created: node.created ?? node.modified ?? UNKNOWN_TIME,
    modified: node.modified ?? node.created ?? UNKNOWN_TIME,
  };
}

/** Wraps an element as an object of a manifest. */
export function objectElement(
  ObjectType: string,
  ids: { Id: string; ParentId: string; Url?: string },
  scope: Scope,
  child?: XmlElement,
): XmlElement {
  return element('SPObject', { Id: ids.Id, ObjectType, ParentId: ids.ParentId, ...parentWeb(scope), Url: ids.Url }, [
    child,
  ]);
}
