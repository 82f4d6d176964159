// The engine gives IDs in the order of the template, so the order decides what each lookup must say.
import { targetsFirst } from '@listport/caml/embedding';
import {
  entryOf,
  isLookup,
  itemPath,
  itemSpool,
  nativeOf,
  sortedRecords,
  splitPath,
  type Context,
  type Folder,
  type Item,
  type List,
} from '@listport/core/adapter-kit';
import { Numbering } from '../format/numbering.js';
import { PNP } from '../format/package.js';
import { pnpSources, type Native } from '../format/schema.js';

/** A site that allows no custom scripts skips these files. They go last, where that shifts no other ID. */
export const SCRIPT_FILE: RegExp = /\.(aspx|ascx|asmx|htc|jar|master|swf|xap|xsf)$/i;

/** The items of a list that a template can hold, in the order in which the engine makes them. */
export interface Order {
  /** The folders to declare, by the path of their parent. */
  folders: Map<string, Folder[]>;
  /** The items of those that have one, by path. */
  folderItems: Map<string, Item>;
  /** The rows or the documents. */
  items: AsyncIterable<Item>;
  count: number;
  /** The ID that the engine gives each item, by its own. */
  ids: Map<number, number>;
}

/** Says whether an item is written as a file, and not as a row. */
export function isDocument(item: Item, list: List): boolean {
  const source = pnpSources.of(item);
  return source ? source.name === 'File' : list.kind === 'library';
}

function declaredFolders(list: List, isNative: boolean): Order['folders'] {
  const byParent: Order['folders'] = new Map();
  const known = new Map(list.folders.map((folder) => [folder.path, folder]));
  const declared = new Set<string>(['']);
  const declare = (path: string): void => {
    if (declared.size === declared.add(path).size) return;
    const { folder: parent } = splitPath(path);
    declare(parent);
    if (!byParent.has(parent)) byParent.set(parent, []);
    byParent.get(parent)!.push(known.get(path) ?? { path });
  };
  // A row cannot go into a folder, so those of a list would stay empty.
  const wanted = isNative || list.kind === 'library' ? list.folders : [];
  for (const folder of wanted) if (!folder.system && !nativeOf<Native>(folder, PNP)?.isImplied) declare(folder.path);
  return byParent;
}

/** A list that came from a template keeps its order. */
export async function orderOf(list: List, isNative: boolean, context: Context): Promise<Order> {
  const [folders, folderItems, ids] = [
    declaredFolders(list, isNative),
    new Map<string, Item>(),
    new Map<number, number>(),
  ];
  const numbering = new Numbering();
  const waiting = (folders.get('') ?? []).toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    numbering.folder(next.path);
    for (const inner of (folders.get(next.path) ?? []).toReversed()) waiting.push(inner);
  }

  const isWritten = (item: Item): boolean =>
    !item.isFolder && (isNative || list.kind === 'list' || item.file !== undefined);
  const inward = isNative ? [] : list.fields.filter((field) => isLookup(field) && field.list === list.id);
  const entries = new Map<number, { index: number; folder?: string; targets: number[]; isLast: boolean }>();
  for await (const item of list.items) {
    const folder = item.isFolder ? numbering.folders.get(itemPath(item).toLowerCase()) : undefined;
    if (folder && folder.path === itemPath(item)) {
      folderItems.set(folder.path, item);
      ids.set(item.id, folder.id);
    }
    if (!isWritten(item)) continue;
    const values = inward.map(({ name }) => entryOf(item.values, name));
    entries.set(item.id, {
      index: entries.size,
      folder: isDocument(item, list) ? item.folder : undefined,
      targets: values.flatMap((value) => (value?.type === 'lookup' ? value.value.map(({ id }) => id) : [])),
      isLast: !isNative && SCRIPT_FILE.test(item.file?.name ?? ''),
    });
  }
  const ordered = targetsFirst(entries.keys(), (id) =>
    entries.get(id)!.targets.filter((target) => entries.has(target)),
  );
  ordered.sort((a, b) => Number(entries.get(a)!.isLast) - Number(entries.get(b)!.isLast));
  for (const id of ordered) ids.set(id, numbering.next(entries.get(id)!.folder));

  async function* written(): AsyncGenerator<Item> {
    for await (const item of list.items) if (isWritten(item)) yield item;
  }
  const order = { folders, folderItems, ids, count: ordered.length };
  if (ordered.every((id, index) => entries.get(id)!.index === index))
    return { ...order, items: { [Symbol.asyncIterator]: written } };
  const [spool, newIds] = [itemSpool(context.scratch), [] as number[]];
  for await (const item of written()) newIds[spool.add(item)] = ids.get(item.id)!;
  return { ...order, items: { [Symbol.asyncIterator]: () => sortedRecords(spool, (a, b) => newIds[a]! - newIds[b]!) } };
}
