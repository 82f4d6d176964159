import type { Context } from '../adapter/context.js';
import type { Place } from '../diagnostics/diagnostic.js';
import { ListportError } from '../diagnostics/error.js';
import type { DateValue } from '../model/values.js';
import { dateAt, DAY, millisecondsOf } from './dates.js';

const formats = new Map<string, Intl.DateTimeFormat>();

/** How far a zone's clocks are ahead of UTC at a moment, in milliseconds. */
export function zoneOffset(timeZone: string, moment: number): number {
  if (timeZone === 'UTC') return 0;
  let format = formats.get(timeZone);
  try {
    format ??= new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (cause) {
    throw new ListportError('usage', `"${timeZone}" is not a time zone.`, {
      remedy: 'Use a name such as Europe/Madrid or UTC.',
      cause,
    });
  }
  formats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(moment)) ?? [];
  return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

function withTime(date: DateValue): string {
  // A file that was edited by hand can have a day under any zone.
  return date.value.includes('T') ? date.value : `${date.value}T00:00:00`;
}

/** Returns what the clocks of a zone show at a date. A date with no zone keeps its numbers. */
export function toWallClock(date: DateValue, timeZone: string): DateValue {
  if (date.zone !== 'utc' || timeZone === 'UTC') return { type: 'date', value: withTime(date), zone: 'local' };
  const moment = millisecondsOf(date);
  return dateAt(moment + zoneOffset(timeZone, moment), 'local');
}

/** Returns the moment at which the clocks of a zone show a date. A day starts at midnight. */
export function toUtc(date: DateValue, timeZone: string): DateValue {
  if (date.zone === 'utc' || timeZone === 'UTC') return { type: 'date', value: withTime(date), zone: 'utc' };
  const wall = millisecondsOf(date);
  const [before, after] = [zoneOffset(timeZone, wall - DAY), zoneOffset(timeZone, wall + DAY)];
  const isAfterChange = zoneOffset(timeZone, wall - before) !== before && zoneOffset(timeZone, wall - after) === after;
  return dateAt(wall - (isAfterChange ? after : before), 'utc');
}

/** Returns a date as a plain day if it is midnight in the zone, and otherwise unchanged. */
export function toDayIfMidnight(date: DateValue, timeZone: string): DateValue {
  const { value } = toWallClock(date, timeZone);
  return value.endsWith('T00:00:00') ? { type: 'date', value: value.slice(0, -9), zone: 'day' } : date;
}

/** Writes an offset from UTC, given in milliseconds, as `+02:00`. */
export function formatOffset(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / 60_000);
  const two = (number: number): string => String(number).padStart(2, '0');
  return `${offset < 0 ? '-' : '+'}${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;
}

/** Counts the moments at which a zone's clocks show a time: two as summer time ends, and none as it begins. */
function countMoments(wall: number, timeZone: string): number {
  const offsets = new Set([zoneOffset(timeZone, wall - DAY), zoneOffset(timeZone, wall + DAY)]);
  return offsets.size === 1
    ? 1
    : [...offsets].filter((offset) => zoneOffset(timeZone, wall - offset) === offset).length;
}

/** Reports a time that cannot move between UTC and the clocks of the job's zone and stay what it was. */
export function reportChangeOfClocks(date: DateValue, place: Place, { timeZone, report }: Context): void {
  if (timeZone === 'UTC' || date.zone === 'day') return;
  const wall = toWallClock(date, timeZone);
  const count = countMoments(millisecondsOf(wall), timeZone);
  if (count === 1) return;
  const hour = count === 0 ? 'skips as summer time begins' : 'repeats as summer time ends';
  const outcome = count === 0 ? 'an hour later' : 'the first of the two';
  report('values-changed', `${wall.value} is in the hour that ${timeZone} ${hour}. It will be read as ${outcome}.`, {
    place,
    kind: 'warning',
    remedy: date.zone === 'utc' ? 'With --timezone UTC, every time stays exact.' : undefined,
  });
}
