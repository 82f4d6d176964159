import { JET_TYPES, operandOf, toExpression, version1Expression, type Operand } from '@listport/access';
import { holdsText } from '@listport/caml/embedding';
import {
  asRead,
  isFromVersion1,
  isLookup,
  referencedField,
  renameInFormula,
  type Field,
  type List,
} from '@listport/core/adapter-kit';
import { accessNative } from '../format/native.js';
import type { ColumnPlan, TablePlan } from './plan.js';

/** The formulas that a list or a field can have. */
type Use = 'calculation' | 'rule' | 'default';

function formulaOf(owner: List | Field, use: Use): string | undefined {
  if (use === 'rule') return owner.validation?.formula;
  if (!('type' in owner)) return undefined;
  if (use === 'default') return owner.defaultFormula;
  return owner.type === 'calculated' ? owner.formula : undefined;
}

function columnNamed(plan: TablePlan, name: string, bracketed: boolean): ColumnPlan | undefined {
  const field = referencedField(plan.list.fields, name, bracketed);
  return plan.columns.find((column) => column.field.name === field?.name);
}

/** Returns a formula with the names of the columns in place of those of the fields. */
export function withColumnNames(plan: TablePlan, formula: string): string {
  return renameInFormula(formula, (name, bracketed) => {
    const column = columnNamed(plan, name, bracketed);
    return column && `[${column.name}]`;
  });
}

function operandFor(column: ColumnPlan | undefined): Operand | undefined {
  if (!column) return undefined;
  const { name, field, jet, hasGaps } = column;
  // A column that had to become text no longer holds what its field's formulas calculate with.
  const isWidened = JET_TYPES[jet].xsd === 'string' && !holdsText(field);
  const isReference = isLookup(field) || field.type === 'person';
  return isWidened || isReference ? undefined : operandOf(name, field, jet, field.required === true && !hasGaps);
}

/** Says whether a formula is the one that its table was read with, but for the internal names of fields. */
function isAsRead(plan: TablePlan, owner: List | Field, use: Use, formula: string): boolean {
  const was =
    accessNative(plan.list) && accessNative(owner) && asRead(owner) !== owner
      ? formulaOf(asRead(owner), use)
      : undefined;
  return was !== undefined && withColumnNames(plan.asRead ?? plan, was) === withColumnNames(plan, formula);
}

/**
 * Returns the expression for a formula of a table or of one of its columns, if Access can say exactly the same.
 * A formula that is as it was read needs no translation, as the source's own expression takes the place of this text.
 */
export function expressionOf(plan: TablePlan, use: Use, column?: ColumnPlan): string | undefined {
  const owner = column?.field ?? plan.list;
  const formula = formulaOf(owner, use);
  if (!formula) return undefined;
  if (isAsRead(plan, owner, use, formula)) {
    if (!isFromVersion1(owner)) return withColumnNames(plan, formula);
    return version1Expression(formula, (name, bracketed) => columnNamed(plan, name, bracketed)?.name);
  }
  const result = use === 'rule' ? 'boolean' : operandFor(column)?.kind;
  if (!result) return undefined;
  const expression = toExpression(formula, {
    column: (name, bracketed) => operandFor(columnNamed(plan, name, bracketed)),
    subject: use === 'rule' ? column?.name : undefined,
    result,
  });
  // A stored calculation may not depend on the day.
  return use === 'calculation' && /\b(Date|Now)\(\)/.test(expression ?? '') ? undefined : expression;
}
