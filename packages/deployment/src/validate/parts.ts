import type { Archive } from '@listport/archive';
import { SYSTEM_ACCOUNT } from '@listport/core/adapter-kit';
import { childOf, childrenOf, descendantsOf, type XmlElement } from '@listport/xml';
import { SCHEMA_VERSION } from '../format/origin.js';
import { PART_NAMES, PARTS, PAYLOAD_NAME, type PartName } from '../format/parts.js';
import { listedManifests, presentManifests } from '../read/package.js';
import { checkAttributes } from './attributes.js';
import type { Inventory } from './inventory.js';
import { isMigrationPackage, OPTIONAL_IN_MIGRATION } from './migration.js';
import type { Flag } from './rules.js';

export type Parts = ReadonlyMap<PartName, XmlElement>;

export function checkRoot(root: XmlElement, name: string, namespace: string, flag: Flag): void {
  if (root.name !== name || root.namespace !== namespace)
    flag('part-root', `The root should be <${name}> in the namespace ${namespace}.`, root);
}

/** Checks the parts beside the manifests, and notes what they offer to the objects. */
export function checkParts(archive: Archive, parts: Parts, inventory: Inventory, flag: Flag): void {
  const optional = isMigrationPackage(archive, parts) ? OPTIONAL_IN_MIGRATION : [];
  for (const name of PART_NAMES) {
    const root = parts.get(name);
    if (!root && PARTS[name].required && !optional.includes(name))
      flag('part-required', `${name} is missing.`, { part: name });
    if (root) checkRoot(root, PARTS[name].root, PARTS[name].namespace, flag);
    for (const source of root ? [root, ...descendantsOf(root)] : [])
      if (source.name !== 'List') checkAttributes(source, flag);
  }
  const settings = parts.get('ExportSettings.xml');
  if (settings && optional.length === 0 && settings.attributes.IncludeVersions === undefined)
    flag('attribute-required', '<ExportSettings> has no IncludeVersions.', settings);

  const systemData = parts.get('SystemData.xml');
  const version = childOf(systemData, 'SchemaVersion');
  if (systemData && !SCHEMA_VERSION.test(version?.attributes.Version ?? ''))
    flag('schema-version', `"${version?.attributes.Version ?? ''}" is not a schema version.`, version ?? systemData);
  const listed = listedManifests(systemData);
  for (const name of listed)
    if (!archive.find(name)) flag('manifest-listed', `${name} is listed and is missing.`, { part: name });
  for (const { path } of systemData ? presentManifests(archive) : []) {
    if (!listed.some((name) => name.toLowerCase() === path.toLowerCase()))
      flag('manifest-listed', `${path} is not listed in SystemData.xml.`, { part: path });
  }

  const people = descendantsOf(parts.get('UserGroup.xml'));
  inventory.add('principal', String(SYSTEM_ACCOUNT));
  for (const source of people) {
    const { Id, Owner, UserId } = source.attributes;
    if (Id && !inventory.add('principal', Id) && Id !== String(SYSTEM_ACCOUNT))
      flag('unique-principal', `Two users or groups have the ID ${Id}.`, source);
    inventory.require(
      'principal',
      Owner ?? UserId,
      'user-reference',
      `The user ${Owner ?? UserId} is not in UserGroup.xml.`,
      source,
    );
  }
  for (const { attributes } of childrenOf(parts.get('ViewFormsList.xml'))) inventory.add('page', attributes.Id);
  for (const { attributes } of childrenOf(parts.get('Requirements.xml')))
    inventory.add('requirement', attributes.Id?.replace(/#.*/, ''));
}

/** Checks what the parts say about the objects, once those are all known. */
export function checkPartsAgainstObjects(
  archive: Archive,
  parts: Parts,
  objects: number,
  inventory: Inventory,
  flag: Flag,
): void {
  const version = childOf(parts.get('SystemData.xml'), 'SchemaVersion');
  const stated = version?.attributes.ObjectsProcessed;
  if (version && stated !== undefined && Number(stated) !== objects)
    flag('object-count', `ObjectsProcessed is ${stated}, and the manifests hold ${objects} objects.`, version);
  for (const { path } of archive.members)
    if (PAYLOAD_NAME.test(path) && !inventory.has('payload', path))
      flag('payload-unused', `Nothing refers to ${path}.`, { part: path });
  for (const root of isIncremental(parts) ? [] : childrenOf(parts.get('RootObjectMap.xml'))) {
    const { Id, Url } = root.attributes;
    if (!(['web', 'list', 'folder', 'file', 'object'] as const).some((kind) => inventory.has(kind, Id)))
      flag('root-object', `The root object ${Url} is not in the manifests.`, root);
  }
  for (const list of isIncremental(parts) ? [] : childrenOf(parts.get('LookupListMap.xml'))) {
    const check = (source: XmlElement, isPresent: boolean): void => {
      if ((source.attributes.Included === 'true') !== isPresent)
        flag(
          'lookup-map',
          `${source.attributes.Url || source.attributes.Id} is ${isPresent ? '' : 'not '}in the package, and the map says otherwise.`,
          source,
        );
    };
    check(list, inventory.has('list', list.attributes.Id));
    for (const item of childrenOf(childOf(list, 'LookupItems')))
      check(item, inventory.has('item', `${list.attributes.Id} ${item.attributes.Id}`));
  }
}

export function isIncremental(parts: Parts): boolean {
  return parts.get('ExportSettings.xml')?.attributes.ExportMethod === 'ExportChanges';
}
