import {
  guidFromName,
  joinPath,
  toUtc,
  type DateValue,
  type FileVersion,
  type List,
  type Stamps,
  type Web,
} from '@listport/core';
import { element, type AttributeValues, type XmlElement } from '@listport/xml';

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

/** Where an object is being generated. The reader and the writer each supply one. */
export interface Scope {
  siteId: string;
  web: Web;
  list?: List;
  addresses: Addresses;
  timeZone: string;
  /** 12, 14 or 15. */
  majorVersion: number;
  /** Names the part that holds a file's bytes. */
  payload(file: FileVersion): string;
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
