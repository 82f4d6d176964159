import type { XmlElement, XmlNode } from '../tree.js';

/** What a format says of its elements, so that those of a source and of a writer can be paired. */
export interface PairingRules {
  /** Returns what tells an element from its siblings of the same name. */
  identify(element: XmlElement, parent: XmlElement): string | undefined;
  /** The names of elements whose content is kept or replaced as a whole. */
  whole?: ReadonlySet<string>;
  /** The names of elements whose children's order means nothing. */
  unordered?: ReadonlySet<string>;
}

export const hasText = ({ children }: XmlElement): boolean => children.some((node) => typeof node === 'string');

/** Returns the children of an element by keys such as `Field/Title`. Those that would share a key are numbered. */
export function keyedChildren(parent: XmlElement, rules: PairingRules): Map<string, XmlNode> {
  const byKey = new Map<string, XmlNode>();
  const repeats = new Map<string, number>();
  for (const child of parent.children) {
    let key = typeof child === 'string' ? '#text' : `${child.name}/${rules.identify(child, parent) ?? ''}`;
    if (byKey.has(key)) {
      repeats.set(key, (repeats.get(key) ?? 0) + 1);
      key += `/${repeats.get(key)}`;
    }
    byKey.set(key, child);
  }
  return byKey;
}
