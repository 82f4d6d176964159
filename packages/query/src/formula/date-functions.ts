import { millisecondsOfParts } from '@listport/core/adapter-kit';
import { dateOfSerial, FormulaError, serialOf, toNumber, toText, type Scalar } from './scalars.js';

type Arguments = (Scalar | undefined)[];

const date = (value: Scalar | undefined): Date => dateOfSerial(toNumber(value));
const whole = (value: Scalar | undefined): number => Math.trunc(toNumber(value));
const serial = (...args: Arguments): number =>
  serialOf(
    millisecondsOfParts([
      whole(args[0]),
      whole(args[1]),
      whole(args[2]),
      whole(args[3]),
      whole(args[4]),
      whole(args[5]),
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

function time([text]: Arguments): number {
  const given = toText(text);
  return toNumber(/^\s*\d\d?:/.test(given) ? `1899-12-30 ${given.trim()}` : given) % 1;
}

/** The functions of dates. The library's own follow the machine's time zone, and results here must not. */
export const DATE_FUNCTIONS: Readonly<Record<string, (args: Arguments) => number>> = {
  DATE: ([year, month, day]) => serial(whole(year) < 1900 ? whole(year) + 1900 : year, month, day),
  DATETIME: (args) => serial(...args),
  TIME: (args) => serial(1899, 12, 30, ...args) % 1,
  DATEVALUE: ([text]) => Math.floor(toNumber(text)),
  TIMEVALUE: time,
  YEAR: ([value]) => date(value).getUTCFullYear(),
  MONTH: ([value]) => date(value).getUTCMonth() + 1,
  DAY: ([value]) => date(value).getUTCDate(),
  HOUR: ([value]) => date(value).getUTCHours(),
  MINUTE: ([value]) => date(value).getUTCMinutes(),
  SECOND: ([value]) => date(value).getUTCSeconds(),
  WEEKDAY: ([value, kind = 1]) =>
    whole(kind) === 1 ? date(value).getUTCDay() + 1 : ((date(value).getUTCDay() + 6) % 7) + Number(whole(kind) === 2),
  DATEDIF: difference,
  DAYS360: days360,
};
