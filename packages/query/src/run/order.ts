import { batchesOf, itemSpool, type Item, type Scratch } from '@listport/core/adapter-kit';
import type { Column } from './columns.js';
import { compareKeys, keyKindOf, keysOf, type Key } from './keys.js';

/** Where an item stands in a query's order: its keys, then its ID. It is plain data, and marks where a page ends. */
export type Position = readonly (Key | null)[];

/** The order of a query's items. Ties go by ID. */
export class Order {
  constructor(
    readonly keys: readonly { column: Column; descending?: boolean }[],
    readonly timeZone: string,
  ) {}

  positionOf(item: Item): Position {
    return [
      ...this.keys.map(({ column }) => keysOf(column.read(item), keyKindOf(column.field), this.timeZone)[0] ?? null),
      item.id,
    ];
  }

  compare(a: Position, b: Position): number {
    for (let index = 0; index < a.length; index++) {
      const order = compareKeys(a[index] ?? null, b[index] ?? null);
      if (order !== 0) return this.keys[index]?.descending ? -order : order;
    }
    return 0;
  }

  /** Sorts any number of items, and gives them a few at a time. Only their keys stay in memory. */
  async *sort(items: AsyncIterable<Item>, scratch: Scratch): AsyncGenerator<Item[]> {
    const spool = itemSpool(scratch);
    const positions: Position[] = [];
    for await (const batch of batchesOf(items))
      for (const item of batch) positions[spool.add(item)] = this.positionOf(item);
    yield* spool.sortedBatches((a, b) => this.compare(positions[a]!, positions[b]!));
  }

  /** Returns the first items that come after a position, and never holds more than twice that many. */
  async first(items: AsyncIterable<Item>, count: number, after?: Position): Promise<Item[]> {
    let kept: { item: Item; position: Position }[] = [];
    let last: Position | undefined;
    const trim = (): void => {
      kept = kept.sort((a, b) => this.compare(a.position, b.position)).slice(0, count);
      last = kept[count - 1]?.position;
    };
    for await (const item of items) {
      const position = this.positionOf(item);
      if ((after && this.compare(position, after) <= 0) || (last && this.compare(position, last) >= 0)) continue;
      if (kept.push({ item, position }) >= 2 * count) trim();
    }
    trim();
    return kept.map(({ item }) => item);
  }
}
