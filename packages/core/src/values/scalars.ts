import type { Field } from '../model/fields.js';
import type { Value } from '../model/values.js';
import { formatDate, parseDate } from './dates.js';
import { parseBoolean, parseNumber } from './numbers.js';

/**
 * Parses the types that every format spells alike: numbers, yes and no, and dates. Any other type gives text.
 * Returns `undefined` if the text does not fit the type.
 */
export function parseScalar(text: string, type: Field['type'], zone: 'utc' | 'local'): Value | undefined {
  switch (type) {
    case 'integer':
    case 'counter':
    case 'number':
      return parseNumber(text);
    case 'decimal':
    case 'currency':
      return parseNumber(text, true);
    case 'date':
    case 'dateTime':
      return parseDate(text, zone);
    case 'boolean': {
      const value = parseBoolean(text);
      return value === undefined ? undefined : { type: 'boolean', value };
    }
    default:
      return { type: 'text', value: text };
  }
}

/** Returns the parts of a value as text: one for most values, and one for each choice, item, person or term. */
export function valueTexts(value: Value): string[] {
  switch (value.type) {
    case 'date':
      return [formatDate(value)];
    case 'choices':
      return value.value;
    case 'lookup':
    case 'person':
      return value.value.map(({ id, text }) => text ?? String(id));
    case 'terms':
      return value.value.map(({ label }) => label);
    default:
      return [String(value.value)];
  }
}

/** Writes a value as a user would read it. Several parts are joined by "; ". */
export function formatValue(value: Value | undefined): string {
  if (value === undefined) return '';
  if (value.type === 'text') return value.value;
  const texts = valueTexts(value);
  return texts.length === 1 ? texts[0]! : texts.join('; ');
}
