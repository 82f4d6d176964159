import type { Content } from '../model/carried.js';
import { positionIn } from './position.js';
import type { Scratch, Stored } from './scratch.js';
import {
  decodeBatch,
  encodeBatch,
  joinRecords,
  lengthOf,
  splitRecords,
  type OpenBatch,
  type StoredRecord,
} from './spool-batch.js';
import { findStretches, mergeStretches, type Compare, type Neighbours } from './stretches.js';

const BATCH_CHARACTERS = 1 << 15;
const CACHED_BATCHES = 24;
/** How many batches are sorted in memory at a time: about 8 MB. */
const BATCHES_IN_A_RUN = 256;
const RECORDS_IN_A_SORTED_BATCH = 64;
// Stands for content in a stored record. No key of the model holds a null character.
const CONTENT_KEY = '\0content';
const NO_TEXTS: readonly string[] = [];

function isContent(value: unknown): value is Content {
  return typeof (value as Partial<Content> | null | undefined)?.open === 'function';
}

/** Ways to store records faster. */
export interface Packing<T> {
  /** Can rule a record out, which saves searching it for content. */
  holdsContent?(record: T): boolean;
  /** `putAside` stores a long text as it is, which is quicker than JSON. It returns the text's index in `texts`. */
  pack?(record: T, putAside: (text: string) => number): unknown;
  unpack?(packed: unknown, texts: readonly string[]): T;
}

/** Some records in order, of which a few are in memory. `waiting` has the next one last. */
interface Run {
  waiting: StoredRecord[];
  load: () => Promise<StoredRecord[]>;
}

/** A list of plain records that lives in a scratch store. Records can hold `Content`. */
export class Spool<T> implements AsyncIterable<T> {
  readonly #scratch: Scratch;
  readonly #packing: Packing<T>;
  readonly #batches: Stored[] = [];
  /** The index of the first record of each batch. */
  readonly #firsts: number[] = [];
  readonly #contents: Content[] = [];
  readonly #cache = new Map<number, T[]>();
  #pending: StoredRecord[] = [];
  #pendingLength = 0;
  /** The texts of the record that is being packed. */
  #texts: string[] | undefined;
  #count = 0;

  constructor(scratch: Scratch, packing: Packing<T> = {}) {
    this.#scratch = scratch;
    this.#packing = packing;
  }

  get count(): number {
    return this.#count;
  }

  /** Adds a record and returns its index. */
  add(record: T): number {
    this.#texts = undefined;
    const packed = this.#packing.pack?.(record, this.#putAside) ?? record;
    const json =
      this.#packing.holdsContent?.(record) === false ? JSON.stringify(packed) : JSON.stringify(packed, this.#replace);
    this.#store({ json, texts: this.#texts });
    return this.#count - 1;
  }

