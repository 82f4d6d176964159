// Describes a zone as RFC 5545, section 3.6.5 wants it. The runtime gives offsets and no rules, so the changes of the
// clocks are searched for, and those that recur, such as "the last Sunday of March", are joined into rules.
import { DAY, formatOffset, millisecondsOfParts, zoneOffset } from '@listport/core/adapter-kit';
import { component, timeValue, WEEKDAYS } from './lines.js';

const STEP = 14 * DAY;
/** From this year on, the zones' present rules have long been seen to repeat. */
const LAST_YEAR = 2050;
const FIRST_YEAR = 1900;

/** The changes of some years in a row that one rule describes. */
interface Observance {
  from: number;
  to: number;
  /** The first change, on the clocks before it. */
  first: Date;
  /** The moment of the last change. */
  last: number;
  years: number;
  /** The rules that fit every change so far. */
  rules: string[];
}

function* changes(timeZone: string, start: number, end: number): Generator<number> {
  for (let at = start; at < end; at += STEP) {
    const offset = zoneOffset(timeZone, at);
    if (offset === zoneOffset(timeZone, at + STEP)) continue;
    let [before, after] = [at, at + STEP];
    while (after - before > 1000) {
      const middle = before + Math.floor((after - before) / 2000) * 1000;
      if (zoneOffset(timeZone, middle) === offset) before = middle;
      else after = middle;
    }
    yield after;
  }
}

/** The 25th of a month can be both its fourth Sunday and its last. */
function rulesFor(day: Date): string[] {
  const isLast = new Date(day.getTime() + 7 * DAY).getUTCMonth() !== day.getUTCMonth();
  const ordinals = [...(isLast ? [-1] : []), Math.ceil(day.getUTCDate() / 7)];
  return ordinals.map((ordinal) => `BYMONTH=${day.getUTCMonth() + 1};BYDAY=${ordinal}${WEEKDAYS[day.getUTCDay()]}`);
}

function observances(timeZone: string, start: number): Observance[] {
  const found: Observance[] = [];
  for (const moment of changes(timeZone, start, millisecondsOfParts([LAST_YEAR + 1, 1, 1]))) {
    const [from, to] = [zoneOffset(timeZone, moment - 1000), zoneOffset(timeZone, moment)];
    const wall = new Date(moment + from);
    const rules = rulesFor(wall);
    const before = found.findLast((each) => each.from === from && each.to === to);
    const shared = before?.rules.filter((rule) => rules.includes(rule)) ?? [];
    const continues =
      before !== undefined &&
      shared.length > 0 &&
      before.first.getUTCFullYear() + before.years === wall.getUTCFullYear() &&
      (wall.getTime() - before.first.getTime()) % DAY === 0;
    if (continues) Object.assign(before, { last: moment, years: before.years + 1, rules: shared });
    else found.push({ from, to, first: wall, last: moment, years: 1, rules });
  }
  return found;
}

function observanceLines({ from, to, first, last, years, rules }: Observance): string[] {
  const offset = (milliseconds: number): string => formatOffset(milliseconds).replace(':', '');
  const until = new Date(last).getUTCFullYear() < LAST_YEAR ? `;UNTIL=${timeValue(last)}Z` : '';
  return component(to > from ? 'DAYLIGHT' : 'STANDARD', [
    `DTSTART:${timeValue(first.getTime())}`,
    `TZOFFSETFROM:${offset(from)}`,
    `TZOFFSETTO:${offset(to)}`,
    years > 1 && `RRULE:FREQ=YEARLY;${rules[0]}${until}`,
  ]);
}

/** Describes a zone from the year before a time on. */
export function timeZoneLines(timeZone: string, earliest: number): string[] {
  const year = Math.min(Math.max(new Date(earliest).getUTCFullYear() - 1, FIRST_YEAR), LAST_YEAR - 10);
  const start = millisecondsOfParts([year, 1, 1]);
  const offset = zoneOffset(timeZone, start);
  const atFirst = { from: offset, to: offset, first: new Date(start), last: start, years: 1, rules: [] };
  return component('VTIMEZONE', [
    `TZID:${timeZone}`,
    ...[atFirst, ...observances(timeZone, start)].flatMap(observanceLines),
  ]);
}
