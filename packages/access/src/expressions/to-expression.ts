import { ListportError } from '@listport/core';
import { parseFormula, type Formula } from '@listport/query';
import { attemptTranslation, SHARED_FUNCTIONS, Untranslatable } from './functions.js';

const JOINERS = new Map([
  ['AND', ' And '],
  ['OR', ' Or '],
  ['CONCATENATE', ' & '],
]);

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function print(node: Formula, column: (name: string, bracketed: boolean) => string | undefined): string {
  const inner = (child: Formula): string => print(child, column);
  const grouped = (child: Formula): string =>
    child.kind === 'literal' || child.kind === 'field' ? inner(child) : `(${inner(child)})`;
  switch (node.kind) {
    case 'literal':
      return typeof node.value === 'string'
        ? quoted(node.value)
        : typeof node.value === 'boolean'
          ? node.value
            ? 'True'
            : 'False'
          : String(node.value);
    case 'negate':
      return `-${grouped(node.operand)}`;
    case 'percent':
      return `${grouped(node.operand)}/100`;
    case 'binary':
      return `${grouped(node.left)} ${node.operator} ${grouped(node.right)}`;
    case 'field': {
      const name = column(node.name, node.bracketed);
      if (name === undefined) throw new Untranslatable();
      return `[${name}]`;
    }
    case 'call': {
      const joiner = JOINERS.get(node.name);
      if (joiner && node.args.length > 0) return node.args.map(grouped).join(joiner);
      if (node.name === 'NOT' && node.args[0]) return `Not ${grouped(node.args[0])}`;
      const shared = SHARED_FUNCTIONS.find(([name, , count]) => name === node.name && count === node.args.length);
      if (!shared) throw new Untranslatable();
      return `${shared[1]}(${node.args.map(inner).join(',')})`;
    }
  }
}

/** Translates a formula into an Access expression, if Access can say it. `column` names the column of a field. */
export function toExpression(
  formula: string | undefined,
  column: (name: string, bracketed: boolean) => string | undefined,
): string | undefined {
  try {
    return formula ? attemptTranslation(() => print(parseFormula(formula), column)) : undefined;
  } catch (error) {
    if (error instanceof ListportError) return undefined;
    throw error;
  }
}
