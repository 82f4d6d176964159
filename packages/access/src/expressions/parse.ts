import { parseDate } from '@listport/core/adapter-kit';
import type { Formula } from '@listport/query';
import { LONGEST_EXPRESSION } from '../limits.js';
import { call, COMPARISONS, giveUp } from './operands.js';

const TOKEN =
  /\s*("(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]|#[^#]*#|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|<>|<=|>=|\S)/giuy;
const ARITHMETIC = [['&'], ['+', '-'], ['mod'], ['\\'], ['*', '/'], ['^']];
const CONSTANTS = new Map<string, boolean>([
  ['true', true],
  ['yes', true],
  ['on', true],
  ['false', false],
  ['no', false],
  ['off', false],
]);

const literal = (value: number | string | boolean): Formula => ({ kind: 'literal', value });
const binary = (operator: string, left: Formula, right: Formula): Formula => ({
  kind: 'binary',
  operator,
  left,
  right,
});

class Parser {
  readonly #tokens: string[];
  #depth = 0;

  constructor(
    source: string,
    readonly subject: string | undefined,
  ) {
    this.#tokens = [...source.trimEnd().matchAll(TOKEN)].map((match) => match[1]!).reverse();
  }

  whole(): Formula {
    if (this.subject === undefined) this.#accept('=');
    const formula = this.#junction('or');
    return this.#tokens.length === 0 ? formula : giveUp();
  }

  #sees(...words: string[]): boolean {
    return words.includes(this.#tokens.at(-1)?.toLowerCase() ?? '');
  }

  #accept(...words: string[]): string | undefined {
    return this.#sees(...words) ? this.#tokens.pop()?.toLowerCase() : undefined;
  }

  #junction(word: 'or' | 'and'): Formula {
    const parts: Formula[] = [];
    do parts.push(word === 'or' ? this.#junction('and') : this.#negation());
    while (this.#accept(word));
    return parts.length === 1 ? parts[0]! : call(word.toUpperCase(), ...parts);
  }

  #negation(): Formula {
    if (++this.#depth > 100) giveUp();
    const formula = this.#accept('not') ? call('NOT', this.#negation()) : this.#comparison();
    this.#depth--;
    return formula;
  }

  #comparison(): Formula {
    // A column's rule leaves the column itself out: ">=0 And <=1".
    const subject: Formula | undefined =
      this.subject === undefined ? undefined : { kind: 'field', name: this.subject, bracketed: false };
    const left = subject && this.#sees(...COMPARISONS, 'is', 'in', 'between') ? subject : this.#arithmetic(0);
    const operator = this.#accept(...COMPARISONS);
    if (operator) return binary(operator, left, this.#arithmetic(0));
    const isTest = this.#accept('is');
    const negate = this.#accept('not') ? (inner: Formula): Formula => call('NOT', inner) : undefined;
    const test = isTest ? this.#accept('null') && call('ISNULL', left) : this.#range(left);
    if (test) return negate?.(test) ?? test;
    if (isTest ?? negate) giveUp();
    return subject && left.kind === 'literal' && this.#depth === 1 ? binary('=', subject, left) : left;
  }

  #range(left: Formula): Formula | undefined {
    if (this.#accept('in')) return call('OR', ...this.#arguments().map((option) => binary('=', left, option)));
    if (!this.#accept('between')) return undefined;
    const least = this.#arithmetic(0);
    return this.#accept('and')
      ? call('AND', binary('>=', left, least), binary('<=', left, this.#arithmetic(0)))
      : giveUp();
  }

  #arithmetic(level: number): Formula {
    const operators = ARITHMETIC[level];
    if (!operators) return this.#primary();
    // Access applies a power before a minus sign.
    if (operators.includes('^') && this.#accept('-')) return { kind: 'negate', operand: this.#arithmetic(level) };
    let left = this.#arithmetic(level + 1);
    for (let operator = this.#accept(...operators); operator; operator = this.#accept(...operators)) {
      const right = this.#arithmetic(level + 1);
      left = binary(operator, left, right);
    }
    return left;
  }

  #arguments(): Formula[] {
    const args: Formula[] = [];
    if (!this.#accept('(')) giveUp();
    if (this.#accept(')')) return args;
    do args.push(this.#junction('or'));
    while (this.#accept(','));
    return this.#accept(')') ? args : giveUp();
  }

  #primary(): Formula {
    if (this.#sees('(')) {
      const [inner, more] = this.#arguments();
      return inner && !more ? inner : giveUp();
    }
    const token = this.#tokens.pop() ?? giveUp();
    const [first = '', inside] = [token[0], token.slice(1, -1)];
    if (token.length > 1 && (first === '"' || first === "'")) return literal(inside.replaceAll(first + first, first));
    if (/^\.?\d/.test(token)) return literal(Number(token));
    if (first === '#') {
      const date = parseDate(inside, 'local');
      return date?.zone === 'day'
        ? call('DATESERIAL', ...date.value.split('-').map((part) => literal(Number(part))))
        : giveUp();
    }
    if (first === '[') return { kind: 'field', name: inside, bracketed: true };
    if (!/^[\p{L}_]/u.test(token)) giveUp();
    if (this.#sees('(')) return call(token.toUpperCase(), ...this.#arguments());
    if (token.toLowerCase() === 'null') return call('NULL');
    const constant = CONSTANTS.get(token.toLowerCase());
    return constant === undefined ? { kind: 'field', name: token, bracketed: false } : literal(constant);
  }
}

/**
 * Parses an Access expression into the shape of a formula, still with Access's own functions, operators and meaning.
 * `subject` is the column that a validation rule is about.
 */
export function parseExpression(expression: string, subject?: string): Formula {
  return expression.length > LONGEST_EXPRESSION ? giveUp() : new Parser(expression, subject).whole();
}
