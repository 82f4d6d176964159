import {
  checkLimit,
  decodeBytes,
  decodeText,
  DEFAULT_LIMITS,
  placed,
  type Chunks,
  type Context,
  type DecodeOptions,
  type Limits,
  type Place,
} from '@listport/core/adapter-kit';
import { setPosition } from './positions.js';
import { rewritten } from './rewritten.js';
import { normaliseLineEnds, Tokenizer, type TokenHandler } from './tokenizer.js';
import { COMMENT, element, type XmlElement } from './tree.js';

/** How to read a document. */
export interface ReadOptions {
  /** The file and part that errors name. */
  place?: Place;
  context?: Pick<Context, 'limits' | 'report'>;
  /** Record each element's line and column, for `positionOf`. */
  positions?: boolean;
  /** Accept any number of top-level elements, and return them in a root with no name. */
  fragment?: boolean;
  /**
   * Given each element as it ends, with its ancestors from the root down. Returning true takes it out of the tree,
   * which is how a document larger than memory is read.
   */
  take?: (element: XmlElement, ancestors: readonly XmlElement[], text?: string) => boolean;
  /**
   * Also give `take` each child of the root as the writer would write it there, with an indent of two spaces, where
   * that can be had cheaply from the document's own text.
   */
  rewrite?: boolean;
}

interface Frame {
  tag: string;
  namespace: string;
  prefixes: ReadonlyMap<string, string>;
  /** White space that is text only if no child element stands beside it. */
  blank: string;
  hasText: boolean;
  hasElements: boolean;
  heldBefore: number;
}

