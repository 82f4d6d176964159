// Access's limits, beside those of names.
import type { JetType } from './jet-types.js';

export const MOST_INDEXES = 32;
export const LONGEST_DESCRIPTION = 255;
export const LONGEST_EXPRESSION = 2048;
export const MOST_DIGITS = 28;
export const MOST_DECIMAL_PLACES = 15;
/** A record must fit on a page of 4,096 bytes. Long text and files lie outside it. */
export const MOST_RECORD_BYTES = 4000;

const FIXED_BYTES: Partial<Record<JetType, number>> = {
  yesno: 0,
  byte: 1,
  integer: 2,
  longinteger: 4,
  autonumber: 4,
  single: 4,
  bigint: 8,
  double: 8,
  currency: 8,
  datetime: 8,
  replicationid: 16,
  decimal: 17,
};
const OFFSET_BYTES = 2;
const POINTER_BYTES = 12;

/** What decides how much of a record a column takes. */
export interface StoredColumn {
  jet: JetType;
  /** It holds several values, or attachments, in a table of its own. */
  repeats: boolean;
  /** Its text takes one byte a character, unless one is beyond Latin-1. */
  isCompressed: boolean;
}

/** Returns the bytes that a cell takes in its record. */
export function cellBytes({ jet, repeats, isCompressed }: StoredColumn, text: string = ''): number {
  if (repeats) return 4;
  if (jet === 'binary') return OFFSET_BYTES + Math.ceil(text.length * 0.75);
  if (jet !== 'text') return FIXED_BYTES[jet] ?? OFFSET_BYTES + POINTER_BYTES;
  const isNarrow = isCompressed && text.length > 2 && !/[^\x01-\xff]/.test(text);
  return OFFSET_BYTES + (isNarrow ? 2 + text.length : 2 * text.length);
}
