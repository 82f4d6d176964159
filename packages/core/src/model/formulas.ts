// How formulas name fields. Running them is the job of the query package.
import type { Field } from './fields.js';

// A text, a name in brackets, or a word that is not a function's name.
const TOKEN = /"(?:[^"]|"")*"|\[([^\]]*)\]|(?<![\p{L}\p{N}_.])([\p{L}_][\p{L}\p{N}_.]*)(?![\p{L}\p{N}_.]|\s*\()/gu;
const isConstant = (word: string): boolean => /^(true|false)$/i.test(word);

/** Finds the field that a formula names. In brackets a title comes first, and without them an internal name. */
export function referencedField(fields: readonly Field[], name: string, bracketed: boolean): Field | undefined {
  const lower = name.toLowerCase();
  const byName = fields.find((field) => field.name === name);
  const titled = fields.filter(({ title, type }) => title.toLowerCase() === lower && type !== 'computed');
  const byTitle = titled.find(({ title, hidden }) => title === name && !hidden) ?? titled[0];
  return (
    (bracketed ? (byTitle ?? byName) : (byName ?? byTitle)) ??
    fields.find((field) => field.name.toLowerCase() === lower)
  );
}

/** Replaces the names of fields in a formula, and leaves the rest of its text alone. `undefined` keeps a name. */
export function renameInFormula(
  formula: string,
  spell: (name: string, bracketed: boolean) => string | undefined,
): string {
  return formula.replace(TOKEN, (token: string, inBrackets?: string, word?: string) => {
    if (inBrackets !== undefined) return spell(inBrackets, true) ?? token;
    return word === undefined || isConstant(word) ? token : (spell(word, false) ?? token);
  });
}

/** Returns the fields that a formula uses, and the names in it that are no field's. */
export function namesInFormula(formula: string, fields: readonly Field[]): { used: Field[]; unknown: string[] } {
  const [used, unknown] = [new Set<Field>(), new Set<string>()];
  renameInFormula(formula, (name, bracketed) => {
    const field = referencedField(fields, name, bracketed);
    if (field) used.add(field);
    else unknown.add(name);
    return undefined;
  });
  return { used: [...used], unknown: [...unknown] };
}

/** Returns a spelling that means a field among others: its title in brackets if that is wanted, or its internal name. */
export function spellField(field: Field, fields: readonly Field[], byTitle: boolean = false): string {
  const isTitleClear = !field.title.includes(']') && referencedField(fields, field.title, true) === field;
  if (byTitle && isTitleClear) return `[${field.title}]`;
  return isConstant(field.name) || !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(field.name) ? `[${field.name}]` : field.name;
}

/**
 * Makes a formula that was written for the fields `was` mean the same among the fields `now`.
 *
 * @example With Order renamed to Order0, `=Order*2` becomes `=Order0*2`, even if `now` has another Order.
 */
export function rebindFormula(
  formula: string,
  was: readonly Field[],
  now: readonly Field[],
  successorOf: (field: Field) => Field | undefined,
): string {
  return renameInFormula(formula, (name, bracketed) => {
    const old = referencedField(was, name, bracketed);
    const successor = old && successorOf(old);
    if (!successor) return undefined;
    // A field that has taken over the internal name would be the server's first guess, even in brackets.
    const isTakenOver = old.name === name && now.some((field) => field.name === name && field !== successor);
    if (isTakenOver) return spellField(successor, now);
    return referencedField(now, name, bracketed) === successor ? undefined : spellField(successor, now, bracketed);
  });
}

/** Returns the formula of a calculated field. */
export function calculationOf(field: Field): string | undefined {
  return field.type === 'calculated' ? field.formula : undefined;
}

/** Returns the formulas of a field: its calculation, its rule and its default. */
export function formulasOf(field: Field): string[] {
  return [calculationOf(field), field.validation?.formula, field.defaultFormula].filter(
    (formula) => formula !== undefined,
  );
}

/** Returns a field with each of its formulas changed, or the same field if none is. */
export function mapFormulas(field: Field, change: (formula: string) => string): Field {
  if (formulasOf(field).every((formula) => change(formula) === formula)) return field;
  const { validation, defaultFormula } = field;
  return {
    ...field,
    ...(field.type === 'calculated' && field.formula !== undefined && { formula: change(field.formula) }),
    ...(validation && { validation: { ...validation, formula: change(validation.formula) } }),
    ...(defaultFormula !== undefined && { defaultFormula: change(defaultFormula) }),
  };
}
