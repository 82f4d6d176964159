import {
  baseName,
  hashContent,
  ListportError,
  memberOf,
  survive,
  type Context,
  type Input,
  type Member,
} from '@listport/core/adapter-kit';
import { Archive, readXmlPart, tryOpenArchive, volumeName, type ArchiveMember } from '@listport/archive';
import { childOf, childrenOf, type ReadOptions, type XmlElement } from '@listport/xml';
import { MANIFEST_NAME, MIGRATION_USERS, PART_NAMES, type PartName } from '../format/parts.js';

/** Opens an export as an archive. A lone manifest is an export with nothing else. */
export async function openExport(input: Input, context: Context): Promise<Archive> {
  const archive = await tryOpenArchive(input, context);
  return (
    archive?.rootedAt('Manifest.xml') ??
    new Archive('folder', input.name, input.kind === 'file' ? [memberOf(input, 'Manifest.xml')] : [])
  );
}

export function partMember(archive: Archive, name: PartName): Member | undefined {
  return archive.find(name) ?? (name === 'UserGroup.xml' ? archive.find(MIGRATION_USERS) : undefined);
}

/** Finds the names that several members have with different bytes, each with the error that says so. */
export async function findAmbiguous(archive: Archive, context: Context): Promise<Map<string, ListportError>> {
  const ambiguous = new Map<string, ListportError>();
  for (const member of archive.members) {
    const twins = archive.findAll(member.path);
    if (twins.length < 2 || twins[0] !== member) continue;
    const hashes = new Set<string>();
    for (const twin of twins)
      hashes.add(await hashContent(twin).catch((error: unknown) => String(survive(context, error))));
    if (hashes.size === 1) continue;
    const where = twins.map(({ volume, path }: ArchiveMember) => volume ?? path).join(' and ');
    ambiguous.set(
      member.path.toLowerCase(),
      new ListportError('part-ambiguous', `The name ${member.path} is used for different bytes, in ${where}.`, {
        place: { part: member.path },
        remedy: 'Add --salvage to get the rest, and both copies.',
      }),
    );
  }
  return ambiguous;
}

/** Reads the parts beside the manifests. */
export async function readParts(
  archive: Archive,
  context: Context,
  options: ReadOptions = {},
): Promise<Map<PartName, XmlElement>> {
  const parts = new Map<PartName, XmlElement>();
  for (const name of PART_NAMES) {
    const member = partMember(archive, name);
    try {
      if (member) parts.set(name, await readXmlPart(member, context, options));
    } catch (error) {
      survive(context, error, `${name} is lost.`);
    }
  }
  return parts;
}

/** Returns the names of the manifests that SystemData.xml lists. */
export function listedManifests(systemData: XmlElement | undefined): string[] {
  return childrenOf(childOf(systemData, 'ManifestFiles'), 'ManifestFile').flatMap(
    ({ attributes }) => attributes.Name ?? [],
  );
}

/** Returns the manifests that the archive has, in the order of their numbers. */
export function presentManifests(archive: Archive): ArchiveMember[] {
  const number = ({ path }: Member): number => Number(MANIFEST_NAME.exec(path)?.[1]);
  return archive.members.filter(({ path }) => MANIFEST_NAME.test(path)).sort((a, b) => number(a) - number(b));
}

/** Makes the error for a part that is absent. In a series it names the cabinet that would come next. */
export function missingPart(archive: Archive, part: string, need: string = ''): ListportError {
  const volumes = new Set(archive.members.map(({ volume }) => volume)).size;
  const next =
    archive.kind === 'cabinet'
      ? `If the export is a series, its next cabinet, ${volumeName(baseName(archive.name), volumes)}, is missing. `
      : '';
  return new ListportError('part-missing', `The part ${part} is missing${need}.`, {
    place: { part },
    remedy: `${next}Restore it, or add --salvage to recover the rest.`,
  });
}

/** Returns the manifests to read, in order. */
export function findManifests(archive: Archive, systemData: XmlElement | undefined, context: Context): Member[] {
  if (archive.kind === 'cabinet' && !archive.find('SystemData.xml'))
    survive(context, missingPart(archive, 'SystemData.xml'));
  const listed = listedManifests(systemData);
  const present = presentManifests(archive);
  const manifests = new Set<Member>();
  for (const name of listed.length > 0 || present.length > 0 ? listed : ['Manifest.xml']) {
    const member = archive.find(name);
    if (member) manifests.add(member);
    else survive(context, missingPart(archive, name), 'The objects in it are lost.');
  }
  // One that is not listed is content all the same.
  const names = new Set([...manifests].map(({ path }) => path.toLowerCase()));
  return [...manifests, ...present.filter(({ path }) => names.size < names.add(path.toLowerCase()).size)];
}

/** Streams the objects of a manifest, and returns its root. */
export async function readManifest(
  member: Member,
  visit: (object: XmlElement, text?: string) => void,
  context: Context,
  options: ReadOptions = {},
): Promise<XmlElement> {
  const notManifest = (name: string): ListportError =>
    new ListportError('content-invalid', `The root element is <${name}> and not <SPObjects>.`, {
      place: { part: member.path },
    });
  const take = (object: XmlElement, ancestors: readonly XmlElement[], text?: string): boolean => {
    if (ancestors.length > 1) return false;
    if (ancestors[0]!.name !== 'SPObjects') throw notManifest(ancestors[0]!.name);
    visit(object, text);
    return true;
  };
  const root = await readXmlPart(member, context, { ...options, take });
  if (root.name !== 'SPObjects') throw notManifest(root.name);
  return root;
}
