// The fields that a list has before a template adds any.
import { builtInFields, templateFields } from '@listport/caml/embedding';
import type { Field, List } from '@listport/core/adapter-kit';

const BASE = new Map<List['kind'], Field[]>();

/** Returns the fields of every list or of every library. They are shared, and must not be changed. */
export function baseFields(kind: List['kind']): readonly Field[] {
  if (!BASE.has(kind)) BASE.set(kind, builtInFields(kind));
  return BASE.get(kind)!;
}

/** Returns the fields that people fill in and that the server supplies: Title, and those of the list's kind. */
export function suppliedFields(list: List): Field[] {
  const title = baseFields(list.kind).find(({ name }) => name === 'Title')!;
  return [{ ...title, hidden: undefined }, ...templateFields(list)];
}

/** The built-in fields that the engine can set, by what they show. */
export const STAMP_FIELDS = { created: 'Created', modified: 'Modified', author: 'Author', editor: 'Editor' } as const;
