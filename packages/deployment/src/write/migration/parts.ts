// The parts of a migration package beside its manifest, by "XML manifest files" in SharePoint's developer documentation.
import { joinPath, type Item, type ItemVersion, type Site, type Stamps } from '@listport/core/adapter-kit';
import { element, inNamespace, type AttributeValues, type XmlElement } from '@listport/xml';
import { deploymentNative } from '../../format/native.js';
import { PARTS, type PartName } from '../../format/parts.js';
import type { MigrationTarget } from '../../format/target.js';
import type { Batch } from './batch.js';
import type { People } from './people.js';

const VERSION = { Version: '15.0.0.0', Build: '16.0.3111.1200', DatabaseVersion: 11552, SiteVersion: 15 };

/** Gives the address and the document ID of an item that a lookup points at, by its list's ID. */
export type LookupTargets = (list: string, id: number) => { Url: string; DocId: string } | undefined;

/** Says where the content comes from, which the service requires. */
export function sourceOf(site: Site): AttributeValues {
  if (/^https:\/\/[^/]*\.sharepoint\.com\b/i.test(site.url ?? '')) return { SourceType: 'SharePointOnline' };
  return deploymentNative(site)
    ? { SourceType: 'SharePointOnPremServer' }
    : { SourceType: 'Other', DetailedSource: 'Listport' };
}

const statesOf = (item: Item): ItemVersion[] => [item, ...(item.versions ?? [])];

function peopleIn(items: readonly Item[]): Set<number> {
  const states = items.flatMap(statesOf);
  const files = items.flatMap(({ file }) => (file ? [file, ...(file.versions ?? [])] : []));
  const stamped: Stamps[] = [...states, ...files, ...states.flatMap(({ attachments = [] }) => attachments)];
  const named = states.flatMap(({ values }) =>
    Object.values(values).flatMap((value) => (value.type === 'person' ? value.value : [])),
  );
  return new Set([
    ...stamped.flatMap(({ author, editor }) => [author ?? [], editor ?? []].flat()),
    ...named.map(({ id }) => id),
  ]);
}

function lookupLists({ entries, maker }: Batch, target: MigrationTarget, find: LookupTargets): XmlElement[] {
  const own = new Set(entries.map(({ item }) => item.id));
  return target.lists.flatMap(({ id: Id, url }) => {
    const fields = maker.list.fields.filter((field) => 'list' in field && field.list === Id);
    const values = entries.flatMap(({ item }) =>
      statesOf(item).flatMap((state) => fields.map(({ name }) => state.values[name])),
    );
    const ids = new Set(values.flatMap((value) => (value?.type === 'lookup' ? value.value.map(({ id }) => id) : [])));
    const items = [...ids].flatMap((id) => {
      const found = find(Id, id);
      return found ? element('LookupItem', { Id: id, ...found, Included: Id === maker.list.id && own.has(id) }) : [];
    });
    const attributes = { Id, Url: joinPath(target.webUrl, url), Included: Id === maker.list.id };
    return ids.size > 0 ? element('LookupList', attributes, [element('LookupItems', {}, items)]) : [];
  });
}

/** What the packages of one run share. */
export interface Run {
  target: MigrationTarget;
  source: AttributeValues;
  people: People;
  findItem: LookupTargets;
}

export function partsOf(batch: Batch, { target, source, people, findItem }: Run): Record<string, XmlElement> {
  const { id: Id, url } = batch.maker.list;
  const { siteUrl: SiteUrl, webId: ParentId, webUrl } = target;
  const part = (name: PartName, attributes: AttributeValues, children: XmlElement[]): [string, XmlElement] => [
    name,
    inNamespace(PARTS[name].namespace, element(PARTS[name].root, attributes, children)),
  ];
  const users = people.elements(peopleIn(batch.entries.map(({ item }) => item)));
  return Object.fromEntries([
    part(
      'ExportSettings.xml',
      { SiteUrl, FileLocation: '', IncludeSecurity: 'None', IgnoreWebParts: true, ...source },
      [element('ExportObjects', {}, [element('DeploymentObject', { Id, Type: 'List', ParentId })])],
    ),
    part('LookupListMap.xml', {}, lookupLists(batch, target, findItem)),
    part('Requirements.xml', {}, []),
    part('RootObjectMap.xml', {}, [
      element('RootObject', {
        Id,
        Type: 'List',
        ParentId,
        WebUrl: webUrl,
        Url: joinPath(webUrl, url),
        IsDependency: false,
      }),
    ]),
    part('SystemData.xml', {}, [
      element('SchemaVersion', VERSION),
      element('ManifestFiles', {}, [element('ManifestFile', { Name: 'Manifest.xml' })]),
      element('SystemObjects', {}, [element('SystemObject', { Id: ParentId, Type: 'Web', Url: webUrl })]),
      element('RootWebOnlyLists'),
    ]),
    part('UserGroup.xml', {}, [element('Users', {}, users), element('Groups')]),
    part('ViewFormsList.xml', {}, []),
  ]);
}
