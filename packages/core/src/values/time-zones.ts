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
  return date.zone === 'day' ? `${date.value}T00:00:00` : date.value;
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
