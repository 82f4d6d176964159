import { ListportError } from '@listport/core';
import { compileSpecialCall, type Argument, type Evaluator } from './calls.js';
import { DATE_FUNCTIONS } from './date-functions.js';
import { typedInEnglish } from './format-functions.js';
import { FUNCTIONS } from './functions.js';
import { add, NUMBER_FUNCTIONS, power } from './number-functions.js';
import { checked, compareScalars, FormulaError, toNumber, toText, type Scalar, type Surroundings } from './scalars.js';
import type { Formula } from './syntax.js';

/** What the names in a formula mean. */
export interface Bindings<Row> extends Surroundings {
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
  '+': (a, b) => add(toNumber(a), toNumber(b)),
  '-': (a, b) => add(toNumber(a), -toNumber(b)),
  '*': (a, b) => toNumber(a) * toNumber(b),
  '/': (a, b) => (toNumber(b) === 0 ? new FormulaError('#DIV/0!') : toNumber(a) / toNumber(b)),
  '^': (a, b) => power(toNumber(a), toNumber(b)),
};

const ARITHMETIC = ['+', '-', '*', '/', '^'];

function compileCall<Row>(name: string, args: Argument<Row>[], bindings: Bindings<Row>): Evaluator<Row> {
  const special = compileSpecialCall(name, args);
  if (special) return special;
  if (name === 'NOW') return () => bindings.now;
  if (name === 'TODAY') return () => Math.floor(bindings.now);
  const call = FUNCTIONS.get(name);
  if (!call) throw new ListportError('formula-failed', `The function ${name} is not known.`);
  const takesNumbers = name in NUMBER_FUNCTIONS || name in DATE_FUNCTIONS;
  return (row) => {
    const values = args.map(({ evaluate }) => (takesNumbers ? typedInEnglish(evaluate(row), bindings) : evaluate(row)));
    try {
      return checked(call(values, bindings));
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
      return compileCall(
        formula.name,
        formula.args.map((arg) => ({ evaluate: compile(arg), isColumn: arg.kind === 'field' })),
        bindings,
      );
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
      if (!ARITHMETIC.includes(formula.operator)) return (row) => checked(operate(left(row), right(row)));
      return (row) => checked(operate(typedInEnglish(left(row), bindings), typedInEnglish(right(row), bindings)));
    }
  }
}
