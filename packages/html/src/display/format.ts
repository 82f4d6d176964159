// Values as text for people. The spelling is one and English, so that no machine's locale changes an archive.
import {
  formatValue,
  toDayIfMidnight,
  toWallClock,
  valueTypeOf,
  type DateValue,
  type Field,
  type Value,
} from '@listport/core/adapter-kit';
import { plainText } from '@listport/xml/richtext';
import { currencyOf } from './currencies.js';

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
const MOST_DECIMALS = 20;

/** Says whether a field's values are numbers, which stand at the right of their column. */
export function isNumeric(field: Field): boolean {
  return ['integer', 'counter', 'number', 'decimal', 'currency'].includes(valueTypeOf(field));
}

/** Writes a date as `7 Jul 2024, 00:30`, on the clocks of a zone. Seconds stand only where there are some. */
export function formatMoment(given: DateValue, timeZone: string): string {
  const { value } = given.zone === 'day' ? given : toWallClock(given, timeZone);
  const [year, month, day, time] = value.split(/[-T]/);
  const date = `${Number(day)} ${MONTHS[Number(month) - 1]?.slice(0, 3)} ${year}`;
  return time === undefined ? date : `${date}, ${time.length === 8 && time.endsWith(':00') ? time.slice(0, 5) : time}`;
}

/** Returns the number of decimals that a column rounds to, if it does. */
export function shownDecimals(field: Field): number | undefined {
  const stated = 'decimals' in field ? field.decimals : undefined;
  if (stated !== undefined && stated >= 0 && stated <= MOST_DECIMALS) return Math.floor(stated);
  return valueTypeOf(field) === 'currency' ? 2 : undefined;
}

function numberFormat(field: Field): Intl.NumberFormat | undefined {
  const type = valueTypeOf(field);
  const { percent, currencyLocale } = field as Partial<Extract<Field, { decimals?: number }>>;
  // Whole numbers are often years, codes and IDs.
  if (!percent && !['number', 'decimal', 'currency'].includes(type)) return undefined;
  const decimals = shownDecimals(field);
  const currency = type === 'currency' ? currencyOf(currencyLocale) : undefined;
  let style: Intl.NumberFormatOptions = {};
  if (percent) style = { style: 'percent' };
  else if (currency) style = { style: 'currency', currency };
  return new Intl.NumberFormat('en', {
    ...style,
    minimumFractionDigits: decimals ?? 0,
    maximumFractionDigits: decimals ?? MOST_DECIMALS,
    // 2024 can be a year even here.
    useGrouping: type === 'currency' ? 'always' : 'min2',
  });
}

/** Returns a function that writes a field's values as text. Rich text gives its words. */
export function formatter(field: Field, timeZone: string): (value: Value | undefined) => string {
  const numbers = numberFormat(field);
  const isDay = valueTypeOf(field) === 'date';
  return (value) => {
    switch (value?.type) {
      case 'text':
        return field.type === 'richText' ? plainText(value.value) : value.value;
      case 'number':
        // A double's sixteenth digit is noise.
        return (
          numbers?.format(Number.isInteger(value.value) ? value.value : Number(value.value.toPrecision(15))) ??
          String(value.value)
        );
      case 'decimal':
        return numbers?.format(value.value as `${number}`) ?? value.value;
      case 'boolean':
        return value.value ? 'Yes' : 'No';
      case 'date':
        return formatMoment(isDay ? toDayIfMidnight(value, timeZone) : value, timeZone);
      case 'link':
        return value.text || value.value;
      default:
        return formatValue(value);
    }
  };
}
