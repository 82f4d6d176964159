import { valueTypeOf, yearOf, type Field, type Value } from '@listport/core/adapter-kit';
import { holdsText } from './text.js';

/** Why a column cannot hold a value: it is of another type, has a fraction, has several parts, or is in a year too far off. */
export type Misfit = 'type' | 'fraction' | 'several' | 'year';

/** Says whether a year is one that SharePoint's database can hold. */
export const isStorableYear = (year: number): boolean => year >= 1753 && year <= 9999;

// The values of these are text, or can be.
const TAKES_TEXT = ['guid', 'computed', 'attachments', 'binary', 'link', 'choices', 'term', 'terms'];

/** Says why a field's column cannot hold a value, if it cannot. The length of a text is not looked at. */
export function misfitOf(value: Value, field: Field): Misfit | undefined {
  if (field.type === 'calculated' && field.formula) return undefined;
  const type = valueTypeOf(field);
  switch (value.type) {
    case 'text':
      return holdsText(field) || TAKES_TEXT.includes(type) || value.value === '' ? undefined : 'type';
    case 'number':
    case 'decimal':
      return type === 'integer' && !Number.isInteger(Number(value.value)) ? 'fraction' : undefined;
    case 'date':
      return isStorableYear(yearOf(value)) ? undefined : 'year';
    case 'lookup':
    case 'person':
      return (type === 'lookup' || type === 'person') && value.value.length > 1 ? 'several' : undefined;
    default:
      return undefined;
  }
}
