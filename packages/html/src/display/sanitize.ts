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

/** What the IDs in rich text start with. */
const ANCHOR = 'rich-';
const CELL = ['colSpan', 'rowSpan'];
const SCHEMA: Schema = {
  tagNames:
    `a abbr b blockquote br caption cite code dd del div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins
    li mark ol p pre q s small span strike strong sub sup table tbody td tfoot th thead tr u ul`.split(/\s+/),
  attributes: {
    a: ['href'],
    img: ['src', 'alt', 'width'],
    ol: ['start', 'type'],
    td: CELL,
    th: CELL,
    '*': ['dir', 'id'],
  },
  strip: ['script', 'style', 'title', 'template', 'svg', 'math', 'xml'],
  // No address passes as it is: the rewriter replaces each one.
  protocols: {},
  required: {},
  // An ID of the text's own must not take the place of one of the page's.
  clobber: ['id'],
  clobberPrefix: ANCHOR,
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
  const { id } = anchor.properties;
  const span = (title?: string): Element => ({ ...anchor, tagName: 'span', properties: { id, title } });
  if (address === '' || address === '#' || isBlank(anchor)) return id ? [span()] : anchor.children;
  const own = address.startsWith('#') ? { href: `#${ANCHOR}${address.slice(1)}` } : rewriter.link(address);
  if (own) return [{ ...anchor, properties: { ...own, id } }];
  // A share is no link, as opening it can start a program. Its path is still of use, also on paper.
  if (/^(file:|ftp:|\\\\)/i.test(address)) return [span(), text(` (${address})`)];
  // Where it led may still help a reader, unless it was a script.
  return [span(/^[/\w.~%-]+(\/|\?|$)/.test(address) ? address : undefined)];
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

/** Styles go, so those that change what a text says become elements first. What was hidden stays unseen. */
function applyStyles(parent: Root | Element): void {
  const styleOf = (node: RootContent): string => (node.type === 'element' ? String(node.properties.style ?? '') : '');
  parent.children = parent.children.filter((node) => !/display\s*:\s*none/i.test(styleOf(node)));
  for (const node of parent.children.filter((each) => each.type === 'element')) {
    applyStyles(node);
    if (node.tagName === 'a') node.properties.id ??= node.properties.name;
    if (/line-through/i.test(styleOf(node)) && !/^(table|tbody|tr|ul|ol)$/.test(node.tagName))
      node.children = [{ type: 'element', tagName: 's', properties: {}, children: node.children }];
  }
}

export function sanitizeHtml(html: string, rewriter: Rewriter): string {
  const given = fromParse5(parseFragment(html)) as Root;
  applyStyles(given);
  const safe = sanitize(given, SCHEMA) as Root;
  return toHtml(rewritten(safe.children, rewriter));
}
