// DSum("Amount", "Orders", "Customer='" & [Code] & "'") builds SQL as text for each row. Here that text is parsed once,
// with a private character in the place of each value, and becomes a subquery that refers to those values.
import { parseSqlExpression, parseStatement } from '../sql/parse.js';
import type { Expression, Select } from '../sql/syntax.js';
import { refuse, type Typed } from './typed.js';

const FIRST_HOLE = 0xf0000;
export const HOLE: RegExp = /([\u{f0000}-\u{f0fff}])/u;

/** A value that is put into the text of a domain total's criteria. */
export interface Hole {
  value: Typed;
  /** The date and the pattern of a Format that made it, for where it stands between `#` signs. */
  formatted?: { date: Typed; pattern: string };
}

export const holeAt = (holes: readonly Hole[], mark: string): Hole | undefined =>
  holes[mark.codePointAt(0)! - FIRST_HOLE];

/** Returns the total that a domain function takes, such as `sum`. That of DLookup is empty. */
export function domainTotal(name: string): string | undefined {
  const total = /^d(sum|avg|min|max|count|first|last|stdevp?|varp?|lookup)$/i.exec(name)?.[1]?.toLowerCase();
  return total === 'lookup' ? '' : total;
}

/** Returns the parts that an operator joins: `a & b & c` has three. */
export function chainOf(node: Expression, operator: string): Expression[] {
  const parts: Expression[] = [];
  let left = node;
  for (; left.kind === 'binary' && left.operator === operator; left = left.left) parts.push(left.right);
  return [left, ...parts.reverse()];
}

const isCall = (node: Expression, name: RegExp): node is Extract<Expression, { kind: 'call' }> =>
  node.kind === 'call' && name.test(node.name);

/** Doubling the quotes in a value is how it gets into the text unharmed, which a subquery has no need of. */
function withoutEscaping(node: Expression): Expression {
  if (!isCall(node, /^replace$/i)) return node;
  const [value, from, to] = node.args;
  const isEscape =
    from?.kind === 'text' && /^['"]$/.test(from.value) && to?.kind === 'text' && to.value === from.value.repeat(2);
  return isEscape && value ? value : node;
}

/** Turns the arguments of a domain function into a query, and adds to `holes` the values that it refers to. */
export function domainQuery(
  name: string,
  args: readonly Expression[],
  translate: (node: Expression) => Typed,
  holes: Hole[],
): Select {
  const [output, domain, criteria = ''] = args.map((arg) => {
    const pieces = chainOf(arg, '&')
      .map(withoutEscaping)
      .map((node) => {
        const value = translate(node);
        if (value.type === 'text' && value.constant !== undefined) return String(value.constant);
        const [date, pattern] = isCall(node, /^format\$?$/i) ? node.args : [];
        const formatted =
          date && pattern?.kind === 'text' ? { date: translate(date), pattern: pattern.value } : undefined;
        const mark = String.fromCodePoint(FIRST_HOLE + holes.push({ value, formatted }) - 1);
        // A pattern such as \#mm/dd/yyyy\# brings its own signs.
        return formatted && /^\\?#.*[dy].*#$/i.test(formatted.pattern) ? `#${mark}#` : mark;
      });
    return pieces.join('');
  });
  if (output === undefined || domain === undefined || args.length > 3) refuse(`${name} has ${args.length} arguments.`);
  if (HOLE.test(output + domain)) refuse(`What ${name} reads depends on the row.`);
  const total = domainTotal(name);
  const value = output.trim() === '*' ? [] : [parseSqlExpression(output)];
  const { query } = parseStatement(`SELECT 1 FROM ${/^\s*\[/.test(domain) ? domain : `[${domain.trim()}]`}`);
  return {
    ...(query as Select),
    outputs: [
      {
        expression: total ? { kind: 'call', name: total, args: value } : (value[0] ?? refuse(`${name} has no column.`)),
      },
    ],
    where: criteria.trim() === '' ? undefined : parseSqlExpression(criteria),
  };
}
