import type { Aggregation, Comparison, FieldReference, Filter, Operand, Query } from '@listport/core/adapter-kit';
import { printQuery } from './print.js';

/** A value that is known only when the query runs. */
export type RelativeDate = Operand & { kind: 'today' | 'now' };

type Literal = string | number | boolean | Date | Operand;
type Tests<T, Ops extends Comparison> = Record<Ops, (value: T) => Filter> & {
  in(values: readonly T[]): Filter;
  isNull(): Filter;
  isNotNull(): Filter;
};

/** The conditions on a field whose values have an order. */
export type OrderedTests<T> = Tests<T, 'eq' | 'neq' | 'gt' | 'geq' | 'lt' | 'leq'>;
/** The conditions on a text field. */
export type TextTests = OrderedTests<string> & Tests<string, 'beginsWith' | 'contains'>;
/** The conditions on a field that can hold several values. */
export type SetTests<T> = Tests<T, 'eq' | 'neq' | 'includes' | 'notIncludes'>;

function tests(reference: FieldReference, declaredType: string, includeTime?: boolean): Tests<Literal, Comparison> {
  const operand = (value: Literal): Operand => {
    if (value instanceof Date)
      return { kind: 'literal', text: value.toISOString().replace('.000', ''), declaredType, includeTime, utc: true };
    if (typeof value === 'object') return { ...value, declaredType, includeTime };
    return {
      kind: 'literal',
      text: String(typeof value === 'boolean' ? Number(value) : value),
      declaredType,
      includeTime,
    };
  };
  const compare =
    (op: Comparison) =>
    (value: Literal): Filter => ({ op, ...reference, operand: operand(value) });
  return {
    eq: compare('eq'),
    neq: compare('neq'),
    gt: compare('gt'),
    geq: compare('geq'),
    lt: compare('lt'),
    leq: compare('leq'),
    beginsWith: compare('beginsWith'),
    contains: compare('contains'),
    includes: compare('includes'),
    notIncludes: compare('notIncludes'),
    in: (values) => ({ op: 'in', ...reference, operands: values.map(operand) }),
    isNull: () => ({ op: 'isNull', field: reference.field }),
    isNotNull: () => ({ op: 'isNotNull', field: reference.field }),
  };
}

/**
 * Makes conditions. Each kind of field offers the comparisons and takes the values that suit it.
 *
 * @example where.all(where.text('Title').contains('sales'), where.date('Due').lt(where.today(7)))
 */
export const where = {
  text: (field: string): TextTests => tests({ field }, 'Text'),
  number: (field: string): OrderedTests<number> => tests({ field }, 'Number'),
  boolean: (field: string): Tests<boolean, 'eq' | 'neq'> => tests({ field }, 'Boolean'),
  /** Compares by day. */
  date: (field: string): OrderedTests<Date | string | RelativeDate> => tests({ field }, 'DateTime'),
  dateTime: (field: string): OrderedTests<Date | string | RelativeDate> => tests({ field }, 'DateTime', true),
  choices: (field: string): SetTests<string> => tests({ field }, 'MultiChoice'),
  /** Compares a lookup or a person by its text. */
  lookup: (field: string): TextTests & SetTests<string> => tests({ field }, 'Lookup'),
  lookupId: (field: string): OrderedTests<number> & SetTests<number> => tests({ field, byId: true }, 'Integer'),
  isCurrentUser: (field: string): Filter => tests({ field, byId: true }, 'Integer').eq({ kind: 'user' }),
  membership: (
    field: string,
    membership: 'CurrentUserGroups' | 'SPWeb.AllUsers' | 'SPWeb.Users' | 'SPWeb.Groups' | 'SPGroup',
    group?: number,
  ): Filter => ({ op: 'membership', field, membership, group }),
  overlaps: (
    period: 'now' | 'today' | 'week' | 'month' | 'year',
    fields: string[] = ['EventDate', 'EndDate', 'RecurrenceID'],
  ): Filter => ({ op: 'dateRangesOverlap', fields, operand: { kind: period, declaredType: 'DateTime' } }),
  all: (...filters: Filter[]): Filter => ({ op: 'and', filters }),
  any: (...filters: Filter[]): Filter => ({ op: 'or', filters }),
  today: (offsetDays?: number): RelativeDate => ({ kind: 'today', offsetDays }),
  now: (): RelativeDate => ({ kind: 'now' }),
} as const;

/**
 * Builds a query. Each call returns a new builder.
 *
 * @example new QueryBuilder().where(where.number('Budget').gt(1000)).orderBy('Title').limit(10).build()
 */
export class QueryBuilder {
  readonly #query: Query;

  constructor(query: Query = {}) {
    this.#query = query;
  }

  /** Adds a condition. An item must meet all that are added. */
  where(filter: Filter): QueryBuilder {
    return this.#with({ where: this.#query.where ? where.all(this.#query.where, filter) : filter });
  }

  select(...fields: string[]): QueryBuilder {
    return this.#with({ fields: [...(this.#query.fields ?? []), ...fields] });
  }

  orderBy(field: string, direction: 'ascending' | 'descending' = 'ascending'): QueryBuilder {
    return this.#with({
      orderBy: [...(this.#query.orderBy ?? []), { field, descending: direction === 'descending' || undefined }],
    });
  }

  groupBy(field: string): QueryBuilder {
    return this.#with({ groupBy: [...(this.#query.groupBy ?? []), { field }] });
  }

  aggregate(field: string, total: Aggregation['function']): QueryBuilder {
    return this.#with({ aggregations: [...(this.#query.aggregations ?? []), { field, function: total }] });
  }

  /** Follows a lookup. `project` gives names to fields of its list: `{ Boss: 'Title' }`. */
  join(
    field: string,
    alias: string,
    {
      kind = 'left',
      from,
      project = {},
    }: { kind?: 'left' | 'inner'; from?: string; project?: Record<string, string> } = {},
  ): QueryBuilder {
    return this.#with({
      joins: [...(this.#query.joins ?? []), { alias, kind, field, from }],
      projections: [
        ...(this.#query.projections ?? []),
        ...Object.entries(project).map(([name, shown]) => ({ name, alias, field: shown })),
      ],
    });
  }

  scope(scope: NonNullable<Query['scope']>): QueryBuilder {
    return this.#with({ scope });
  }

  limit(rowLimit: number, { paged }: { paged?: boolean } = {}): QueryBuilder {
    return this.#with({ rowLimit, paged });
  }

  build(): Query {
    return this.#query;
  }

  /** Prints the query as CAML. */
  toString(): string {
    return printQuery(this.#query);
  }

  #with(change: Query): QueryBuilder {
    return new QueryBuilder({ ...this.#query, ...change });
  }
}
