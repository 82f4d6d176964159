// The shorthand in which the tables of built-in fields are written.
import type { AttributeValues } from '@listport/xml';

/** One of SharePoint's own fields. */
export interface FieldFacts {
  id: string;
  name: string;
  type: string;
  title: string;
  attributes: AttributeValues;
  /** The year of the first release that has it. */
  since: number;
  /** For a computed field: the fields that it is drawn from. */
  uses?: string[];
  choices?: string[];
}

/** Turns words into flags: `Hidden !Sortable` is `Hidden="TRUE" Sortable="FALSE"`. */
export function flags(words: string): AttributeValues {
  const entries = words
    .split(' ')
    .filter(Boolean)
    .map((word) => (word.startsWith('!') ? [word.slice(1), 'FALSE'] : [word, 'TRUE']));
  return Object.fromEntries(entries) as AttributeValues;
}

/** Makes the facts of a field. `words` are its flags, and `more` its other attributes. */
export function fact(
  id: string,
  name: string,
  type: string,
  title: string,
  words: string = '',
  more: AttributeValues = {},
): FieldFacts {
  return { id, name, type, title, attributes: { ...flags(words), ...more }, since: 2007 };
}

/** Marks facts as those of a later release. */
export function since(year: number, facts: readonly FieldFacts[]): FieldFacts[] {
  return facts.map((each) => ({ ...each, since: year }));
}
