import * as library from '@formulajs/formulajs';
import { format } from 'numfmt';
import { DATE_FUNCTIONS } from './date-functions.js';
import { compareScalars, FormulaError, toBoolean, toNumber, toText, type Scalar } from './scalars.js';

/** A function whose arguments are all evaluated first. */
export type FormulaFunction = (args: Scalar[]) => unknown;

/** The library's functions, by the types of their arguments: `t` for text, `n` for a number. The last type repeats. */
const SIGNATURES: Record<string, string> = {
  n: 'ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH CEILING CHAR COS COSH DDB DEGREES EVEN EXP FLOOR FV INT IPMT LN LOG LOG10 MOD NPER NPV ODD PI PMT POWER PPMT PV RADIANS RATE ROUND ROUNDDOWN ROUNDUP SIGN SIN SINH SLN SQRT SYD TAN TANH TRUNC',
  t: 'CLEAN CODE CONCATENATE EXACT LEN LOWER PROPER TRIM UPPER',
  tn: 'LEFT MID RIGHT',
  ttn: 'FIND',
  tnnt: 'REPLACE',
  tttn: 'SUBSTITUTE',
};
/** These pass over empty columns. */
const AGGREGATES =
  'AVERAGE AVERAGEA COUNT COUNTA MAX MAXA MEDIAN MIN MINA PRODUCT STDEV STDEVA STDEVP STDEVPA SUM SUMSQ VAR VARA VARP VARPA';

function fromLibrary(name: string): (...args: unknown[]) => unknown {
  const entry: unknown = Reflect.get(library, name);
  // STDEV and VAR are namespaces there, with the sample's version under S.
  return (typeof entry === 'function' ? entry : Reflect.get(entry as object, 'S')) as (...args: unknown[]) => unknown;
}

function fixed(args: Scalar[], prefix: string): string {
  const places = Math.min(Math.trunc(toNumber(args[1] ?? 2)), 30);
  const digits = `${prefix}${args[2] ? '0' : '#,##0'}${places > 0 ? `.${'0'.repeat(places)}` : ''}`;
  return format(prefix ? `${digits};(${digits})` : digits, fromLibrary('ROUND')(toNumber(args[0]), places));
}

function search([wanted, within, start]: Scalar[]): number {
  const found = toText(within)
    .toLowerCase()
    .indexOf(toText(wanted).toLowerCase(), toNumber(start ?? 1) - 1);
  if (found < 0) throw new FormulaError('#VALUE!');
  return found + 1;
}

const OWN: Record<string, FormulaFunction> = {
  AND: (args) => args.map(toBoolean).every(Boolean),
  OR: (args) => args.map(toBoolean).some(Boolean),
  NOT: ([value]) => !toBoolean(value),
  TRUE: () => true,
  FALSE: () => false,
  ISBLANK: ([value]) => value === null || value === '',
  ISNUMBER: ([value]) => typeof value === 'number',
  ISTEXT: ([value]) => typeof value === 'string',
  ISNONTEXT: ([value]) => typeof value !== 'string',
  ISLOGICAL: ([value]) => typeof value === 'boolean',
  T: ([value]) => (typeof value === 'string' ? value : ''),
  VALUE: ([value]) => toNumber(typeof value === 'string' ? value.replace(/[$,]/g, '') : value),
  TEXT: ([value, pattern]) => format(toText(pattern).slice(0, 255), value ?? 0, { leap1900: false }),
  FIXED: (args) => fixed(args, ''),
  DOLLAR: (args) => fixed(args.slice(0, 2), '$'),
  USDOLLAR: (args) => fixed(args.slice(0, 2), '$'),
  SEARCH: search,
  REPT: ([text, times]) =>
    toText(text).length * toNumber(times) > 32_767 ? undefined : toText(text).repeat(toNumber(times)),
  FACT: ([value]) => (toNumber(value) > 170 ? NaN : fromLibrary('FACT')(toNumber(value))),
  // The spellings of Access web databases.
  'AND.DB': (args) => args.map(toBoolean).every(Boolean),
  'OR.DB': (args) => args.map(toBoolean).some(Boolean),
  'SQL.IN': ([value = null, ...others]) => others.some((other) => compareScalars(value, other) === 0),
  ...DATE_FUNCTIONS,
};

/** Every function that a formula can call, apart from those that decide what to evaluate. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map([
  ...Object.entries(SIGNATURES).flatMap(([types, names]) =>
    names
      .split(' ')
      .map((name): [string, FormulaFunction] => [
        name,
        (args) =>
          fromLibrary(name)(
            ...args.map((arg, index) => ((types[index] ?? types.at(-1)) === 't' ? toText(arg) : toNumber(arg))),
          ),
      ]),
  ),
  ...AGGREGATES.split(' ').map((name): [string, FormulaFunction] => [
    name,
    (args) => fromLibrary(name)(...args.filter((arg) => arg !== null)),
  ]),
  ...Object.entries(OWN),
]);
