import {
  DAY,
  millisecondsOf,
  toWallClock,
  valueTexts,
  valueTypeOf,
  type Field,
  type Value,
} from '@listport/core/adapter-kit';

/** A value in the form in which it compares: a number, or text in lower case. */
export type Key = number | string;

/** How the values of a field compare. */
export type KeyKind = 'text' | 'number' | 'boolean' | 'date' | 'id';

let collator: Intl.Collator | undefined;

/** Returns how the values of a field compare. */
export function keyKindOf(field: Field, byId: boolean = false): KeyKind {
  const type = valueTypeOf(field);
  if (['lookup', 'lookups', 'person', 'people', 'term', 'terms'].includes(type)) return byId ? 'id' : 'text';
  if (['integer', 'counter', 'number', 'decimal', 'currency'].includes(type)) return 'number';
  if (type === 'boolean' || type === 'attachments') return 'boolean';
  return type === 'date' || type === 'dateTime' ? 'date' : 'text';
}

export function textKey(text: string): string {
  return text.normalize().toLowerCase();
}

/** The term store keeps `&` and `"` as their wide forms, and people type either. */
export function termKey(label: string): string {
  return textKey(label).replaceAll('＆', '&').replaceAll('＂', '"');
}

export function startOfDay(milliseconds: number): number {
  return Math.floor(milliseconds / DAY) * DAY;
}

/** Returns the keys of a value: none if it is empty, several if it has several parts. Dates are wall-clock times. */
export function keysOf(value: Value | undefined, kind: KeyKind, timeZone: string): Key[] {
  if (value === undefined) return [];
  if (kind === 'text')
    return valueTexts(value)
      .filter(Boolean)
      .map(value.type === 'terms' ? termKey : textKey);
  switch (value.type) {
    case 'number':
    case 'decimal':
    case 'boolean':
      return [Number(value.value)];
    case 'date':
      return [millisecondsOf(toWallClock(value, timeZone))];
    case 'lookup':
    case 'person':
    case 'terms':
      return value.value.flatMap(({ id }) => id ?? []);
    default:
      return [];
  }
}

/** Orders two keys. An absent one comes first. The collation is fixed, so the machine's locale changes nothing. */
export function compareKeys(a: Key | null, b: Key | null): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? -1 : 1;
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return (collator ??= new Intl.Collator('en')).compare(String(a), String(b)) || (a < b ? -1 : 1);
}
