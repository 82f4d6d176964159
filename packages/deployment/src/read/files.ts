import { carry, splitPath, type File, type FileVersion, type Folder } from '@listport/core';
import type { XmlElement } from '@listport/xml';
import { carryChildren, DEPLOYMENT, residues } from '../format/native.js';
import { fileObject, fileVersionElement, folderObject, withContent } from '../write/files.js';
import { urlIn, type Scope } from '../write/scope.js';
import { attributesOf, bodyOf, idOf, readStamps, removeFrom, splitVersions, type ManifestObject } from './objects.js';
import type { PayloadSource } from './payloads.js';

const SYSTEM_FOLDERS = { list: /^Attachments(\/|$)/i, library: /^Forms(\/|$)|(^|\/)_[tw]$/i };

/** Reads a folder. `itemId` is that of its item, if it has one. */
export function readFolder(
  { element, at }: ManifestObject,
  path: string,
  itemId: number | undefined,
  scope: Scope,
): Folder {
  const body = bodyOf(element)!;
  const { list } = scope;
  // A list keeps a folder for each of its content types. Users' own folders have items, unless those were left out.
  const isSystem =
    itemId === undefined &&
    (!list || path === '' || SYSTEM_FOLDERS[list.kind].test(path) || body.attributes.ListItemIntId === undefined);
  const folder: Folder = { path, id: idOf(body.attributes.Id), system: isSystem || undefined, ...readStamps(body) };
  carryChildren(folder, body, urlIn(scope, path));
  return carry(residues.keep(folder, element, folderObject(folder, itemId, scope)), DEPLOYMENT, { at });
}

/** Says whether the package holds any bytes for a file. An export can record that it failed to read one. */
export function hasPayload(body: XmlElement): boolean {
  return (
    body.attributes.FileValue !== undefined || splitVersions(body, false).current?.attributes.FileValue !== undefined
  );
}

/** Reads a file with its versions. Returns `undefined` if salvage has lost all of them. */
export function readFile(
  { element, at }: ManifestObject,
  path: string,
  itemId: number | undefined,
  payloads: PayloadSource,
  scope: Scope,
  keepNative: boolean,
): File | undefined {
  const body = bodyOf(element)!;
  const { folder, name } = splitPath(path);
  const url = urlIn(scope, path);
  const currentOnTop = body.attributes.FileValue !== undefined;
  const { earlier, current } = splitVersions(body, currentOnTop);
  const readVersion = (source: XmlElement, isEarlier: boolean): FileVersion | undefined => {
    const { Version, CheckinComment, FileValue } = attributesOf(source);
    const described = { ...readStamps(source), version: Version, comment: CheckinComment || undefined };
    const version =
      FileValue === undefined
        ? undefined
        : payloads.claim(described, FileValue, isEarlier ? `version ${Version} of ${url}` : url);
    if (version) carryChildren(version, source, name, keepNative);
    else if (FileValue !== undefined) removeFrom(body, source);
    return version;
  };
  const versions = earlier.flatMap((source) => {
    const version = readVersion(source, true);
    return version ? [{ source, version }] : [];
  });
  const own = readVersion(currentOnTop ? body : current!, false);
  const latest = own ?? versions.pop()?.version;
  if (!latest) return undefined;
  const file: File = {
    ...latest,
    name,
    id: idOf(body.attributes.Id),
    versions: versions.length > 0 ? versions.map(({ version }) => version) : undefined,
  };
  if (own && current && currentOnTop && current.attributes.FileValue !== body.attributes.FileValue)
    payloads.keepFor({ ...body, children: [current] }, own.content);
  if (!keepNative || !own) return file;
  versions.forEach(({ source, version }, index) =>
    residues.keep(
      version,
      source,
      withContent(fileVersionElement(file, version, index, folder, scope), version, scope),
    ),
  );
  carry(file, DEPLOYMENT, {
    at,
    ...((current ?? earlier[0]) && { currentOnTop, currentInVersions: current !== undefined }),
  });
  return residues.keep(file, element, fileObject(file, folder, itemId, scope));
}
