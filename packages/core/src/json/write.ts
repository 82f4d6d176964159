import type { Content } from '../model/carried.js';
import { batchesOf, mayHoldContent, type Items } from '../model/items.js';
import type { Site } from '../model/site.js';
import { encodeText } from '../streams/bytes.js';
import { streamBase64 } from '../streams/base64.js';
import { JSON_FORM_VERSION, type ContentReference } from './form.js';

/** How to write the JSON form. */
export interface JsonFormTarget {
  /** The name that the document gives its format. */
  format: string;
  /** Says where a file's bytes are kept. Without it they go into the document. */
  locate?: (content: Content) => string;
}

// The structure is indented for people to edit. What lies under these keys takes one line.
const ONE_LINE = new Set(['native', 'data', 'query']);

class FormWriter {
  readonly contents: Content[] = [];

  constructor(readonly target: JsonFormTarget) {}

  readonly #replace = (key: string, value: unknown): unknown => {
    if (key !== 'content' || typeof (value as Partial<Content> | undefined)?.open !== 'function') return value;
    const content = value as Content;
    return {
      size: content.size,
      ref: this.target.locate?.(content) ?? String(this.contents.push(content)),
    } satisfies ContentReference;
  };

  async *value(value: unknown, key: string, indent: string): AsyncGenerator<string> {
    const inner = `${indent}  `;
    if (key === 'items') {
      let separator = '';
      yield '[';
      for await (const batch of batchesOf(value as Items)) {
        if (batch.length === 0) continue;
        const lines = batch.map((item) => JSON.stringify(item, mayHoldContent(item) ? this.#replace : undefined));
        yield `${separator}\n${inner}${lines.join(`,\n${inner}`)}`;
        separator = ',';
      }
      yield separator ? `\n${indent}]` : ']';
    } else if (
      typeof value !== 'object' ||
      value === null ||
      key === 'content' ||
      ONE_LINE.has(key) ||
      Object.keys(value).length === 0
    ) {
      yield JSON.stringify(this.#replace(key, value));
    } else {
      const isArray = Array.isArray(value);
      let separator = isArray ? '[' : '{';
      for (const [name, entry] of Object.entries(value)) {
        if (entry === undefined) continue;
        yield `${separator}\n${inner}${isArray ? '' : `${JSON.stringify(name)}: `}`;
        yield* this.value(entry, name, inner);
        separator = ',';
      }
      yield `${separator === ',' ? '' : separator}\n${indent}${isArray ? ']' : '}'}`;
    }
  }

  async *document(site: Site): AsyncGenerator<string> {
    yield `{\n  "format": ${JSON.stringify(this.target.format)},\n  "version": ${JSON_FORM_VERSION},\n  "site": `;
    yield* this.value(site, 'site', '  ');
    yield ',\n  "contents": {';
    for (const [index, content] of this.contents.entries()) {
      yield `${index > 0 ? ',' : ''}\n    "${index + 1}": [`;
      let separator = '';
      for await (const piece of streamBase64(content.open())) {
        yield `${separator}"${piece}"`;
        separator = ', ';
      }
      yield ']';
    }
    yield '\n  }\n}\n';
  }
}

/** Streams a site in the JSON form, one item to a line. */
export function writeJsonForm(site: Site, target: JsonFormTarget): AsyncIterable<Uint8Array> {
  return encodeText(new FormWriter(target).document(site));
}
