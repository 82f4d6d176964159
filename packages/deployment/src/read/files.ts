import { carry, splitPath, type File, type FileVersion, type Folder } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { carriedChildren, carryChildren, DEPLOYMENT, sources } from '../format/native.js';
import { attributesOf, bodyOf, idOf, readStamps, removeFrom, splitVersions, type ManifestObject } from './objects.js';
import type { PayloadSource } from './payloads.js';
import type { Location } from './places.js';

const SYSTEM_FOLDERS = { list: /^Attachments(\/|$)/i, library: /^Forms(\/|$)|(^|\/)_[tw]$/i };

/** Reads a folder. `itemId` is that of its item, if it has one. */
export function readFolder(
  { element, at }: ManifestObject,
  { web, list, path, url }: Location,
  itemId: number | undefined,
): Folder {
  const body = bodyOf(element)!;
  // A list keeps a folder for each of its content types. Users' own folders have items, unless those were left out.
  const isSystem =
    itemId === undefined &&
    (!list || path === '' || SYSTEM_FOLDERS[list.kind].test(path) || body.attributes.ListItemIntId === undefined);
  const folder: Folder = { path, id: idOf(body.attributes.Id), system: isSystem || undefined, ...readStamps(body) };
  carryChildren(folder, body, url);
  const surroundings = { holder: (list ?? web).id, itemId };
  return sources.keep(carry(folder, DEPLOYMENT, { at }), element, { apart: carriedChildren(folder), surroundings });
}

/** Says whether the package holds any bytes for a file. An export can record that it failed to read one. */
export function hasPayload(body: XmlElement): boolean {
  return (
    body.attributes.FileValue !== undefined || splitVersions(body, false).current?.attributes.FileValue !== undefined
  );
}

/** Reads a file with its versions. One with no item is given its folder. Returns `undefined` if salvage has lost all of them. */
export function readFile(
  { element, at }: ManifestObject,
  { web, list, path, url }: Location,
  itemId: number | undefined,
  payloads: PayloadSource,
  keepNative: boolean,
): File | undefined {
  const body = bodyOf(element)!;
  const { folder, name } = splitPath(path);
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
  if (itemId === undefined) Object.assign(file, { folder });
  if (!keepNative || !own) return file;
  for (const { source, version } of versions) {
    sources.keep(version, source, {
      apart: carriedChildren(version),
      surroundings: { payload: payloads.nameOf(version) },
    });
  }
  carry(file, DEPLOYMENT, {
    at,
    ...((current ?? earlier[0]) && { currentOnTop, currentInVersions: current !== undefined }),
  });
  const apart = [...versions.map(({ source }) => source), ...carriedChildren(file)];
  const surroundings = { holder: (list ?? web).id, itemId, folder, payload: payloads.nameOf(file) };
  return sources.keep(file, element, { apart, surroundings });
}
