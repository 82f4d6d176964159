// The bytes of each type, as a value of the model.
import {
  canonicalDecimal,
  dateAt,
  DAY,
  millisecondsOfParts,
  textValue,
  toBase64,
  type Value,
} from '@listport/core/adapter-kit';
import type { StoredType } from './definition.js';
import type { TextReader } from './text.js';

/** A range of bytes. */
export interface Bytes {
  bytes: Uint8Array;
  view: DataView;
  start: number;
  end: number;
}

const DAY_ZERO = millisecondsOfParts([1899, 12, 30]);
/** The years 100 to 9999, in days from that. */
const [FIRST_DAY, DAY_AFTER_LAST] = [-657_434, 2_958_466];

// A number that is not finite has no spelling in most formats, so it becomes text.
const numberValue = (value: number): Value =>
  Number.isFinite(value) ? { type: 'number', value: value + 0 } : textValue(String(value));

function decimalValue(digits: bigint, scale: number, isNegative: boolean = false): Value {
  return { type: 'decimal', value: canonicalDecimal(`${isNegative ? '-' : ''}${digits}e-${scale}`) ?? '0' };
}

/** Gives the shortest number that is the same single: 0.15, and not 0.15000000596046448. */
function single({ view, start }: Bytes): Value {
  const value = view.getFloat32(start, true);
  const digits = [7, 8, 9].find((count) => Math.fround(Number(value.toPrecision(count))) === value);
  return numberValue(Number(value.toPrecision(digits)));
}

function currency({ view, start }: Bytes): Value {
  const units = view.getInt32(start + 4, true) * 2 ** 32 + view.getUint32(start, true);
  // A double holds fifteen digits exactly.
  if (Math.abs(units) < 1e15) return { type: 'decimal', value: String(units / 10_000) };
  return decimalValue(view.getBigInt64(start, true), 4);
}

/** The whole part counts days, and the fraction is the time even before day zero: -1.25 is 29 December 1899 at 6:00. */
function date({ view, start }: Bytes): Value {
  const serial = view.getFloat64(start, true);
  if (!(serial > FIRST_DAY - 1 && serial < DAY_AFTER_LAST)) return textValue(String(serial));
  return dateAt(DAY_ZERO + Math.trunc(serial) * DAY + Math.round(Math.abs(serial % 1) * DAY), 'local');
}

/** It is text: days since the year 1, and the time in tenths of a microsecond. */
function extendedDate({ bytes, start }: Bytes): Value {
  const text = String.fromCharCode(...bytes.subarray(start, start + 39));
  const [, days, seconds, fraction = ''] = /^0{12}(\d{7}):0{7}(\d{5})(\d{7})$/.exec(text) ?? [];
  if (days === undefined) return textValue(text);
  const whole = dateAt(millisecondsOfParts([1, 1, 1 + Number(days), 0, 0, Number(seconds)]), 'local');
  return { ...whole, value: whole.value + `.${fraction}`.replace(/\.?0*$/, '') };
}

function guid({ bytes, start }: Bytes): Value {
  const hex = (...offsets: number[]): string =>
    offsets.map((at) => bytes[start + at]!.toString(16).padStart(2, '0')).join('');
  const groups = [hex(3, 2, 1, 0), hex(5, 4), hex(7, 6), hex(8, 9), hex(10, 11, 12, 13, 14, 15)];
  return textValue(`{${groups.join('-').toUpperCase()}}`);
}

/** A sign, and four words of which the first is the highest. */
function decimal({ bytes, view, start }: Bytes, scale: number): Value {
  const digits = [1, 5, 9, 13].reduce((sum, at) => (sum << 32n) + BigInt(view.getUint32(start + at, true)), 0n);
  return decimalValue(digits, scale, bytes[start] !== 0);
}

/** The result of a calculation is Windows' DECIMAL, which has its own scale. Its high word can be left out. */
function calculatedDecimal({ bytes, view, start, end }: Bytes): Value {
  const stated = view.getUint16(start, true);
  const length = Math.min(stated > 0 ? stated + 2 : Infinity, end - start, 20);
  let [digits, at] = [0n, start + 4];
  if ((length - 4) % 8 >= 4) [digits, at] = [BigInt(view.getUint32(at, true)), at + 4];
  for (; at + 8 <= start + length; at += 8) digits = (digits << 64n) + view.getBigUint64(at, true);
  return decimalValue(digits, bytes[start + 2]!, bytes[start + 3] !== 0);
}

interface Decoder {
  /** The least bytes that a value has. */
  size: number;
  decode(range: Bytes, scale: number, text: TextReader): Value;
}

const TEXT: Decoder = { size: 0, decode: ({ bytes, start, end }, _scale, text) => textValue(text(bytes, start, end)) };
const BINARY: Decoder = {
  size: 0,
  decode: ({ bytes, start, end }) => ({ type: 'binary', value: toBase64(bytes.subarray(start, end)) }),
};
const LONG: Decoder = { size: 4, decode: ({ view, start }) => numberValue(view.getInt32(start, true)) };

export const DECODERS: Readonly<Record<StoredType | 'calculatedDecimal', Decoder>> = {
  yesno: { size: 1, decode: ({ bytes, start }) => ({ type: 'boolean', value: bytes[start] !== 0 }) },
  byte: { size: 1, decode: ({ view, start }) => numberValue(view.getUint8(start)) },
  integer: { size: 2, decode: ({ view, start }) => numberValue(view.getInt16(start, true)) },
  longinteger: LONG,
  complex: LONG,
  bigint: { size: 8, decode: ({ view, start }) => decimalValue(view.getBigInt64(start, true), 0) },
  single: { size: 4, decode: single },
  double: { size: 8, decode: ({ view, start }) => numberValue(view.getFloat64(start, true)) },
  currency: { size: 8, decode: currency },
  decimal: { size: 17, decode: decimal },
  calculatedDecimal: { size: 4, decode: calculatedDecimal },
  datetime: { size: 8, decode: date },
  extendedDate: { size: 39, decode: extendedDate },
  replicationid: { size: 16, decode: guid },
  text: TEXT,
  memo: TEXT,
  binary: BINARY,
  oleobject: BINARY,
  unknown: BINARY,
};
