import type { Carried, Content, Extra } from './carried.js';
import { joinPath, type SupportFile } from './items.js';
import type { List } from './site.js';

// Paths are from the list or the web that has the file.
const OWN_IN_LIST = /^[^/]+\.aspx$/i;
const OWN_IN_LIBRARY = /^Forms\/|(^|\/)_[tw]\/|^(__DeviceChannelMappings\.aspx|PublishingImageRenditions\.xml)$/i;
const OWN_IN_WEB = /^_cts\/|^Lists\/[^/]+\/[^/]+\.aspx$/i;
const LIBRARY_FOLDER = /^(_catalogs\/)?[^/]+\//i;

/**
 * Says whether a file with no item is one that SharePoint makes by itself: a form page, a preview, a gallery's
 * settings. Any other is a loose file: a user's content, until shown otherwise. Without `list`, the file is a web's.
 */
export function isServerFile(
  { folder, name }: Pick<SupportFile, 'folder' | 'name'>,
  list?: Pick<List, 'kind'>,
): boolean {
  const path = joinPath(folder, name);
  if (list) return (list.kind === 'list' ? OWN_IN_LIST : OWN_IN_LIBRARY).test(path);
  // A package can have the files of a library without the library.
  return OWN_IN_WEB.test(path) || OWN_IN_LIBRARY.test(path.replace(LIBRARY_FOLDER, ''));
}

/** An extra that may be a user's file. */
export type UnplacedFile = Extra & { saveAs: string; content: Content };

/** Returns the bytes on a node that its reader could not place. */
export function unplacedFiles({ extras = [] }: Carried): UnplacedFile[] {
  return extras.filter((extra): extra is UnplacedFile => extra.saveAs !== undefined && extra.content !== undefined);
}
