// What an edit of a list's fields means for the formulas that name them.
import type { Context } from '../adapter/context.js';
import { asRead } from '../model/as-read.js';
import type { Field } from '../model/fields.js';
import { formulasOf, mapFormulas, namesInFormula, rebindFormula, referencedField } from '../model/formulas.js';
import type { List } from '../model/site.js';

const formulasOfList = ({ validation }: List): string[] => (validation ? [validation.formula] : []);

/** Renames fields in a list's calculations, rules and defaults, and warns of each that names a field that is gone. */
export function followFormulas(list: List, context: Context): List {
  const was = asRead(list);
  if (was === list) return list;
  const successorOf = ({ name }: Field): Field | undefined =>
    list.fields.find((field) => asRead(field).name === name) ?? list.fields.find((field) => field.name === name);

  const follow = (formula: string, formulasAsRead: readonly string[]): string => {
    if (formulasAsRead.includes(formula)) return rebindFormula(formula, was.fields, list.fields, successorOf);
    // Whoever wrote a new formula meant today's names. Only one that is no field's can be an old one.
    const lost = was.fields.filter(({ name }) => !referencedField(list.fields, name, false));
    return rebindFormula(formula, [...list.fields, ...lost], list.fields, (field) =>
      lost.includes(field) ? successorOf(field) : field,
    );
  };
  const warnOfGone = (owner: string, formulas: readonly string[]): void => {
    const used = formulas.flatMap((formula) => namesInFormula(formula, [...list.fields, ...was.fields]).used);
    for (const { name } of new Set(used.filter((field) => !list.fields.includes(field) && !successorOf(field)))) {
      context.report('copy-stale', `The formula of "${owner}" names the field ${name}, which is gone.`, {
        place: { list: list.title, field: name },
      });
    }
  };

  const fields = list.fields.map((field) => {
    if (formulasOf(field).length === 0) return field;
    warnOfGone(field.title, formulasOf(field));
    const predecessor = was.fields.find(({ name }) => name === asRead(field).name);
    return mapFormulas(field, (formula) => follow(formula, predecessor ? formulasOf(predecessor) : []));
  });
  warnOfGone(list.title, formulasOfList(list));
  const { validation } = list;
  if (!validation) return { ...list, fields };
  return { ...list, fields, validation: { ...validation, formula: follow(validation.formula, formulasOfList(was)) } };
}
