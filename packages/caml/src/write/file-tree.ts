// The `Files` of a `.stp`: a tree of folders, in which each file names the member of the cabinet that has its bytes.
import { millisecondsOf, splitPath, type DateValue, type File, type Stamps } from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import { UNKNOWN_TIME } from '../complete/items.js';
import { NEWEST_RELEASE } from '../releases/releases.js';
import type { ListPage } from '../schema/web-parts.js';
import type { FileEntry } from '../template/native.js';

/** A file or a folder of the tree. A folder has no payload. */
export interface TreeEntry extends Partial<FileEntry> {
  path: string;
  /** What a server would know of it. */
  properties?: XmlElement;
}

function metaInfo(keys: Record<string, string | undefined>, { created, modified }: Stamps): XmlElement {
  const time = (date: DateValue = UNKNOWN_TIME): string =>
    `TR|${new Date(millisecondsOf(date)).toUTCString().slice(5).replace('GMT', '-0000')}`;
  const all = { vti_timecreated: time(created), vti_timelastmodified: time(modified), ...keys };
  return element(
    'MetaInfo',
    {},
    Object.entries(all).map(([Name, Value]) => Value !== undefined && element('MetaKey', { Name, Value })),
  );
}

/** Makes the properties of a file with bytes, of a page that the server supplies, or of both in one. */
export function fileProperties(file: File | undefined, page: ListPage | undefined): XmlElement {
  const keys = {
    vti_filesize: file && `IR|${file.content.size}`,
    vti_setuppath: page && `SR|${page.setupPath}`,
    vti_setuppathversion: page && `IR|${NEWEST_RELEASE.setupPathVersion}`,
  };
  return metaInfo(keys, file ?? {});
}

export const folderProperties = (folder: Stamps): XmlElement => metaInfo({ vti_isbrowsable: 'BR|true' }, folder);

/** Lists entries as a tree of `Folder` and `File` elements. The folders above an entry are made if they are not given. */
export function treeOf(entries: readonly TreeEntry[]): XmlElement {
  const top = element('Folder', { Name: '' });
  const folders = new Map([['', top]]);
  const folderAt = (path: string): XmlElement => {
    const known = folders.get(path);
    if (known) return known;
    const { folder, name } = splitPath(path);
    const made = element('Folder', { Name: name });
    folderAt(folder).children.push(made);
    folders.set(path, made);
    return made;
  };
  for (const { path, payload, properties } of entries) {
    const { folder, name } = splitPath(path);
    if (payload !== undefined)
      folderAt(folder).children.push(element('File', { Name: name, Src: payload }, [properties]));
    else if (properties) folderAt(path).children.unshift(properties);
  }
  return top;
}
