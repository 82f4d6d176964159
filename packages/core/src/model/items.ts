import type { Carried, Content } from './carried.js';
import type { DateValue, Values } from './values.js';

/** Who made and changed something, and when. People are IDs of the site's users. */
export interface Stamps {
  created?: DateValue;
  modified?: DateValue;
  author?: number;
  editor?: number;
}

/** An earlier state of a file. */
export interface FileVersion extends Carried, Stamps {
  version?: string;
  comment?: string;
  content: Content;
}

/** A document, an attachment or a page. */
export interface File extends FileVersion {
  name: string;
  id?: string;
  /** Earlier versions, oldest first. */
  versions?: FileVersion[];
}

/** A file attached to an item. */
export interface Attachment extends File {
  /** The field that holds it, in a list with more than one attachments field. */
  field?: string;
}

/** A file that belongs to no item: a form page, a preview, a master page. */
export interface SupportFile extends File {
  /** Its folder, relative to the list or web that has it. */
  folder: string;
}

/** An earlier state of an item. */
export interface ItemVersion extends Carried, Stamps {
  version?: string;
  contentType?: string;
  values: Values;
  attachments?: Attachment[];
}

/** A row of a list, or a document or folder of a library. */
export interface Item extends ItemVersion {
  /** @asType integer */
  id: number;
  guid?: string;
  /** The folder that holds the item, relative to the list. Absent at the top. */
  folder?: string;
  /** The name of a folder, or of a document whose file is absent. */
  name?: string;
  isFolder?: boolean;
  file?: File;
  /** Earlier versions, oldest first. */
  versions?: ItemVersion[];
}

/** The items of a list. They stream, and can be read any number of times. */
export interface Items extends AsyncIterable<Item> {
  readonly count: number;
}

/** Waiting for each item costs more than most work on it, so those who can pass on several at a time. */
const BATCHES = new WeakMap<object, () => AsyncIterable<readonly Item[]>>();

/** Makes a stream of items from what gives them a few at a time. */
export function inBatches(batches: () => AsyncIterable<readonly Item[]>): AsyncIterable<Item> {
  const items = {
    async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
      for await (const batch of batches()) for (const item of batch) yield item;
    },
  };
  BATCHES.set(items, batches);
  return items;
}

/** Makes the items of a list from what gives them a few at a time. */
export function batchedItems(count: number, batches: () => AsyncIterable<readonly Item[]>): Items {
  return Object.assign(inBatches(batches), { count });
}

/** Reads items a few at a time where they come so, and otherwise one by one. */
export function batchesOf(items: AsyncIterable<Item>): AsyncIterable<readonly Item[]> {
  async function* singly(): AsyncGenerator<Item[]> {
    for await (const item of items) yield [item];
  }
  // A spool has a method for it.
  const spool = items as { batches?: () => AsyncIterable<readonly Item[]> };
  return BATCHES.get(items)?.() ?? spool.batches?.() ?? singly();
}

/** Makes the items of a list from an array. */
export function itemsOf(items: readonly Item[]): Items {
  return {
    count: items.length,
    async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
      yield* items;
    },
  };
}

/** Changes each item as it streams by. `change` must not modify its argument. */
export function mapItems(items: Items, change: (item: Item) => Item | Promise<Item>): Items {
  return batchedItems(items.count, async function* (): AsyncGenerator<Item[]> {
    for await (const batch of batchesOf(items)) {
      const ready: Item[] = [];
      for (const item of batch) {
        const changed = change(item);
        // What has to be waited for can be large, so it is passed on at once.
        if ('then' in changed) yield [...ready.splice(0), await changed];
        else ready.push(changed);
      }
      if (ready.length > 0) yield ready;
    }
  });
}

/** Returns the name of a document or a folder. Other items have none. */
export function itemName(item: Item): string | undefined {
  return item.file?.name ?? item.name;
}

/** Joins the parts of a path with slashes, leaving out the empty ones. */
export function joinPath(...parts: (string | undefined)[]): string {
  let path = '';
  for (const part of parts) if (part) path += path === '' || path.endsWith('/') ? part : `/${part}`;
  return path;
}

/** Splits a path at its last slash. */
export function splitPath(path: string): { folder: string; name: string } {
  const slash = path.lastIndexOf('/');
  return { folder: path.slice(0, Math.max(slash, 0)), name: path.slice(slash + 1) };
}

/** Returns the path of a document or a folder, relative to its list. */
export function itemPath(item: Item): string {
  return joinPath(item.folder, itemName(item));
}

/** Rules out most items, which spares searching them for the bytes of files. */
export function mayHoldContent({ file, attachments, versions, extras }: Item): boolean {
  return Boolean(file ?? attachments ?? versions ?? extras);
}
