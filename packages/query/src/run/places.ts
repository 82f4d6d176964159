import type { Place } from '@listport/core/adapter-kit';

const places = new WeakMap<object, Place>();

/** Remembers where a part of a query was written, for the mistakes that show only against a list. */
export function placeAt<T extends object>(part: T, place: Place): T {
  places.set(part, place);
  return part;
}

export function placeOf(part: object | undefined): Place {
  return (part && places.get(part)) ?? {};
}
