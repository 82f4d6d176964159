// Access turns a value into the type that an operator wants. Where that depends on Windows' settings, these are the US ones.
import { dateFromParts, numberOf, parseBoolean, parseDate, type DateValue } from '@listport/core/adapter-kit';
import {
  caseOf,
  derived,
  NULL,
  numberConstant,
  quoteText,
  refuse,
  reusing,
  textConstant,
  type SqlType,
  type Typed,
} from './typed.js';

export const ISO = "'%Y-%m-%dT%H:%M:%S'";
export const MIDNIGHT = "'%Y-%m-%dT00:00:00'";
/** Access counts days from 30 December 1899. A time with no day is on that one. */
export const DAY_ZERO = '1899-12-30';
const SECONDS_TO_1970 = 2_209_161_600;
export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

export const isDate = ({ type }: Typed): boolean => type === 'date' || type === 'day';

export function dateConstant({ value }: DateValue): Typed {
  const text = value.includes('T') ? value : `${value}T00:00:00`;
  return { sql: quoteText(text), type: 'date', constant: text, isNeverNull: true };
}

function dayFrom(parts: readonly string[]): DateValue | undefined {
  const named = parts.findIndex((part) => /^[a-z]/i.test(part));
  const numbers = parts.filter((_, index) => index !== named).map(Number);
  const month =
    MONTHS.findIndex((name) => name.slice(0, 3).toLowerCase() === parts[named]?.slice(0, 3).toLowerCase()) + 1;
  const [a = NaN, b = NaN, c = NaN] = named < 0 ? numbers : [month, ...numbers];
  const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 30 ? 2000 : 1900));
  if (parts.length !== 3 || Number.isNaN(a + b + c)) return undefined;
  if (a > 31) return dateFromParts([fullYear(a), b, c], 'day');
  if (named >= 0 && b > 31) return dateFromParts([fullYear(b), a, c], 'day');
  // The month comes first, unless that gives no date.
  return dateFromParts([fullYear(c), a, b], 'day') ?? dateFromParts([fullYear(c), b, a], 'day');
}

/** Reads a date as it stands between `#` signs: `1/31/95`, `1995-01-31 2:30 PM`, `31-Jan-1995`, `14:30`. */
export function parseAccessDate(text: string): DateValue | undefined {
  const [, day = '', time] =
    /^(.*?)[\sT]*(\d\d?:\d\d(?::\d\d)?\s*(?:[AP]M)?)?$/is.exec(text.trim().slice(0, 100)) ?? [];
  const parts = day.split(/[\s/.,-]+/).filter(Boolean);
  const date = parts.length === 0 && time ? DAY_ZERO : dayFrom(parts)?.value;
  return date === undefined ? undefined : parseDate(`${date} ${time ?? '00:00'}`, 'local');
}

export function asDate(value: Typed): Typed {
  const { sql, type, constant } = value;
  if (type === 'date' || type === 'null') return value;
  if (type === 'day') return derived('date', `strftime(${ISO}, ${sql})`, value);
  if (type !== 'text')
    return derived(
      'date',
      `strftime(${ISO}, round(${asNumber(value).sql} * 86400) - ${SECONDS_TO_1970}, 'unixepoch')`,
      value,
    );
  if (constant === undefined)
    refuse("It reads text as a date, which Access does by the settings of the user's Windows.");
  return dateConstant(parseAccessDate(String(constant)) ?? refuse(`"${constant}" is not a date.`));
}

/** Says in SQL whether some text is a number. Comparing it with a number converts it only if all of it is one. */
export function ifNumeric(text: Typed, then: (number: string) => string, otherwise?: string): Typed {
  const bare = derived('text', `replace(replace(trim(${text.sql}), ',', ''), '$', '')`, text);
  return reusing(bare, ({ sql }) =>
    derived('number', caseOf([[`CAST(${sql} AS NUMERIC) = ${sql}`, then(`CAST(${sql} AS NUMERIC)`)]], otherwise), text),
  );
}

function numberOfText(value: Typed): Typed {
  if (value.constant === undefined) return ifNumeric(value, (number) => number);
  const text = String(value.constant);
  const truth = parseBoolean(text);
  return numberConstant(
    numberOf(text.replace(/[,$]/g, '')) ??
      (truth === undefined ? refuse(`"${text}" is not a number.`) : -Number(truth) + 0),
  );
}

export function asNumber(value: Typed): Typed {
  const { sql, type, constant } = value;
  switch (type) {
    case 'boolean':
      return constant === undefined ? derived('integer', `(-${sql})`, value) : numberConstant(constant ? -1 : 0);
    case 'date':
    case 'day':
      return derived('number', `((strftime('%s', ${sql}) + ${SECONDS_TO_1970}) / 86400.0)`, value);
    case 'text':
      return numberOfText(value);
    case 'variant':
      return derived('number', `CAST(${sql} AS NUMERIC)`, value);
    case 'binary':
      return refuse('It calculates with bytes.');
    default:
      return value;
  }
}

