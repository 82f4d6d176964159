// Access has Null, which spreads through whatever uses it. A formula takes an empty column for 0 or for empty text. So a
// translation keeps, beside each value, the conditions under which Access would give Null.
//
//   [Net] * [Rate]    value: Net*Rate    nulls: ISBLANK(Net), ISBLANK(Rate)
//                     =IF(OR(ISBLANK(Net),ISBLANK(Rate)),"",Net*Rate)
import { printFormula, type Formula } from '@listport/query';
import { binary, call, giveUp, literal, type Kind } from './operands.js';

/** A part of an expression, translated. */
export interface Translated {
  /** It holds where none of `nulls` does. */
  value: Formula;
  /** Absent for Null itself. */
  kind?: Kind;
  nulls: Formula[];
  isWhole?: boolean;
  /** `value` is empty by itself where Access gives Null. */
  isBlankIfNull?: boolean;
  /** For a condition that can be Null: whether it is surely true, and whether it is not surely false. */
  bounds?: { isTrue: Formula; isNotFalse: Formula };
}

/** Joins conditions, each once. */
export function joined(name: 'AND' | 'OR', conditions: readonly Formula[]): Formula {
  const flat = conditions.flatMap((each) => (each.kind === 'call' && each.name === name ? each.args : each));
  const unique = [...new Map(flat.map((each) => [printFormula(each), each])).values()];
  if (unique.length === 0) return literal(name === 'AND');
  return unique.length === 1 ? unique[0]! : call(name, ...unique);
}

export const not = (condition: Formula): Formula =>
  condition.kind === 'call' && condition.name === 'NOT' ? condition.args[0]! : call('NOT', condition);

export const isNull = ({ nulls }: Translated): Formula => joined('OR', nulls);

/** Returns the value, with empty text for Null. */
export function orBlank(part: Translated): Formula {
  return part.nulls.length === 0 || part.isBlankIfNull ? part.value : call('IF', isNull(part), literal(''), part.value);
}

/** Returns what a part says as a condition. Any number but 0 is true. */
export function boundsOf(part: Translated): NonNullable<Translated['bounds']> {
  if (part.bounds) return part.bounds;
  if (part.kind === 'text') giveUp();
  const value = part.kind === 'boolean' ? part.value : binary('<>', part.value, literal(0));
  if (part.nulls.length === 0) return { isTrue: value, isNotFalse: value };
  return { isTrue: joined('AND', [not(isNull(part)), value]), isNotFalse: joined('OR', [...part.nulls, value]) };
}

/** Makes a condition from its bounds. It is Null where they differ. */
export function condition(isTrue: Formula, isNotFalse: Formula): Translated {
  const isCertain = printFormula(isTrue) === printFormula(isNotFalse);
  return {
    value: isTrue,
    kind: 'boolean',
    nulls: isCertain ? [] : [call('AND', isNotFalse, not(isTrue))],
    bounds: { isTrue, isNotFalse },
  };
}

/** Returns a part as a number. In Access yes is -1. */
export function asNumber(part: Translated): Translated {
  if (part.kind === 'text') giveUp();
  return part.kind === 'boolean'
    ? { value: { kind: 'negate', operand: part.value }, kind: 'number', nulls: part.nulls, isWhole: true }
    : part;
}

/** Rounds as Access does: a half goes to the even neighbour, where a formula's ROUND takes it away from zero. */
export function roundedToEven(part: Translated, places: number): Translated {
  const { value, isWhole, nulls } = asNumber(part);
  if (isWhole) return { value, kind: 'number', nulls, isWhole };
  const scaled = places === 0 ? call('ABS', value) : binary('*', call('ABS', value), literal(10 ** places));
  const isHalfAboveEven = binary('=', call('ROUND', call('MOD', scaled, literal(2)), literal(9)), literal(0.5));
  const [down, nearest] = ['ROUNDDOWN', 'ROUND'].map((name) => call(name, value, literal(places))) as [
    Formula,
    Formula,
  ];
  return { value: call('IF', isHalfAboveEven, down, nearest), kind: 'number', nulls, isWhole: places === 0 };
}
