import {
  dateAt,
  DAY,
  millisecondsOf,
  millisecondsOfParts,
  numberOf,
  parseDate,
  type DateValue,
} from '@listport/core/adapter-kit';

/** A value inside a formula. `null` is an empty column, and a date is a number of days, as in a spreadsheet. */
export type Scalar = number | string | boolean | null;

/** One of a spreadsheet's error values, such as `#DIV/0!`. */
export class FormulaError extends Error {}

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

export function toNumber(value: Scalar | undefined): number {
  if (typeof value !== 'string') return Number(value ?? 0);
  const date = parseDate(value, 'local');
  const number = date ? serialOf(millisecondsOf(date)) : numberOf(value);
  if (number === undefined) throw new FormulaError('#VALUE!');
  return number;
}

/** Spreadsheets show 15 digits, which hides the noise of binary fractions. */
export const rounded = (number: number): number => Number(number.toPrecision(15));

export function toText(value: Scalar | undefined): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'number' ? String(rounded(value)) : (value ?? '');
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
  const [x, y] = [a, b].map((value) => (typeof value === 'string' ? value.toLowerCase() : rounded(Number(value))));
  return x === y ? 0 : x! < y! ? -1 : 1;
}
