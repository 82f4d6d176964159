import {
  formatDate,
  formatOffset,
  formatValue,
  millisecondsOf,
  textValue,
  toWallClock,
  zoneOffset,
  type DateValue,
  type Value,
} from '@listport/core/adapter-kit';
import type { Cell } from '../sheet/cell.js';

// A spreadsheet runs text that starts like this. An apostrophe before it stops that, and is taken off on reading.
const LIKE_A_FORMULA = /^'*[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;\r\n\t|]|^\s|\s$/;

/** Writes a date in ISO 8601. A moment has the offset of the time zone. */
export function isoDate(date: DateValue, timeZone: string): string {
  const minutes =
    date.zone === 'utc' ? zoneOffset(timeZone, timeZone === 'UTC' ? 0 : millisecondsOf(date)) / 60_000 : 0;
  if (minutes === 0 || !Number.isInteger(minutes)) return formatDate(date);
  return toWallClock(date, timeZone).value + formatOffset(minutes * 60_000);
}

/** Most text needs neither. Its characters are given as ranges, which V8 tests fastest. */
const PLAIN = /^(?!['=+\-@\s])[ !#-+\--:<-{}-\uffff]*$(?<!\s)/;

export const guarded = (text: string): string => (LIKE_A_FORMULA.test(text) ? `'${text}` : text);

function quote(given: string): string {
  if (PLAIN.test(given)) return given;
  const text = guarded(given);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function cellText(cell: Value | string | undefined, timeZone: string): string {
  if (typeof cell !== 'object') return cell ? quote(cell) : '';
  if (cell.type === 'number' || cell.type === 'decimal' || cell.type === 'boolean') return `${cell.value}`;
  return cell.type === 'date' ? isoDate(cell, timeZone) : quote(formatValue(cell));
}

/** Writes a line of CSV. Text that starts like a formula stays text. */
export function csvLine(cells: readonly (Value | string | undefined)[], timeZone: string = 'UTC'): string {
  return `${cells.map((cell) => cellText(cell, timeZone)).join(',')}\r\n`;
}

/** Says whether a file starts as those do that we write, in which an apostrophe can guard a cell. */
export const mayGuardCells = (head: string): boolean => /^ID(,[^\n]*)?\r\n/.test(head);

export const isGuarded = (text: string): boolean => text.startsWith("'") && LIKE_A_FORMULA.test(text);

export function readCell(text: string): Cell {
  // Excel's own way to keep 007 as text.
  return /^="[^"]*"$/.test(text) ? textValue(text.slice(2, -1)) : text;
}
