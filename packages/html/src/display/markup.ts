// The one way to make HTML here. Whatever is put into a template is text, unless it is Markup already.

/** HTML that is safe to put into a page. */
export class Markup {
  constructor(readonly html: string) {}
}

/** What a template takes. Nothing comes of `undefined` and `false`. */
export type Piece = Markup | string | number | undefined | false | readonly Piece[];

const NEEDS_ESCAPE = /[&<>"\0]/;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\0': '␀' };

function htmlOf(piece: Piece): string {
  if (typeof piece === 'string')
    return NEEDS_ESCAPE.test(piece) ? piece.replace(/[&<>"\0]/g, (character) => ESCAPES[character]!) : piece;
  if (piece instanceof Markup) return piece.html;
  if (typeof piece === 'number') return String(piece);
  let html = '';
  for (const each of piece || []) html += htmlOf(each);
  return html;
}

/** Fills a template. Attributes must stand in double quotes. */
export function markup(texts: TemplateStringsArray, ...pieces: Piece[]): Markup {
  let html = texts[0]!;
  for (let index = 0; index < pieces.length; index++) html += htmlOf(pieces[index]) + texts[index + 1]!;
  return new Markup(html);
}

/** Puts a separator between the pieces that are there. */
export function separated(pieces: readonly Piece[], separator: string): Piece {
  return pieces.filter(Boolean).map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

/** Makes a link, or leaves the text alone if it leads nowhere. */
export function link(href: string | undefined, text: Piece): Piece {
  return href === undefined ? text : markup`<a href="${href}">${text}</a>`;
}
