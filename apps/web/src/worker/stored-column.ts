// One column of a list, in memory. Each different value is formatted and folded once, and each row has its number. A
// filter or a search then looks at values, and only marks rows.
import { DAY, formatValue, valueTexts, valueTypeOf, type Item, type Value } from '@listport/core/adapter-kit';
import { fold, isNumeric, type ShownColumn } from '@listport/html/display';
import { compareKeys, keyKindOf, keysOf, type Key } from '@listport/query';
import { longestOf } from './held.js';
import type { ColumnFilter, ColumnInfo } from './protocol.js';

const MEASURED_ROWS = 300;

interface Entry {
  value: Value | undefined;
  text: string;
  folded: string;
}

function identityOf(value: Value | undefined): string | number | boolean | undefined {
  if (value?.type === 'link' || Array.isArray(value?.value)) return JSON.stringify(value);
  return value?.type === 'date' ? value.value + value.zone : value?.value;
}

export class StoredColumn {
  readonly entries: Entry[] = [];
  /** The index in `entries` of each row's value. */
  readonly codes: number[] = [];
  #known: Map<unknown, number> | undefined = new Map();
  #ranks: Uint32Array | undefined;

  constructor(
    readonly column: ShownColumn,
    readonly timeZone: string,
  ) {}

  add(item: Item): void {
    const value = this.column.show(item);
    const identity = identityOf(value);
    let code = this.#known!.get(identity);
    if (code === undefined) {
      const text = this.column.text(value);
      // People type 12500 and 2024-07-07 too.
      const plain = value && ['number', 'decimal', 'date', 'link'].includes(value.type) ? formatValue(value) : text;
      code = this.entries.push({ value, text, folded: fold(plain === text ? text : `${text} ${plain}`) }) - 1;
      this.#known!.set(identity, code);
    }
    this.codes.push(code);
  }

  /** Frees what only adding needs. */
  finish(): void {
    this.#known = undefined;
  }

  at(position: number): Entry {
    return this.entries[this.codes[position]!]!;
  }

  info(): ColumnInfo {
    const { field } = this.column;
    const step = Math.ceil(this.codes.length / MEASURED_ROWS);
    const texts: string[] = [];
    for (let position = this.codes.length - 1; position >= 0; position -= step) texts.push(this.at(position).text);
    let kind: ColumnInfo['kind'] = valueTypeOf(field).startsWith('date') ? 'date' : 'text';
    if (isNumeric(field)) kind = 'number';
    return { name: field.name, title: field.title, kind, longest: longestOf(texts) };
  }

  /** Returns the texts that an entry is counted under: one for each choice, item or person. */
  partsOf({ value, text }: Entry): string[] {
    const parts = value && Array.isArray(value.value) ? valueTexts(value) : [];
    return parts.length > 0 ? parts : [text];
  }

  /** Returns a test of rows, from one of values. */
  where(test: (entry: Entry) => boolean): (position: number) => boolean {
    const [passes, { codes }] = [this.entries.map(test), this];
    return (position) => passes[codes[position]!]!;
  }

  filter({ values, contains = '', from, to, id }: ColumnFilter): (position: number) => boolean {
    const isDate = keyKindOf(this.column.field) === 'date';
    const scale = 'percent' in this.column.field && this.column.field.percent ? 100 : 1;
    const bound = (text: string): number => (isDate ? Date.parse(`${text}T00:00:00Z`) : Number(text) / scale);
    const [least, most] = [from ? bound(from) : -Infinity, to ? bound(to) + (isDate ? DAY - 1 : 0) : Infinity];
    const isInRange = (key: Key | null): boolean => typeof key === 'number' && key >= least && key <= most;
    const [wanted, part] = [values?.length ? new Set(values) : undefined, fold(contains.trim())];
    return this.where(
      (entry) =>
        entry.folded.includes(part) &&
        (!wanted || this.partsOf(entry).some((text) => wanted.has(text))) &&
        (!(from || to) || isInRange(this.#keyOf(entry))) &&
        (id === undefined || keysOf(entry.value, 'id', 'UTC').includes(id)),
    );
  }

  /** Returns a function that orders two rows. Rows that show the same text are equal. */
  order(): (a: number, b: number) => number {
    const ranks = (this.#ranks ??= this.#rank());
    const { codes } = this;
    return (a, b) => ranks[codes[a]!]! - ranks[codes[b]!]!;
  }

  #keyOf({ value, text }: Entry): Key | null {
    const kind = keyKindOf(this.column.field);
    return kind === 'text' ? text || null : (keysOf(value, kind, this.timeZone)[0] ?? null);
  }

  #rank(): Uint32Array {
    const { entries } = this;
    const keys = entries.map((entry) => this.#keyOf(entry));
    const order = [...keys.keys()].sort((a, b) => compareKeys(keys[a]!, keys[b]!));
    const ranks = new Uint32Array(order.length);
    order.forEach((code, rank) => {
      const before = order[rank - 1];
      ranks[code] = before !== undefined && entries[before]!.text === entries[code]!.text ? ranks[before]! : rank;
    });
    return ranks;
  }
}
