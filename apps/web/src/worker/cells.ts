import { formatValue, toDayIfMidnight, valueTypeOf, type Field, type Value } from '@listport/core';

/** Writes a value for reading. Rich text keeps its markup. */
export function valueText(value: Value | undefined, field: Field): string {
  if (value?.type === 'boolean') return value.value ? 'Yes' : 'No';
  if (value?.type === 'link') return value.text ?? value.value;
  if (value?.type === 'number' && 'percent' in field && field.percent)
    return `${Number((value.value * 100).toPrecision(12))}%`;
  if (value?.type !== 'date') return formatValue(value);
  const date = valueTypeOf(field) === 'date' ? toDayIfMidnight(value, 'UTC') : value;
  return date.value.replace('T', ' ') + (date.zone === 'utc' ? ' UTC' : '');
}

/** Writes a value on one short line. */
export function cellText(value: Value | undefined, field: Field): string {
  const text = valueText(value, field).slice(0, 2000);
  return field.type === 'richText'
    ? text
        .replace(/<[^>]*>?|&nbsp;|&#160;/g, ' ')
        .replace(/\s+/g, ' ')
        .trim()
    : text;
}
