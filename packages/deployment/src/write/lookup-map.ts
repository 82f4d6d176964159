import { allWebs, joinPath, parseBoolean, type Site } from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, type XmlElement } from '@listport/xml';
import { deploymentNative } from '../format/native.js';
import { EMPTY_GUID } from '../format/parts.js';
import { ItemElements } from './items.js';
import type { References } from './references.js';
import type { Scope } from './scope.js';

/** Brings a lookup map up to date. Entries that still hold are left as they are. */
export async function updateLookupMap(
  root: XmlElement,
  site: Site,
  { lookups, written }: References,
  base: Omit<Scope, 'web'>,
): Promise<void> {
  const native = deploymentNative(site);
  const [unmapped, hadLists] = [new Set(native?.unmapped), new Set(native?.lists)];
  const lists = new Map(allWebs(site).flatMap((web) => web.lists.map((list) => [list.id, { web, list }])));
  const entries = new Map<string, XmlElement>();
  for (const entry of childrenOf(root, 'LookupList')) {
    const id = entry.attributes.Id?.toLowerCase() ?? '';
    const first = entries.get(id);
    if (!first) entries.set(id, entry);
    else {
      // Two merged packages each list the items that they point at.
      const known = new Set(childrenOf(childOf(first, 'LookupItems')).map(({ attributes }) => attributes.Id));
      for (const item of childrenOf(childOf(entry, 'LookupItems')))
        if (!known.has(item.attributes.Id)) childOf(first, 'LookupItems')?.children.push(item);
      root.children = root.children.filter((child) => child !== entry);
    }
  }

  for (const id of new Set([...entries.keys(), ...lookups.keys()])) {
    const target = lists.get(id);
    const listed = new Map(
      childrenOf(childOf(entries.get(id), 'LookupItems')).map((item) => [Number(item.attributes.Id), item]),
    );
    const added = [...(lookups.get(id)?.ids ?? [])]
      .filter((itemId) => !listed.has(itemId) && !unmapped.has(`${id} ${itemId}`))
      .sort((a, b) => a - b);
    const absent = new Set(
      [...listed].filter(([, item]) => parseBoolean(item.attributes.Included)).map(([itemId]) => itemId),
    );
    for (const { first, last } of written.get(id) ?? [])
      for (let itemId = first; itemId <= last; itemId++) absent.delete(itemId);
    for (const itemId of target ? absent : []) listed.get(itemId)!.attributes.Included = 'false';
    const isChanged =
      hadLists.has(id) !== (target !== undefined) ||
      (target && deploymentNative(target.list)?.package !== native?.package) ||
      site.extras?.filter(({ name }) => name === 'SystemData.xml').length !== 1;
    if (added.length === 0 && !(isChanged && entries.has(id))) continue;

    const entry =
      entries.get(id) ??
      element('LookupList', {
        Id: id,
        Url: target ? joinPath(target.web.url, target.list.url) : (lookups.get(id)?.url ?? ''),
      });
    if (!entries.has(id)) root.children.push(entry);
    if (!childOf(entry, 'LookupItems')) entry.children.push(element('LookupItems'));
    for (const Id of added) {
      listed.set(Id, element('LookupItem', { Id, DocId: EMPTY_GUID, Url: '' }));
      childOf(entry, 'LookupItems')!.children.push(listed.get(Id)!);
    }
    entry.attributes.Included = String(target !== undefined);
    for (const { attributes } of listed.values()) attributes.Included = 'false';
    if (!target) continue;
    const elements = new ItemElements(target.list, { ...base, ...target });
    for await (const item of target.list.items) {
      const attributes = listed.get(item.id)?.attributes;
      if (attributes)
        Object.assign(attributes, { DocId: elements.docIdOf(item), Url: elements.urlOf(item), Included: 'true' });
    }
  }
}
