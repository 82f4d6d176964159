// Records often come as a few stretches that are each in order, as when items by ID go into the order of their URLs.
// Merging those reads each record once, and stores nothing.

/** Orders two records by their indexes. */
export type Compare = (a: number, b: number) => number;

/** Some neighbouring records, and the index of the first. */
export interface Neighbours<T> {
  first: number;
  records: T[];
}

const MOST_STRETCHES = 16;
const RECORDS_AT_ONCE = 64;

/** Returns the index at which each stretch starts, or `undefined` if there are many. */
export function findStretches(count: number, compare: Compare): number[] | undefined {
  const starts = [0];
  for (let index = 1; index < count; index++)
    if (compare(index - 1, index) > 0 && starts.push(index) > MOST_STRETCHES) return undefined;
  return starts;
}

/** Gives all records in order, a few at a time. `load` gives the record at an index, with its neighbours. */
export async function* mergeStretches<T>(
  starts: readonly number[],
  count: number,
  compare: Compare,
  load: (index: number) => Promise<Neighbours<T>>,
): AsyncGenerator<T[]> {
  const none: Neighbours<T> = { first: 0, records: [] };
  const open = starts.map((next, index) => ({ next, end: starts[index + 1] ?? count, held: none }));
  const ready: T[] = [];
  while (open.length > 0) {
    const least = open.reduce((a, b) => (compare(a.next, b.next) <= 0 ? a : b));
    if (least.next >= least.held.first + least.held.records.length) least.held = await load(least.next);
    ready.push(least.held.records[least.next++ - least.held.first]!);
    if (least.next === least.end) open.splice(open.indexOf(least), 1);
    if (ready.length === RECORDS_AT_ONCE || open.length === 0) yield ready.splice(0);
  }
}
