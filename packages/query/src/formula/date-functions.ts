import { millisecondsOfParts } from '@listport/core/adapter-kit';
import {
  dateOfSerial,
  fail,
  FormulaError,
  serialOf,
  serialOfText,
  toNumber,
  toText,
  toWhole,
  type Scalar,
} from './scalars.js';

type Arguments = (Scalar | undefined)[];

const date = (value: Scalar | undefined): Date => dateOfSerial(toNumber(value));
const serial = (...args: Arguments): number =>
  serialOf(
    millisecondsOfParts([
      toWhole(args[0]),
      toWhole(args[1]),
      toWhole(args[2]),
      toWhole(args[3]),
      toWhole(args[4]),
      toWhole(args[5]),
    ]),
  );

function difference([start, end, unit]: Arguments): number {
  const [from, to] = [date(start), date(end)];
  const days = Math.floor(toNumber(end)) - Math.floor(toNumber(start));
  if (days < 0) throw new FormulaError('#NUM!');
  const months =
    (to.getUTCFullYear() - from.getUTCFullYear()) * 12 +
    to.getUTCMonth() -
    from.getUTCMonth() -
    Number(to.getUTCDate() < from.getUTCDate());
  const daysAfter = (passed: number): number =>
    Math.floor(toNumber(end)) - serial(from.getUTCFullYear(), from.getUTCMonth() + 1 + passed, from.getUTCDate());
  const results = new Map([
    ['d', days],
    ['m', months],
    ['y', Math.floor(months / 12)],
    ['ym', months % 12],
    ['md', daysAfter(months)],
    ['yd', daysAfter(months - (months % 12))],
  ]);
  return results.get(toText(unit).toLowerCase()) ?? NaN;
}

function days360([start, end, european]: Arguments): number {
  const [from, to] = [date(start), date(end)];
  const endsFebruary = from.getUTCMonth() === 1 && date(toNumber(start) + 1).getUTCMonth() === 2;
  const first = !european && endsFebruary ? 30 : Math.min(from.getUTCDate(), 30);
  const last = european || first === 30 ? Math.min(to.getUTCDate(), 30) : to.getUTCDate();
  return (
    (to.getUTCFullYear() - from.getUTCFullYear()) * 360 + (to.getUTCMonth() - from.getUTCMonth()) * 30 + last - first
  );
}

const serialIn = (value: Scalar | undefined): number =>
  (typeof value === 'string' ? serialOfText(value) : undefined) ?? fail('#VALUE!');

/** A year below 1900 counts from 1900, as in a spreadsheet. */
function dayOf([year, month, day]: Arguments): number {
  const given = toWhole(year);
  return given < 0 || given > 9999 ? NaN : serial(given < 1900 ? given + 1900 : given, month, day);
}

function timeOf([hour, minute, second]: Arguments): number {
  const seconds = toWhole(hour) * 3600 + toWhole(minute) * 60 + toWhole(second);
  return seconds < 0 ? NaN : (seconds % 86_400) / 86_400;
}

function weekday([value, kind = 1]: Arguments): number {
  const fromMonday = (date(value).getUTCDay() + 6) % 7;
  return [date(value).getUTCDay() + 1, fromMonday + 1, fromMonday][toWhole(kind) - 1] ?? NaN;
}

/** The functions of dates. The library's own follow the machine's time zone, and results here must not. */
export const DATE_FUNCTIONS: Readonly<Record<string, (args: Arguments) => number>> = {
  DATE: dayOf,
  DATETIME: (args) => serial(...args),
  TIME: timeOf,
  // SharePoint also takes a column of dates here, where a spreadsheet wants text.
  DATEVALUE: ([value]) => Math.floor(typeof value === 'number' ? value : serialIn(value)),
  TIMEVALUE: ([value]) => Math.round(((typeof value === 'number' ? value : serialIn(value)) % 1) * 86_400) / 86_400,
  YEAR: ([value]) => date(value).getUTCFullYear(),
  MONTH: ([value]) => date(value).getUTCMonth() + 1,
  DAY: ([value]) => date(value).getUTCDate(),
  HOUR: ([value]) => date(value).getUTCHours(),
  MINUTE: ([value]) => date(value).getUTCMinutes(),
  SECOND: ([value]) => date(value).getUTCSeconds(),
  WEEKDAY: weekday,
  DATEDIF: difference,
  DAYS360: days360,
};
