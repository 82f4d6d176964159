import { guidFromName, type Context } from '@listport/core/adapter-kit';
import { knowsResources, resolveResources } from './resources.js';

/** What the format that embeds CAML tells the schema functions. */
export interface SchemaHost {
  /** The package's texts for resource keys, by key in lower case. */
  resources?: ReadonlyMap<string, string>;
  /** The package's own translations, by SharePoint's names for them: `_FieldTitleOrder`, `_ListTitle`. */
  translations?: ReadonlyMap<string, string>;
  /** The ID of the list being read, for lookups into `Self`. */
  listId?: string;
  /** Says how a lookup names a list. By default that is its ID in braces. */
  nameList?: (id: string) => string | undefined;
  /** Content types hold their XML documents as base64. */
  encodesDocuments?: boolean;
  /** False skips what only a writer of CAML needs, which is most of the work of reading. */
  keepNative?: boolean;
  report?: Context['report'];
}

/** How the source of a lookup named its list, where that was not by ID. */
export interface ListNaming {
  namesListsByUrl: true;
  targetUrl?: string;
}

/** Returns the ID of a list that a template knows only by its URL. */
export function listIdFromUrl(url: string): string {
  return guidFromName(`list:${url.replace(/^\/+|\/+$/g, '').toLowerCase()}`);
}

function translated(host: SchemaHost, text: string, translation: string | undefined): string {
  const isKey = text.startsWith('$Resources:') && translation !== undefined;
  return (isKey ? host.translations?.get(translation) : undefined) ?? text;
}

/** Returns a name or a description as a user would see it. */
export function displayText(host: SchemaHost, text: string | undefined, translation?: string): string | undefined {
  return text ? resolveResources(translated(host, text, translation), host.resources) : undefined;
}

/** As `displayText`, but gives nothing for a resource key whose text is not known. The caller has a truer name. */
export function titleText(host: SchemaHost, text: string | undefined, translation?: string): string | undefined {
  const isKnown = text !== undefined && knowsResources(translated(host, text, translation), host.resources);
  return isKnown ? displayText(host, text, translation) : undefined;
}
