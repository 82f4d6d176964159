import { compare, like } from './comparisons.js';
import { asCondition, asDate, asInteger, asNumber, asText, isDate, widestNumber } from './convert.js';
import { caseOf, derived, NULL, numberConstant, textConstant, type Typed } from './typed.js';

/** `&` takes Null for empty text, unless every part is Null. */
export function concatenate(given: readonly Typed[]): Typed {
  const parts = given.map(asText).filter(({ type }) => type !== 'null');
  if (parts.length < 2) return parts[0] ?? NULL;
  if (parts.every(({ constant }) => constant !== undefined))
    return textConstant(parts.map(({ constant }) => constant).join(''));
  const joined = parts.map(({ sql, isNeverNull }) => (isNeverNull ? sql : `coalesce(${sql}, '')`)).join(' || ');
  if (parts.some(({ isNeverNull }) => isNeverNull))
    return { ...derived('text', `(${joined})`, ...parts), isNeverNull: true };
  return derived(
    'text',
    caseOf([[`coalesce(${parts.map(({ sql }) => sql).join(', ')}) IS NOT NULL`, joined]]),
    ...parts,
  );
}

export function negate(given: Typed): Typed {
  const value = asNumber(given);
  if (typeof value.constant === 'number') return numberConstant(-value.constant + 0, value.type === 'integer');
  return derived(value.type, `(-${value.sql})`, value);
}

/** Currency has four exact decimals, so the noise of a double is rounded away. */
export function exact(value: Typed): Typed {
  return value.type === 'currency' ? { ...value, sql: `round(${value.sql}, 4)` } : value;
}

function addOrSubtract(operator: string, left: Typed, right: Typed): Typed {
  // Unlike &, this gives Null if either text is Null.
  if (operator === '+' && [left, right].every(({ type }) => type === 'text' || type === 'null'))
    return derived('text', `(${left.sql} || ${right.sql})`, left, right);
  if (
    operator === '-' &&
    isDate(left) &&
    (isDate(right) || (right.type === 'text' && Number.isNaN(Number(right.constant))))
  ) {
    const [a, b] = [left, right].map((date) => `strftime('%s', ${(isDate(date) ? date : asDate(date)).sql})`);
    return derived('number', `((${a} - ${b}) / 86400.0)`, left, right);
  }
  const [a, b] = [asNumber(left), asNumber(right)];
  const result = derived(widestNumber([a, b]), `(${a.sql} ${operator} ${b.sql})`, a, b);
  return isDate(left) || isDate(right) ? asDate(result) : exact(result);
}

function multiply(left: Typed, right: Typed): Typed {
  const [a, b] = [asNumber(left), asNumber(right)];
  const type = a.type === 'number' || b.type === 'number' ? 'number' : widestNumber([a, b]);
  return exact(derived(type, `(${a.sql} * ${b.sql})`, a, b));
}

/** In a query these work on truth, and not bit by bit as they do in VBA. */
const LOGICAL: Record<string, (a: string, b: string) => string> = {
  xor: (a, b) => `(${a} <> ${b})`,
  eqv: (a, b) => `(${a} = ${b})`,
  imp: (a, b) => `(NOT ${a} OR ${b})`,
};

/** Joins any number of conditions by AND or by OR. */
export function junction(operator: string, parts: readonly Typed[]): Typed {
  return derived(
    'boolean',
    `(${parts.map((part) => asCondition(part).sql).join(` ${operator.toUpperCase()} `)})`,
    ...parts,
  );
}

/** Applies an operator. Where Access would show #Error, as for a division by zero, the result is Null. */
export function operate(operator: string, left: Typed, right: Typed): Typed {
  const logical = LOGICAL[operator];
  if (logical) return derived('boolean', logical(asCondition(left).sql, asCondition(right).sql), left, right);
  switch (operator) {
    case '+':
    case '-':
      return addOrSubtract(operator, left, right);
    case '*':
      return multiply(left, right);
    case '/':
      return derived('number', `(${asNumber(left).sql} * 1.0 / ${asNumber(right).sql})`, left, right);
    case '\\':
    case 'mod':
      // Both round their operands first.
      return derived(
        'integer',
        `(${asInteger(left).sql} ${operator === 'mod' ? '%' : '/'} ${asInteger(right).sql})`,
        left,
        right,
      );
    case '^':
      return derived('number', `power(${asNumber(left).sql}, ${asNumber(right).sql})`, left, right);
    case 'like':
    case 'alike':
      return like(left, right, operator === 'alike');
    default:
      return compare(operator, left, right);
  }
}
