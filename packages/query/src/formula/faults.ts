import { ListportError, namesInFormula, type Field } from '@listport/core/adapter-kit';
import { compileFormula } from './evaluate.js';
import { parseFormula } from './parse.js';

function dependsOnItself(owner: Field, fields: readonly Field[]): boolean {
  const usedBy = (field: Field): Field[] =>
    field.type === 'calculated' ? namesInFormula(field.formula ?? '', fields).used : [];
  const reached = new Set(usedBy(owner));
  // A set also visits what is added to it on the way.
  for (const field of reached) for (const next of usedBy(field)) reached.add(next);
  return [...reached].some(({ name }) => name === owner.name);
}

/**
 * Says why a formula can never be worked out, whatever its fields hold. `calculated` is the field that it is the
 * calculation of, among `fields`.
 */
export function faultOfFormula(formula: string, fields: readonly Field[], calculated?: Field): string | undefined {
  try {
    compileFormula(parseFormula(formula), { field: () => () => null, now: 0 });
  } catch (error) {
    if (error instanceof ListportError) return error.message;
    throw error;
  }
  return calculated && dependsOnItself(calculated, fields) ? 'It depends on itself.' : undefined;
}
