import type { Field } from '../model/fields.js';
import type { List } from '../model/site.js';
import { isUserField } from '../values/table-fields.js';

/** Two things that are the same thing, or one that the other side lacks. */
export type Pair<T> = [T, T] | [T, undefined] | [undefined, T];

/** Pairs things by the first key on which they agree. A key of `undefined` matches nothing. */
function pairBy<T>(a: readonly T[], b: readonly T[], keys: ((entry: T) => string | undefined)[]): Pair<T>[] {
  const partners = new Map<T, T>();
  const free = new Set(b);
  for (const key of keys) {
    const waiting = new Map<string | undefined, T[]>();
    for (const entry of free) waiting.set(key(entry), [...(waiting.get(key(entry)) ?? []), entry]);
    waiting.delete(undefined);
    for (const entry of a) {
      const partner = partners.has(entry) ? undefined : waiting.get(key(entry))?.shift();
      if (partner === undefined) continue;
      partners.set(entry, partner);
      free.delete(partner);
    }
  }
  return [
    ...a.map((entry) => [entry, partners.get(entry)] as Pair<T>),
    ...[...free].map((entry): Pair<T> => [undefined, entry]),
  ];
}

/** What is left of a name after any format has made it legal and unique. */
function essence(name: string): string {
  return name
    .replace(/ \(\d+\)$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
    .slice(0, 16);
}

/** Pairs the lists of two sites. */
export function pairLists(a: readonly List[], b: readonly List[]): Pair<List>[] {
  const isOnly = (list: List): string | undefined => {
    const side = a.includes(list) ? a : b;
    const peers = side.filter(({ kind, items }) => kind === list.kind && items.count > 0);
    return a.length === 1 && b.length === 1
      ? 'only'
      : peers.length === 1 && peers[0] === list && list.kind === 'library'
        ? 'library'
        : undefined;
  };
  return pairBy(a, b, [
    ({ id, title }) => id + title,
    ({ title }) => title,
    ({ id }) => id,
    ({ title }) => essence(title),
    isOnly,
  ]);
}

/** Pairs the fields of two lists. */
export function pairFields(a: readonly Field[], b: readonly Field[]): Pair<Field>[] {
  return pairBy(a, b, [
    (field) => `${field.name}\0${field.title}\0${field.shows}\0${isUserField(field)}`,
    (field) => (isUserField(field) ? field.title : undefined),
    ({ name, shows }) => `${name}\0${shows}`,
    // A built-in field that is simply gone has not become a table's own column.
    (field) => (field.builtIn && field.hidden && a.includes(field) ? undefined : field.shows),
    (field) => (isUserField(field) ? essence(field.title) : undefined),
  ]);
}
