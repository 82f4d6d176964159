import { ListportError, setEntry, type Place } from '@listport/core/adapter-kit';
import { resolveReferences } from './references.js';
import { TagLayouts, type TagLayout } from './tag-layouts.js';

/** Receives the parts of a document in order. */
export interface TokenHandler {
  /** `declares` is true if an attribute's name starts with `xmlns`. */
  open(name: string, attributes: Record<string, string>, declares: boolean): void;
  /** `name` is absent for an empty-element tag. */
  close(name: string | undefined): void;
  /** `blank` is true for nothing but literal white space. */
  text(text: string, blank: boolean): void;
  comment(text: string): void;
}

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, LESS, EQUALS, GREATER, QUESTION] = [32, 33, 34, 39, 47, 60, 61, 62, 63];
/** Only a name that starts so can be `__proto__`. */
const UNDERSCORE = 95;
const INCOMPLETE = -1;
const MOST_TAG_NAMES = 1000;
const LONGEST_MARKED_TEXT = 1 << 16;
const NAME = /^[\p{L}\p{Nl}_:][\p{L}\p{N}\p{M}_:.·-]*$/u;
// The full pattern takes milliseconds to compile, and is rarely needed.
const ASCII_NAME = /^[A-Za-z_][\w:.-]*$/;
const NEEDS_CARE = /[&<\t\n\r]/g;

/** Splits XML text into tags and text as it arrives. It keeps only the token that is not yet whole. */
export class Tokenizer {
  readonly #handler: TokenHandler;
  #buffer = '';
  /** Where the current token starts in the buffer. */
  #start = 0;
  /** A long token is tried again only when the buffer has doubled, which keeps the work linear. */
  #retryAt = 0;
  #line = 1;
  /** The offset of the current line's start, which is negative if it began in an earlier buffer. */
  #lineStart = 0;
  #counted = 0;
  /** The names seen so far. Reusing them makes property access fast and checks each name once. */
  readonly #names: (string | undefined)[] = new Array<string | undefined>(1024).fill(undefined);
  readonly #layouts = new Map<string, TagLayouts>();
  /** Where the buffer's next "&" is, as far as that has been looked for. */
  #ampersand = -1;
  /** Where the marked text starts in the buffer, and what of it was in earlier buffers. */
  #mark: { start: number; earlier: string } | undefined;

  constructor(handler: TokenHandler) {
    this.#handler = handler;
  }

  /** The length of the token that is not yet whole. */
  get pending(): number {
    return this.#buffer.length;
  }

  /** The line and column of the current token, or of an offset at or after it. */
  position(offset: number = this.#start): Required<Pick<Place, 'line' | 'column'>> {
    const buffer = this.#buffer;
    let at = buffer.indexOf('\n', this.#counted);
    for (; at >= 0 && at < offset; at = buffer.indexOf('\n', at + 1)) {
      this.#line++;
      this.#lineStart = at + 1;
    }
    // There is no line break before this, so a document of one long line is not searched again for each element.
    this.#counted = at < 0 ? buffer.length : at;
    return { line: this.#line, column: offset - this.#lineStart + 1 };
  }

  /** Starts to keep the text, from the current token on. */
  mark(): void {
    this.#mark = { start: this.#start, earlier: '' };
  }

  /** Returns the text from the mark to the end of the current token, which is an end tag, unless that is very long. */
  takeMarked(): string | undefined {
    const mark = this.#mark;
    this.#mark = undefined;
    const text = mark && mark.earlier + this.#buffer.slice(mark.start, this.#buffer.indexOf('>', this.#start) + 1);
    return text && text.length <= LONGEST_MARKED_TEXT ? text : undefined;
  }

  fail(
    message: string,
    offset: number = this.#start,
    remedy: string = 'Correct the XML there, or copy the file again.',
  ): never {
    throw new ListportError('xml-invalid', message, { place: this.position(offset), remedy });
  }

  write(text: string, last: boolean): void {
    // Joining makes a flat string, which is faster to read than the rope that + makes.
    this.#buffer = this.#buffer.length > text.length ? this.#buffer + text : [this.#buffer, text].join('');
    if (this.#buffer.length < this.#retryAt && !last) return;
    const buffer = this.#buffer;
    let at = 0;
    this.#ampersand = -1;
    while (at < buffer.length) {
      this.#start = at;
      const next = buffer.charCodeAt(at) === LESS ? this.#markup(buffer, at) : this.#text(buffer, at, last);
      if (next === INCOMPLETE) break;
      at = next;
    }
    if (last && at < buffer.length)
      this.fail('The XML ends in the middle of a tag.', at, 'The file is cut short. Copy it again.');
    this.position(at);
    const marked = this.#mark && this.#mark.earlier + buffer.slice(this.#mark.start, at);
    this.#mark = marked && marked.length <= LONGEST_MARKED_TEXT ? { start: 0, earlier: marked } : undefined;
    this.#buffer = buffer.slice(at);
    this.#lineStart -= at;
    this.#start = this.#counted = 0;
    this.#retryAt = this.#buffer.length * 2;
  }

  #text(buffer: string, start: number, last: boolean): number {
    let end = buffer.indexOf('<', start);
    if (end < 0 && !last) return INCOMPLETE;
    if (end < 0) end = buffer.length;
    let first = start;
    while (first < end && buffer.charCodeAt(first) <= SPACE) first++;
    const raw = buffer.slice(start, end);
    if (first === end) this.#handler.text(raw, true);
    else this.#handler.text(this.#resolve(normaliseLineEnds(raw), start), false);
    return end;
  }

  #resolve(text: string, start: number): string {
    return resolveReferences(text, (reference, offset) => this.#failReference(reference, start + offset));
  }

  /** As `#resolve`, for a value somewhere in the tag that starts at an offset. Only an error needs to know where. */
  #resolveValue(value: string, tag: number): string {
    return resolveReferences(value, (reference, offset) =>
      this.#failReference(reference, this.#buffer.indexOf(`"${value}"`, tag) + 1 + offset),
    );
  }

  #failReference(reference: string, offset: number): never {
    this.fail(`"${reference}" is not a reference that XML knows.`, offset, 'Write & as &amp;.');
  }

