import { ListportError } from '@listport/core';
import { FUNCTIONS } from './functions.js';
import { checked, compareScalars, FormulaError, toBoolean, toNumber, toText, type Scalar } from './scalars.js';
import type { Formula } from './syntax.js';

/** A compiled formula. It throws a `FormulaError` where a spreadsheet would show an error value. */
export type Evaluator<Row> = (row: Row) => Scalar;

/** What the names in a formula mean. */
export interface Bindings<Row> {
  field(name: string, bracketed: boolean): Evaluator<Row> | undefined;
  /** The present, as a number of days. */
  now: number;
}

const OPERATORS: Record<string, (a: Scalar, b: Scalar) => unknown> = {
  '=': (a, b) => compareScalars(a, b) === 0,
  '<>': (a, b) => compareScalars(a, b) !== 0,
  '<': (a, b) => compareScalars(a, b) < 0,
  '<=': (a, b) => compareScalars(a, b) <= 0,
  '>': (a, b) => compareScalars(a, b) > 0,
  '>=': (a, b) => compareScalars(a, b) >= 0,
  '&': (a, b) => toText(a) + toText(b),
  '+': (a, b) => toNumber(a) + toNumber(b),
  '-': (a, b) => toNumber(a) - toNumber(b),
  '*': (a, b) => toNumber(a) * toNumber(b),
  '/': (a, b) => (toNumber(b) === 0 ? new FormulaError('#DIV/0!') : toNumber(a) / toNumber(b)),
  '^': (a, b) => toNumber(a) ** toNumber(b),
};

function errorOf<Row>(evaluate: Evaluator<Row> | undefined, row: Row): string | undefined {
  try {
    evaluate?.(row);
    return undefined;
  } catch (error) {
    if (error instanceof FormulaError) return error.message;
    throw error;
  }
}

function compileCall<Row>(name: string, args: Evaluator<Row>[], { now }: Bindings<Row>): Evaluator<Row> {
  const [first, second, third] = args;
  switch (name) {
    case 'IF':
      return (row) => ((toBoolean(first?.(row)) ? second : third) ?? ((): boolean => false))(row);
    case 'CHOOSE':
      return (row) => checked(args.slice(1)[Math.trunc(toNumber(first?.(row))) - 1]?.(row));
    case 'ISERROR':
      return (row) => errorOf(first, row) !== undefined;
    case 'ISERR':
      return (row) => (errorOf(first, row) ?? '#N/A') !== '#N/A';
    case 'ISNA':
      return (row) => errorOf(first, row) === '#N/A';
    case 'IFERROR':
      return (row) => checked((errorOf(first, row) ? second : first)?.(row));
    case 'NOW':
      return () => now;
    case 'TODAY':
      return () => Math.floor(now);
  }
  const call = FUNCTIONS.get(name);
  if (!call) throw new ListportError('formula-failed', `The function ${name} is not known.`);
  return (row) => {
    const values = args.map((arg) => arg(row));
    try {
      return checked(call(values));
    } catch (error) {
      // The libraries throw on arguments that they did not expect.
      return checked(error);
    }
  };
}

/** Compiles a formula into closures. Nothing in it is ever run as code. */
export function compileFormula<Row>(formula: Formula, bindings: Bindings<Row>): Evaluator<Row> {
  const compile = (inner: Formula): Evaluator<Row> => compileFormula(inner, bindings);
  switch (formula.kind) {
    case 'literal':
      return () => formula.value;
    case 'call':
      return compileCall(formula.name, formula.args.map(compile), bindings);
    case 'field': {
      const field = bindings.field(formula.name, formula.bracketed);
      if (field) return field;
      if (formula.name.toLowerCase() === 'today') return () => Math.floor(bindings.now);
      throw new ListportError('formula-failed', `The list has no field ${formula.name}.`);
    }
    case 'negate':
    case 'percent': {
      const operand = compile(formula.operand);
      return formula.kind === 'negate' ? (row) => 0 - toNumber(operand(row)) : (row) => toNumber(operand(row)) / 100;
    }
    case 'binary': {
      const [left, right, operate] = [compile(formula.left), compile(formula.right), OPERATORS[formula.operator]!];
      return (row) => checked(operate(left(row), right(row)));
    }
  }
}
