// When an event is: its start, its end and its rule. RFC 5545, sections 3.3.10 and 3.8.5.
import { dateAt, millisecondsOf, toUtc } from '@listport/core/adapter-kit';
import { startsOf, type CalendarEvent, type Recurrence } from '@listport/query';
import { dayValue, timeValue, WEEKDAYS } from './lines.js';

const FREQUENCIES = { day: 'DAILY', week: 'WEEKLY', month: 'MONTHLY', year: 'YEARLY' } as const;
const SHORTEST_MONTH = 28;

/** Returns the zone that an event's lines name. Only a series needs one: a single event is exact in UTC. */
export function namedZone({ recurrence, timeZone }: CalendarEvent): string | undefined {
  return recurrence && timeZone !== 'UTC' ? timeZone : undefined;
}

/** Writes a time of an event as a day, as a moment in UTC, or with no zone. */
function bareTime({ isAllDay, timeZone }: CalendarEvent, time: number): string {
  if (isAllDay) return dayValue(time);
  return timeZone ? `${timeValue(millisecondsOf(toUtc(dateAt(time, 'local'), timeZone)))}Z` : timeValue(time);
}

export function timeLine(name: string, event: CalendarEvent, time: number): string {
  const zone = namedZone(event);
  if (zone) return `${name};TZID=${zone}:${timeValue(time)}`;
  return `${name}${event.isAllDay ? ';VALUE=DATE' : ''}:${bareTime(event, time)}`;
}

function dayParts({ unit, weekdays, ordinal, dayOfMonth, month, firstWeekday }: Recurrence): string[] {
  const days = weekdays.map((day) => WEEKDAYS[day]).join();
  if (unit === 'day') return [];
  if (unit === 'week') return [`BYDAY=${days}`, `WKST=${WEEKDAYS[firstWeekday]}`];
  if (dayOfMonth === undefined) {
    if (weekdays.length === 7) return [`BYMONTHDAY=${ordinal}`];
    return weekdays.length === 1 ? [`BYDAY=${ordinal}${days}`] : [`BYDAY=${days}`, `BYSETPOS=${ordinal}`];
  }
  // SharePoint takes the last day of a month that is too short, and iCalendar would skip that month.
  if (dayOfMonth >= 31 || (month === 2 && dayOfMonth > SHORTEST_MONTH)) return ['BYMONTHDAY=-1'];
  if (dayOfMonth <= SHORTEST_MONTH || unit === 'year') return [`BYMONTHDAY=${dayOfMonth}`];
  const candidates = [28, 29, 30].filter((day) => day <= dayOfMonth);
  return [`BYMONTHDAY=${candidates.join()}`, 'BYSETPOS=-1'];
}

function endParts(event: CalendarEvent, { count, until }: Recurrence): string[] {
  if (count === undefined && until === undefined) return [];
  const starts = [...startsOf(event)];
  return [starts.length === count ? `COUNT=${count}` : `UNTIL=${bareTime(event, starts.at(-1)!)}`];
}

/** Returns the lines that say when an event is. */
export function timeLines(event: CalendarEvent): string[] {
  const { start, end, recurrence, deleted } = event;
  const span = [timeLine('DTSTART', event, start), ...(end > start ? [timeLine('DTEND', event, end)] : [])];
  if (!recurrence) return span;
  const { unit, interval, month } = recurrence;
  const rule = [
    `FREQ=${FREQUENCIES[unit]}`,
    ...(interval > 1 ? [`INTERVAL=${interval}`] : []),
    ...(month === undefined ? [] : [`BYMONTH=${month}`]),
    ...dayParts(recurrence),
    ...endParts(event, recurrence),
  ];
  const exceptions = deleted.toSorted((a, b) => a - b).map((time) => timeLine('EXDATE', event, time));
  return [...span, `RRULE:${rule.join(';')}`, ...exceptions];
}
