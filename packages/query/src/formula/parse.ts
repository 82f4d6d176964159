import { ListportError } from '@listport/core';
import { PRECEDENCE, type Formula } from './syntax.js';

const TOKEN =
  /\s*("(?:[^"]|"")*"|\[[^\]]*\]|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{N}_.]*|<>|<=|>=|\S)/giuy;
// SharePoint itself stops at 1,024 characters, or 8,000 when stored.
const MOST_TOKENS = 4000;
const DEEPEST = 200;

class Parser {
  readonly #tokens: { text: string; column: number }[];
  #next = 0;
  #depth = 0;

  constructor(source: string) {
    const matches = source.length > 16 * MOST_TOKENS ? [] : [...source.trimEnd().matchAll(TOKEN)];
    this.#tokens = matches.map((match) => ({
      text: match[1]!,
      column: match.index + match[0].length - match[1]!.length + 1,
    }));
    if (matches.length > MOST_TOKENS || source.length > 16 * MOST_TOKENS) this.#fail('The formula is too long.');
  }

  formula(): Formula {
    this.#accept('=');
    const formula = this.#expression(0);
    return this.#peek() === undefined ? formula : this.#unexpected();
  }

  #peek(): string | undefined {
    return this.#tokens[this.#next]?.text;
  }

  #accept(...texts: string[]): boolean {
    const found = texts.includes(this.#peek() ?? '');
    if (found) this.#next++;
    return found;
  }

  #fail(message: string): never {
    throw new ListportError('formula-failed', message, { place: { column: this.#tokens[this.#next]?.column } });
  }

  #unexpected(): never {
    this.#fail(
      this.#peek() === undefined ? 'The formula ends too soon.' : `The formula has an unexpected ${this.#peek()}.`,
    );
  }

  #expression(least: number): Formula {
    let left = this.#unary();
    while (this.#accept('%')) left = { kind: 'percent', operand: left };
    for (;;) {
      const operator = this.#peek() ?? '';
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence <= least) return left;
      this.#next++;
      left = { kind: 'binary', operator, left, right: this.#expression(precedence) };
    }
  }

  #unary(): Formula {
    if (++this.#depth > DEEPEST) this.#fail('The formula is nested too deeply.');
    const node: Formula = this.#accept('-')
      ? { kind: 'negate', operand: this.#unary() }
      : this.#accept('+')
        ? this.#unary()
        : this.#primary();
    this.#depth--;
    return node;
  }

  #primary(): Formula {
    if (this.#accept('(')) {
      const inner = this.#expression(0);
      return this.#accept(')') ? inner : this.#unexpected();
    }
    const text = this.#peek() ?? '';
    if (!/^(["[][^]|\.?\d|[\p{L}_])/u.test(text)) this.#unexpected();
    this.#next++;
    if (text.startsWith('"')) return { kind: 'literal', value: text.slice(1, -1).replaceAll('""', '"') };
    if (text.startsWith('[')) return { kind: 'field', name: text.slice(1, -1), bracketed: true };
    if (/^[.\d]/.test(text)) return { kind: 'literal', value: Number(text) };
    if (this.#accept('(')) return { kind: 'call', name: text.toUpperCase(), args: this.#arguments() };
    return /^(true|false)$/i.test(text)
      ? { kind: 'literal', value: text.toLowerCase() === 'true' }
      : { kind: 'field', name: text, bracketed: false };
  }

  #arguments(): Formula[] {
    const args: Formula[] = [];
    if (this.#accept(')')) return args;
    // Some regional settings separate arguments with semicolons. An argument can be left empty.
    do args.push([',', ';', ')'].includes(this.#peek() ?? '') ? { kind: 'literal', value: 0 } : this.#expression(0));
    while (this.#accept(',', ';'));
    return this.#accept(')') ? args : this.#unexpected();
  }
}

/** Parses the formula of a calculated column, a default or a validation rule. */
export function parseFormula(source: string): Formula {
  return new Parser(source).formula();
}
