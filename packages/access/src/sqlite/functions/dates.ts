import { isDateText } from '../comparisons.js';
import { asCondition, asDate, asInteger, asNumber, DAY_ZERO, isDate, ISO, MIDNIGHT, MONTHS } from '../convert.js';
import { caseOf, derived, quoteText, refuse, reusing, type Typed } from '../typed.js';
import { fixedNumber, fixedText, taking, type Functions, type SqlFunction } from './signature.js';

export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const SECONDS: Record<string, number> = { ww: 604_800, d: 86_400, y: 86_400, w: 86_400, h: 3600, n: 60, s: 1 };
const MONTHS_IN: Record<string, number> = { yyyy: 12, q: 3, m: 1 };
const CODES: Record<string, string> = { yyyy: '%Y', m: '%m', d: '%d', y: '%j', h: '%H', n: '%M', s: '%S' };

/** SQLite's date functions take a day as well as a date. */
export const dayOrDate = (value: Typed): Typed => (isDate(value) ? value : asDate(value));
const field = (code: string, date: string): string => `CAST(strftime('${code}', ${date}) AS INTEGER)`;

/** Returns the first day of the week, from 0 for Sunday. */
const weekStart = (value: Typed | undefined): number =>
  Math.max(fixedNumber(value, 'The first day of the week', 1), 1) - 1;
/** Counts the days since the week began. */
const intoWeek = (date: string, start: number): string => `((${field('%w', date)} + ${7 - start}) % 7)`;

function intervalOf(value: Typed): string {
  const interval = fixedText(value, 'The interval of a date function').toLowerCase();
  return Object.hasOwn({ ...SECONDS, ...MONTHS_IN }, interval)
    ? interval
    : refuse(`"${interval}" is no interval of dates.`);
}

/** A year's first week is the one with 1 January, the first with four days, or the first full one. */
function weekOfYear(date: string, start: number, rule: number): string {
  if (rule < 2) return `((${field('%j', date)} + 12 - ${intoWeek(date, start)}) / 7)`;
  // A week belongs to the year of its fourth day, or of its first.
  const deciding = `${date}, (${rule === 2 ? 3 : 0} - ${intoWeek(date, start)}) || ' days'`;
  return `((${field('%j', deciding)} + 6) / 7)`;
}

/** Returns a part of a date, by its name in `DatePart`. */
export function partOf(interval: string, given: Typed, firstDay?: Typed, firstWeek?: Typed): Typed {
  const code = CODES[interval];
  if (code) return derived('integer', field(code, dayOrDate(given).sql), given);
  return reusing(dayOrDate(given), ({ sql }) => {
    if (interval === 'q') return derived('integer', `((${field('%m', sql)} + 2) / 3)`, given);
    if (interval === 'w') return derived('integer', `(${intoWeek(sql, weekStart(firstDay))} + 1)`, given);
    return derived(
      'integer',
      weekOfYear(sql, weekStart(firstDay), fixedNumber(firstWeek, 'The first week of the year', 1)),
      given,
    );
  });
}

/** Counts the starts of an interval that lie between two dates: from 31 December to 1 January is a year. */
function difference(name: Typed, first: Typed, second: Typed, firstDay?: Typed): Typed {
  const interval = intervalOf(name);
  const [months, seconds] = [MONTHS_IN[interval], SECONDS[interval]!];
  const count = (given: Typed): string =>
    reusing(dayOrDate(given), ({ sql }) => {
      if (months)
        return derived('integer', `((${field('%Y', sql)} * 12 + ${field('%m', sql)} - 1) / ${months})`, given);
      // Counted from a Sunday before the year 1, so that no division is of a negative number.
      const offset = 62_167_737_600 - (interval === 'ww' ? weekStart(firstDay) * 86_400 : 0);
      return derived('integer', `((strftime('%s', ${sql}) + ${offset}) / ${seconds})`, given);
    }).sql;
  const between = `(${count(second)} - ${count(first)})`;
  return derived('integer', interval === 'w' ? `(${between} / 7)` : between, first, second);
}

