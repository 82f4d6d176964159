import {
  canonicalDecimal,
  entryOf,
  formatValue,
  ListportError,
  millisecondsOf,
  referencedField,
  setEntry,
  textValue,
  toWallClock,
  webOf,
  type Context,
  type Field,
  type Item,
  type List,
  type ResultType,
  type SiteValues,
  type Value,
} from '@listport/core/adapter-kit';
import { queryableFields } from '../run/columns.js';
import type { Environment } from '../run/environment.js';
import type { Evaluator } from './calls.js';
import { compileFormula } from './evaluate.js';
import { parseFormula } from './parse.js';
import { FormulaError, rounded, serialOf, toBoolean, toNumber, toText, valueOfSerial, type Scalar } from './scalars.js';

function scalarOf(value: Value | undefined, timeZone: string): Scalar {
  if (value === undefined) return null;
  if (value.type === 'text' && /^#(DIV\/0!|N\/A|NAME\?|NUM!|VALUE!)$/.test(value.value))
    throw new FormulaError(value.value);
  if (value.type === 'number' || value.type === 'boolean') return value.value;
  if (value.type === 'decimal') return Number(value.value);
  if (value.type === 'lookup' && value.value.length === 1) return value.value[0]!.id;
  return value.type === 'date' ? serialOf(millisecondsOf(toWallClock(value, timeZone))) : formatValue(value);
}

function valueOf(scalar: Scalar, result: ResultType): Value | undefined {
  if (scalar === null || scalar === '') return undefined;
  // SharePoint shows text from a formula whatever type the column declares.
  if (result === 'text' || (typeof scalar === 'string' && !/^[\d.+-]+$/.test(scalar))) return textValue(toText(scalar));
  if (result === 'boolean') return { type: 'boolean', value: toBoolean(scalar) };
  const number = toNumber(scalar);
  if (result === 'number') return { type: 'number', value: rounded(number) };
  if (result === 'currency') return { type: 'decimal', value: canonicalDecimal(rounded(number).toFixed(4)) ?? '0' };
  return valueOfSerial(number, result === 'date' ? 'day' : 'local');
}

/** Returns a function that gives an item the values of its calculated fields that it lacks, or those of `only`. */
export function listCalculator(
  list: List,
  values: SiteValues,
  { now, timeZone, site }: Environment,
  context: Context,
  only?: readonly Field[],
): (item: Item) => Item {
  const fields = queryableFields(list);
  const { language } = webOf(site, list);
  // Each field comes after those that it uses.
  const steps: { field: Field; evaluate: (item: Item) => Value | undefined }[] = [];
  const state = new Map<Field, 'compiling' | 'compiled'>();

  const bind = (name: string, bracketed: boolean): Evaluator<Item> | undefined => {
    const field = referencedField(fields, name, bracketed);
    if (!field) return undefined;
    if (state.get(field) === 'compiling')
      throw new ListportError('formula-failed', `It depends on itself through ${field.name}.`);
    compile(field);
    const read = values.stored(list, field);
    return (item) => scalarOf(read(item), timeZone);
  };

  const compile = (field: Field): void => {
    if (field.type !== 'calculated' || !field.formula || state.has(field)) return;
    const fail = (item: Item, shown: string, cause: string): Value => {
      context.report('formula-failed', `"${field.title}" shows ${shown}. ${cause}`, {
        place: { list: list.title, field: field.name, item: item.id },
      });
      return textValue(shown);
    };
    state.set(field, 'compiling');
    try {
      const evaluator = compileFormula(parseFormula(field.formula), { field: bind, now: serialOf(now), language });
      const evaluate = (item: Item): Value | undefined => {
        try {
          return valueOf(evaluator(item), field.result);
        } catch (error) {
          if (!(error instanceof FormulaError)) throw error;
          return fail(item, error.message, `Its formula is ${field.formula}`);
        }
      };
      steps.push({ field, evaluate });
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      steps.push({
        field,
        evaluate: (item) => fail(item, '#NAME?', `${error.message} Its formula is ${field.formula}`),
      });
    }
    state.set(field, 'compiled');
  };
  (only ?? list.fields).forEach(compile);

  return (item) => {
    const filled = { ...item, values: { ...item.values } };
    for (const { field, evaluate } of steps) {
      const value = entryOf(filled.values, field.name) ?? evaluate(filled);
      if (value) setEntry(filled.values, field.name, value);
    }
    for (const { field } of only ? steps : [])
      if (!only?.includes(field) && !entryOf(item.values, field.name)) delete filled.values[field.name];
    return filled;
  };
}
