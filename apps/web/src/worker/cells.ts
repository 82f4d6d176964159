import {
  formatOffset,
  formatValue,
  isMultiple,
  millisecondsOf,
  toDayIfMidnight,
  toWallClock,
  valueTypeOf,
  zoneOffset,
  type Field,
  type Value,
} from '@listport/core/adapter-kit';
import { formatCell } from '@listport/tables';

/** Writes a value for reading. Rich text keeps its markup. */
export function valueText(value: Value | undefined, field: Field, timeZone: string): string {
  if (value?.type === 'boolean') return value.value ? 'Yes' : 'No';
  if (value?.type === 'link') return value.text ?? value.value;
  if (value?.type === 'number' && 'percent' in field && field.percent)
    return `${Number((value.value * 100).toPrecision(12))}%`;
  if (value?.type !== 'date') return isMultiple(field) ? formatCell(value) : formatValue(value);
  const date = valueTypeOf(field) === 'date' ? toDayIfMidnight(value, timeZone) : value;
  if (date.zone !== 'utc') return date.value.replace('T', ' ');
  const offset = zoneOffset(timeZone, millisecondsOf(date));
  return `${toWallClock(date, timeZone).value.replace('T', ' ')} UTC${offset === 0 ? '' : formatOffset(offset)}`;
}

/** Writes a value on one short line. */
export function cellText(value: Value | undefined, field: Field, timeZone: string): string {
  const text = valueText(value, field, timeZone).slice(0, 2000);
  return field.type === 'richText'
    ? text
        .replace(/<[^>]*>?|&nbsp;|&#160;/g, ' ')
        .replace(/\s+/g, ' ')
        .trim()
    : text;
}
