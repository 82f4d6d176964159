// Reads the batches of a migration as one package with many manifests.
import { openArchive } from '@listport/archive';
import { builtInFields } from '@listport/caml/embedding';
import {
  contentOf,
  ListportError,
  mapCarried,
  mapLists,
  memoryFolder,
  placed,
  type Context,
  type Input,
  type List,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, writeDocument, type XmlElement } from '@listport/xml';
import { batchesIn } from '../format/batches.js';
import { KINDS } from '../format/native.js';
import { PART_NAMES } from '../format/parts.js';
import { readPackage } from './index.js';
import { bodyOf } from './objects.js';
import { findManifests, openExport, partMember, readParts } from './package.js';

const ALWAYS_THERE = ['ID', 'FileLeafRef', 'Created', 'Author', 'Modified', 'Editor'];

/** Each batch repeats its list, and the folders that its items lie in. */
function repeats(): (object: XmlElement) => boolean {
  const seen = new Set<string>();
  return (object) => {
    const body = bodyOf(object);
    const isShared = /^(List|\w+Library|Folder)$/.test(body?.name ?? '') || body?.attributes.DocType === 'Folder';
    return isShared && seen.size === seen.add(`${body?.name} ${object.attributes.Id}`).size;
  };
}

/** A package defines no fields, and its items have names, authors and times all the same. */
function withBuiltInFields(list: List): List {
  const wanted = ALWAYS_THERE.filter(
    (name) => (name !== 'FileLeafRef' || list.kind === 'library') && !list.fields.some((own) => own.name === name),
  );
  return { ...list, fields: [...list.fields, ...builtInFields(list.kind).filter(({ name }) => wanted.includes(name))] };
}

export async function readBatches(input: Input, context: Context): Promise<Site> {
  const { batches, others } = batchesIn(await openArchive(input, context));
  if (batches.length === 0)
    throw new ListportError('format-unknown', 'There is no folder manifest with a SystemData.xml.');
  for (const { path } of others)
    context.report('input-skipped', `${path} belongs to no package.`, { place: { file: input.name } });

  const [members, people] = [[] as Member[], new Map<string, XmlElement>()];
  let [count, url] = [0, undefined as string | undefined];
  for (const batch of batches) {
    try {
      const archive = await openExport(batch, context);
      const parts = await readParts(archive, context);
      const manifests = findManifests(archive, parts.get('SystemData.xml'), context);
      const own = new Set([...manifests, ...PART_NAMES.map((name) => partMember(archive, name))]);
      for (const manifest of manifests) members.push({ ...manifest, path: `Manifest${count++ || ''}.xml` });
      for (const member of archive.members) if (!own.has(member)) members.push(member);
      for (const user of childrenOf(childOf(parts.get('UserGroup.xml'), 'Users')))
        people.set(user.attributes.Id ?? '', user);
      url ??= parts.get('ExportSettings.xml')?.attributes.SiteUrl;
    } catch (error) {
      throw placed(error, { file: batch.name });
    }
  }
  const users = writeDocument(element('UserGroupMap', {}, [element('Users', {}, [...people.values()])]));
  members.push({ ...contentOf(users), path: 'UserGroup.xml' });

  const site = await readPackage(memoryFolder(input.name, members), { ...context, keepNative: false }, repeats);
  // What the batches say of themselves is not true of any other package, so a writer starts from the model.
  const plain = mapCarried({ ...site, url }, (node) => ({
    ...node,
    native: undefined,
    extras: node.extras?.filter(({ kind }) => kind !== KINDS.part),
  }));
  return mapLists(plain, withBuiltInFields);
}
