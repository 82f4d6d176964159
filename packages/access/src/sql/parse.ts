import { ListportError } from '@listport/core';
import { CLAUSE_WORDS, ExpressionParser } from './expression-parser.js';
import type { Crosstab, Expression, Ordering, Output, Query, Select, Source, Statement, Union } from './syntax.js';
import { isOneOf, TokenReader } from './tokens.js';

const otherDatabase = (): ListportError => new ListportError('query-invalid', 'It reads another database.');

/** Parses the statements that give rows: SELECT, UNION and TRANSFORM. */
class QueryParser {
  readonly tokens: TokenReader;
  readonly values: ExpressionParser;

  constructor(source: string, subject?: Expression) {
    this.tokens = new TokenReader(source);
    this.values = new ExpressionParser(this.tokens, () => this.query(), subject);
  }

  statement(): Statement {
    const { tokens } = this;
    const parameters = tokens.accept('parameters') ? tokens.list(() => this.#parameter()) : [];
    if (parameters.length > 0) tokens.expect(';');
    const query = tokens.accept('transform') ? this.#crosstab() : this.query();
    if (tokens.accept('with')) ['owneraccess', 'option'].forEach((word) => tokens.expect(word));
    while (tokens.accept(';'));
    return this.ended({ parameters, query });
  }

  ended<T>(result: T): T {
    return this.tokens.peek() ? this.tokens.fail('the end') : result;
  }

  query(): Query {
    const { tokens } = this;
    const first = this.#part();
    const others: Union['others'] = [];
    while (tokens.accept('union')) others.push({ keepsAll: tokens.accept('all') !== undefined, query: this.#part() });
    const last = others.at(-1)?.query;
    if (!last) return first;
    // An ORDER BY at the very end belongs to the whole union, though the last SELECT has read it.
    const isBare = last.kind === 'select' && this.#lastBare === last;
    return { kind: 'union', first, others, orderBy: isBare ? last.orderBy.splice(0) : this.#orderBy() };
  }

  #lastBare: Select | undefined;

  #part(): Query {
    const { tokens } = this;
    if (tokens.accept('table')) {
      return { kind: 'select', outputs: [{ allOf: undefined }], from: [this.#table()], groupBy: [], orderBy: [] };
    }
    if (!tokens.accept('(')) return (this.#lastBare = this.#select());
    const query = tokens.nested(() => this.query());
    tokens.expect(')');
    this.#lastBare = undefined;
    return query;
  }

  #parameter(): Statement['parameters'][number] {
    const { tokens } = this;
    const [name, type] = [this.values.name().spelling, tokens.take().text];
    if (tokens.accept('(')) while (tokens.take().text !== ')');
    return { name, type };
  }

  #crosstab(): Select {
    const value = this.values.expression();
    const alias = this.#alias();
    const select = this.#select();
    this.tokens.expect('pivot');
    const pivot = this.values.expression();
    // The list of headings reads like a test of the value before it.
    const columns: Omit<Crosstab, 'value'> =
      pivot.kind === 'in' ? { pivot: pivot.operand, headings: pivot.options } : { pivot };
    return { ...select, crosstab: { value, alias, ...columns } };
  }

  #select(): Select {
    const { tokens, values } = this;
    tokens.expect('select');
    const word = tokens.accept('all', 'distinct', 'distinctrow') ?? 'all';
    const distinct = ({ distinct: 'values', distinctrow: 'rows' } as const)[word];
    const top = this.#top();
    const outputs = tokens.list(() => this.#output());
    const from = tokens.accept('from') ? tokens.list(() => this.#joins()) : [];
    if (tokens.sees('in')) throw otherDatabase();
    const where = tokens.accept('where') ? values.expression() : undefined;
    const groupBy = this.#by('group', () => values.expression());
    const having = tokens.accept('having') ? values.expression() : undefined;
    return { kind: 'select', distinct, top, outputs, from, where, groupBy, having, orderBy: this.#orderBy() };
  }

  #top(): Select['top'] {
    const { tokens } = this;
    if (!tokens.sees('top') || tokens.peek(1)?.kind !== 'number') return undefined;
    tokens.take();
    return { count: Number(tokens.take().text), isPercent: tokens.accept('percent') !== undefined };
  }

  #by<T>(word: string, read: () => T): T[] {
    if (!this.tokens.accept(word)) return [];
    this.tokens.expect('by');
    return this.tokens.list(read);
  }

  #orderBy(): Ordering[] {
    return this.#by('order', () => ({
      expression: this.values.expression(),
      isDescending: this.tokens.accept('asc', 'desc') === 'desc',
    }));
  }

  #output(): Output {
    const { tokens } = this;
    if (tokens.accept('*')) return { allOf: undefined };
    if (isOneOf(tokens.peek(1), '.', '!') && isOneOf(tokens.peek(2), '*')) {
      const [{ text }] = [tokens.take(), tokens.take(), tokens.take()];
      return { allOf: text };
    }
    return { expression: this.values.expression(), alias: this.#alias() };
  }

  #alias(): string | undefined {
    const { tokens } = this;
    const kind = tokens.peek()?.kind;
    const isBare = kind === 'bracketed' || (kind === 'word' && !tokens.sees(...CLAUSE_WORDS));
    if (!isBare && !tokens.accept('as')) return undefined;
    const alias = tokens.peek()?.kind === 'symbol' ? tokens.fail('a name') : tokens.take();
    // The quotes stay a part of the name, as they do in Access.
    return alias.kind === 'text' ? tokens.source.slice(alias.start, alias.end) : alias.text;
  }

  #joins(): Source {
    const { tokens } = this;
    let left = this.#source();
    while (tokens.sees('inner', 'left', 'right')) {
      const type = tokens.take().text.toLowerCase() as 'inner' | 'left' | 'right';
      tokens.accept('outer');
      tokens.expect('join');
      const right = tokens.nested(() => this.#joins());
      tokens.expect('on');
      left = { kind: 'join', type, left, right, on: this.values.expression() };
    }
    return left;
  }

  #source(): Source {
    const { tokens } = this;
    if (!tokens.accept('(')) return this.#table();
    const source = tokens.nested((): Source =>
      tokens.sees('select') ? { kind: 'query', query: this.query() } : this.#joins(),
    );
    tokens.accept(';');
    tokens.expect(')');
    return source.kind === 'query' ? { ...source, alias: this.#alias() ?? source.alias } : source;
  }

  #table(): Source {
    const { tokens } = this;
    const next = tokens.peek();
    // Access 97 to 2003 save a subquery as [SELECT …]. AS Name.
    if (next?.kind === 'bracketed' && /^\s*select\s/i.test(next.text)) {
      tokens.take();
      tokens.accept('.');
      return { kind: 'query', query: parseStatement(next.text).query, alias: this.#alias() };
    }
    const { parts, spelling } = tokens.sees(...CLAUSE_WORDS) ? tokens.fail('a table') : this.values.name();
    if (parts.length > 1) throw otherDatabase();
    return { kind: 'table', name: spelling, alias: this.#alias() };
  }
}

/** Parses a select, union or crosstab query. It throws a `ListportError` for a mistake. */
export function parseStatement(sql: string): Statement {
  return new QueryParser(sql).statement();
}

/** Parses one expression. `subject` is the column that a rule is about. */
export function parseSqlExpression(source: string, subject?: Expression): Expression {
  const parser = new QueryParser(source, subject);
  return parser.ended(parser.values.expression());
}
