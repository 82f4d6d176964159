// Carries an edit over to the element that a node was read from. It is a merge of three elements:
//
//   source   <List Title="Tasks" ReadSecurity="2" Color="red"/>   what the file had
//   before   <List Title="Tasks" ReadSecurity="1"/>               what the writer makes of the node as it was read
//   after    <List Title="Chores" ReadSecurity="1"/>              what the same writer makes of it now
//   result   <List Title="Chores" ReadSecurity="2" Color="red"/>
//
// Only what differs between `before` and `after` changes the source, so a writer's defaults never show in the result.
import { entryOf, isSameData, setEntry } from '@listport/core/adapter-kit';
import type { XmlElement, XmlNode } from '../tree.js';
import { hasText, keyedChildren, type PairingRules } from './keys.js';
import { holdsPlaceholder, isPlaceholder, withoutPlaceholders } from './placeholders.js';

type Children = ReadonlyMap<string, XmlNode>;

function mergeAttributes(source: XmlElement, before: XmlElement, after: XmlElement): Record<string, string> {
  const merged = { ...source.attributes };
  const names = Object.keys(source.attributes);
  // CAML takes an attribute's name in any letter case, so an edit must replace the source's spelling of it.
  const spelled = (name: string): string =>
    Object.hasOwn(merged, name) ? name : (names.find((own) => own.toLowerCase() === name.toLowerCase()) ?? name);
  for (const name in before.attributes) if (!Object.hasOwn(after.attributes, name)) delete merged[spelled(name)];
  for (const [name, value] of Object.entries(after.attributes)) {
    if (value !== entryOf(before.attributes, name)) setEntry(merged, spelled(name), value);
  }
  return merged;
}

/** Returns what becomes of one child of the source. `undefined` takes it out. */
function mergeChild(
  source: XmlNode,
  before: XmlNode | undefined,
  after: XmlNode | undefined,
  rules: PairingRules,
): XmlNode | undefined {
  if (after === undefined) return before === undefined ? withoutPlaceholders(source) : undefined;
  if (typeof source === 'string' || typeof before === 'string' || typeof after === 'string') return after;
  const nothing = { name: after.name, attributes: {}, children: [] };
  if (isPlaceholder(source)) {
    const children = source.children.length > 0 ? mergeChildren(source, nothing, after, rules) : after.children;
    return { ...after, namespace: source.namespace ?? after.namespace, children };
  }
  if (before) return mergeElements(source, before, after, rules);
  return holdsPlaceholder(source) ? mergeElements(source, nothing, after, rules) : after;
}

/** Returns the source's keys. If an edit has reordered children, they trade places among themselves. */
function orderOf(source: Children, before: Children, after: Children): string[] {
  const isShared = (key: string): boolean => source.has(key) && before.has(key) && after.has(key);
  const wanted = [...after.keys()].filter(isShared);
  if (isSameData(wanted, [...before.keys()].filter(isShared))) return [...source.keys()];
  let next = 0;
  return [...source.keys()].map((key) => (isShared(key) ? wanted[next++]! : key));
}

/** Returns the children that an edit adds, each under the key of the child that it follows. */
function additions(source: Children, before: Children, after: Children): Map<string | undefined, XmlNode[]> {
  const added = new Map<string | undefined, XmlNode[]>();
  let previous: string | undefined;
  for (const [key, child] of after) {
    if (source.has(key)) previous = key;
    else if (!isSameData(child, before.get(key))) {
      if (!added.has(previous)) added.set(previous, []);
      added.get(previous)!.push(child);
    }
  }
  return added;
}

function mergeChildren(source: XmlElement, before: XmlElement, after: XmlElement, rules: PairingRules): XmlNode[] {
  const kept = keyedChildren(source, rules);
  const [was, now] = [keyedChildren(before, rules), keyedChildren(after, rules)];
  const added = additions(kept, was, now);
  const keys = rules.unordered?.has(source.name) ? [...kept.keys()] : orderOf(kept, was, now);
  const rest = keys.flatMap((key) => {
    const child = mergeChild(kept.get(key)!, was.get(key), now.get(key), rules);
    return [...(child === undefined ? [] : [child]), ...(added.get(key) ?? [])];
  });
  return [...(added.get(undefined) ?? []), ...rest];
}

function mergeContent(source: XmlElement, before: XmlElement, after: XmlElement, rules: PairingRules): XmlNode[] {
  const isText = source.children.length > 0 && source.children.every((node) => typeof node === 'string');
  const isWhole = isText || hasText(before) || hasText(after) || rules.whole?.has(source.name);
  if (!isWhole) return mergeChildren(source, before, after, rules);
  return isSameData(before.children, after.children) && !holdsPlaceholder(source) ? source.children : after.children;
}

/** Returns a source with the changes that lead from one generated element to another. */
export function mergeElements(
  source: XmlElement,
  before: XmlElement,
  after: XmlElement,
  rules: PairingRules,
): XmlElement {
  return {
    name: before.name === after.name ? source.name : after.name,
    namespace: source.namespace,
    attributes: mergeAttributes(source, before, after),
    children: mergeContent(source, before, after, rules),
  };
}
