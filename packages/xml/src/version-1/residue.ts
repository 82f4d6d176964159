import { entryOf, guidFromName, setEntry } from '@listport/core/adapter-kit';
import { hasText, keyedChildren, type PairingRules } from '../kept/keys.js';
import { parseXml } from '../reader.js';
import type { XmlElement, XmlNode } from '../tree.js';
import { writeXml } from '../writer.js';

/**
 * What an original element has beyond the one that is generated from the model. Each change to a generated part
 * records what that part was, and lapses when the model makes it something else. So the model always wins.
 */
export interface Residue {
  name?: [original: string, generated: string];
  namespace?: string | null;
  /** The original's attributes, with `null` for one that it lacks. */
  attributes?: Record<string, string | null>;
  /** The generated values of those attributes. */
  when?: Record<string, string>;
  /** The original's text or mixed content as XML, and a fingerprint of the generated content. */
  content?: [original: string, generated: string];
  /** The original's children in order: the key of a generated one, or one that the model has no word for. */
  layout?: (string | XmlElement)[];
  /** The original has the generated children in another order. */
  reordered?: true;
  /** Fingerprints of the generated children that the original lacks. */
  omitted?: Record<string, string>;
  children?: Record<string, Residue>;
}

/** What a format tells the residue functions about its elements. */
export type ResidueRules = PairingRules;

function contentText(children: XmlNode[]): string {
  return writeXml({ name: '_', attributes: {}, children }, { keepForbidden: true });
}

function fingerprint(children: XmlNode[]): string {
  return guidFromName(contentText(children)).slice(-12);
}

/** It is called only for elements with no text. */
function keyed(parent: XmlElement, rules: ResidueRules): Map<string, XmlElement> {
  return keyedChildren(parent, rules) as Map<string, XmlElement>;
}

function compareAttributes(original: XmlElement, generated: XmlElement, residue: Residue): void {
  const note = (key: string): void => {
    const [was, is] = [entryOf(original.attributes, key), entryOf(generated.attributes, key)];
    if (was === is) return;
    setEntry((residue.attributes ??= {}), key, was ?? null);
    if (is !== undefined) setEntry((residue.when ??= {}), key, is);
  };
  for (const key in original.attributes) note(key);
  for (const key in generated.attributes) if (!Object.hasOwn(original.attributes, key)) note(key);
}

function compareChildren(original: XmlElement, generated: XmlElement, rules: ResidueRules, residue: Residue): void {
  const [theirs, ours] = [keyed(original, rules), keyed(generated, rules)];
  const shared = [...ours.keys()].filter((key) => theirs.has(key));
  for (const [key, child] of ours) {
    const match = theirs.get(key);
    const inner = match && findResidue(match, child, rules);
    if (!match) (residue.omitted ??= {})[key] = fingerprint([child]);
    else if (inner) (residue.children ??= {})[key] = inner;
  }
  const layout = [...theirs].map(([key, child]) => (ours.has(key) ? key : child));
  if (layout.filter((entry) => typeof entry === 'string').some((key, index) => key !== shared[index]))
    residue.reordered = true;
  if (residue.reordered || layout.length > shared.length) residue.layout = layout;
}

/** Finds what must be kept, beside the model, to get an original element back from the generated one. */
export function findResidue(original: XmlElement, generated: XmlElement, rules: ResidueRules): Residue | undefined {
  if (original === generated) return undefined;
  const residue: Residue = {};
  if (original.name !== generated.name) residue.name = [original.name, generated.name];
  if (original.namespace !== generated.namespace) residue.namespace = original.namespace ?? null;
  compareAttributes(original, generated, residue);
  if (hasText(original) || hasText(generated) || rules.whole?.has(original.name)) {
    const text = contentText(original.children);
    if (text !== contentText(generated.children)) residue.content = [text, fingerprint(generated.children)];
  } else if (original.children.length + generated.children.length > 0)
    compareChildren(original, generated, rules, residue);
  return Object.keys(residue).length > 0 ? residue : undefined;
}

function restoreAttributes(generated: XmlElement, { attributes = {}, when = {} }: Residue): Record<string, string> {
  const restored = { ...generated.attributes };
  for (const [key, value] of Object.entries(attributes)) {
    if (entryOf(generated.attributes, key) !== entryOf(when, key)) continue;
    if (value === null) delete restored[key];
    else setEntry(restored, key, value);
  }
  return restored;
}

/** Returns the generated children with their residues, without those that the original lacked. */
function restoredByKey(generated: XmlElement, residue: Residue, rules: ResidueRules): Map<string, XmlElement> {
  const children = new Map<string, XmlElement>();
  for (const [key, child] of keyed(generated, rules)) {
    const isOmitted = residue.omitted?.[key] !== undefined && residue.omitted[key] === fingerprint([child]);
    if (!isOmitted) children.set(key, applyResidue(child, residue.children?.[key], rules));
  }
  return children;
}

/** Returns the children that the layout has no place for, each under the key of the child that it follows. */
function newChildren(
  children: ReadonlyMap<string, XmlElement>,
  placed: ReadonlySet<string>,
): Map<string | undefined, XmlElement[]> {
  const followers = new Map<string | undefined, XmlElement[]>();
  let previous: string | undefined;
  for (const [key, child] of children) {
    if (placed.has(key)) previous = key;
    else if (followers.has(previous)) followers.get(previous)!.push(child);
    else followers.set(previous, [child]);
  }
  return followers;
}

function restoreChildren(generated: XmlElement, residue: Residue, rules: ResidueRules): XmlElement[] {
  const children = restoredByKey(generated, residue, rules);
  if (!residue.layout) return [...children.values()];

  // A place is a key, or a kept element. That gives way to a newly generated one with the same identity.
  const known = new Set(residue.layout);
  const places = residue.layout.flatMap((entry): (string | XmlElement)[] => {
    if (typeof entry === 'string') return children.has(entry) ? [entry] : [];
    const key = `${entry.name}/${rules.identify(entry, generated) ?? ''}`;
    return [children.has(key) && !known.has(key) ? key : entry];
  });
  const placed = new Set(places.filter((entry) => typeof entry === 'string'));
  const followers = newChildren(children, placed);
  const order = residue.reordered ? [...placed] : [...children.keys()].filter((key) => placed.has(key));
  let next = 0;
  const rest = places.flatMap((entry) => {
    if (typeof entry !== 'string') return [entry];
    const key = order[next++];
    return key === undefined ? [] : [children.get(key)!, ...(followers.get(key) ?? [])];
  });
  return [...(followers.get(undefined) ?? []), ...rest];
}

/** Puts a residue back on an element that was generated from the model as it is now. */
export function applyResidue(generated: XmlElement, residue: Residue | undefined, rules: ResidueRules): XmlElement {
  if (!residue) return generated;
  const { name, namespace, content } = residue;
  let { children } = generated;
  if (content) {
    if (content[1] === fingerprint(children)) children = parseXml(content[0]).children;
  } else if (!hasText(generated) && !rules.whole?.has(generated.name))
    children = restoreChildren(generated, residue, rules);
  return {
    name: name?.[1] === generated.name ? name[0] : generated.name,
    namespace: namespace === undefined ? generated.namespace : (namespace ?? undefined),
    attributes: restoreAttributes(generated, residue),
    children,
  };
}
