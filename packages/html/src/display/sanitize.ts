// Cuts rich text down to text and its structure: nothing that runs, submits, restyles or loads from outside.
// It imports only libraries, so that the command can keep it in a file that is loaded when needed.
import type { Element, ElementContent, Root, RootContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { parseFragment } from 'parse5';

/** Decides what becomes of the addresses in rich text. Each gives the attributes that replace one, or nothing. */
export interface Rewriter {
  link(address: string): Record<string, string> | undefined;
  picture(address: string): Record<string, string> | undefined;
}

const CELL = ['colSpan', 'rowSpan'];
const SCHEMA: Schema = {
  tagNames:
    `a abbr b blockquote br caption cite code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins
    li mark ol p pre q s small span strike strong sub sup table tbody td tfoot th thead tr u ul`.split(/\s+/),
  attributes: { a: ['href'], img: ['src', 'alt', 'width'], ol: ['start'], td: CELL, th: CELL, '*': ['dir'] },
  strip: ['script', 'style', 'title', 'template', 'svg', 'math', 'xml'],
  // No address passes as it is: the rewriter replaces each one.
  protocols: {},
  required: {},
  clobber: [],
};

const text = (value: string): ElementContent => ({ type: 'text', value });
const isBlank = (node: ElementContent): boolean =>
  node.type === 'element' ? node.tagName !== 'img' && node.children.every(isBlank) : node.value.trim() === '';

function rewrittenPicture(picture: Element, rewriter: Rewriter): ElementContent[] {
  const { src, alt, width } = picture.properties;
  const address = String(src ?? '');
  const name = String(alt || address.replace(/^data:.*|[?#].*/s, '').replace(/^.*\//s, '') || 'no name');
  const own = rewriter.picture(address);
  if (own)
    return [{ ...picture, properties: { ...own, alt: name, width: Number(width) || undefined, loading: 'lazy' } }];
  return rewrittenLink(
    { ...picture, tagName: 'a', properties: { href: address }, children: [text(`[Picture: ${name}]`)] },
    rewriter,
  );
}

function rewrittenLink(anchor: Element, rewriter: Rewriter): ElementContent[] {
  const address = String(anchor.properties.href ?? '');
  if (address === '' || isBlank(anchor)) return anchor.children;
  const own = rewriter.link(address);
  if (own) return [{ ...anchor, properties: own }];
  // Where it led may still help a reader, unless it was a script.
  return [
    {
      ...anchor,
      tagName: 'span',
      properties: { title: /^[/\w.~%-]+(\/|\?|$)|^(file|ftp):|^\\\\/i.test(address) ? address : undefined },
    },
  ];
}

function rewritten(nodes: readonly RootContent[], rewriter: Rewriter): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return node.type === 'text' ? [node] : [];
    if (node.tagName === 'img') return rewrittenPicture(node, rewriter);
    // The page has its own first two levels of headings.
    const tagName = node.tagName.replace(/^h(\d)$/, (_, level: string) => `h${Math.min(Number(level) + 2, 6)}`);
    const own = { ...node, tagName, children: rewritten(node.children, rewriter) };
    return tagName === 'a' ? rewrittenLink(own, rewriter) : [own];
  });
}

export function sanitizeHtml(html: string, rewriter: Rewriter): string {
  const safe = sanitize(fromParse5(parseFragment(html)), SCHEMA) as Root;
  return toHtml(rewritten(safe.children, rewriter));
}