  #markup(buffer: string, start: number): number {
    if (start + 1 >= buffer.length) return INCOMPLETE;
    const kind = buffer.charCodeAt(start + 1);
    if (kind === BANG) return this.#declaration(buffer, start);
    if (kind !== SLASH && kind !== QUESTION) return this.#startTag(buffer, start);
    const closer = kind === SLASH ? '>' : '?>';
    const end = buffer.indexOf(closer, start + 2);
    if (end < 0) return INCOMPLETE;
    if (kind === SLASH) this.#handler.close(buffer.slice(start + 2, end).trimEnd());
    return end + closer.length;
  }

  #declaration(buffer: string, start: number): number {
    if (buffer.startsWith('<!--', start)) {
      const end = buffer.indexOf('-->', start + 4);
      if (end >= 0) this.#handler.comment(normaliseLineEnds(buffer.slice(start + 4, end)));
      return end < 0 ? INCOMPLETE : end + 3;
    }
    if (buffer.length < start + 9) return INCOMPLETE;
    if (!buffer.startsWith('<![CDATA[', start)) {
      this.fail(
        'The XML has a DTD or another declaration, which is refused.',
        start,
        'None of these formats uses one. Remove the <!DOCTYPE …>.',
      );
    }
    const end = buffer.indexOf(']]>', start + 9);
    if (end > start + 9) this.#handler.text(normaliseLineEnds(buffer.slice(start + 9, end)), false);
    return end < 0 ? INCOMPLETE : end + 3;
  }

  #name(buffer: string, start: number, end: number): string {
    const slot =
      ((end - start) * 61 +
        buffer.charCodeAt(start) * 7 +
        buffer.charCodeAt(end - 1) * 131 +
        buffer.charCodeAt((start + end) >> 1)) &
      1023;
    const known = this.#names[slot];
    if (known?.length === end - start && buffer.startsWith(known, start)) return known;
    const name = buffer.slice(start, end);
    if (!ASCII_NAME.test(name) && !NAME.test(name))
      this.fail(
        name ? `"${name.slice(0, 40)}" is not a name.` : 'A name is missing.',
        start,
        'Write < as &lt; in text.',
      );
    // A property key is an internal string, which does not keep the buffer alive.
    return (this.#names[slot] = Object.keys({ [name]: 0 })[0]!);
  }

  #startTag(buffer: string, start: number): number {
    const at = endOfName(buffer, start + 1);
    if (at >= buffer.length) return INCOMPLETE;
    const name = this.#name(buffer, start + 1, at);
    let layouts = this.#layouts.get(name);
    if (!layouts && this.#layouts.size < MOST_TAG_NAMES) this.#layouts.set(name, (layouts = new TagLayouts()));
    const values = layouts?.match(buffer, at);
    return values ? this.#knownTag(buffer, name, layouts!.current, values) : this.#anyTag(buffer, name, at, layouts);
  }

  #knownTag(buffer: string, name: string, { keys, pattern }: TagLayout, values: RegExpExecArray): number {
    const [start, end] = [values.index, pattern.lastIndex];
    if (this.#ampersand < start) {
      const next = buffer.indexOf('&', start);
      this.#ampersand = next < 0 ? buffer.length : next;
    }
    const hasReferences = this.#ampersand < end;
    const attributes: Record<string, string> = {};
    for (let index = 0; index < keys.length; index++) {
      const raw = values[index + 1]!;
      attributes[keys[index]!] = hasReferences && raw.includes('&') ? this.#resolveValue(raw, start) : raw;
    }
    this.#handler.open(name, attributes, false);
    if (buffer.charCodeAt(end - 2) === SLASH) this.#handler.close(undefined);
    return end;
  }

  /** Reads a start tag from the end of its name. */
  #anyTag(buffer: string, name: string, at: number, layouts: TagLayouts | undefined): number {
    const length = buffer.length;
    const attributes: Record<string, string> = {};
    let declares = false;
    // Where the next character that a value cannot simply keep is. One search serves most whole tags.
    let care = 0;
    // A bit for each name so far. Only a name whose bit is taken can be a repeat, which spares most look-ups.
    let taken = 0;
    for (;;) {
      at = skipSpace(buffer, at);
      if (at >= length) return INCOMPLETE;
      const code = buffer.charCodeAt(at);
      if (code === GREATER || code === SLASH) {
        if (code === SLASH && ++at >= length) return INCOMPLETE;
        if (buffer.charCodeAt(at) !== GREATER) this.fail(`The tag <${name}> has a stray "/".`, at);
        layouts?.missed(attributes);
        this.#handler.open(name, attributes, declares);
        if (code === SLASH) this.#handler.close(undefined);
        return at + 1;
      }
      const nameEnd = endOfName(buffer, at);
      const equals = skipSpace(buffer, nameEnd);
      const opening = skipSpace(buffer, equals + 1);
      if (opening >= length) return INCOMPLETE;
      const key = this.#name(buffer, at, nameEnd);
      const quote = buffer.charCodeAt(opening);
      if (buffer.charCodeAt(equals) !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) {
        this.fail(`The attribute ${key} has no value in quotes.`, at, `Write ${key}="…" with straight quotes.`);
      }
      const closing = buffer.indexOf(quote === QUOTE ? '"' : "'", opening + 1);
      if (closing < 0) return INCOMPLETE;
      const bit = 1 << ((code + key.length * 5) & 31);
      if (taken & bit && Object.hasOwn(attributes, key)) this.fail(`The attribute ${key} is given twice.`, at);
      taken |= bit;
      const raw = buffer.slice(opening + 1, closing);
      if (care < opening) {
        NEEDS_CARE.lastIndex = opening;
        care = NEEDS_CARE.test(buffer) ? NEEDS_CARE.lastIndex - 1 : length;
      }
      const value = care < closing ? this.#attributeValue(raw, opening + 1) : raw;
      if (code === UNDERSCORE) setEntry(attributes, key, value);
      else attributes[key] = value;
      declares ||= code === 120 && key.startsWith('xmlns');
      at = closing + 1;
    }
  }

  #attributeValue(raw: string, start: number): string {
    if (raw.includes('<'))
      this.fail('An attribute holds "<", or lacks its closing quote.', start + raw.indexOf('<'), 'Write < as &lt;.');
    return this.#resolve(raw.replace(/\r\n|[\t\n\r]/g, ' '), start);
  }
}

function skipSpace(buffer: string, at: number): number {
  while (at < buffer.length && buffer.charCodeAt(at) <= SPACE) at++;
  return at;
}

function endOfName(buffer: string, at: number): number {
  for (; at < buffer.length; at++) {
    const code = buffer.charCodeAt(at);
    if (code <= GREATER && (code <= SPACE || code === EQUALS || code === GREATER || code === SLASH)) break;
  }
  return at;
}

/** Applies XML's rule that every line ends in a line feed. */
export function normaliseLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
