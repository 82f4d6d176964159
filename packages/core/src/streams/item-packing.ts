import type { Item } from '../model/items.js';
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

function unpackValue(packed: unknown): Value {
  if (typeof packed === 'string') return { type: 'text', value: packed };
  if (typeof packed === 'number') return { type: 'number', value: packed };
  return typeof packed === 'boolean' ? { type: 'boolean', value: packed } : (packed as Value);
}

/** Packs items as flat arrays with numbered names, which JSON writes and reads about twice as fast as objects. */
export function itemPacking(): Packing<Item> {
  const names: (string | undefined)[] = [undefined];
  const numbers = new Map<string | undefined, number>([[undefined, 0]]);
  const numberOf = (name: string | undefined): number =>
    numbers.get(name) ?? numbers.set(name, names.push(name) - 1).size - 1;
  return {
    holdsContent: (item) => Boolean(item.file ?? item.attachments ?? item.versions ?? item.extras),
    pack(item): PackedItem {
      let rest: Record<string, unknown> | null = null;
      for (const key in item)
        if (!PACKED_KEYS.has(key) && item[key as keyof Item] !== undefined)
          (rest ??= {})[key] = item[key as keyof Item];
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
        const value = item.values[name]!;
        packed.push(
          numberOf(name),
          value.type === 'text' || value.type === 'number' || value.type === 'boolean' ? value.value : value,
        );
      }
      return packed;
    },
    unpack(record): Item {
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
      return packed[8] ? Object.assign(item, packed[8]) : item;
    },
  };
}
