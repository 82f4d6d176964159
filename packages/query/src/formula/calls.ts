// The functions that decide which arguments to evaluate, that take errors, or that treat a column unlike a typed value.
import { entryOf } from '@listport/core/adapter-kit';
import { aggregate, AGGREGATES } from './functions.js';
import { checked, fail, FormulaError, toBoolean, toNumber, toWhole, type Scalar } from './scalars.js';

/** A compiled formula. It throws a `FormulaError` where a spreadsheet would show an error value. */
export type Evaluator<Row> = (row: Row) => Scalar;

/** An argument of a call. */
export interface Argument<Row> {
  evaluate: Evaluator<Row>;
  /** It is the bare name of a column. */
  isColumn: boolean;
}

/** Gives a value, or the error in its place. */
function attempt<Row>({ evaluate }: Argument<Row>, row: Row): Scalar | FormulaError {
  try {
    return evaluate(row);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

/** These tell what kind of thing their argument is, and an error is one more kind. */
const TESTS: Readonly<Record<string, (value: Scalar | FormulaError) => boolean>> = {
  ISBLANK: (value) => value === null || value === '',
  ISNUMBER: (value) => typeof value === 'number',
  ISTEXT: (value) => typeof value === 'string',
  ISNONTEXT: (value) => typeof value !== 'string',
  ISLOGICAL: (value) => typeof value === 'boolean',
  ISERROR: (value) => value instanceof FormulaError,
  ISERR: (value) => value instanceof FormulaError && value.message !== '#N/A',
  ISNA: (value) => value instanceof FormulaError && value.message === '#N/A',
};

/** A typed value always counts. A column counts if it holds a number, and for AVERAGEA and its kin if it holds anything. */
function numbersIn<Row>(args: readonly Argument<Row>[], row: Row, takesAll: boolean): number[] {
  return args.flatMap(({ evaluate, isColumn }) => {
    const value = evaluate(row);
    if (value === null) return [];
    if (!isColumn || typeof value === 'number') return toNumber(value);
    return takesAll ? Number(value === true) : [];
  });
}

/** AND and OR pass over columns that hold text. */
function conditionsIn<Row>(args: readonly Argument<Row>[], row: Row): boolean[] {
  const conditions = args.flatMap(({ evaluate, isColumn }) => {
    const value = evaluate(row);
    return isColumn && typeof value === 'string' ? [] : toBoolean(value);
  });
  return conditions.length > 0 ? conditions : fail('#VALUE!');
}

function counts<Row>(arg: Argument<Row>, row: Row): boolean {
  return attempt({ ...arg, evaluate: () => numbersIn([arg], row, false).length }, row) === 1;
}

/** Compiles a call of one of these functions. Returns `undefined` for any other. */
export function compileSpecialCall<Row>(name: string, args: readonly Argument<Row>[]): Evaluator<Row> | undefined {
  const [first = { evaluate: (): null => null, isColumn: false }, second, third] = args;
  const test = entryOf(TESTS, name);
  if (test) return (row) => test(attempt(first, row));
  const plain = /^(AVERAGE|MAX|MIN|STDEVP?|VARP?)A$/.exec(name)?.[1] ?? name;
  if (entryOf(AGGREGATES, plain)) return (row) => checked(aggregate(plain, numbersIn(args, row, plain !== name)));
  switch (name) {
    case 'IF':
      return (row) => {
        const holds = toBoolean(first.evaluate(row));
        const branch = holds ? second : third;
        return branch ? branch.evaluate(row) : holds;
      };
    case 'IFERROR':
      return (row) => {
        const value = attempt(first, row);
        return value instanceof FormulaError ? checked(second?.evaluate(row)) : value;
      };
    case 'CHOOSE':
      return (row) => checked(args.slice(1)[toWhole(first.evaluate(row)) - 1]?.evaluate(row));
    // Access web databases have spellings of their own for these two.
    case 'AND':
    case 'AND.DB':
      return (row) => conditionsIn(args, row).every(Boolean);
    case 'OR':
    case 'OR.DB':
      return (row) => conditionsIn(args, row).some(Boolean);
    case 'COUNT':
      return (row) => args.filter((arg) => counts(arg, row)).length;
    case 'COUNTA':
      return (row) => args.filter((arg) => attempt(arg, row) !== null).length;
    default:
      return undefined;
  }
}
