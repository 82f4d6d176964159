import { addExtra, type Carried, type Validation } from '@listport/core/adapter-kit';
import { printFormula, type Formula } from '@listport/query';
import { findNamed, type AccessTable } from '../tables.js';
import { operandOf, type Operand } from './operands.js';
import { toFormula, type ExpressionUse } from './to-formula.js';

/** Gives a list and its fields their rules, defaults and calculations. One with no formula becomes an extra of `format`. */
export function readExpressions(table: AccessTable, properties: ReadonlyMap<string, string>, format: string): void {
  const column = (name: string): Operand | undefined => {
    const found = findNamed(table.columns, name);
    return found && operandOf(found.field.name, found.field, found.jet, found.field.required === true);
  };
  const translate = (
    owner: Carried,
    kind: string,
    expression: string | undefined,
    use: Omit<ExpressionUse, 'column'>,
  ): Formula | undefined => {
    const formula = expression === undefined ? undefined : toFormula(expression, { ...use, column });
    // This names it as a loss for other formats.
    if (expression !== undefined && !formula) addExtra(owner, { format, kind, name: expression });
    return formula;
  };
  const validation = (owner: Carried, own: ReadonlyMap<string, string>, subject?: string): Validation | undefined => {
    const formula = translate(owner, 'validation rule', own.get('ValidationRule'), { isRule: true, subject });
    return formula && { formula: printFormula(formula), message: own.get('ValidationText') };
  };

  table.list.validation = validation(table.list, properties);
  for (const { name, field, properties: own, expression } of table.columns) {
    field.validation = validation(field, own, name);
    const initial = translate(field, 'default expression', own.get('DefaultValue'), {});
    const constant =
      initial?.kind === 'negate' && initial.operand.kind === 'literal'
        ? -Number(initial.operand.value)
        : initial?.kind === 'literal'
          ? initial.value
          : undefined;
    if (constant !== undefined)
      field.default = String(typeof constant === 'boolean' ? Number(constant) : constant) || undefined;
    else if (initial) field.defaultFormula = printFormula(initial);
    const formula =
      field.type === 'calculated' &&
      translate(field, 'calculation', expression ?? own.get('Expression'), {
        result: column(name),
      });
    if (formula) field.formula = printFormula(formula);
  }
}
