import type { Aspect } from '../diagnostics/codes.js';
import { canonicalText } from './settings.js';

/** One way in which a second site differs from a first. */
export interface Difference {
  aspect: Aspect;
  change: 'added' | 'removed' | 'changed';
  /** A list's title, in the first site where both have the list. */
  list?: string;
  /** A field's internal name, likewise. */
  field?: string;
  item?: number;
  /** What differs, where the aspect does not say: a setting, a file's name. */
  subject?: string;
  a?: string;
  b?: string;
}

/** A difference without its two sides. */
export type Where = Omit<Difference, 'change' | 'a' | 'b'>;

/** Gives the difference between two texts, either of which can be absent. */
export function* differ(where: Where, a: string | undefined, b: string | undefined): Generator<Difference> {
  if (a !== b) yield { ...where, change: a === undefined ? 'added' : b === undefined ? 'removed' : 'changed', a, b };
}

/** Compares some settings of two objects. */
export function* differInSettings(where: Where, a: object, b: object, keys: readonly string[]): Generator<Difference> {
  const text = (owner: object, key: string): string | undefined => canonicalText(Reflect.get(owner, key)) || undefined;
  for (const subject of keys) {
    if (Reflect.get(a, subject) !== Reflect.get(b, subject))
      yield* differ({ ...where, subject }, text(a, subject), text(b, subject));
  }
}

/** Compares two sets of named things, each given as its name and a description. */
export function* differByName(
  where: Where,
  a: Iterable<readonly [string, unknown]>,
  b: Iterable<readonly [string, unknown]>,
): Generator<Difference> {
  const index = (entries: Iterable<readonly [string, unknown]>): Map<string, string> => {
    const texts = new Map<string, string[]>();
    for (const [name, held] of entries) texts.set(name, [...(texts.get(name) ?? []), canonicalText(held)]);
    return new Map([...texts].map(([name, same]) => [name, same.sort().join(' ')]));
  };
  const [first, second] = [index(a), index(b)];
  for (const subject of new Set([...first.keys(), ...second.keys()]))
    yield* differ({ ...where, subject }, first.get(subject), second.get(subject));
}
