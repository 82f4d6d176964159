import type { Value } from '@listport/core';

/** What a spelling makes of a cell. */
export interface Reading {
  value: Value;
  /** `%`, or the sign of a currency. */
  unit?: string;
  /** Of a number: the digits after its decimal mark. */
  fraction?: string;
  /** Of a number: the mark between its groups of digits. */
  groupMark?: string;
  /** Of a date: its year has two digits, and its month is a number or a name. */
  shortYear?: 'numbers' | 'named';
}

/** One way to read the text of a cell. */
export interface Spelling {
  kind: 'boolean' | 'number' | 'date';
  /** The value of the option that chooses it over its rival. */
  choice?: string;
  parse(text: string): Reading | undefined;
}
