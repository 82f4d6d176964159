import { DAY, millisecondsOf, numberOf, parseBoolean, parseDate, toWallClock } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, parseXml, textOf, type XmlElement } from '@listport/xml';
import { startOfDay } from './keys.js';

const WEEKDAYS = ['su', 'mo', 'tu', 'we', 'th', 'fr', 'sa'];
const ORDINALS = ['first', 'second', 'third', 'fourth'];

/** When a recurring event happens. Times are wall-clock milliseconds. */
export interface Recurrence {
  /** Says whether the event happens on a day, given the day on which its series starts. */
  isOn: (day: Date, first: Date) => boolean;
  count?: number;
  until?: number;
}

function weekdaysOf(pattern: XmlElement): Set<number> {
  const isSet = (name: string): boolean => parseBoolean(attributeOf(pattern, name)) === true;
  if (isSet('weekday')) return new Set([1, 2, 3, 4, 5]);
  if (isSet('weekend_day')) return new Set([0, 6]);
  return new Set(
    WEEKDAYS.flatMap((name, index) =>
      isSet(name) || attributeOf(pattern, 'day')?.toLowerCase() === 'true' ? [index] : [],
    ),
  );
}

function daysInMonth(day: Date): number {
  const last = new Date(day);
  last.setUTCMonth(day.getUTCMonth() + 1, 0);
  return last.getUTCDate();
}

function patternTest(pattern: XmlElement, firstWeekday: number): Recurrence['isOn'] | undefined {
  const number = (name: string): number => Math.max(numberOf(attributeOf(pattern, name)) ?? 1, 1);
  const weekdays = weekdaysOf(pattern);
  const days = (day: Date, first: Date): number => (day.getTime() - first.getTime()) / DAY;
  const months = (day: Date, first: Date): number =>
    (day.getUTCFullYear() - first.getUTCFullYear()) * 12 + day.getUTCMonth() - first.getUTCMonth();
  const isMonth: Recurrence['isOn'] = pattern.name.startsWith('yearly')
    ? (day, first): boolean =>
        day.getUTCMonth() + 1 === number('month') &&
        (day.getUTCFullYear() - first.getUTCFullYear()) % number('yearFrequency') === 0
    : (day, first): boolean => months(day, first) % number('monthFrequency') === 0;
  const isOrdinal = (day: Date): boolean => {
    const dates = Array.from({ length: daysInMonth(day) }, (_, index) => index + 1);
    const matching = dates.filter((date) => weekdays.has((day.getUTCDay() + date - day.getUTCDate() + 35) % 7));
    return (
      matching.at(ORDINALS.indexOf(attributeOf(pattern, 'weekdayOfMonth')?.toLowerCase() ?? 'first')) ===
      day.getUTCDate()
    );
  };
  switch (pattern.name) {
    case 'daily':
      return (day, first) =>
        weekdays.size > 0 ? weekdays.has(day.getUTCDay()) : days(day, first) % number('dayFrequency') === 0;
    case 'weekly':
      return (day, first) =>
        weekdays.has(day.getUTCDay()) &&
        Math.floor((days(day, first) + ((first.getUTCDay() - firstWeekday + 7) % 7)) / 7) % number('weekFrequency') ===
          0;
    case 'monthly':
    case 'yearly':
      return (day, first) => isMonth(day, first) && day.getUTCDate() === Math.min(number('day'), daysInMonth(day));
    case 'monthlyByDay':
    case 'yearlyByDay':
      return (day, first) => isMonth(day, first) && weekdays.has(day.getUTCDay()) && isOrdinal(day);
    default:
      return undefined;
  }
}

/** Parses an event's `RecurrenceData`. An exception to a series holds plain text there, which gives `undefined`. */
export function parseRecurrence(text: string, timeZone: string): Recurrence | undefined {
  if (!/^\s*<recurrence/.test(text)) return undefined;
  const rule = childOf(parseXml(text), 'rule');
  const [pattern] = childrenOf(childOf(rule, 'repeat'));
  const isOn =
    pattern && patternTest(pattern, Math.max(WEEKDAYS.indexOf(textOf(childOf(rule, 'firstDayOfWeek')) ?? ''), 0));
  const until = parseDate(textOf(childOf(rule, 'windowEnd')) ?? '', 'utc');
  return (
    isOn && {
      isOn,
      count: numberOf(textOf(childOf(rule, 'repeatInstances'))),
      until: until && millisecondsOf(toWallClock(until, timeZone)),
    }
  );
}

/** Gives the start of each occurrence of a series that starts from `from` to `to`. */
export function* occurrences(
  { isOn, count, until = Infinity }: Recurrence,
  start: number,
  from: number,
  to: number,
): Generator<number> {
  const first = new Date(startOfDay(start));
  const time = start - first.getTime();
  // A series with a count must be counted from its start.
  let day = count === undefined ? Math.max(first.getTime(), startOfDay(from)) : first.getTime();
  for (let seen = 0; day + time <= to && day <= until && seen < (count ?? Infinity); day += DAY) {
    if (!isOn(new Date(day), first)) continue;
    seen++;
    if (day + time >= from) yield day + time;
  }
}
