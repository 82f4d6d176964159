import { asCondition, asInteger, asNumber, asText, isDate, unified } from '../convert.js';
import { caseOf, chosen, derived, NULL, refuse, textConstant, type Typed } from '../typed.js';
import { DATE_FUNCTIONS } from './dates.js';
import { FORMAT_FUNCTIONS } from './format.js';
import { NUMBER_FUNCTIONS } from './numbers.js';
import { taking, type SqlFunction } from './signature.js';
import { TEXT_FUNCTIONS } from './texts.js';

/** Takes conditions and values in turn, and gives the first value whose condition holds. */
export function firstThatHolds(pairs: readonly Typed[], otherwise: Typed = NULL): Typed {
  if (pairs.length % 2 !== 0) refuse('Switch has a condition with no value.');
  const tests = pairs.filter((_, index) => index % 2 === 0).map(asCondition);
  const { type, values } = unified([...pairs.filter((_, index) => index % 2 === 1), otherwise]);
  const branches = tests.map(({ sql }, index) => [sql, values[index]!.sql] as const);
  return chosen(type, caseOf(branches, values.at(-1)?.sql), values, ...tests);
}

function choose(index: Typed, ...options: Typed[]): Typed {
  const { type, values } = unified(options);
  const whens = values.map(({ sql }, at) => `WHEN ${at + 1} THEN ${sql}`).join(' ');
  return chosen(type, `CASE CAST(${asNumber(index).sql} AS INTEGER) ${whens} END`, values, index);
}

/** With no second value, a query shows empty text, and calculates with 0. */
function orElse(value: Typed, otherwise: Typed = textConstant('')): Typed {
  const { type, values } = unified([isDate(value) && otherwise.type === 'text' ? asText(value) : value, otherwise]);
  return {
    ...chosen(type, `coalesce(${values.map(({ sql }) => sql).join(', ')})`, values),
    isNeverNull: otherwise.isNeverNull,
  };
}

const FUNCTIONS = new Map<string, SqlFunction>(
  Object.entries({
    ...NUMBER_FUNCTIONS,
    ...TEXT_FUNCTIONS,
    ...DATE_FUNCTIONS,
    ...FORMAT_FUNCTIONS,
    switch: taking(2, Infinity, (...pairs) => firstThatHolds(pairs)),
    choose: taking(2, Infinity, choose),
    nz: taking(1, 2, orElse),
    isnull: taking(1, 1, (value) => derived('boolean', `(${value.sql} IS NULL)`, value)),
    cvar: taking(1, 1, (value) => value),
    hex: taking(1, 1, (value) =>
      derived(
        'text',
        caseOf([[`${value.sql} IS NOT NULL`, `printf('%X', ${asInteger(value).sql} & 4294967295)`]]),
        value,
      ),
    ),
  }),
);

/** Translates a call of a function that is no total. `Left$` is `Left`. */
export function callFunction(name: string, args: () => Typed[]): Typed {
  const known =
    FUNCTIONS.get(name.toLowerCase().replace(/\$$/, '')) ??
    refuse(`It calls ${name}, which has no translation. It may be a function of the database's own VBA.`);
  const [values, [least, most]] = [args(), known.takes];
  if (values.length < least || values.length > most)
    refuse(`${name} has no translation for ${values.length} arguments.`);
  return known.translate(...values);
}
