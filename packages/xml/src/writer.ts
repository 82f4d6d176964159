import { escapeAttribute, escapeText } from './escape.js';
import { COMMENT, textOf, type XmlElement, type XmlNode } from './tree.js';

/** How to write an element. */
export interface WriteOptions {
  /** One level of indentation. Without it, the element takes one line. */
  indent?: string;
  /** The elements, from the root down, that the text will stand in. They give it its depth and its namespaces. */
  within?: readonly XmlElement[];
  /** Write the characters that XML 1.0 forbids as references, as SharePoint does, and not as pictures. */
  keepForbidden?: boolean;
}

interface Scope {
  namespace: string;
  /** By prefix. The default namespace has an empty one. */
  bindings: ReadonlyMap<string, string>;
}

/** The declaration that starts each document that Listport writes. */
export const XML_DECLARATION: string = '<?xml version="1.0" encoding="utf-8"?>\n';

const OUTSIDE: Scope = { namespace: '', bindings: new Map([['', '']]) };

function openTag(
  given: XmlElement,
  outer: Scope,
  keepForbidden: boolean,
): { start: string; tag: string; scope: Scope } {
  const namespace = given.namespace ?? outer.namespace;
  let { bindings } = outer;
  let attributes = '';
  for (const key in given.attributes) {
    const value = given.attributes[key]!;
    if (key[0] === 'x' && (key === 'xmlns' || key.startsWith('xmlns:')))
      bindings = new Map(bindings).set(key.slice(6), value);
    attributes += ` ${key}="${escapeAttribute(value, keepForbidden)}"`;
  }
  let tag = given.name;
  if (bindings.get('') !== namespace) {
    const prefix = [...bindings].find(([, bound]) => bound === namespace)?.[0];
    if (prefix) tag = `${prefix}:${tag}`;
    else if (given.attributes.xmlns === undefined) {
      bindings = new Map(bindings).set('', namespace);
      attributes = ` xmlns="${escapeAttribute(namespace, false)}"${attributes}`;
    }
  }
  const scope = bindings === outer.bindings && namespace === outer.namespace ? outer : { namespace, bindings };
  return { start: `<${tag}${attributes}`, tag, scope };
}

function scopeWithin(ancestors: readonly XmlElement[] = []): Scope {
  return ancestors.reduce((scope, ancestor) => openTag(ancestor, scope, false).scope, OUTSIDE);
}

/** Returns the start tag and the end tag of an element whose content is written piece by piece. */
export function tagsOf(given: XmlElement, options: WriteOptions = {}): [start: string, end: string] {
  const { start, tag } = openTag(given, scopeWithin(options.within), options.keepForbidden ?? false);
  return [`${start}>`, `</${tag}>`];
}

/** Returns a function that writes elements with the same options, which is faster for many of them. */
export function xmlWriter({ indent, within = [], keepForbidden = false }: WriteOptions = {}): (
  root: XmlElement,
) => string {
  const outer = scopeWithin(within);
  const margin = indent?.repeat(within.length);
  return (root) => {
    let text = margin ?? '';
    // A stack and not recursion: generated queries nest thousands deep.
    const open: { nodes: readonly XmlNode[]; next: number; scope: Scope; margin: string | undefined; end: string }[] =
      [];
    const begin = (given: XmlElement, scope: Scope, own: string | undefined): void => {
      if (given.name === COMMENT) {
        text += `<!--${escapeComment(textOf(given))}-->`;
        return;
      }
      const opened = openTag(given, scope, keepForbidden);
      text += opened.start + (given.children.length === 0 ? ' />' : '>');
      if (given.children.length === 0) return;
      const [only] = given.children;
      if (typeof only === 'string' && given.children.length === 1) {
        text += `${escapeText(only, keepForbidden)}</${opened.tag}>`;
        return;
      }
      const isBlock = own !== undefined && own.length < 80 && given.children.every((node) => typeof node !== 'string');
      open.push({
        nodes: given.children,
        next: 0,
        scope: opened.scope,
        margin: isBlock ? own + indent : undefined,
        end: `${isBlock ? `\n${own}` : ''}</${opened.tag}>`,
      });
    };
    begin(root, outer, margin);
    for (let frame = open.at(-1); frame; frame = open.at(-1)) {
      const node = frame.nodes[frame.next++];
      if (node === undefined) text += open.pop()!.end;
      else if (typeof node === 'string') text += escapeText(node, keepForbidden);
      else {
        if (frame.margin !== undefined) text += `\n${frame.margin}`;
        begin(node, frame.scope, frame.margin);
      }
    }
    return text;
  };
}

function escapeComment(text: string): string {
  return text.replace(/-(?=-|$)/g, '- ');
}

/** Writes an element. */
export function writeXml(root: XmlElement, options: WriteOptions = {}): string {
  return xmlWriter(options)(root);
}

/** Writes a whole, indented document. */
export function writeDocument(root: XmlElement, options: Pick<WriteOptions, 'keepForbidden'> = {}): string {
  return `${XML_DECLARATION}${writeXml(root, { indent: '  ', ...options })}\n`;
}
