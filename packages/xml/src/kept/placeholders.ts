// A child that has become a node of its own keeps its own source. Its parent's source has a placeholder for it.
import type { XmlElement, XmlNode } from '../tree.js';
import type { PairingRules } from './keys.js';

interface Placeholder extends XmlElement {
  placeholder: true;
}

export const isPlaceholder = (node: XmlNode): node is Placeholder => typeof node !== 'string' && 'placeholder' in node;

export function holdsPlaceholder(node: XmlNode): boolean {
  return typeof node !== 'string' && node.children.some((child) => isPlaceholder(child) || holdsPlaceholder(child));
}

/** Returns a source with a placeholder for each of some elements in it. A placeholder keeps what identifies it. */
export function withPlaceholders(source: XmlElement, apart: ReadonlySet<XmlNode>, rules: PairingRules): XmlElement {
  if (source.children.length === 0) return source;
  const children = source.children.map((child): XmlNode => {
    if (typeof child === 'string') return child;
    if (!apart.has(child)) return withPlaceholders(child, apart, rules);
    const identity = rules.identify(child, source);
    const inner = { ...child, children: child.children.filter((node) => typeof node !== 'string' && apart.has(node)) };
    const placeholder: Placeholder = {
      ...withPlaceholders(inner, apart, rules),
      attributes: Object.fromEntries(Object.entries(child.attributes).filter(([, value]) => value === identity)),
      placeholder: true,
    };
    return placeholder;
  });
  return { ...source, children };
}

/** Takes the placeholders out of a node. One that held nothing else goes with them. */
export function withoutPlaceholders(node: XmlNode): XmlNode | undefined {
  if (isPlaceholder(node)) return undefined;
  if (typeof node === 'string' || !holdsPlaceholder(node)) return node;
  const children = node.children.flatMap((child) => withoutPlaceholders(child) ?? []);
  return children.length > 0 ? { ...node, children } : undefined;
}
