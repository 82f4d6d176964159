import { attributeOf, childOf, childrenOf, type XmlElement } from '@listport/xml';
import { HINT_PROPERTY } from './native.js';

/** Returns the `od:` annotations with one name of a table or a column. */
export function annotationsOf(source: XmlElement, name: string): XmlElement[] {
  return childrenOf(childOf(source, 'annotation', 'appinfo'), name);
}

/** Returns the properties of a table or a column that have a value. */
export function propertiesOf(source: XmlElement): Map<string, string> {
  const all = [...annotationsOf(source, 'tableProperty'), ...annotationsOf(source, 'fieldProperty')];
  return new Map(
    all.flatMap((property) =>
      attributeOf(property, 'value')
        ? [[attributeOf(property, 'name') ?? '', attributeOf(property, 'value')!] as const]
        : [],
    ),
  );
}

/** Reads Listport's own property. Anyone can edit it in Access, so each entry must have the type that is asked for. */
export function hintOf<T extends object>(
  properties: ReadonlyMap<string, string>,
  accepts: { [K in keyof T]-?: (value: unknown) => boolean },
): T {
  try {
    const parsed = Object.entries(JSON.parse(properties.get(HINT_PROPERTY) ?? '{}') as object);
    return Object.fromEntries(
      parsed.filter(([key, value]) => Object.hasOwn(accepts, key) && accepts[key as keyof T](value)),
    ) as T;
  } catch {
    return {} as T;
  }
}

export const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
export const isTrue = (value: unknown): boolean => value === true;
export const isOneOf =
  (...choices: string[]) =>
  (value: unknown): boolean =>
    choices.some((choice) => choice === value);
