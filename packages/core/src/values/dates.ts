import type { DateValue } from '../model/values.js';

/** The numbers of a date. Months count from 1. */
export type DateParts = readonly [
  year: number,
  month: number,
  day: number,
  hour?: number,
  minute?: number,
  second?: number,
];

/** The length of a day in milliseconds. */
export const DAY = 86_400_000;

const TIME = String.raw`(?:(?:T|\s+)(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)?\s*([AP]M)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?`;
// Most dates are already in the model's form, and on a day that every month has.
const PLAIN_MOMENT = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;
const YEAR_FIRST = new RegExp(String.raw`^\+?(\d{4,6})-(\d\d?)-(\d\d?)${TIME}$`, 'i');
const MONTH_FIRST = new RegExp(String.raw`^(\d\d?)/(\d\d?)/(\d{4,6})${TIME}$`, 'i');

function pad(number: number, length: number = 2): string {
  return String(number).padStart(length, '0');
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => pad(number));

/** Returns the milliseconds since 1970 of some parts read as UTC. Parts past their range roll over. */
export function millisecondsOfParts([year, month, day, hour = 0, minute = 0, second = 0]: DateParts): number {
  // Date.UTC reads the years 0 to 99 as 1900 to 1999. The calendar repeats every 400 years.
  return Date.UTC(year + 400, month - 1, day, hour, minute, second) - 146_097 * DAY;
}

/** Makes a date from parts, or returns `undefined` if the calendar has no such date. */
export function dateFromParts(parts: DateParts, zone: DateValue['zone'], fraction: string = ''): DateValue | undefined {
  const [year, month, day, hour = 0, minute = 0, second = 0] = parts;
  if (month < 1 || month > 12 || day < 1 || hour > 23 || minute > 59 || second > 59 || year > 270_000) return undefined;
  if (day > 28 && new Date(millisecondsOfParts([year, month, day])).getUTCDate() !== day) return undefined;
  const time = zone === 'day' ? '' : `T${pad(hour)}:${pad(minute)}:${pad(second)}${fraction.replace(/\.?0*$/, '')}`;
  return { type: 'date', value: `${pad(year, 4)}-${pad(month)}-${pad(day)}${time}`, zone };
}

/**
 * Parses ISO 8601, or SharePoint's `04/28/2020 23:00:00` with the month first.
 * `zone` is for a time that names none.
 */
export function parseDate(text: string, zone: 'utc' | 'local'): DateValue | undefined {
  if (PLAIN_MOMENT.test(text)) return { type: 'date', value: text, zone };
  const trimmed = text.trim();
  const iso = YEAR_FIRST.exec(trimmed);
  const match = iso ?? MONTH_FIRST.exec(trimmed);
  if (!match) return undefined;
  const [, a, b, c, hour, minute, second, fraction, half, offset] = match;
  const day = iso ? ([+a!, +b!, +c!] as const) : ([+c!, +a!, +b!] as const);
  if (hour === undefined) return dateFromParts(day, 'day');
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const date = dateFromParts(
    [...day, hours, +minute!, +(second ?? 0)],
    offset ? 'utc' : zone,
    fraction?.replace(',', '.'),
  );
  if (!date || !offset || !/[1-9]/.test(offset)) return date;
  const minutes = Number(offset.slice(1, 3)) * 60 + (offset.length > 3 ? Number(offset.slice(-2)) : 0);
  return dateAt(millisecondsOf(date) - (offset.startsWith('-') ? -minutes : minutes) * 60_000, 'utc');
}

/** Returns the milliseconds since 1970 of a date's own numbers, whatever its zone. */
export function millisecondsOf(date: DateValue): number {
  if (date.value.length === 19) return Date.parse(`${date.value}Z`);
  const [year = 0, month = 1, day = 1, hour, minute, second = 0] = date.value.split(/[-T:]/).map(Number);
  return millisecondsOfParts([year, month, day, hour, minute]) + Math.round(second * 1000);
}

/** Makes a date from milliseconds since 1970, or from the first day of the year 0 if they lie before it. */
export function dateAt(milliseconds: number, zone: DateValue['zone']): DateValue {
  // Most dates are whole seconds of these centuries, and toISOString is slow.
  if (milliseconds % 1000 === 0 && Math.abs(milliseconds) < 2e13 && zone !== 'day') {
    const date = new Date(milliseconds);
    const day = `${date.getUTCFullYear()}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
    const time = `${TWO_DIGITS[date.getUTCHours()]}:${TWO_DIGITS[date.getUTCMinutes()]}:${TWO_DIGITS[date.getUTCSeconds()]}`;
    return { type: 'date', value: `${day}T${time}`, zone };
  }
  const earliest = millisecondsOfParts([0, 1, 1]);
  const iso = new Date(Math.min(Math.max(milliseconds || 0, earliest), 8.4e15)).toISOString().replace(/^\+0*/, '');
  return { type: 'date', value: iso.replace(zone === 'day' ? /T.*/ : /\.?0*Z$/, ''), zone };
}

/** Writes a date in ISO 8601, with `Z` if it is UTC. */
export function formatDate(date: DateValue): string {
  return date.zone === 'utc' ? `${date.value}Z` : date.value;
}

/** Returns the year of a date. */
export function yearOf(date: DateValue): number {
  return Number.parseInt(date.value, 10);
}
