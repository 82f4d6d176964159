import type { Field } from '@listport/core';

/** Finds the field that a formula names. In brackets a title comes first, and without them an internal name. */
export function referencedField(fields: readonly Field[], name: string, bracketed: boolean): Field | undefined {
  const lower = name.toLowerCase();
  const byName = fields.find((field) => field.name === name);
  const titled = fields.filter(({ title, type }) => title.toLowerCase() === lower && type !== 'computed');
  const byTitle = titled.find(({ title, hidden }) => title === name && !hidden) ?? titled[0];
  return (
    (bracketed ? (byTitle ?? byName) : (byName ?? byTitle)) ??
    fields.find((field) => field.name.toLowerCase() === lower)
  );
}
