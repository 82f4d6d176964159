import { ListportError, type Place } from '@listport/core';
import { childrenOf, positionOf, type XmlElement } from '@listport/xml';

const places = new WeakMap<object, Place>();

/** Remembers where a part of a query was written, for the mistakes that show only against a list. */
export function located<T extends object>(part: T, source: XmlElement | undefined): T {
  places.set(part, positionOf(source));
  return part;
}

export function placeOf(part: object | undefined): Place {
  return (part && places.get(part)) ?? {};
}

export function mistake(source: XmlElement, message: string, remedy: string): ListportError {
  return new ListportError('query-invalid', message, { place: positionOf(source), remedy });
}

/** The children with a name. People write queries by hand, so letter case does not count. */
export function named(parent: XmlElement | undefined, name: string): XmlElement[] {
  return childrenOf(parent).filter((child) => child.name.toLowerCase() === name.toLowerCase());
}
