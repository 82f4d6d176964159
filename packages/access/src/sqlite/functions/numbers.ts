import { asCondition, asDate, asInteger, asNumber, asText, ifNumeric, isDate, roundedToEven } from '../convert.js';
import { caseOf, derived, reusing, type SqlType, type Typed } from '../typed.js';
import { taking, type Functions, type SqlFunction } from './signature.js';

/** Makes a function of one number. Without a type, the result has that of its argument. */
function ofNumber(write: (sql: string) => string, type?: SqlType): SqlFunction {
  return taking(1, 1, (given) => {
    const value = asNumber(given);
    return derived(type ?? value.type, write(value.sql), value);
  });
}

function round(given: Typed, givenPlaces?: Typed): Typed {
  const [value, places] = [asNumber(given), givenPlaces && asInteger(givenPlaces)];
  if (value.type === 'integer') return value;
  if (!places || places.constant === 0) return derived(value.type, roundedToEven(value.sql), value);
  const scale = places.constant === undefined ? `power(10, ${places.sql})` : String(10 ** Number(places.constant));
  return derived(value.type, `(${roundedToEven(`${value.sql} * ${scale}`)} / ${scale})`, value, places);
}

function floor(given: Typed): Typed {
  const whole = reusing(asNumber(given), ({ sql }) =>
    derived('integer', `(CAST(${sql} AS INTEGER) - (${sql} < CAST(${sql} AS INTEGER)))`, given),
  );
  return isDate(given) ? asDate(whole) : whole;
}

function isNumeric(value: Typed): Typed {
  if (value.type === 'text' || value.type === 'variant')
    return { ...ifNumeric(asText(value), () => '1', '0'), type: 'boolean' };
  return derived('boolean', isDate(value) ? '0' : `(${value.sql} IS NOT NULL)`, value);
}

/** A number that its type cannot hold is an error. */
const toInteger = (least: number, most: number): SqlFunction =>
  taking(1, 1, (value) =>
    reusing(asInteger(value), ({ sql }) =>
      derived('integer', caseOf([[`${sql} BETWEEN ${least} AND ${most}`, sql]]), value),
    ),
  );
const toDouble = ofNumber((sql) => `(${sql} * 1.0)`, 'number');

export const NUMBER_FUNCTIONS: Functions = {
  abs: ofNumber((sql) => `abs(${sql})`),
  sgn: taking(1, 1, (value) =>
    reusing(asNumber(value), ({ sql }) => derived('integer', `((${sql} > 0) - (${sql} < 0))`, value)),
  ),
  int: taking(1, 1, floor),
  fix: ofNumber((sql) => `CAST(${sql} AS INTEGER)`, 'integer'),
  round: taking(1, 2, round),
  sqr: taking(1, 1, (value) =>
    reusing(asNumber(value), ({ sql }) => derived('number', caseOf([[`${sql} >= 0`, `sqrt(${sql})`]]), value)),
  ),
  // Builds of SQLite disagree on the base of log.
  log: taking(1, 1, (value) =>
    reusing(asNumber(value), ({ sql }) =>
      derived('number', caseOf([[`${sql} > 0`, `log10(${sql}) * ${Math.LN10}`]]), value),
    ),
  ),
  exp: ofNumber((sql) => `exp(${sql})`, 'number'),
  sin: ofNumber((sql) => `sin(${sql})`, 'number'),
  cos: ofNumber((sql) => `cos(${sql})`, 'number'),
  tan: ofNumber((sql) => `tan(${sql})`, 'number'),
  atn: ofNumber((sql) => `atan(${sql})`, 'number'),
  cbyte: toInteger(0, 255),
  cint: toInteger(-(2 ** 15), 2 ** 15 - 1),
  clng: toInteger(-(2 ** 31), 2 ** 31 - 1),
  cdbl: toDouble,
  cdec: toDouble,
  csng: taking(1, 1, (value) =>
    reusing(asNumber(value), ({ sql }) => derived('number', `(printf('%.7g', ${sql}) + 0.0 * ${sql})`, value)),
  ),
  ccur: ofNumber((sql) => `(${roundedToEven(`${sql} * 10000`)} / 10000)`, 'currency'),
  cbool: taking(1, 1, asCondition),
  // It reads as far as the text is a number, and passes over spaces.
  val: taking(1, 1, (value) => derived('number', `CAST(replace(${asText(value).sql}, ' ', '') AS NUMERIC)`, value)),
  isnumeric: taking(1, 1, isNumeric),
};