  /** Reads one record. Neighbours are cheap to read. */
  async at(index: number): Promise<T> {
    this.#flush();
    const batch = positionIn(this.#firsts, index);
    const records = this.#cache.get(batch) ?? this.#parse(await this.#open(batch));
    this.#cache.delete(batch);
    this.#cache.set(batch, records);
    if (this.#cache.size > CACHED_BATCHES) this.#cache.delete(this.#cache.keys().next().value!);
    return records[index - this.#firsts[batch]!]!;
  }

  /** Reads the records a few at a time. */
  async *batches(): AsyncGenerator<T[]> {
    this.#flush();
    for (let batch = 0; batch < this.#batches.length; batch++) yield this.#parse(await this.#open(batch));
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    for await (const batch of this.batches()) for (const record of batch) yield record;
  }

  /** Reads the records a few at a time, in the order of `compare`, which is given the indexes of two. */
  async *sortedBatches(compare: (a: number, b: number) => number): AsyncGenerator<T[]> {
    this.#flush();
    const starts = findStretches(this.#count, compare);
    if (starts?.length === 1) yield* this.batches();
    else if (starts) yield* mergeStretches(starts, this.#count, compare, (index) => this.#neighbours(index));
    else yield* this.#mergeSort(compare);
  }

  /** Runs that fit in memory are sorted and stored, and each is then read once. No record is parsed on the way. */
  async *#mergeSort(compare: Compare): AsyncGenerator<T[]> {
    const order = Array.from({ length: this.#count }, (_, index) => index).sort(compare);
    const ranks = new Uint32Array(order.length);
    order.forEach((index, rank) => (ranks[index] = rank));
    const runOfRank = new Array<Run>(order.length);
    for (let batch = 0; batch < this.#batches.length; batch += BATCHES_IN_A_RUN) {
      const { run, own } = await this.#sortRun(batch, ranks);
      for (const rank of own) runOfRank[rank] = run;
    }
    const ready: StoredRecord[] = [];
    for (const run of runOfRank) {
      if (run.waiting.length === 0) run.waiting = (await run.load()).reverse();
      if (ready.push(run.waiting.pop()!) === RECORDS_IN_A_SORTED_BATCH) yield this.#parse(joinRecords(ready.splice(0)));
    }
    if (ready.length > 0) yield this.#parse(joinRecords(ready));
  }

  /** Sorts the run that starts at a batch, and returns it with the ranks of its records. */
  async #sortRun(first: number, ranks: Uint32Array): Promise<{ run: Run; own: Uint32Array }> {
    const end = Math.min(first + BATCHES_IN_A_RUN, this.#batches.length);
    const records: StoredRecord[] = [];
    for (let batch = first; batch < end; batch++) records.push(...splitRecords(await this.#open(batch)));
    const start = this.#firsts[first]!;
    const own = ranks.subarray(start, start + records.length);
    const order = Uint32Array.from(own.keys()).sort((a, b) => own[a]! - own[b]!);
    const sorted = new Spool<T>(this.#scratch);
    // The last run can stay in memory.
    const waiting = end === this.#batches.length ? Array.from(order.reverse(), (index) => records[index]!) : [];
    if (waiting.length === 0) for (const index of order) sorted.#store(records[index]!);
    sorted.#flush();
    return { run: { waiting, load: sorted.#reader() }, own };
  }

  /** Stands apart from `#sortRun`, so that the function does not keep a run's records alive. */
  #reader(): Run['load'] {
    let next = 0;
    return async () => splitRecords(await this.#open(next++));
  }

  readonly #putAside = (text: string): number => (this.#texts ??= []).push(text) - 1;

  readonly #replace = (_key: string, value: unknown): unknown =>
    isContent(value) ? { [CONTENT_KEY]: this.#contents.push(value) - 1 } : value;

  readonly #revive = (_key: string, value: unknown): unknown => {
    const index = (value as Record<string, unknown> | null)?.[CONTENT_KEY];
    return typeof index === 'number' ? this.#contents[index] : value;
  };

  #store(record: StoredRecord): void {
    this.#pending.push(record);
    this.#pendingLength += lengthOf(record);
    this.#count++;
    if (this.#pendingLength >= BATCH_CHARACTERS) this.#flush();
  }

  #flush(): void {
    if (this.#pending.length === 0) return;
    this.#batches.push(this.#scratch.put(encodeBatch(joinRecords(this.#pending))));
    this.#firsts.push(this.#count - this.#pending.length);
    [this.#pending, this.#pendingLength] = [[], 0];
  }

  async #neighbours(index: number): Promise<Neighbours<T>> {
    const batch = positionIn(this.#firsts, index);
    return { first: this.#firsts[batch]!, records: this.#parse(await this.#open(batch)) };
  }

  async #open(batch: number): Promise<OpenBatch> {
    return decodeBatch(await this.#batches[batch]!());
  }

  #parse({ json, texts }: OpenBatch): T[] {
    const hasContent = this.#contents.length > 0 && json.includes('\\u0000content');
    const records = JSON.parse(`[${json}]`, hasContent ? this.#revive : undefined) as T[];
    if (!this.#packing.unpack) return records;
    return records.map((packed, index) => this.#packing.unpack!(packed, texts?.[index] ?? NO_TEXTS));
  }
}

/** Reads a spool in the order of `compare`, which is given the indexes of two records. */
export async function* sortedRecords<T>(spool: Spool<T>, compare: (a: number, b: number) => number): AsyncGenerator<T> {
  for await (const batch of spool.sortedBatches(compare)) for (const record of batch) yield record;
}
