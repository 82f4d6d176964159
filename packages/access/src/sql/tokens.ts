import { ListportError } from '@listport/core';

/** A piece of Jet SQL. `text` is without its quotes or brackets. */
export interface Token {
  kind: 'word' | 'bracketed' | 'text' | 'number' | 'date' | 'guid' | 'symbol';
  text: string;
  /** Where it starts and ends in the source. */
  start: number;
  end: number;
}

// Private characters count as letters, as the criteria of domain totals use them to stand for values.
const LETTER = String.raw`\p{L}\p{M}\p{Co}_`;
const PATTERNS: readonly (readonly [Token['kind'], string])[] = [
  ['text', String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'`],
  ['bracketed', String.raw`\[[^\]]*\]|\x60[^\x60]*\x60`],
  ['date', String.raw`#[^#\r\n]*#`],
  ['guid', String.raw`\{(?:guid\s*\{[^{}]*\}|[^{}]*)\}`],
  ['number', String.raw`(?:\d+\.?\d*|(?<![\]${LETTER}])\.\d+)(?:e[+-]?\d+)?(?![${LETTER}\d])|&H[\da-f]+\b`],
  ['word', String.raw`[${LETTER}\p{N}]+\$?`],
  ['symbol', String.raw`<>|<=|>=|\S`],
];
const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'), 'giu');

function contentOf(kind: Token['kind'], spelling: string): string {
  if (kind === 'word' || kind === 'number' || kind === 'symbol') return spelling;
  const [quote = '', inside] = [spelling[0], spelling.slice(1, -1)];
  return kind === 'text' ? inside.replaceAll(quote + quote, quote) : inside;
}

/** Cuts Jet SQL into tokens. It never fails: what it does not know is a symbol. */
export function tokensOf(source: string): Token[] {
  return [...source.matchAll(TOKEN)].map((match) => {
    const [kind] = PATTERNS[match.slice(1).findIndex((group) => group !== undefined)]!;
    return { kind, text: contentOf(kind, match[0]), start: match.index, end: match.index + match[0].length };
  });
}

/** Says whether a token is one of some keywords or symbols, which are given in lower case. */
export function isOneOf(token: Token | undefined, ...words: string[]): boolean {
  return (token?.kind === 'word' || token?.kind === 'symbol') && words.includes(token.text.toLowerCase());
}

const DEEPEST = 200;

/** Steps through tokens for a parser. */
export class TokenReader {
  readonly #tokens: Token[];
  #at = 0;
  #depth = 0;

  constructor(readonly source: string) {
    this.#tokens = tokensOf(source);
  }

  peek(ahead: number = 0): Token | undefined {
    return this.#tokens[this.#at + ahead];
  }

  take(): Token {
    const token = this.peek() ?? this.fail('more');
    this.#at++;
    return token;
  }

  sees(...words: string[]): boolean {
    return isOneOf(this.peek(), ...words);
  }

  /** Takes the next token if it is one of some words, and returns it in lower case. */
  accept(...words: string[]): string | undefined {
    return this.sees(...words) ? this.take().text.toLowerCase() : undefined;
  }

  expect(word: string): void {
    if (!this.accept(word)) this.fail(`"${word.toUpperCase()}"`);
  }

  /** Reads things that have commas between them. */
  list<T>(read: () => T): T[] {
    const all = [read()];
    while (this.accept(',')) all.push(read());
    return all;
  }

  /** Reads something that can hold more of its own kind. */
  nested<T>(read: () => T): T {
    if (++this.#depth > DEEPEST) throw new ListportError('query-invalid', 'The SQL is nested too deeply.');
    const result = read();
    this.#depth--;
    return result;
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token ? `"${this.source.slice(token.start, token.end).slice(0, 40)}"` : 'its end';
    const lines = this.source.slice(0, token?.start).split('\n');
    throw new ListportError('query-invalid', `The SQL has ${found} where ${expected} should be.`, {
      place: { line: lines.length, column: lines.at(-1)!.length + 1 },
    });
  }
}