/** A month that is too short for the day ends the sum: 31 January and one month is 28 February. */
function add(name: Typed, givenCount: Typed, given: Typed): Typed {
  const interval = intervalOf(name);
  const [count, months] = [`CAST(${asNumber(givenCount).sql} AS INTEGER)`, MONTHS_IN[interval]];
  if (!months)
    return derived(
      'date',
      `strftime(${ISO}, ${dayOrDate(given).sql}, (${count} * ${SECONDS[interval]}) || ' seconds')`,
      givenCount,
      given,
    );
  return reusing(dayOrDate(given), ({ sql }) => {
    const plain = `date(${sql}, (${count} * ${months}) || ' months')`;
    const last = `date(${sql}, 'start of month', (${count} * ${months} + 1) || ' months', '-1 day')`;
    return derived('date', `(min(${plain}, ${last}) || strftime('T%H:%M:%S', ${sql}))`, givenCount, given);
  });
}

function dateSerial(...parts: Typed[]): Typed {
  const [year, month, day] = parts.map(asInteger) as [Typed, Typed, Typed];
  return reusing(year, ({ sql }) => {
    const century = caseOf(
      [
        [`${sql} < 30`, '2000'],
        [`${sql} < 100`, '1900'],
      ],
      '0',
    );
    const steps = [
      `(${sql} + ${century} - 2000) || ' years'`,
      `(${month.sql} - 1) || ' months'`,
      `(${day.sql} - 1) || ' days'`,
    ];
    return derived('date', `strftime(${ISO}, '2000-01-01', ${steps.join(', ')})`, ...parts);
  });
}

function timeSerial(...parts: Typed[]): Typed {
  const [hour, minute, second] = parts.map((part) => asInteger(part).sql);
  return derived(
    'date',
    `strftime(${ISO}, '${DAY_ZERO}', (${hour} * 3600 + ${minute} * 60 + ${second}) || ' seconds')`,
    ...parts,
  );
}

/** Picks one of some names by a number from 1. */
export function nameAt(index: string, names: readonly string[], isShort: boolean): string {
  const whens = names.map((name, at) => `WHEN ${at + 1} THEN ${quoteText(isShort ? name.slice(0, 3) : name)}`);
  return `CASE ${index} ${whens.join(' ')} END`;
}

function named(names: readonly string[], index: Typed, isShort: Typed | undefined): Typed {
  const abbreviates = fixedNumber(isShort, 'The choice to abbreviate', 0) !== 0;
  return derived('text', nameAt(asInteger(index).sql, names, abbreviates), index);
}

function weekdayName(index: Typed, isShort?: Typed, firstDay?: Typed): Typed {
  const start = weekStart(firstDay);
  return named([...WEEKDAYS.slice(start), ...WEEKDAYS.slice(0, start)], index, isShort);
}

function isADate(value: Typed): Typed {
  if (value.type !== 'text') return derived('boolean', isDate(value) ? `(${value.sql} IS NOT NULL)` : '0', value);
  if (value.constant === undefined) asDate(value);
  return asCondition(derived('integer', String(Number(isDateText(String(value.constant))))));
}

export const dateValue = (date: Typed): Typed => derived('date', `strftime(${MIDNIGHT}, ${dayOrDate(date).sql})`, date);
export const timeValue = (date: Typed): Typed =>
  derived('date', `strftime('${DAY_ZERO}T%H:%M:%S', ${dayOrDate(date).sql})`, date);
const part = (interval: string): SqlFunction => taking(1, 1, (date) => partOf(interval, date));

export const DATE_FUNCTIONS: Functions = {
  year: part('yyyy'),
  month: part('m'),
  day: part('d'),
  hour: part('h'),
  minute: part('n'),
  second: part('s'),
  weekday: taking(1, 2, (date, firstDay) => partOf('w', date, firstDay)),
  datepart: taking(2, 4, (interval, date, ...week) => partOf(intervalOf(interval), date, ...week)),
  datediff: taking(3, 5, difference),
  dateadd: taking(3, 3, add),
  dateserial: taking(3, 3, dateSerial),
  timeserial: taking(3, 3, timeSerial),
  datevalue: taking(1, 1, dateValue),
  timevalue: taking(1, 1, timeValue),
  cdate: taking(1, 1, asDate),
  cvdate: taking(1, 1, asDate),
  isdate: taking(1, 1, isADate),
  monthname: taking(1, 2, (index, isShort) => named(MONTHS, index, isShort)),
  weekdayname: taking(1, 3, weekdayName),
};
