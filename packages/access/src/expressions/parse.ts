import { parseDate } from '@listport/core/adapter-kit';
import type { Formula } from '@listport/query';
import { LONGEST_EXPRESSION } from '../limits.js';
import { parseSqlExpression } from '../sql/parse.js';
import type { Expression } from '../sql/syntax.js';
import { binary, call, giveUp, literal } from './operands.js';

const WITHOUT_FORMULA = ['like', 'alike', 'xor', 'eqv', 'imp'];

function dayOf(text: string): Formula {
  const date = parseDate(text, 'local');
  if (date?.zone !== 'day') return giveUp();
  return call('DATESERIAL', ...date.value.split('-').map((part) => literal(Number(part))));
}

function operation({ operator, left, right }: Extract<Expression, { kind: 'binary' }>): Formula {
  if (WITHOUT_FORMULA.includes(operator)) giveUp();
  if (operator !== 'and' && operator !== 'or') return binary(operator, formulaOf(left), formulaOf(right));
  const [name, first] = [operator.toUpperCase(), formulaOf(left)];
  return call(name, ...(first.kind === 'call' && first.name === name ? first.args : [first]), formulaOf(right));
}

function formulaOf(node: Expression): Formula {
  switch (node.kind) {
    case 'number':
    case 'text':
    case 'boolean':
      return literal(node.value);
    case 'date':
      return dayOf(node.value);
    case 'null':
      return call('NULL');
    case 'name':
      return node.parts.length === 1 ? { kind: 'field', name: node.spelling, bracketed: node.isBracketed } : giveUp();
    case 'negate':
      return { kind: 'negate', operand: formulaOf(node.operand) };
    case 'not':
    case 'isNull':
      return call(node.kind.toUpperCase(), formulaOf(node.operand));
    case 'binary':
      return operation(node);
    case 'between': {
      const operand = formulaOf(node.operand);
      return call('AND', binary('>=', operand, formulaOf(node.least)), binary('<=', operand, formulaOf(node.most)));
    }
    case 'in':
      return call('OR', ...node.options.map((option) => binary('=', formulaOf(node.operand), formulaOf(option))));
    case 'call':
      return call(node.name.toUpperCase(), ...node.args.map(formulaOf));
    default:
      return giveUp();
  }
}

/** In a column's rule a bare value is one that the column may have: `"a" Or "b"`. */
function withSubject(node: Expression, subject: Expression): Expression {
  if (node.kind === 'binary' && (node.operator === 'or' || node.operator === 'and'))
    return { ...node, left: withSubject(node.left, subject), right: withSubject(node.right, subject) };
  const isValue = node.kind === 'number' || node.kind === 'text' || node.kind === 'boolean';
  return isValue ? { kind: 'binary', operator: '=', left: subject, right: node } : node;
}

/**
 * Parses an Access expression into the shape of a formula, still with Access's own functions, operators and meaning.
 * `subject` is the column that a validation rule is about.
 */
export function parseExpression(expression: string, subject?: string): Formula {
  if (expression.length > LONGEST_EXPRESSION) giveUp();
  if (subject === undefined) return formulaOf(parseSqlExpression(expression.replace(/^\s*=/, '')));
  const column: Expression = { kind: 'name', parts: [subject], spelling: subject, isBracketed: false };
  return formulaOf(withSubject(parseSqlExpression(expression, column), column));
}
