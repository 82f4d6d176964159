import { decodeBytes } from '@listport/core/adapter-kit';
import { childrenOf, parseXml } from '@listport/xml';
import { bytesOfParts, cabinetInput, zipInput } from '#test/packages';
import { EXPORT } from './export.js';
import { ACCESS_TEMPLATE, DOCUMENT_SET } from './office.js';
import { LIST_TEMPLATE, SITE_TEMPLATE } from './templates.js';

/** Packages that no writer of ours made, by their names. They repeat things wherever real ones do. */
export const SHAPES = {
  'a.cmp': () => cabinetInput('a.cmp', EXPORT),
  'a.stp': () => cabinetInput('a.stp', LIST_TEMPLATE),
  'a.wsp': () => cabinetInput('a.wsp', SITE_TEMPLATE),
  'a.accdt': () => zipInput('a.accdt', ACCESS_TEMPLATE),
  'a.zip': () => zipInput('a.zip', DOCUMENT_SET),
};

/** Returns the text of each part of a package. */
export async function textsOfParts(input) {
  return Object.fromEntries(
    Object.entries(await bytesOfParts(input)).map(([path, bytes]) => [path, decodeBytes(bytes)]),
  );
}

/**
 * Returns a package in a form that is equal for equal content: XML as trees, and the payloads of an export in place of
 * their names. The tables of a zip's own parts and links are left out.
 */
export async function contentOfPackage(input) {
  const parts = await textsOfParts(input);
  const resolved = (element) => {
    const { FileValue } = element.attributes;
    if (FileValue) element.attributes.FileValue = parts[FileValue];
    childrenOf(element).forEach(resolved);
    return element;
  };
  return Object.fromEntries(
    Object.entries(parts)
      .filter(([path]) => !/\.(rels|dat)$|^\[Content_Types/.test(path))
      .map(([path, text]) => [path, /\.(xml|xsd)$/.test(path) ? resolved(parseXml(text)) : text]),
  );
}
