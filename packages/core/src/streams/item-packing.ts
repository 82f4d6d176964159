import { AS_READ, factsOf, isUnedited } from '../model/as-read.js';
import { mayHoldContent, type Item } from '../model/items.js';
import { setEntry, type DateValue, type Value } from '../model/values.js';
import type { Packing } from './spool.js';

type PackedDate = string | DateValue | null;
type PackedItem = [
  id: number,
  guid: string | null,
  version: number,
  contentType: number,
  created: PackedDate,
  modified: PackedDate,
  author: number | null,
  editor: number | null,
  rest: Partial<Item> | null,
  ...values: unknown[],
];

const FIRST_VALUE = 9;
const PACKED_KEYS = new Set([
  'id',
  'guid',
  'version',
  'contentType',
  'created',
  'modified',
  'author',
  'editor',
  'values',
]);

const packDate = (date: DateValue | undefined): PackedDate => (date?.zone === 'utc' ? date.value : (date ?? null));
const unpackDate = (date: string | DateValue): DateValue =>
  typeof date === 'string' ? { type: 'date', value: date, zone: 'utc' } : date;

/** Stands for the facts of an item that is still as it was read, which would double what is stored. */
const SAME_FACTS = 'same';

/** The parts of a format's record that are packed: the item's facts, and a source that is kept as text. */
interface PackedNative {
  facts?: unknown;
  sources?: { xml?: unknown };
}

/** `Object.assign` is quicker here than spreading. */
function packNative(item: Item, putAside: (text: string) => number): Item['native'] {
  const packed: Record<string, unknown> = Object.assign({}, item.native);
  for (const format in packed) {
    const own = packed[format] as PackedNative | undefined;
    const text = own?.sources?.xml;
    if (format === AS_READ && isUnedited(item)) packed[format] = Object.assign({}, own, { facts: SAME_FACTS });
    else if (typeof text === 'string')
      packed[format] = Object.assign({}, own, { sources: Object.assign({}, own?.sources, { xml: [putAside(text)] }) });
  }
  return packed;
}

function unpackNative(item: Item, texts: readonly string[]): Item {
  for (const format in item.native) {
    const own = item.native[format] as PackedNative | undefined;
    if (format === AS_READ && own?.facts === SAME_FACTS) own.facts = factsOf(item);
    else if (Array.isArray(own?.sources?.xml)) own.sources.xml = texts[own.sources.xml[0] as number];
  }
  return item;
}

/** The commonest values are bare, and the next commonest are short arrays. */
function packValue(value: Value): unknown {
  if (value.type === 'text' || value.type === 'number' || value.type === 'boolean') return value.value;
  if (value.type === 'decimal') return [value.value];
  if (value.type === 'date') return [value.value, value.zone];
  const only = value.type === 'lookup' && value.value.length === 1 ? value.value[0] : undefined;
  return only && only.text === undefined && only.key === undefined ? [only.id] : value;
}

function unpackValue(packed: unknown): Value {
  if (typeof packed === 'string') return { type: 'text', value: packed };
  if (typeof packed === 'number') return { type: 'number', value: packed };
  if (typeof packed === 'boolean') return { type: 'boolean', value: packed };
  if (!Array.isArray(packed)) return packed as Value;
  const [first, zone] = packed as [string | number, DateValue['zone']?];
  if (typeof first === 'number') return { type: 'lookup', value: [{ id: first }] };
  return zone ? { type: 'date', value: first, zone } : { type: 'decimal', value: first };
}

/** Packs items as flat arrays with numbered names, which JSON writes and reads about twice as fast as objects. */
export function itemPacking(): Packing<Item> {
  const names: (string | undefined)[] = [undefined];
  const numbers = new Map<string | undefined, number>([[undefined, 0]]);
  const addName = (name: string | undefined): number => numbers.set(name, names.push(name) - 1).size - 1;
  // A name is copied, because a slice would keep its whole piece of the input in memory.
  const numberOf = (name: string | undefined): number => numbers.get(name) ?? addName(structuredClone(name));
  return {
    holdsContent: mayHoldContent,
    pack(item, putAside): PackedItem {
      let rest: Record<string, unknown> | null = null;
      for (const key in item)
        if (!PACKED_KEYS.has(key) && item[key as keyof Item] !== undefined)
          (rest ??= {})[key] = item[key as keyof Item];
      if (rest?.native) rest.native = packNative(item, putAside);
      const packed: PackedItem = [
        item.id,
        item.guid ?? null,
        numberOf(item.version),
        numberOf(item.contentType),
        packDate(item.created),
        packDate(item.modified),
        item.author ?? null,
        item.editor ?? null,
        rest,
      ];
      for (const name in item.values) {
        packed.push(numberOf(name), packValue(item.values[name]!));
      }
      return packed;
    },
    unpack(record, texts): Item {
      const packed = record as PackedItem;
      const item: Item = { id: packed[0], values: {} };
      if (packed[1] !== null) item.guid = packed[1];
      if (packed[2] !== 0) item.version = names[packed[2]];
      if (packed[3] !== 0) item.contentType = names[packed[3]];
      if (packed[4] !== null) item.created = unpackDate(packed[4]);
      if (packed[5] !== null) item.modified = unpackDate(packed[5]);
      if (packed[6] !== null) item.author = packed[6];
      if (packed[7] !== null) item.editor = packed[7];
      for (let at = FIRST_VALUE; at < packed.length; at += 2)
        setEntry(item.values, names[packed[at] as number]!, unpackValue(packed[at + 1]));
      return packed[8] ? unpackNative(Object.assign(item, packed[8]), texts) : item;
    },
  };
}
