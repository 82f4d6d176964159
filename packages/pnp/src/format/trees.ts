import { setEntry } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';

/** Returns a copy of an element with each text changed. `attribute` is absent for the text between tags. */
export function mapTexts(given: XmlElement, change: (text: string, attribute?: string) => string): XmlElement {
  const attributes: Record<string, string> = {};
  for (const name in given.attributes) setEntry(attributes, name, change(given.attributes[name]!, name));
  const children = given.children.map((child) => (typeof child === 'string' ? change(child) : mapTexts(child, change)));
  return { ...given, attributes, children };
}

/** Returns a copy of an element without its children of some names. */
export function without(given: XmlElement, ...names: string[]): XmlElement {
  return {
    ...given,
    children: given.children.filter((child) => typeof child === 'string' || !names.includes(child.name)),
  };
}
