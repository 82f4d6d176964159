import { ListportError } from '@listport/core';
import { placeAt } from '@listport/query';
import { childrenOf, positionOf, type XmlElement } from '@listport/xml';

/** Remembers where a part of a query was written. */
export function located<T extends object>(part: T, source: XmlElement | undefined): T {
  return placeAt(part, positionOf(source));
}

export function mistake(source: XmlElement, message: string, remedy: string): ListportError {
  return new ListportError('query-invalid', message, { place: positionOf(source), remedy });
}

/** The children with a name. People write queries by hand, so letter case does not count. */
export function named(parent: XmlElement | undefined, name: string): XmlElement[] {
  return childrenOf(parent).filter((child) => child.name.toLowerCase() === name.toLowerCase());
}
