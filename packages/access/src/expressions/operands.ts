// What both directions of translation share. A translation is exact, or there is none.
import { isMultiple, ListportError, type Field } from '@listport/core/adapter-kit';
import type { Formula } from '@listport/query';
import { JET_TYPES, type JetType } from '../jet-types.js';

/** The kinds of value that the two languages treat differently. A day is a number in both, but not the same text. */
export type Kind = 'number' | 'date' | 'text' | 'boolean';

/** A column, as an expression or a formula sees it. */
export interface Operand {
  /** Its name in the language being written. */
  name: string;
  kind: Kind;
  canBeEmpty: boolean;
  isWhole?: boolean;
  /** A formula sees its numbers as text: they are the choices of a value list. */
  isChoice?: boolean;
  /** A formula sees its empty value as empty text. */
  isCalculated?: boolean;
}

const KINDS: Partial<Record<Field['type'], Kind>> = {
  text: 'text',
  longText: 'text',
  integer: 'number',
  counter: 'number',
  number: 'number',
  decimal: 'number',
  currency: 'number',
  dateTime: 'date',
  boolean: 'boolean',
};

/** Describes a column, or gives `undefined` for one that no expression can use. */
export function operandOf(name: string, field: Field, jet: JetType, isRequired: boolean): Operand | undefined {
  const { model } = JET_TYPES[jet];
  const kind = KINDS[model];
  if (!kind || isMultiple(field) || field.type === 'attachments') return undefined;
  return {
    name,
    kind,
    canBeEmpty: !isRequired && jet !== 'yesno' && jet !== 'autonumber',
    isWhole: model === 'integer' || model === 'counter',
    isChoice: field.type === 'choice' && kind === 'number',
    isCalculated: field.type === 'calculated',
  };
}

/** A function that is the same in both languages, but for empty arguments. */
export interface SharedFunction {
  formula: string;
  access: string;
  takes: readonly Kind[];
  gives: Kind;
  isWhole: boolean;
}

const shared = (formula: string, access: string, takes: Kind[], gives: Kind | 'whole'): SharedFunction => ({
  formula,
  access,
  takes,
  gives: gives === 'whole' ? 'number' : gives,
  isWhole: gives === 'whole',
});

// Trim is not among them: a formula's also joins the spaces inside a text.
export const SHARED_FUNCTIONS: readonly SharedFunction[] = [
  shared('LEFT', 'Left', ['text', 'number'], 'text'),
  shared('RIGHT', 'Right', ['text', 'number'], 'text'),
  shared('MID', 'Mid', ['text', 'number', 'number'], 'text'),
  shared('LEN', 'Len', ['text'], 'whole'),
  shared('UPPER', 'UCase', ['text'], 'text'),
  shared('LOWER', 'LCase', ['text'], 'text'),
  shared('ABS', 'Abs', ['number'], 'number'),
  shared('SQRT', 'Sqr', ['number'], 'number'),
  shared('EXP', 'Exp', ['number'], 'number'),
  shared('LN', 'Log', ['number'], 'number'),
  shared('SIN', 'Sin', ['number'], 'number'),
  shared('COS', 'Cos', ['number'], 'number'),
  shared('TAN', 'Tan', ['number'], 'number'),
  shared('ATAN', 'Atn', ['number'], 'number'),
  shared('INT', 'Int', ['number'], 'whole'),
  shared('TRUNC', 'Fix', ['number'], 'whole'),
  shared('SIGN', 'Sgn', ['number'], 'whole'),
  ...['Year', 'Month', 'Day', 'Hour', 'Minute', 'Second', 'Weekday'].map((name) =>
    shared(name.toUpperCase(), name, ['date'], 'whole'),
  ),
  shared('DATE', 'DateSerial', ['number', 'number', 'number'], 'date'),
  shared('TODAY', 'Date', [], 'date'),
  shared('NOW', 'Now', [], 'date'),
];

/** The languages take a year below 1900 for different years, so a day is built only from a year that cannot be one. */
export function isFullYear(year: Formula | undefined): boolean {
  if (year?.kind === 'literal') return Number(year.value) >= 1900;
  if (year?.kind === 'binary')
    return ['+', '-'].includes(year.operator) && year.right.kind === 'literal' && isFullYear(year.left);
  return year?.kind === 'call' && year.name === 'YEAR';
}

export const call = (name: string, ...args: Formula[]): Formula => ({ kind: 'call', name, args });
export const literal = (value: number | string | boolean): Formula => ({ kind: 'literal', value });
export const binary = (operator: string, left: Formula, right: Formula): Formula => ({
  kind: 'binary',
  operator,
  left,
  right,
});

class Untranslatable extends Error {}

/** Ends a translation that cannot be exact. */
export function giveUp(): never {
  throw new Untranslatable();
}

/** Runs a translation, and gives `undefined` if it gives up, or if its source does not parse. */
export function attemptTranslation<T>(translate: () => T): T | undefined {
  try {
    return translate();
  } catch (error) {
    if (error instanceof Untranslatable || error instanceof ListportError) return undefined;
    throw error;
  }
}
