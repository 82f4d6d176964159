/** An element as plain data. Comments are elements named `#comment`. */
export interface XmlElement {
  /** The local name, without a prefix. */
  name: string;
  /** Present only where it differs from the parent's. Empty for no namespace. */
  namespace?: string;
  /** By qualified name. Declarations of prefixes are among them. */
  attributes: Record<string, string>;
  children: XmlNode[];
}

/** An element or a run of text. */
export type XmlNode = XmlElement | string;

/** Attributes to write. Those that are `undefined` are left out. */
export type AttributeValues = Record<string, string | number | boolean | undefined>;

export const COMMENT = '#comment';

/** Makes an element. Children that are `undefined`, `false` or empty text are left out. */
export function element(
  name: string,
  attributes: AttributeValues = {},
  children: readonly (XmlNode | undefined | false)[] = [],
): XmlElement {
  const given: Record<string, string> = {};
  for (const key in attributes) if (attributes[key] !== undefined) given[key] = String(attributes[key]);
  return { name, attributes: given, children: children.filter((node): node is XmlNode => Boolean(node)) };
}

/** Makes an element that holds text, or nothing if there is no text to hold. */
export function textElement(name: string, text: string | number | undefined): XmlElement | undefined {
  return text === undefined ? undefined : element(name, {}, [String(text)]);
}

/** Makes an element around others, or nothing if there are none. */
export function groupElement(name: string, children: readonly XmlElement[] | undefined): XmlElement | undefined {
  return children?.length ? element(name, {}, children) : undefined;
}

/** Returns a copy of an element in a namespace. */
export function inNamespace(namespace: string, given: XmlElement): XmlElement {
  return { ...given, namespace };
}

/** Returns the child elements, or those with a name. */
export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const matches = (node: XmlNode): node is XmlElement =>
    typeof node !== 'string' && (name === undefined ? node.name !== COMMENT : node.name === name);
  return parent?.children.filter(matches) ?? [];
}

/** Follows a path of names, taking the first child with each. */
export function childOf(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  for (const name of path)
    parent = parent?.children.find((node): node is XmlElement => typeof node !== 'string' && node.name === name);
  return parent;
}

/** Returns every element below one, in document order, or those with a name. */
export function descendantsOf(root: XmlElement | undefined, name?: string): XmlElement[] {
  const found: XmlElement[] = [];
  const waiting = childrenOf(root).reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (name === undefined || next.name === name) found.push(next);
    for (const child of childrenOf(next).reverse()) waiting.push(child);
  }
  return found;
}

/** Returns an element's own text, or `undefined` if there is no element. */
export function textOf(parent: XmlElement): string;
export function textOf(parent: XmlElement | undefined): string | undefined;
export function textOf(parent: XmlElement | undefined): string | undefined {
  if (!parent) return undefined;
  let text = '';
  for (const node of parent.children) if (typeof node === 'string') text += node;
  return text;
}

/** Finds an attribute by its local name, whatever its prefix and letter case. */
export function attributeOf(owner: XmlElement | undefined, name: string): string | undefined {
  if (!owner) return undefined;
  if (Object.hasOwn(owner.attributes, name)) return owner.attributes[name];
  for (const key in owner.attributes) {
    if (key.length < name.length || (key.length > name.length && key[key.length - name.length - 1] !== ':')) continue;
    if (key.slice(-name.length).toLowerCase() === name.toLowerCase() && !key.startsWith('xmlns:'))
      return owner.attributes[key];
  }
  return undefined;
}
