import {
  formatValue,
  fromBase64,
  parseNumber,
  valueTypeOf,
  type Context,
  type Field,
  type List,
  type Value,
} from '@listport/core/adapter-kit';
import { isoDate } from '../csv/cells.js';
import type { SqlValue } from './database.js';
import type { Survey } from './survey.js';

const SQL_TYPES: Partial<Record<Field['type'], string>> = {
  integer: 'INTEGER',
  counter: 'INTEGER',
  boolean: 'INTEGER',
  number: 'REAL',
  currency: 'REAL',
  decimal: 'REAL',
  binary: 'BLOB',
};

/** Returns the type of a field's column: `usual`, or TEXT if a double would lose some of its digits. */
export function columnType(
  list: List,
  field: Field,
  survey: Survey,
  context: Context,
  usual: string = SQL_TYPES[valueTypeOf(field)] ?? 'TEXT',
): string {
  const tooExact = survey.tooExact.get(field);
  if (tooExact === undefined || usual === 'INTEGER') return usual;
  const message = `"${field.title}" is stored as text, as ${tooExact} has more digits than SQLite's numbers hold.`;
  context.report('field-type-changed', message, {
    place: { list: list.title, field: field.name },
    kind: 'warning',
    remedy: 'To sort or compare it, cast it to REAL.',
  });
  return 'TEXT';
}

/** Returns what a column of some type holds for a value. */
export function cellOf(value: Value | undefined, type: string, context: Context): SqlValue {
  switch (value?.type) {
    case undefined:
      return null;
    case 'number':
      return type === 'TEXT' ? String(value.value) : value.value;
    case 'decimal':
      return type === 'REAL' ? Number(value.value) : value.value;
    case 'boolean':
      return Number(value.value);
    case 'date':
      return isoDate(value, context.timeZone);
    case 'binary':
      return fromBase64(value.value) ?? value.value;
    default:
      return formatValue(value);
  }
}

/** Reports a decimal that a column of numbers cannot hold. */
export function reportRounding(
  value: Value | undefined,
  type: string,
  list: List,
  field: Field,
  context: Context,
): void {
  if (value?.type !== 'decimal' || type === 'TEXT' || parseNumber(value.value)?.type === 'number') return;
  context.report('values-changed', 'Numbers with more digits than a double holds are rounded.', {
    place: { list: list.title, field: field.name },
  });
}
