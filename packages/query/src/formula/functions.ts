import { DATE_FUNCTIONS } from './date-functions.js';
import { FORMAT_FUNCTIONS } from './format-functions.js';
import { NUMBER_FUNCTIONS } from './number-functions.js';
import { compareScalars, fail, toBoolean, toNumber, type FormulaFunction } from './scalars.js';
import { TEXT_FUNCTIONS } from './text-functions.js';

import * as library from '@formulajs/formulajs';

/** The functions of numbers that Formula.js supplies. One that has another name there has that after a colon. */
const FROM_LIBRARY = `ABS ACOS ACOSH ASIN ASINH ATAN ATANH COMBIN COS COSH DEGREES EXP FISHER FISHERINV GAMMALN LN LOG10 PERMUT PI
  RADIANS ROMAN SIGN SIN SINH SQRT STANDARDIZE TAN TANH DB DDB FV IPMT ISPMT NPER NPV PMT PPMT PV RATE SLN SYD
  BETAINV:BETA.INV BINOMDIST:BINOM.DIST CHIDIST:CHISQ.DIST.RT CHIINV:CHISQ.INV.RT CONFIDENCE:CONFIDENCE.NORM CRITBINOM:BINOM.INV
  EXPONDIST:EXPON.DIST FDIST:F.DIST.RT FINV:F.INV.RT GAMMADIST:GAMMA.DIST GAMMAINV:GAMMA.INV LOGINV:LOGNORM.INV
  NORMDIST:NORM.DIST NORMINV:NORM.INV NORMSINV:NORM.S.INV POISSON:POISSON.DIST TINV:T.INV.2T WEIBULL:WEIBULL.DIST`;

function fromLibrary(path: string): (...args: unknown[]) => unknown {
  return path
    .split('.')
    .reduce<unknown>((holder, name) => Reflect.get(holder as object, name), library) as () => unknown;
}

const withNumbers =
  (call: (...numbers: number[]) => unknown): FormulaFunction =>
  (args) =>
    call(...args.map((arg) => toNumber(arg)));

/** These have arguments that differ from those of the library's. */
const ADAPTED: Record<string, (...numbers: number[]) => unknown> = {
  BETADIST: (x, alpha, beta, least = 0, most = 1) => fromLibrary('BETA.DIST')(x, alpha, beta, true, least, most),
  HYPGEOMDIST: (...numbers) => fromLibrary('HYPGEOM.DIST')(...numbers, false),
  LOGNORMDIST: (...numbers) => fromLibrary('LOGNORM.DIST')(...numbers, true),
  NEGBINOMDIST: (...numbers) => fromLibrary('NEGBINOM.DIST')(...numbers, false),
  NORMSDIST: (z) => fromLibrary('NORM.S.DIST')(z, true),
  TDIST: (x, degrees, tails) =>
    x < 0 || ![1, 2].includes(tails) ? NaN : tails * Number(fromLibrary('T.DIST.RT')(x, degrees)),
  FACT: (number) => (number < 0 || number > 170 ? NaN : fromLibrary('FACT')(number)),
};

/** The functions of any number of values, by their names in the library, and how many values each needs. */
export const AGGREGATES: Readonly<Record<string, [path: string, least: number]>> = {
  SUM: ['SUM', 0],
  SUMSQ: ['SUMSQ', 0],
  PRODUCT: ['PRODUCT', 0],
  MAX: ['MAX', 0],
  MIN: ['MIN', 0],
  MEDIAN: ['MEDIAN', 1],
  AVERAGE: ['AVERAGE', 1],
  AVEDEV: ['AVEDEV', 1],
  DEVSQ: ['DEVSQ', 1],
  GEOMEAN: ['GEOMEAN', 1],
  HARMEAN: ['HARMEAN', 1],
  STDEV: ['STDEV.S', 2],
  STDEVP: ['STDEV.P', 1],
  VAR: ['VAR.S', 2],
  VARP: ['VAR.P', 1],
  SKEW: ['SKEW', 3],
  KURT: ['KURT', 4],
};

/** Works an aggregate out. Of no values, one that needs none is 0. */
export function aggregate(name: string, numbers: readonly number[]): unknown {
  const [path, least] = AGGREGATES[name]!;
  if (numbers.length < least)
    return fail(['MEDIAN', 'AVEDEV', 'DEVSQ', 'GEOMEAN', 'HARMEAN'].includes(name) ? '#NUM!' : '#DIV/0!');
  if (/^(GEO|HAR)MEAN$/.test(name) && numbers.some((number) => number <= 0)) return fail('#NUM!');
  return numbers.length === 0 ? 0 : fromLibrary(path)(...numbers);
}

/** Every function that takes its arguments as plain values. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map([
  ...FROM_LIBRARY.split(/\s+/).map((entry): [string, FormulaFunction] => {
    const [name = '', path = name] = entry.split(':');
    return [name, withNumbers((...numbers) => fromLibrary(path)(...numbers))];
  }),
  ...Object.entries(ADAPTED).map(([name, call]): [string, FormulaFunction] => [name, withNumbers(call)]),
  ...Object.entries<FormulaFunction>({
    NOT: ([value]) => !toBoolean(value),
    TRUE: () => true,
    FALSE: () => false,
    NA: () => fail('#N/A'),
    // The spelling of Access web databases.
    'SQL.IN': ([value = null, ...others]) => others.some((other) => compareScalars(value, other) === 0),
    ...NUMBER_FUNCTIONS,
    ...TEXT_FUNCTIONS,
    ...FORMAT_FUNCTIONS,
    ...DATE_FUNCTIONS,
  }),
]);
