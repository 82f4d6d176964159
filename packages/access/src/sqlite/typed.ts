// A piece of SQLite's SQL, with what Access would take it for.
import { ListportError } from '@listport/core';

/**
 * A `date` is text of one width, `2020-04-28T00:00:00`, so that dates compare as text. A `day` can lack its time.
 * A `boolean` is 1 or 0, and becomes -1 or 0 wherever it is used as a value.
 * A `variant` is a number in some rows and text in others.
 */
export type SqlType =
  | 'integer'
  | 'number'
  | 'currency'
  | 'boolean'
  | 'text'
  | 'date'
  | 'day'
  | 'binary'
  | 'variant'
  | 'null';

/** Gives the texts that a value is made from, as far as they have characters that SQLite compares wrongly. */
export type Texts = () => readonly string[];

export interface Typed {
  /** It can stand beside any operator: it is one term, or is in parentheses. */
  sql: string;
  type: SqlType;
  /** Its value, where every row has the same. A date's is its text. */
  constant?: string | number;
  isNeverNull?: boolean;
  /** It holds a total, and so cannot be moved into a subquery. */
  isTotal?: boolean;
  /** It is a column's value as it stands. */
  isColumn?: boolean;
  texts?: readonly Texts[];
  /** Its text is not one of `texts`, but is cut or joined from them. */
  isReworked?: boolean;
}

/** Ends a translation that cannot be exact. `cause` is a sentence about the query. */
export function refuse(cause: string): never {
  throw new ListportError('query-untranslated', cause);
}

export const quoteName = (name: string): string => `"${name.replaceAll('\0', '').replaceAll('"', '""')}"`;
export const quoteText = (text: string): string =>
  `'${text.replaceAll("'", "''").replaceAll('\0', "' || char(0) || '")}'`;

export const NULL: Typed = { sql: 'NULL', type: 'null' };

export function textConstant(text: string): Typed {
  const sql = text.includes('\0') ? `(${quoteText(text)})` : quoteText(text);
  return { sql, type: 'text', constant: text, isNeverNull: true, texts: [(): string[] => [text]] };
}

export function numberConstant(value: number, isWhole: boolean = Number.isSafeInteger(value)): Typed {
  if (!Number.isFinite(value)) refuse('It has a number that is too large.');
  const spelling = isWhole || /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
  return {
    sql: value < 0 ? `(${spelling})` : spelling,
    type: isWhole ? 'integer' : 'number',
    constant: value,
    isNeverNull: true,
  };
}

/** An alias that is used twice is written twice, so a few of them can double the SQL again and again. */
const LONGEST_SQL = 200_000;

/** Makes a value that is worked out from some others. */
export function derived(type: SqlType, sql: string, ...parts: readonly Typed[]): Typed {
  if (sql.length > LONGEST_SQL) refuse('Its translation is too long.');
  const texts =
    type === 'text' || type === 'variant' ? [...new Set(parts.flatMap((part) => part.texts ?? []))] : undefined;
  return { sql, type, texts, isReworked: true, isTotal: parts.some(({ isTotal }) => isTotal) };
}

/** Makes a value that is always one of some others. */
export function chosen(type: SqlType, sql: string, options: readonly Typed[], ...tests: readonly Typed[]): Typed {
  return { ...derived(type, sql, ...options, ...tests), isReworked: options.some(({ isReworked }) => isReworked) };
}

const SHORT_SQL = 160;

/** Lets `use` name a value several times, without writing a long one out each time. */
export function reusing(value: Typed, use: (value: Typed) => Typed): Typed {
  if (value.sql.length <= SHORT_SQL || value.isTotal) return use(value);
  // The length tells this name from those of the values around it and within it.
  const name = `"#${value.sql.length}"`;
  const result = use({ ...value, sql: name });
  return result.isTotal
    ? use(value)
    : { ...result, sql: `(SELECT ${result.sql} FROM (SELECT ${value.sql} AS ${name}))` };
}

/** Writes a choice. Each branch is a condition and a value. */
export function caseOf(branches: readonly (readonly [string, string])[], otherwise?: string): string {
  const whens = branches.map(([when, then]) => `WHEN ${when} THEN ${then}`).join(' ');
  return `CASE ${whens}${otherwise === undefined || otherwise === 'NULL' ? '' : ` ELSE ${otherwise}`} END`;
}
