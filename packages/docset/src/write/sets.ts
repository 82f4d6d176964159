import {
  itemPath,
  itemsById,
  joinPath,
  splitPath,
  type Context,
  type Item,
  type List,
} from '@listport/core/adapter-kit';
import { CONTENT_TYPES } from '../format/package.js';
import { isSet } from './manifests.js';

/** A document set, with each item in it and that item's path there. */
export interface DocumentSet {
  item: Item;
  entries: { item: Item; path: string }[];
}

/** Divides a library into its sets. What lies in none makes a set named after the library. */
export async function findSets(list: List, context: Context): Promise<DocumentSet[]> {
  const place = { list: list.title };
  const items: Item[] = [];
  for await (const item of await itemsById(list.items, context.scratch)) {
    if (item.file ?? item.isFolder) items.push(item);
    else
      context.report('items-dropped', 'Not written: items that have no file.', { place: { ...place, item: item.id } });
  }
  // A folder with no item has no ID, and is written all the same.
  const paths = new Set(items.map(itemPath));
  for (const { path, system } of list.folders) {
    if (path && !system && !paths.has(path)) items.push({ id: 0, ...splitPath(path), isFolder: true, values: {} });
  }

  const sets = new Map<string, DocumentSet>(items.filter(isSet).map((item) => [itemPath(item), { item, entries: [] }]));
  const rest: DocumentSet = {
    item: {
      id: 0,
      name: list.title.replaceAll('/', '_'),
      isFolder: true,
      contentType: CONTENT_TYPES.set[0],
      values: {},
    },
    entries: [],
  };
  for (const item of items.filter((each) => !isSet(each))) {
    let root = item.folder ?? '';
    while (root !== '' && !sets.has(root)) root = splitPath(root).folder;
    (sets.get(root) ?? rest).entries.push({ item, path: itemPath(item).slice(root ? root.length + 1 : 0) });
  }
  const hasRest = rest.entries.length > 0 || sets.size === 0;
  if (hasRest)
    context.report('file-renamed', `What lies in no document set is written as the set "${rest.item.name}".`, {
      place,
      kind: 'note',
    });
  for (const { item } of sets.values()) {
    if (item.folder)
      context.report(
        'file-renamed',
        `The set ${joinPath(item.folder, item.name)} is written without the folder that held it.`,
        { place },
      );
  }
  return [...sets.values(), ...(hasRest ? [rest] : [])];
}
