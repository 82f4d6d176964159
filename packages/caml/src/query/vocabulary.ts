import type { Comparison, Operand, Query } from '@listport/core/adapter-kit';

/** The model's words and CAML's. Each table serves both reading and printing. */
export const COMPARISONS: Readonly<Record<Comparison, string>> = {
  eq: 'Eq',
  neq: 'Neq',
  gt: 'Gt',
  geq: 'Geq',
  lt: 'Lt',
  leq: 'Leq',
  beginsWith: 'BeginsWith',
  contains: 'Contains',
  includes: 'Includes',
  notIncludes: 'NotIncludes',
};

export const OPERATORS = {
  ...COMPARISONS,
  and: 'And',
  or: 'Or',
  in: 'In',
  isNull: 'IsNull',
  isNotNull: 'IsNotNull',
  membership: 'Membership',
  dateRangesOverlap: 'DateRangesOverlap',
} as const;

export const OPERANDS: Readonly<Record<Exclude<Operand['kind'], 'literal'>, string>> = {
  today: 'Today',
  now: 'Now',
  user: 'UserID',
  week: 'Week',
  month: 'Month',
  year: 'Year',
};

export const SCOPES: Readonly<Partial<Record<NonNullable<Query['scope']>, string>>> = {
  files: 'FilesOnly',
  allFiles: 'Recursive',
  all: 'RecursiveAll',
};

export const AGGREGATIONS = {
  count: 'COUNT',
  sum: 'SUM',
  avg: 'AVG',
  min: 'MIN',
  max: 'MAX',
  stdev: 'STDEV',
  var: 'VAR',
} as const;
