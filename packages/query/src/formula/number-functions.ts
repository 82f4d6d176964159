// The functions of numbers whose results hang on how they round.
import { fail, rounded, toNumber, toWhole, type FormulaFunction, type Scalar } from './scalars.js';

/** Rounds to some places, away from the noise of binary fractions: 4.35 * 100 is 435, and not a hair less. */
export function roundTo(number: number, places: number, round: (size: number) => number = Math.round): number {
  if (places > 300) return number;
  const whole = round(rounded(Math.abs(number) * 10 ** places));
  return whole >= 1e21 ? number : Math.sign(number) * Number(`${whole}e${-places}`) || 0;
}

const rounding =
  (round: (size: number) => number): FormulaFunction =>
  ([number, places]) =>
    roundTo(toNumber(number), toWhole(places), round);

/** CEILING and FLOOR go away from zero and toward it, and refuse a step of the other sign. */
function toMultiple([first, second]: Scalar[], round: (size: number) => number): number {
  const [number, step] = [toNumber(first), toNumber(second)];
  if (number === 0) return 0;
  if (number * step < 0) fail('#NUM!');
  if (step === 0) return round === Math.ceil ? 0 : fail('#DIV/0!');
  return rounded(round(rounded(number / step)) * step);
}

/** A difference that is only the noise of its operands is 0. */
export function add(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < Math.abs(a) * 2 ** -48 ? 0 : sum;
}

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent <= 0) fail(exponent === 0 ? '#NUM!' : '#DIV/0!');
  return base ** exponent;
}

function awayFromZero(value: Scalar | undefined, parity: number): number {
  const number = toNumber(value);
  const size = Math.ceil(rounded(Math.abs(number)));
  return (number < 0 ? -1 : 1) * (size % 2 === parity ? size : size + 1);
}

export const NUMBER_FUNCTIONS: Readonly<Record<string, FormulaFunction>> = {
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  INT: ([number]) => Math.floor(rounded(toNumber(number))),
  CEILING: (args) => toMultiple(args, Math.ceil),
  FLOOR: (args) => toMultiple(args, Math.floor),
  EVEN: ([number]) => awayFromZero(number, 0),
  ODD: ([number]) => awayFromZero(number, 1),
  POWER: ([base, exponent]) => power(toNumber(base), toNumber(exponent)),
  // The result has the sign of the divisor.
  MOD([first, second]) {
    const [number, divisor] = [toNumber(first), toNumber(second)];
    return divisor === 0 ? fail('#DIV/0!') : add(number, -divisor * Math.floor(rounded(number / divisor)));
  },
  LOG([number, base = 10]) {
    const [top, bottom] = [Math.log(toNumber(number)), Math.log(toNumber(base))];
    return bottom === 0 ? fail('#DIV/0!') : rounded(Number.isFinite(bottom) ? top / bottom : NaN);
  },
  ATAN2: ([x, y]) => (toNumber(x) === 0 && toNumber(y) === 0 ? fail('#DIV/0!') : Math.atan2(toNumber(y), toNumber(x))),
  N: ([value]) => (typeof value === 'string' ? 0 : toNumber(value)),
  VALUE: ([value]) => (typeof value === 'boolean' ? fail('#VALUE!') : toNumber(value)),
};
