import { parseBoolean } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { idOf, type ManifestObject } from './objects.js';

/** The place of the last deletion of each ID. */
export type Deletions = ReadonlyMap<string, number>;

/** Says whether an object only records a deletion or a rename. */
export function isChange({ attributes }: XmlElement): boolean {
  return parseBoolean(attributes.IsDeleted) === true || parseBoolean(attributes.IsSiteRename) === true;
}

/** Says whether an object is deleted later in its package, or its list or its web is. */
export function isDeletedLater(
  { element, at }: ManifestObject,
  { attributes }: XmlElement,
  deletions: Deletions,
): boolean {
  if (deletions.size === 0) return false;
  const ids = [
    element.attributes.Id,
    element.attributes.ParentWebId,
    attributes.DocId,
    attributes.ParentListId,
    attributes.ListId,
    attributes.ContainingDocumentLibrary,
  ];
  return ids.some((id) => (deletions.get(idOf(id) ?? '-') ?? -1) > at);
}
