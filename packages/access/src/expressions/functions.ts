/** The functions that formulas and Access expressions share: the formula's name, Access's, and the number of arguments. */
export const SHARED_FUNCTIONS: readonly [formula: string, access: string, count: number][] = [
  ['IF', 'IIf', 3],
  ['ISBLANK', 'IsNull', 1],
  ['LEFT', 'Left', 2],
  ['RIGHT', 'Right', 2],
  ['MID', 'Mid', 3],
  ['LEN', 'Len', 1],
  ['UPPER', 'UCase', 1],
  ['LOWER', 'LCase', 1],
  ['TRIM', 'Trim', 1],
  ['ABS', 'Abs', 1],
  ['ROUND', 'Round', 2],
  ['SQRT', 'Sqr', 1],
  ['INT', 'Int', 1],
  ['EXP', 'Exp', 1],
  ['LN', 'Log', 1],
  ['SIGN', 'Sgn', 1],
  ['YEAR', 'Year', 1],
  ['MONTH', 'Month', 1],
  ['DAY', 'Day', 1],
  ['HOUR', 'Hour', 1],
  ['MINUTE', 'Minute', 1],
  ['SECOND', 'Second', 1],
  ['WEEKDAY', 'Weekday', 1],
  ['DATE', 'DateSerial', 3],
  ['TODAY', 'Date', 0],
  ['NOW', 'Now', 0],
];

/** Thrown inside a translation that cannot be finished. */
export class Untranslatable extends Error {}

/** Runs a translation, and gives `undefined` if the other language has no way to say it. */
export function attemptTranslation<T>(translate: () => T): T | undefined {
  try {
    return translate();
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
