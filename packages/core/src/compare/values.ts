import type { DateValue, Value } from '../model/values.js';
import { canonicalDecimal } from '../values/numbers.js';
import { formatValue, parseScalar } from '../values/scalars.js';
import { toUtc } from '../values/time-zones.js';

/** Writes a date so that the same moment gives the same text. */
export function dateText(date: DateValue | undefined, timeZone: string): string | undefined {
  return date && `${toUtc(date, timeZone).value}Z`;
}

function exactText(value: Value, timeZone: string): string | undefined {
  switch (value.type) {
    case 'date':
      return dateText(value, timeZone);
    case 'number':
    case 'decimal':
      return canonicalDecimal(String(value.value));
    case 'lookup':
      return value.value.map(({ id, text }) => (id === 0 ? text : id)).join('; ');
    case 'link':
      return value.text && value.text !== value.value ? `${value.value}, ${value.text}` : value.value;
    case 'choices':
      return JSON.stringify(value.value);
    default:
      return formatValue(value);
  }
}

function asTypeOf(value: Value, other: Value): Value {
  const type = other.type === 'date' ? 'dateTime' : other.type;
  const isScalar = type === 'dateTime' || type === 'number' || type === 'decimal' || type === 'boolean';
  return (value.type === 'text' && isScalar && parseScalar(value.value, type, 'local')) || value;
}

/**
 * Returns two texts that are equal if two values are. Values of one type compare exactly. Values of two types, as
 * when a lookup has become text, compare by what a user reads.
 */
export function comparableTexts(
  a: Value | undefined,
  b: Value | undefined,
  timeZone: string,
): [string | undefined, string | undefined] {
  const present = (value: Value | undefined): Value | undefined =>
    Array.isArray(value?.value) && value.value.length === 0 ? undefined : value;
  [a, b] = [present(a), present(b)];
  if (a && b) [a, b] = [asTypeOf(a, b), asTypeOf(b, a)];
  const isExact = (value: Value): boolean => a?.type === b?.type || ['date', 'number', 'decimal'].includes(value.type);
  const text = (value: Value | undefined): string | undefined =>
    value && (isExact(value) ? exactText(value, timeZone) : formatValue(value));
  return [text(a), text(b)];
}
