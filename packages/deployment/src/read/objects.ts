import { numberOf, parseDate, type Stamps } from '@listport/core/adapter-kit';
import { childrenOf, decodeName, type XmlElement } from '@listport/xml';

/** An object of a manifest, with its place among all of them. */
export interface ManifestObject {
  element: XmlElement;
  at: number;
}

/** Returns an element's attributes, with the escapes that a migration package declares undone. */
export function attributesOf(source: XmlElement): Readonly<Record<string, string | undefined>> {
  const { attributes } = source;
  if (attributes.EncodedAttributes === undefined) return attributes;
  const encoded = new Set(attributes.EncodedAttributes.split(',').map((name) => name.trim()));
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [name, encoded.has(name) ? decodeName(value) : value]),
  );
}

/** Returns the element that an object holds. */
export function bodyOf(object: XmlElement): XmlElement | undefined {
  return childrenOf(object)[0];
}

export function idOf(text: string | undefined): string | undefined {
  if (!text) return undefined;
  return text.slice(Number(text.startsWith('{')), text.endsWith('}') ? -1 : undefined).toLowerCase();
}

export function readStamps({ attributes }: XmlElement): Stamps {
  const { TimeCreated, TimeLastModified, Author, ModifiedBy } = attributes;
  return {
    created: TimeCreated ? parseDate(TimeCreated, 'utc') : undefined,
    modified: TimeLastModified ? parseDate(TimeLastModified, 'utc') : undefined,
    author: numberOf(Author),
    editor: numberOf(ModifiedBy),
  };
}

function versionRank({ attributes }: XmlElement): number {
  const [major = 0, minor = 0] = (attributes.Version ?? '').split('.').map(Number);
  return major * 1e6 + minor || 0;
}

/** Sorts the versions of an item or a file into the earlier ones and the current one, which can be absent from them. */
export function splitVersions(top: XmlElement, topIsWhole: boolean): { earlier: XmlElement[]; current?: XmlElement } {
  const holder = top.children.find(
    (child): child is XmlElement => typeof child !== 'string' && child.name === 'Versions',
  );
  if (!holder) return { earlier: [] };
  const versions = childrenOf(holder).sort((a, b) => versionRank(a) - versionRank(b));
  const current =
    versions.findLast(({ attributes }) => attributes.Version === top.attributes.Version) ??
    (topIsWhole ? undefined : versions.at(-1));
  return { earlier: versions.filter((version) => version !== current), current };
}

/** Takes an element out of a tree. What salvage has given up on must not be written back. */
export function removeFrom(root: XmlElement, lost: XmlElement): void {
  root.children = root.children.filter((child) => child !== lost);
  for (const child of childrenOf(root)) removeFrom(child, lost);
}
