// The rule of a recurring event, which SharePoint stores as XML in RecurrenceData.
import { DAY, millisecondsOf, numberOf, parseBoolean, parseDate, toWallClock } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, parseXml, textOf, type XmlElement } from '@listport/xml';
import { startOfDay } from '../run/keys.js';

const WEEKDAYS = ['su', 'mo', 'tu', 'we', 'th', 'fr', 'sa'];
const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** When a recurring event happens. Times are wall-clock milliseconds, and Sunday is the weekday 0. */
export interface Recurrence {
  unit: 'day' | 'week' | 'month' | 'year';
  /** It happens in every so many units. */
  interval: number;
  /** Its days in a week, or the days among which `ordinal` picks one in a month. */
  weekdays: number[];
  firstWeekday: number;
  /** From 1, or -1 for the last. */
  ordinal?: number;
  /** In a shorter month, it falls on the last day. */
  dayOfMonth?: number;
  /** From 1. */
  month?: number;
  count?: number;
  until?: number;
}

type Pattern = Omit<Recurrence, 'firstWeekday' | 'count' | 'until'>;

function weekdaysOf(pattern: XmlElement): number[] {
  const isSet = (name: string): boolean => parseBoolean(attributeOf(pattern, name)) === true;
  if (isSet('weekday')) return [1, 2, 3, 4, 5];
  if (isSet('weekend_day')) return [0, 6];
  const isAnyDay = attributeOf(pattern, 'day')?.toLowerCase() === 'true';
  return WEEKDAYS.flatMap((name, index) => (isSet(name) || isAnyDay ? [index] : []));
}

function readPattern(pattern: XmlElement): Pattern | undefined {
  const number = (name: string): number => Math.max(Math.floor(numberOf(attributeOf(pattern, name)) ?? 1), 1);
  const weekdays = weekdaysOf(pattern);
  const ordinal = ORDINALS.indexOf(attributeOf(pattern, 'weekdayOfMonth')?.toLowerCase() ?? 'first') + 1 || -1;
  const monthly = { unit: 'month', interval: number('monthFrequency') } as const;
  const yearly = { unit: 'year', interval: number('yearFrequency'), month: number('month') } as const;
  switch (pattern.name) {
    case 'daily':
      if (weekdays.length > 0) return { unit: 'week', interval: 1, weekdays };
      return { unit: 'day', interval: number('dayFrequency'), weekdays };
    case 'weekly':
      return { unit: 'week', interval: number('weekFrequency'), weekdays };
    case 'monthly':
      return { ...monthly, weekdays: [], dayOfMonth: number('day') };
    case 'yearly':
      return { ...yearly, weekdays: [], dayOfMonth: number('day') };
    case 'monthlyByDay':
      return { ...monthly, weekdays, ordinal };
    case 'yearlyByDay':
      return { ...yearly, weekdays, ordinal };
    default:
      return undefined;
  }
}

/** Says whether a text is meant as a rule. An exception to a series holds plain text in its place. */
export const isRule = (text: string): boolean => /^\s*<recurrence/.test(text);

/** Parses an event's `RecurrenceData`. */
export function parseRecurrence(text: string, timeZone: string): Recurrence | undefined {
  if (!isRule(text)) return undefined;
  const rule = childOf(parseXml(text), 'rule');
  const [repeat] = childrenOf(childOf(rule, 'repeat'));
  const pattern = repeat && readPattern(repeat);
  const until = parseDate(textOf(childOf(rule, 'windowEnd')) ?? '', 'utc');
  return (
    pattern && {
      ...pattern,
      firstWeekday: Math.max(WEEKDAYS.indexOf(textOf(childOf(rule, 'firstDayOfWeek')) ?? ''), 0),
      count: numberOf(textOf(childOf(rule, 'repeatInstances'))),
      until: until && millisecondsOf(toWallClock(until, timeZone)),
    }
  );
}

function daysInMonth(day: Date): number {
  const last = new Date(day);
  last.setUTCMonth(day.getUTCMonth() + 1, 0);
  return last.getUTCDate();
}

function isItsDayOfMonth({ dayOfMonth, ordinal = 1, weekdays }: Recurrence, day: Date): boolean {
  if (dayOfMonth !== undefined) return day.getUTCDate() === Math.min(dayOfMonth, daysInMonth(day));
  if (!weekdays.includes(day.getUTCDay())) return false;
  const dates = Array.from({ length: daysInMonth(day) }, (_, index) => index + 1);
  const matching = dates.filter((date) => weekdays.includes((day.getUTCDay() + date - day.getUTCDate() + 35) % 7));
  return matching.at(ordinal > 0 ? ordinal - 1 : ordinal) === day.getUTCDate();
}

/** Says whether the event happens on a day, given the day on which its series starts. */
function isOn(recurrence: Recurrence, day: Date, first: Date): boolean {
  const { unit, interval, weekdays, firstWeekday, month } = recurrence;
  const days = (day.getTime() - first.getTime()) / DAY;
  const years = day.getUTCFullYear() - first.getUTCFullYear();
  switch (unit) {
    case 'day':
      return days % interval === 0;
    case 'week': {
      const weeks = Math.floor((days + ((first.getUTCDay() - firstWeekday + 7) % 7)) / 7);
      return weekdays.includes(day.getUTCDay()) && weeks % interval === 0;
    }
    case 'month':
      return (
        (years * 12 + day.getUTCMonth() - first.getUTCMonth()) % interval === 0 && isItsDayOfMonth(recurrence, day)
      );
    case 'year':
      return day.getUTCMonth() + 1 === month && years % interval === 0 && isItsDayOfMonth(recurrence, day);
  }
}

/** Gives the start of each occurrence of a series that starts from `from` to `to`. */
export function* occurrences(recurrence: Recurrence, start: number, from: number, to: number): Generator<number> {
  const { count, until = Infinity } = recurrence;
  const first = new Date(startOfDay(start));
  const time = start - first.getTime();
  // A series with a count must be counted from its start.
  let day = count === undefined ? Math.max(first.getTime(), startOfDay(from)) : first.getTime();
  for (let seen = 0; day + time <= to && day <= until && seen < (count ?? Infinity); day += DAY) {
    if (!isOn(recurrence, new Date(day), first)) continue;
    seen++;
    if (day + time >= from) yield day + time;
  }
}
