import { batchesOf, type Item, type Items } from '../model/items.js';
import { itemPacking } from './item-packing.js';
import type { Scratch } from './scratch.js';
import { Spool } from './spool.js';

/** Makes a spool for the items of a list. It can stand as that list's `items`. */
export function itemSpool(scratch: Scratch): Spool<Item> {
  return new Spool<Item>(scratch, itemPacking());
}

/** Reads a stream of items once and keeps them for reading again. */
export async function spoolItems(items: AsyncIterable<Item>, scratch: Scratch): Promise<Items> {
  const spool = itemSpool(scratch);
  for await (const batch of batchesOf(items)) for (const item of batch) spool.add(item);
  return spool;
}

/** Takes items in any order, and gives them back in the order of their IDs. */
export class SortedItems implements Items {
  readonly #scratch: Scratch;
  // Exports order items as text (1, 10, 100, 11). IDs of one length are then in order already, and need no seeking.
  readonly #byLength: ({ spool: Spool<Item>; ids: number[] } | undefined)[] = [];

  constructor(scratch: Scratch) {
    this.#scratch = scratch;
  }

  get count(): number {
    return this.#byLength.reduce((sum, bucket) => sum + (bucket?.ids.length ?? 0), 0);
  }

  add(item: Item): void {
    const { spool, ids } = (this.#byLength[item.id > 0 ? String(item.id).length : 0] ??= {
      spool: itemSpool(this.#scratch),
      ids: [],
    });
    ids[spool.add(item)] = item.id;
  }

  /** Reads the items a few at a time. */
  async *batches(): AsyncGenerator<Item[]> {
    for (const { spool, ids } of this.#byLength.filter((bucket) => bucket !== undefined)) {
      const isSorted = ids.every((id, index) => index === 0 || ids[index - 1]! <= id);
      yield* isSorted ? spool.batches() : spool.sortedBatches((a, b) => ids[a]! - ids[b]!);
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
    for await (const batch of this.batches()) for (const item of batch) yield item;
  }
}

/** Reads a stream of items once, and keeps them in the order of their IDs. */
export async function itemsById(items: AsyncIterable<Item>, scratch: Scratch): Promise<Items> {
  const sorted = new SortedItems(scratch);
  for await (const batch of batchesOf(items)) for (const item of batch) sorted.add(item);
  return sorted;
}
