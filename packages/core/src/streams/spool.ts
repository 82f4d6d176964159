import type { Content } from '../model/carried.js';
import { decodeUtf8 } from '../text/utf8.js';
import type { Scratch, Stored } from './scratch.js';

const BATCH_CHARACTERS = 1 << 15;
const CACHED_BATCHES = 24;
// Stands for content in a stored record. No key of the model holds a null character.
const CONTENT_KEY = '\0content';
const encoder = new TextEncoder();
const decoder = new TextDecoder();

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

/** A list of plain records that lives in a scratch store. Records can hold `Content`. */
export class Spool<T> implements AsyncIterable<T> {
  readonly #scratch: Scratch;
  readonly #packing: Packing<T>;
  readonly #batches: { first: number; read: Stored; hasContent: boolean }[] = [];
  readonly #contents: Content[] = [];
  readonly #cache = new Map<number, T[]>();
  #pending: string[] = [];
  #pendingTexts: string[] = [];
  #pendingLength = 0;
  #pendingContent = false;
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
    const packed = this.#packing.pack?.(record, this.#putAside) ?? record;
    const text =
      this.#packing.holdsContent?.(record) === false ? JSON.stringify(packed) : JSON.stringify(packed, this.#replace);
    this.#pending.push(text);
    this.#pendingLength += text.length;
    this.#count++;
    if (this.#pendingLength >= BATCH_CHARACTERS) this.#flush();
    return this.#count - 1;
  }

  /** Reads one record. Neighbours are cheap to read. */
  async at(index: number): Promise<T> {
    this.#flush();
    let [low, high] = [0, this.#batches.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#batches[middle]!.first <= index) low = middle;
      else high = middle - 1;
    }
    const records = this.#cache.get(low) ?? (await this.#load(low));
    this.#cache.delete(low);
    this.#cache.set(low, records);
    if (this.#cache.size > CACHED_BATCHES) this.#cache.delete(this.#cache.keys().next().value!);
    return records[index - this.#batches[low]!.first]!;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T> {
    this.#flush();
    for (let batch = 0; batch < this.#batches.length; batch++) {
      for (const record of await this.#load(batch)) yield record;
    }
  }

  readonly #putAside = (text: string): number => {
    this.#pendingLength += text.length;
    return this.#pendingTexts.push(text) - 1;
  };

  readonly #replace = (_key: string, value: unknown): unknown => {
    if (!isContent(value)) return value;
    this.#pendingContent = true;
    return { [CONTENT_KEY]: this.#contents.push(value) - 1 };
  };

  readonly #revive = (_key: string, value: unknown): unknown => {
    const index = (value as Record<string, unknown> | null)?.[CONTENT_KEY];
    return typeof index === 'number' ? this.#contents[index] : value;
  };

  #flush(): void {
    if (this.#pending.length === 0) return;
    // One line of JSON has the lengths of the texts and then the records. The texts follow it.
    const head = `[[${this.#pendingTexts.map(({ length }) => length).join()}],[${this.#pending.join()}]]`;
    const read = this.#scratch.put(encoder.encode(`${head}\n${this.#pendingTexts.join('')}`));
    this.#batches.push({ first: this.#count - this.#pending.length, read, hasContent: this.#pendingContent });
    [this.#pending, this.#pendingTexts, this.#pendingLength, this.#pendingContent] = [[], [], 0, false];
  }

  async #load(batch: number): Promise<T[]> {
    const { read, hasContent } = this.#batches[batch]!;
    const stored = decodeUtf8(await read(), decoder);
    let at = stored.indexOf('\n') + 1;
    const [lengths, records] = JSON.parse(stored.slice(0, at), hasContent ? this.#revive : undefined) as [
      number[],
      T[],
    ];
    const texts = lengths.map((length) => stored.slice(at, (at += length)));
    return this.#packing.unpack ? records.map((packed) => this.#packing.unpack!(packed, texts)) : records;
  }
}

/** Reads a spool in the order of `compare`, which is given the indexes of two records. */
export async function* sortedRecords<T>(spool: Spool<T>, compare: (a: number, b: number) => number): AsyncGenerator<T> {
  const order = Array.from({ length: spool.count }, (_, index) => index).sort(compare);
  for (const index of order) yield spool.at(index);
}
