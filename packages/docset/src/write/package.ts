import {
  extensionOf,
  extrasOf,
  guidFromName,
  joinPath,
  millisecondsOf,
  splitPath,
  UniqueNames,
  type Item,
} from '@listport/core/adapter-kit';
import { opcMembers, xmlPart, type NewMember, type NewPart, type Relationship } from '@listport/archive';
import { element, type XmlElement } from '@listport/xml';
import {
  DOCSET,
  FILE_TYPE,
  filePropertiesPart,
  folderPropertiesPart,
  LONG_NAME,
  MAIN_PART,
  MAPPING_PART,
  REL,
  XML_TYPE,
} from '../format/package.js';
import type { DocumentSet } from './sets.js';

// A file here could be taken for one of the package's own parts, or has a name that no part may have.
const RESERVED = /^(Resources|FolderProps)(\/|$)|(^|\/)_rels(\/|$)|^%5BContent_Types%5D\.xml$|\.rels$|\.$|%5C[^/]*$/i;

/** A file can keep its name in the mapping. A folder's name stands in the names of parts, and must keep to their rules. */
export function legalPartName(name: string, isFolder: boolean): string {
  return isFolder ? name.replace(/\\|\.$/g, '_').replace(/^_rels$/i, '$&_') : name;
}

function encodePath(path: string): string {
  return path
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
}

function shortName(path: string, attempt: number): string {
  const number = Number.parseInt(guidFromName(`${attempt}:${path}`).slice(0, 7), 16);
  return `__File__${number}${/^\.(?!rels$)[a-z\d]+$/i.test(extensionOf(path)) ? extensionOf(path) : ''}`;
}

/** Returns the members of one package. */
export function setMembers({ item: set, entries }: DocumentSet, manifestOf: (item: Item) => XmlElement): NewMember[] {
  const manifests: NewPart[] = [];
  const files: NewPart[] = [];
  const relationships: Relationship[] = [];
  const mappings: XmlElement[] = [];
  const names = new UniqueNames(entries.filter(({ item }) => item.isFolder).map(({ path }) => encodePath(path)));
  const addXml = (path: string, type: string, root: () => XmlElement): void => {
    manifests.push({ path, contentType: XML_TYPE, open: () => xmlPart(path, root()).open() });
    relationships.push({ source: '', type, target: path });
  };

  addXml(MAIN_PART, REL.main, () => manifestOf(set));
  const folders = new UniqueNames();
  for (const { item, path } of entries) {
    const { file } = item;
    if (!file) {
      addXml(
        folderPropertiesPart(folders.claim(encodePath(path), (attempt) => `${encodePath(path)}%20(${attempt})`)),
        REL.folder,
        () => manifestOf(item),
      );
      continue;
    }
    const encoded = encodePath(path);
    const { folder, name } = splitPath(encoded);
    const isMapped = name.length >= LONG_NAME || RESERVED.test(encoded) || names.has(encoded);
    const short = (attempt: number): string => joinPath(folder, shortName(path, attempt));
    const part = isMapped ? names.claim(short(1), short) : names.claim(encoded);
    if (isMapped) mappings.push(element(splitPath(part).name, { originalFileName: file.name }));
    const modified = file.modified ?? item.modified;
    files.push({
      path: part,
      contentType: FILE_TYPE,
      open: () => file.content.open(),
      modified: modified && millisecondsOf(modified),
    });
    relationships.push({ source: '', type: REL.file, target: part });
    addXml(filePropertiesPart(part), REL.fileProperties, () => manifestOf(item));
  }
  if (mappings.length > 0) addXml(MAPPING_PART, REL.mapping, () => element('Files', {}, mappings));
  // A carried part can have the name of a manifest, if the relationship that made it one was damaged.
  for (const { path } of manifests) names.claim(path);
  for (const { name, content, data } of extrasOf(set, DOCSET)) {
    const { contentType, types = [] } = (data ?? {}) as { contentType?: string; types?: string[] };
    const path = names.claimFile(name);
    if (content) files.push({ path, contentType, open: () => content.open() });
    for (const type of types) relationships.push({ source: '', type, target: path });
  }
  return opcMembers([...manifests, ...files], relationships, { absoluteTargets: true });
}
