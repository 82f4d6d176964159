import { sortKeys } from './comparisons.js';
import { asDate, asNumber, isDate, roundedToEven } from './convert.js';
import { exact } from './operators.js';
import { caseOf, chosen, derived, refuse, type Typed } from './typed.js';

/** Writes a call of one of SQLite's totals, over the rows that count. */
type Over = (name: string, argument: string) => string;

function extreme(name: 'min' | 'max', given: Typed, over: Over): Typed {
  const value = given.type === 'boolean' ? asNumber(given) : given;
  if (value.type !== 'text') return chosen(value.type, over(name, value.sql), [value]);
  const [key = ''] = sortKeys(value);
  if (key === `${value.sql} COLLATE NOCASE`) return chosen('text', over(name, key), [value]);
  // The text rides behind its key, and is cut off again.
  const both = over(name, `lower(${key}) || char(1) || ${value.sql}`);
  return chosen('text', `substr(${both}, instr(${both}, char(1)) + 1)`, [value]);
}

function average(given: Typed, over: Over): Typed {
  const value = asNumber(given);
  const mean = over('avg', value.sql);
  if (value.type === 'currency') return derived('currency', `(${roundedToEven(`${mean} * 10000`)} / 10000)`);
  return derived('number', mean);
}

function variance(given: Typed, over: Over, isSample: boolean): string {
  const { sql } = asNumber(given);
  const [count, sum, squares] = [over('count', sql), over('total', sql), over('total', `1.0 * ${sql} * ${sql}`)];
  return `max((${squares} - ${sum} * ${sum} / ${count}) / (${count} - ${Number(isSample)}), 0)`;
}

/** First and Last follow the order in which the rows are read, in Access too. */
function atEnd(value: Typed, over: Over, index: string): Typed {
  if (value.type === 'binary') refuse('It takes the first or the last of some bytes.');
  return {
    ...chosen(value.type, `json_extract(${over('json_group_array', value.sql)}, '$[${index}]')`, [value]),
    isColumn: value.isColumn,
  };
}

const TOTALS = new Map<string, (value: Typed, over: Over) => Typed>([
  ['count', (value, over) => derived('integer', over('count', value.sql))],
  ['sum', (value, over) => exact(derived(asNumber(value).type, over('sum', asNumber(value).sql)))],
  ['avg', (value, over) => (isDate(value) ? asDate(average(value, over)) : average(value, over))],
  ['min', (value, over) => extreme('min', value, over)],
  ['max', (value, over) => extreme('max', value, over)],
  ['first', (value, over) => atEnd(value, over, '0')],
  ['last', (value, over) => atEnd(value, over, '#-1')],
  ['var', (value, over) => derived('number', variance(value, over, true))],
  ['varp', (value, over) => derived('number', variance(value, over, false))],
  ['stdev', (value, over) => derived('number', `sqrt(${variance(value, over, true)})`)],
  ['stdevp', (value, over) => derived('number', `sqrt(${variance(value, over, false)})`)],
]);

export const isTotalFunction = (name: string): boolean => TOTALS.has(name.toLowerCase());

/** Translates a total. `value` is absent for `Count(*)`. In a crosstab, `filter` picks the rows of one column. */
export function total(name: string, value: Typed | undefined, filter?: string): Typed {
  const isCount = name.toLowerCase() === 'count';
  if (value ? value.isTotal : !isCount) refuse(value ? 'It has a total of a total.' : `${name} has nothing to total.`);
  const over: Over = (own, argument) => `${own}(${argument})${filter ? ` FILTER (WHERE ${filter})` : ''}`;
  const result = TOTALS.get(name.toLowerCase())!(value ?? { sql: '*', type: 'integer' }, over);
  // A cell with no rows is empty, and not 0.
  return {
    ...result,
    sql: filter && isCount ? caseOf([[`${over('count', '*')} > 0`, result.sql]]) : result.sql,
    isTotal: true,
  };
}