class TreeBuilder implements TokenHandler {
  readonly #tokenizer: Tokenizer = new Tokenizer(this);
  readonly #options: ReadOptions;
  readonly #limits: Limits;
  readonly #document = element('');
  readonly #open: XmlElement[] = [];
  readonly #frames: Frame[] = [
    { tag: '', namespace: '', prefixes: new Map(), blank: '', hasText: false, hasElements: false, heldBefore: 0 },
  ];
  #held = 0;

  constructor(options: ReadOptions) {
    this.#options = options;
    this.#limits = options.context?.limits ?? DEFAULT_LIMITS;
  }

  write(text: string): void {
    this.#tokenizer.write(text, false);
    this.#check('valueLength', this.#tokenizer.pending, 'The length of a value');
  }

  end(): XmlElement {
    this.#tokenizer.write('', true);
    const { tag, hasElements } = this.#frames.at(-1)!;
    if (tag)
      this.#tokenizer.fail(
        `The XML ends before </${tag}>.`,
        undefined,
        'The file is cut short, or the tag is never closed.',
      );
    if (this.#options.fragment) return this.#document;
    if (!hasElements) this.#tokenizer.fail('There is no XML element.');
    return this.#document.children[0] as XmlElement;
  }

  open(tag: string, attributes: Record<string, string>, declares: boolean): void {
    const parent = this.#frames[this.#frames.length - 1]!;
    if (parent.tag === '' && parent.hasElements && !this.#options.fragment)
      this.#tokenizer.fail(`<${tag}> is a second root element.`);
    const prefixes = declares ? declare(parent.prefixes, attributes) : parent.prefixes;
    const colon = tag.indexOf(':');
    const bound = colon > 0 ? prefixes.get(tag.slice(0, colon)) : undefined;
    const namespace = bound ?? prefixes.get('') ?? '';
    const opened: XmlElement = { name: bound === undefined ? tag : tag.slice(colon + 1), attributes, children: [] };
    if (namespace !== parent.namespace) opened.namespace = namespace;
    if (declares && bound === undefined) delete attributes.xmlns;
    if (this.#options.positions) setPosition(opened, this.#tokenizer.position(), this.#options.place);
    if (this.#open.length === 1 && this.#options.rewrite) this.#tokenizer.mark();
    parent.hasElements = true;
    this.#frames.push({
      tag,
      namespace,
      prefixes,
      blank: '',
      hasText: false,
      hasElements: false,
      heldBefore: this.#held++,
    });
    if (this.#open.push(opened) <= this.#limits.nesting && this.#held <= this.#limits.elements) return;
    this.#check('nesting', this.#open.length, 'The depth of the XML');
    this.#check('elements', this.#held, 'The number of XML elements');
  }

  close(tag: string | undefined): void {
    const frame = this.#frames.pop()!;
    const closed = this.#open.pop();
    if (!closed || (tag !== undefined && tag !== frame.tag)) {
      this.#tokenizer.fail(
        frame.tag
          ? `</${tag?.slice(0, 40)}> stands where </${frame.tag}> should.`
          : `</${tag?.slice(0, 40)}> closes nothing.`,
      );
    }
    if (frame.blank && !frame.hasElements && closed.children.length === 0)
      closed.children.push(normaliseLineEnds(frame.blank));
    const text = this.#open.length === 1 && tag !== undefined ? this.#rewritten(closed) : undefined;
    if (this.#open.length > 0 && this.#options.take?.(closed, this.#open, text)) this.#held = frame.heldBefore;
    else (this.#open[this.#open.length - 1] ?? this.#document).children.push(closed);
  }

  #rewritten({ namespace }: XmlElement): string | undefined {
    const text = this.#tokenizer.takeMarked();
    return text !== undefined && namespace === undefined ? rewritten(text) : undefined;
  }

  text(text: string, blank: boolean): void {
    const frame = this.#frames[this.#frames.length - 1]!;
    if (blank && !frame.hasText) {
      if (!frame.hasElements) frame.blank += text;
      return;
    }
    const children = this.#open.at(-1)?.children;

    if (!children) this.#tokenizer.fail(`The text "${text.trim().slice(0, 30)}" stands outside the root element.`);
    const added = (frame.hasElements ? '' : normaliseLineEnds(frame.blank)) + (blank ? normaliseLineEnds(text) : text);
    const whole = typeof children.at(-1) === 'string' ? (children.pop() as string) + added : added;
    this.#check('valueLength', whole.length, 'The length of a value');
    children.push(whole);
    [frame.blank, frame.hasText] = ['', true];
  }

  comment(text: string): void {
    this.#check('elements', ++this.#held, 'The number of XML elements');
    this.#open.at(-1)?.children.push(element(COMMENT, {}, [text]));
  }

  #check(limit: keyof Limits, amount: number, what: string): void {
    if (amount > this.#limits[limit]) checkLimit(this.#limits, limit, amount, what, this.#tokenizer.position());
  }
}

function declare(
  inherited: ReadonlyMap<string, string>,
  attributes: Record<string, string>,
): ReadonlyMap<string, string> {
  const prefixes = new Map(inherited);
  for (const [key, value] of Object.entries(attributes))
    if (key === 'xmlns' || key.startsWith('xmlns:')) prefixes.set(key.slice(6), value);
  return prefixes;
}

function decoding({ context, place }: ReadOptions): DecodeOptions {
  return {
    declared: (head) => /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1],
    onAssumed: (encoding) =>
      context?.report('encoding-assumed', `${place?.part ?? 'The XML'} is not Unicode and was read as ${encoding}.`, {
        place,
      }),
    onContradicted: (declared, used) =>
      context?.report(
        'encoding-assumed',
        `${place?.part ?? 'The XML'} declares ${declared} and looks like UTF-8. It was read as ${used}.`,
        { place, remedy: 'If letters look wrong, correct the encoding in its first line.' },
      ),
  };
}

/** Parses a document that is in memory. Bytes can be in any encoding. */
export function parseXml(source: string | Uint8Array, options: ReadOptions = {}): XmlElement {
  try {
    const builder = new TreeBuilder(options);
    builder.write(typeof source === 'string' ? source.replace(/^\ufeff/, '') : decodeBytes(source, decoding(options)));
    return builder.end();
  } catch (error) {
    throw placed(error, options.place ?? {});
  }
}

/** Reads a document from a stream, and returns what `take` has left of it. */
export async function readXml(chunks: Chunks, options: ReadOptions = {}): Promise<XmlElement> {
  const builder = new TreeBuilder(options);
  try {
    for await (const text of decodeText(chunks, decoding(options))) builder.write(text);
    return builder.end();
  } catch (error) {
    throw placed(error, options.place ?? {});
  }
}

/** Returns the local name of the root element, given the start of a document. */
export function rootName(head: string): string | undefined {
  return /^\s*<(?:[\w.-]+:)?([\w.-]+)/.exec(
    head.replace(/<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(\[[^]*?\]\s*)?>/g, ''),
  )?.[1];
}
