/** Points at an item or a person. The ID 0 means that only the text is known. */
export interface Reference {
  id: number;
  text?: string;
  /** The key as a database stores it, where that is not the ID. */
  key?: string;
}

/** A managed metadata term. */
export interface Term {
  label: string;
  guid?: string;
  /** The term's item in the site's hidden term list. */
  id?: number;
}

/** A moment in UTC, a wall-clock time with no zone, or a plain day. */
export interface DateValue {
  type: 'date';
  /**
   * `2020-04-28T23:00:00`, or `2020-04-28` for a day. The year can have more than four digits.
   * @pattern ^\d{4,6}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?)?$
   */
  value: string;
  zone: 'utc' | 'local' | 'day';
}

/** An exact number. */
export interface DecimalValue {
  type: 'decimal';
  /** @pattern ^-?\d+(\.\d+)?$ */
  value: string;
}

/** The value of one field in one item. A field with no value has no entry. */
export type Value =
  | { type: 'text'; value: string }
  | { type: 'number'; value: number }
  | DecimalValue
  | { type: 'boolean'; value: boolean }
  | DateValue
  | { type: 'choices'; value: string[] }
  | { type: 'lookup'; value: Reference[] }
  | { type: 'person'; value: Reference[] }
  | { type: 'link'; value: string; text?: string }
  | { type: 'terms'; value: Term[] }
  | { type: 'binary'; value: string };

/** Values by internal field name. Use `entryOf` and `setEntry`: a field can be named `__proto__`. */
export type Values = Record<string, Value>;

/** Makes a text value. */
export function textValue(value: string): Value {
  return { type: 'text', value };
}

/** Reads a key that a user chose, never one that every object inherits. */
export function entryOf<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Sets a key that a user chose. */
export function setEntry<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}