/**
 * Rounds as Access does: a half goes to the even neighbour. A double as large as this has no fraction, so adding it
 * rounds in just that way. The rounding before it makes a half of 2.675 * 100, which falls a little short.
 */
export function roundedToEven(sql: string): string {
  return `(round(${sql}, 8) + 6755399441055744.0 - 6755399441055744.0)`;
}

export function asInteger(given: Typed): Typed {
  const value = asNumber(given);
  if (value.type === 'integer' || value.type === 'null') return value;
  return derived('integer', `CAST(${roundedToEven(value.sql)} AS INTEGER)`, value);
}

/** Any number but 0 is true. */
export function asCondition(value: Typed): Typed {
  return value.type === 'boolean' ? value : derived('boolean', `(${asNumber(value).sql} <> 0)`, value);
}

/** Writes a date as `1/31/1995 2:30:00 PM`, without a time of midnight or a day of zero. */
function textOfDate(given: Typed): Typed {
  return reusing(asDate(given), (date) => {
    const [hour, part] = [
      `strftime('%H', ${date.sql})`,
      (code: string): string => `(strftime('${code}', ${date.sql}) + 0)`,
    ];
    const day = `${part('%m')} || '/' || ${part('%d')} || '/' || ${part('%Y')}`;
    const time = `((${hour} + 11) % 12 + 1) || strftime(':%M:%S ', ${date.sql}) || substr('AMPM', ${hour} / 12 * 2 + 1, 2)`;
    const branches = [
      [`${date.sql} LIKE '${DAY_ZERO}%'`, time],
      [`${date.sql} LIKE '%T00:00:00'`, day],
    ] as const;
    return derived('text', caseOf(branches, `${day} || ' ' || ${time}`), date);
  });
}

export function asText(value: Typed): Typed {
  const { type, constant } = value;
  if (type === 'text' || type === 'null') return value;
  if (isDate(value)) return textOfDate(value);
  if (type === 'boolean') return asText(asNumber(value));
  if (type === 'binary') refuse('It takes bytes for text.');
  if (constant !== undefined && /^-?\d{1,15}(\.\d{1,4})?$/.test(String(constant)))
    return textConstant(String(constant));
  if (type === 'integer') return derived('text', `CAST(${value.sql} AS TEXT)`, value);
  // SQLite would write a whole number as 2.0.
  return reusing(value, ({ sql }) =>
    derived('text', caseOf([[`typeof(${sql}) = 'real'`, `printf('%.15G', ${sql})`]], `CAST(${sql} AS TEXT)`), value),
  );
}

/** Returns the type that can hold the numbers of several types. */
export function widestNumber(values: readonly Typed[]): SqlType {
  const types = values.map(({ type }) => type);
  return (['currency', 'number', 'integer'] as const).find((type) => types.includes(type)) ?? 'null';
}

/** Gives one type to the values of one column, such as the two that `IIf` chooses between. */
export function unified(values: readonly Typed[]): { type: SqlType; values: Typed[] } {
  const types = new Set(values.map(({ type }) => type).filter((type) => type !== 'null'));
  if (types.size < 2) return { type: [...types][0] ?? 'null', values: [...values] };
  const hasText = types.has('text') || types.has('variant');
  if (values.some(isDate))
    return hasText ? { type: 'text', values: values.map(asText) } : { type: 'date', values: values.map(asDate) };
  if (!hasText) return { type: widestNumber(values.map(asNumber)), values: values.map(asNumber) };
  // Text with a few constant numbers in it, as in Nz([Region], 0), is still text.
  if (values.every(({ type, constant }) => (type === 'text') === (constant === undefined) || type === 'null'))
    return { type: 'text', values: values.map(asText) };
  return { type: 'variant', values: values.map((value) => (value.type === 'boolean' ? asNumber(value) : value)) };
}

/** Converts the text that a user gave for a parameter to the type that the query declares. An empty one is Null. */
export function parameterValue(text: string, declared: string = 'Text'): Typed {
  if (text === '') return NULL;
  if (/^(date|time)/i.test(declared)) return asDate(textConstant(text.replace(/^#(.*)#$/, '$1')));
  const isNumber = /^(bit|yesno|byte|short|long|integer|currency|ieee|single|double|decimal)(?!text|binary)/i.test(
    declared,
  );
  return isNumber ? asNumber(textConstant(text)) : textConstant(text);
}
