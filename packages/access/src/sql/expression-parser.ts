import type { Expression, Query } from './syntax.js';
import { isOneOf, type TokenReader } from './tokens.js';

export const COMPARISONS: readonly string[] = ['=', '<>', '<', '<=', '>', '>='];
// Both go from the operator that binds least to the one that binds most.
const LOGICAL = ['imp', 'eqv', 'xor', 'or', 'and'];
const ARITHMETIC = [['&'], ['+', '-'], ['mod'], ['\\'], ['*', '/'], ['^']];
const TESTS = [...COMPARISONS, 'is', 'in', 'between', 'like', 'alike'];
const CONSTANTS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);
/** The words that start a clause, and so cannot be a name without brackets. */
export const CLAUSE_WORDS: readonly string[] =
  'select from where group having order union pivot inner left right join on in into with as'.split(' ');

const binary = (operator: string, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  operator,
  left,
  right,
});

/** Parses expressions, which are the same in a query, a rule, a default and a calculated column. */
export class ExpressionParser {
  constructor(
    readonly tokens: TokenReader,
    readonly readQuery: () => Query,
    /** The column that a rule is about. The rule can leave it out: `>=0 And <=1`. */
    readonly subject?: Expression,
  ) {}

  expression(): Expression {
    return this.tokens.nested(() => this.#logical(0));
  }

  /** Reads `a.b!c`, up to a `.*`. */
  name(): Extract<Expression, { kind: 'name' }> {
    const { tokens } = this;
    const isName = (ahead: number): boolean => ['word', 'bracketed', 'number'].includes(tokens.peek(ahead)?.kind ?? '');
    const first = isName(0) ? tokens.take() : tokens.fail('a name');
    let spelling = first.text;
    while (tokens.sees('.', '!') && isName(1)) spelling += tokens.take().text + tokens.take().text;
    // No name has a dot, so Access takes [Orders.ID] for [Orders].[ID].
    return { kind: 'name', parts: spelling.split(/[.!]/), spelling, isBracketed: first.kind === 'bracketed' };
  }

  #logical(level: number): Expression {
    const operator = LOGICAL[level];
    if (!operator) return this.#negation();
    let left = this.#logical(level + 1);
    while (this.tokens.accept(operator)) left = binary(operator, left, this.#logical(level + 1));
    return left;
  }

  #negation(): Expression {
    if (this.tokens.accept('not')) return { kind: 'not', operand: this.tokens.nested(() => this.#negation()) };
    let left = this.subject && this.tokens.sees(...TESTS) ? this.subject : this.#arithmetic(0);
    for (let test = this.#test(left); test; test = this.#test(left)) left = test;
    return left;
  }

  #test(operand: Expression): Expression | undefined {
    const { tokens } = this;
    const operator = tokens.accept(...COMPARISONS);
    if (operator) {
      const quantifier = isOneOf(tokens.peek(1), '(') && tokens.accept('all', 'any', 'some');
      if (!quantifier) return binary(operator, operand, this.#arithmetic(0));
      return { kind: 'quantified', operator, isAll: quantifier === 'all', operand, query: this.#subquery() };
    }
    const isNullTest = tokens.accept('is') !== undefined;
    const isNegated = tokens.accept('not') !== undefined;
    if (isNullTest) tokens.expect('null');
    const test: Expression | undefined = isNullTest ? { kind: 'isNull', operand } : this.#membership(operand);
    if (!isNegated) return test;
    return { kind: 'not', operand: test ?? tokens.fail('IN, LIKE or BETWEEN') };
  }

  #membership(operand: Expression): Expression | undefined {
    const { tokens } = this;
    const like = tokens.accept('like', 'alike');
    if (like) return binary(like, operand, this.#arithmetic(0));
    if (tokens.accept('between')) {
      const least = this.#arithmetic(0);
      tokens.expect('and');
      return { kind: 'between', operand, least, most: this.#arithmetic(0) };
    }
    if (!tokens.accept('in')) return undefined;
    if (this.#seesQuery()) return { kind: 'quantified', operator: '=', isAll: false, operand, query: this.#subquery() };
    const options = this.#arguments();
    return options.length > 0 ? { kind: 'in', operand, options } : tokens.fail('a value');
  }

  #arithmetic(level: number): Expression {
    const { tokens } = this;
    const operators = ARITHMETIC[level];
    if (!operators) return this.#primary();
    // A power comes before a minus sign: -2^2 is -4.
    const sign = operators.includes('^') ? tokens.accept('-', '+') : undefined;
    if (sign) {
      const operand = tokens.nested(() => this.#arithmetic(level));
      return sign === '-' ? { kind: 'negate', operand } : operand;
    }
    let left = this.#arithmetic(level + 1);
    for (let operator = tokens.accept(...operators); operator; operator = tokens.accept(...operators)) {
      const isSignedPower = operator === '^' && tokens.sees('-', '+');
      left = binary(
        operator,
        left,
        tokens.nested(() => this.#arithmetic(isSignedPower ? level : level + 1)),
      );
    }
    return left;
  }

  #seesQuery(): boolean {
    return this.tokens.sees('(') && isOneOf(this.tokens.peek(1), 'select');
  }

  #subquery(): Query {
    this.tokens.expect('(');
    const query = this.tokens.nested(this.readQuery);
    this.tokens.accept(';');
    this.tokens.expect(')');
    return query;
  }

  /** An argument that is left out, as in `Format(x,,2)`, is Null. */
  #arguments(): Expression[] {
    const { tokens } = this;
    tokens.expect('(');
    const hasNone = tokens.sees(')') || tokens.accept('*');
    const args = hasNone
      ? []
      : tokens.list((): Expression => (tokens.sees(',') ? { kind: 'null' } : this.expression()));
    tokens.expect(')');
    return args;
  }

  #primary(): Expression {
    const { tokens } = this;
    if (this.#seesQuery()) return { kind: 'subquery', query: this.#subquery() };
    if (tokens.accept('(')) {
      const inner = this.expression();
      tokens.expect(')');
      return inner;
    }
    const { kind, text } = tokens.peek() ?? tokens.fail('a value');
    if (kind === 'word') return this.#word(text.toLowerCase());
    if (kind === 'bracketed') return this.name();
    if (kind === 'symbol') return tokens.fail('a value');
    tokens.take();
    if (kind !== 'number') return { kind, value: text };
    const spelling = /^&/.test(text) ? String(Number.parseInt(text.slice(2), 16)) : text;
    return { kind, value: Number(spelling), spelling };
  }

  #word(word: string): Expression {
    const { tokens } = this;
    if (isOneOf(tokens.peek(1), '.', '!')) return this.name();
    if (word === 'not') return tokens.nested(() => this.#negation());
    if (isOneOf(tokens.peek(1), '(')) {
      const name = tokens.take().text;
      return word === 'exists'
        ? { kind: 'exists', query: this.#subquery() }
        : { kind: 'call', name, args: this.#arguments() };
    }
    const constant = CONSTANTS.get(word);
    if (constant === undefined && word !== 'null')
      return CLAUSE_WORDS.includes(word) ? tokens.fail('a value') : this.name();
    tokens.take();
    return constant === undefined ? { kind: 'null' } : { kind: 'boolean', value: constant };
  }
}
