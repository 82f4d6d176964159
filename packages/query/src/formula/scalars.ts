import {
  canonicalDecimal,
  dateAt,
  DAY,
  millisecondsOf,
  millisecondsOfParts,
  numberOf,
  parseDate,
  type DateValue,
} from '@listport/core/adapter-kit';
import { parseDate as parseTypedDate, parseNumber as parseTypedNumber, parseTime } from 'numfmt';
import { compareKeys } from '../run/keys.js';

/** A value inside a formula. `null` is an empty column, and a date is a number of days, as in a spreadsheet. */
export type Scalar = number | string | boolean | null;

/** What a function knows beside its arguments. */
export interface Surroundings {
  /** The Windows locale ID of the list's web. */
  language?: number;
}

/** A function whose arguments are all evaluated first. */
export type FormulaFunction = (args: Scalar[], surroundings: Surroundings) => unknown;

/** One of a spreadsheet's error values, such as `#DIV/0!`. */
export class FormulaError extends Error {}

/** Throws an error value. */
export function fail(shown: '#VALUE!' | '#NUM!' | '#DIV/0!' | '#N/A'): never {
  throw new FormulaError(shown);
}

const EPOCH = millisecondsOfParts([1899, 12, 30]);
const LONGEST_TEXT = 32_767;

export const serialOf = (milliseconds: number): number => (milliseconds - EPOCH) / DAY;

export function dateOfSerial(serial: number): Date {
  if (Math.abs(serial) > 3e6) throw new FormulaError('#NUM!');
  return new Date(Math.round(serial * 86_400) * 1000 + EPOCH);
}

export function valueOfSerial(serial: number, zone: DateValue['zone']): DateValue {
  return dateAt(dateOfSerial(serial).getTime(), zone);
}

// A day as people in the United States type it, with a year of two digits or four, and perhaps a time.
const SHORT_YEAR = /^(\s*(?:\d\d?[/-]\d\d?[/-]|\d\d?[ -]\p{L}{3,}[ -]|\p{L}{3,} \d\d?, ?))(\d\d)(?=\s|$)/u;
/** A year of two digits below this is in the 2000s, and any other in the 1900s. */
const FIRST_YEAR_OF_1900S = 30;

/** Returns the number of days that a text stands for, if it is a day, a time or both. A day must have its year. */
export function serialOfText(given: string): number | undefined {
  const text = given
    .replace(
      SHORT_YEAR,
      (_, start: string, year: string) => `${start}${Number(year) < FIRST_YEAR_OF_1900S ? 20 : 19}${year}`,
    )
    .trim();
  const date = parseDate(text, 'local');
  if (date) return serialOf(millisecondsOf(date));
  const parsed = /\d{4}/.test(text) ? parseTypedDate(text) : text.includes(':') && parseTime(text);
  return parsed ? Number(parsed.v) : undefined;
}

/** Text counts as the number that someone typing it would mean: `1,200`, `$5`, `12%`, a day or a time. */
export function toNumber(value: Scalar | undefined): number {
  if (typeof value !== 'string') return Number(value ?? 0);
  const text = value.trim().slice(0, 100);
  // A comma parts thousands and nothing else, so 1,5 is not 15.
  const typed = (): unknown => (/,(?!\d{3})/.test(text) ? undefined : parseTypedNumber(text)?.v);
  const number = text === '' ? undefined : (numberOf(text) ?? serialOfText(text) ?? typed());
  if (typeof number !== 'number') throw new FormulaError('#VALUE!');
  return number;
}

/** As `toNumber`, without the fraction. */
export const toWhole = (value: Scalar | undefined): number => Math.trunc(rounded(toNumber(value)));

/** Spreadsheets show 15 digits, which hides the noise of binary fractions. */
export const rounded = (number: number): number => Number(number.toPrecision(15));

export function toText(value: Scalar | undefined): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return value ?? '';
  const text = String(rounded(value));
  const isPlain = Math.abs(value) >= 1e-9 && Math.abs(value) < 1e21;
  return isPlain
    ? (canonicalDecimal(text) ?? text)
    : text.replace(/e([+-])(\d+)/, (_, sign: string, power: string) => `E${sign}${power.padStart(2, '0')}`);
}

export function toBoolean(value: Scalar | undefined): boolean {
  if (typeof value !== 'string') return Boolean(value);
  if (!/^(true|false)$/i.test(value)) throw new FormulaError('#VALUE!');
  return value.toLowerCase() === 'true';
}

/** Turns what a function or an operator gave into a value, or throws the error that it stands for. */
export function checked(result: unknown): Scalar {
  if (result instanceof Error) throw new FormulaError(result.message.startsWith('#') ? result.message : '#VALUE!');
  if (typeof result === 'number' && !Number.isFinite(result)) throw new FormulaError('#NUM!');
  if (
    typeof result === 'number' ||
    typeof result === 'boolean' ||
    result === null ||
    (typeof result === 'string' && result.length <= LONGEST_TEXT)
  )
    return result;
  throw new FormulaError('#VALUE!');
}

/** Compares as a spreadsheet does: numbers before text before yes and no, and text without regard to case. */
export function compareScalars(left: Scalar, right: Scalar): number {
  const blank = (other: Scalar): Exclude<Scalar, null> =>
    typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0;
  const [a, b] = [left ?? blank(right), right ?? blank(left)];
  const rank = (value: Scalar): number => ['number', 'string', 'boolean'].indexOf(typeof value);
  if (typeof a !== typeof b) return rank(a) - rank(b);
  if (typeof a === 'string' && typeof b === 'string') {
    const [x, y] = [a.toLowerCase(), b.toLowerCase()];
    return x === y ? 0 : compareKeys(x, y);
  }
  return Math.sign(rounded(Number(a)) - rounded(Number(b)));
}
