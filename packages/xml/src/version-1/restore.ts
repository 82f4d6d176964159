// Version 1 of the JSON form holds no sources. It holds residues: how each source differed from what the writer of that
// time generated. So today's element is first given that writer's defaults, and the residue is then put back on it.
import type { PairingRules } from '../kept/keys.js';
import { element, type AttributeValues, type XmlElement } from '../tree.js';
import { applyResidue, type Residue } from './residue.js';

/** What a format's writer was like in version 1. It never changes, but to undo a change to today's writer. */
export interface Version1Writer {
  rules: PairingRules;
  /**
   * The attributes that it wrote without asking the model, by the path of their element: `List/Forms/Form`, or
   * `appinfo/tableProperty[Orientation]` for one of several. `#text` is the element's text. `undefined` takes out an
   * attribute that a later writer has added.
   */
  defaults: Readonly<Record<string, AttributeValues>>;
}

const restored = new WeakSet<XmlElement>();

/** Notes that an element is a source already, so that its parent's defaults leave it alone. */
export function markRestored(source: XmlElement): XmlElement {
  restored.add(source);
  return source;
}

/** Returns a generated element with the defaults of version 1. */
export function asVersion1(generated: XmlElement, writer: Version1Writer): XmlElement {
  const paths = Object.keys(writer.defaults);
  const visit = (given: XmlElement, path: string, identity?: string): XmlElement => {
    if (restored.has(given) || !paths.some((known) => known.startsWith(path))) return given;
    const { '#text': text, ...fixed } = { ...writer.defaults[path], ...writer.defaults[`${path}[${identity}]`] };
    const children = given.children.map((child) =>
      typeof child === 'string' ? child : visit(child, `${path}/${child.name}`, writer.rules.identify(child, given)),
    );
    const { attributes } = element(given.name, { ...given.attributes, ...fixed });
    return { ...given, attributes, children: text === undefined ? children : [String(text)] };
  };
  return visit(generated, generated.name);
}

/** Returns the source of a node from version 1. A slot with no residue had just what the writer generated. */
export function restoreVersion1(
  generated: XmlElement,
  native: object,
  slot: string,
  writer: Version1Writer,
): XmlElement {
  const residue = (native as Record<string, Residue | undefined>)[slot];
  return markRestored({ ...applyResidue(asVersion1(generated, writer), residue, writer.rules) });
}

/** A residue holds attributes outside any element. This gives them to a function that changes elements. */
export function changeResidueAttributes(
  key: string,
  attributes: Record<string, string | null>,
  change: (given: XmlElement) => XmlElement,
): object | undefined {
  if (key !== 'attributes' && key !== 'when') return undefined;
  const present = Object.entries(attributes).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return { ...attributes, ...change(element('', Object.fromEntries(present))).attributes };
}
