// What a server works out from an item for its built-in fields.
import { extensionOf, itemName, type Item, type Site } from '@listport/core/adapter-kit';

/** The states of approval, by their numbers. */
export const MODERATION_STATES: readonly string[] = ['Approved', 'Rejected', 'Pending', 'Draft', 'Scheduled'];

/** Returns the name of an item's file or folder. An item with neither has one made of its ID. */
export function leafName(item: Item): string {
  return itemName(item) ?? `${item.id}_.000`;
}

/** Returns that name without its extension. */
export function baseNameOf(item: Item): string {
  const name = leafName(item);
  return item.isFolder ? name : name.slice(0, name.length - extensionOf(name).length);
}

/** Returns an item's version as one number, in which a major version counts 512. */
export function versionNumber({ version = '1.0' }: Item): number {
  const [major = 1, minor = 0] = version.split('.').map(Number);
  return major * 512 + minor || 512;
}

/** Returns the absolute, encoded address of a path from the server's root. A host that is not known is localhost. */
export function encodedAddress({ url }: Site, path: string): string {
  const origin = /^https?:\/\/[^/]+/i.exec(url ?? '')?.[0] ?? 'http://localhost';
  return origin + encodeURI(path.replace(/\p{Cs}/gu, '\ufffd')).replace(/[#?]/g, encodeURIComponent);
}
