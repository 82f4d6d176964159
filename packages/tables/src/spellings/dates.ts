import { dateFromParts, parseDate } from '@listport/core/adapter-kit';
import type { Reading, Spelling } from './spelling.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = String.raw`(?:(?:T|,?\s+)(\d\d?:\d\d.*))?$`;
const NUMERIC_DATE = new RegExp(String.raw`^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?${TIME}`);
const DAY_FIRST = new RegExp(
  String.raw`^(?:[a-z]+,? )?(\d\d?)(?:st|nd|rd|th)?[ -]([a-z]{3,9})\.?,?[ -](\d{4}|\d\d)${TIME}`,
  'i',
);
const MONTH_FIRST = new RegExp(
  String.raw`^(?:[a-z]+,? )??([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})${TIME}`,
  'i',
);

/** As in spreadsheets, a year of two digits lies in the hundred years from this one. */
export const FIRST_SHORT_YEAR = 1930;

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A month is its number or its name. */
function dateOf(year: string = '', month: string = '', day: string = '', time?: string): Reading | undefined {
  if (year.length !== 4 && year.length !== 2) return undefined;
  const isNamed = Number.isNaN(Number(month));
  const monthNumber = isNamed ? MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1 : Number(month);
  const inCentury = 1900 + Number(year);
  const shortYear = inCentury < FIRST_SHORT_YEAR ? inCentury + 100 : inCentury;
  const date = dateFromParts([year.length === 4 ? Number(year) : shortYear, monthNumber, Number(day)], 'day');
  const value = date && time ? parseDate(`${date.value} ${time}`, 'local') : date;
  if (!value || year.length === 4) return value && { value };
  return { value, shortYear: isNamed ? 'named' : 'numbers' };
}

function parseNumeric(
  [, a = '', separator, b = '', c = '', time]: RegExpExecArray,
  order: DateOrder,
): Reading | undefined {
  if (a.length === 4 || order === 'ymd') return dateOf(a, b, c, time);
  // 1.2.34 is more often a version than a date, and no one writes 04.28.2020.
  if (separator === '.' && (order === 'mdy' || (c.length === 2 && a.length + b.length < 4))) return undefined;
  return order === 'dmy' ? dateOf(c, b, a, time) : dateOf(c, a, b, time);
}

/** `isLenient` is for a column that the user calls a date: it also takes `20240325`. */
export function dateSpelling(order: DateOrder, isLenient: boolean): Spelling {
  const parse = (text: string): Reading | undefined => {
    const numeric = NUMERIC_DATE.exec(text);
    if (numeric) return parseNumeric(numeric, order);
    const dayFirst = DAY_FIRST.exec(text);
    if (dayFirst) return dateOf(dayFirst[3], dayFirst[2], dayFirst[1], dayFirst[4]);
    const monthFirst = MONTH_FIRST.exec(text);
    if (monthFirst) return dateOf(monthFirst[3], monthFirst[1], monthFirst[2], monthFirst[4]);
    if (isLenient && /^\d{8}$/.test(text)) return dateOf(text.slice(0, 4), text.slice(4, 6), text.slice(6));
    const value = /^\d{5,6}-\d\d-\d\d/.test(text) && (isLenient || text.includes('T')) && parseDate(text, 'local');
    return value ? { value } : undefined;
  };
  return { kind: 'date', choice: order, parse };
}
