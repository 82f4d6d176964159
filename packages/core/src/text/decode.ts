import { ListportError } from '../diagnostics/error.js';
import { decodeUtf8 } from './utf8.js';
import { concatBytes } from '../streams/bytes.js';

/** How to decode bytes whose encoding they do not settle themselves. */
export interface DecodeOptions {
  /** Names the encoding to use unless a byte-order mark, or zero bytes, show Unicode. It is given the start of the text. */
  declared?: (head: string) => string | undefined;
  /** Called when nothing names the encoding and Windows-1252 is assumed. */
  onAssumed?: (encoding: string) => void;
  /** Called when the text looks like UTF-8 and declares another encoding. It is told which of the two is used. */
  onContradicted?: (declared: string, used: string) => void;
}

const HEAD_BYTES = 256;
const UTF8_MARK = '\xef\xbb\xbf';
// ISO 2022 switches alphabets with it, and has no byte beyond ASCII.
const ESCAPE = 0x1b;
const MULTI_BYTE = /gb|big5|jis|euc|ks_?c|93[26]|949|950/i;

/** Says whether bytes are good text in an encoding, up to a character that they end in the middle of. */
function fits(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

function wideEncoding(head: Uint8Array): string | undefined {
  const [a, b, c, d] = head;
  if (c === 0 && d === 0 && ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0))) return 'utf-32le';
  if (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d !== 0))) return 'utf-32be';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.subarray(0, HEAD_BYTES).forEach((byte, index) => (zeros[index % 2]! += Number(byte === 0)));
  if (zeros[0]! + zeros[1]! <= Math.min(head.length, HEAD_BYTES) / 16) return undefined;
  return zeros[1]! > zeros[0]! ? 'utf-16le' : 'utf-16be';
}

/** The length of the part of some UTF-8 that ends on a whole character. */
function wholeUtf8Length(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

/** Decodes text in pieces. A mark of Unicode decides the encoding, then a declaration, and only then a guess. */
class SniffingDecoder {
  #pending: Uint8Array = new Uint8Array();
  #head: string | undefined;
  #encoding = 'utf-8';
  #decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  /** A declared code page. It takes over at the first byte beyond ASCII, before which all agree. */
  #declared: string | undefined;
  #onlyAscii = true;
  #started = false;

  constructor(readonly options: DecodeOptions) {}

  decode(chunk: Uint8Array, last: boolean): string {
    let bytes = this.#pending.length > 0 ? concatBytes([this.#pending, chunk]) : chunk;
    this.#pending = new Uint8Array();
    if (this.#head === undefined) {
      if (bytes.length < HEAD_BYTES && !last) {
        this.#pending = bytes;
        return '';
      }
      this.#head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
      this.#use(wideEncoding(bytes) ?? 'utf-8');
      if (this.#encoding === 'utf-8' && this.#head.startsWith(UTF8_MARK)) {
        // With the mark in it, V8 would take two bytes a character for this text, and for all that is made from it.
        bytes = bytes.subarray(UTF8_MARK.length);
        this.#onlyAscii = false;
      } else if (this.#encoding === 'utf-8') this.#declared = this.#declaredCodePage();
    }
    if (this.#declared !== undefined && bytes.some((byte) => byte >= 0x80 || byte === ESCAPE)) {
      this.#useDeclared(this.#declared, bytes);
      this.#declared = undefined;
    }
    let text: string;
    try {
      text = this.#decodeKnown(bytes, last);
    } catch (cause) {
      if (this.#encoding !== 'utf-8' || !this.#onlyAscii || startsAsUtf8(bytes)) {
        throw new ListportError(
          'encoding-invalid',
          `The text is not valid ${this.#encoding.toUpperCase()} throughout.`,
          {
            remedy: 'It is damaged or mixes encodings. Save it again as UTF-8.',
            cause,
          },
        );
      }
      this.#useLegacy();
      text = this.#decodeKnown(bytes, last);
    }
    if (this.#started || text === '') return text;
    this.#started = true;
    return text.replace(/^\ufeff+/, '');
  }

  #decodeKnown(bytes: Uint8Array, last: boolean): string {
    const isUtf32 = this.#encoding.startsWith('utf-32');
    if (this.#encoding !== 'utf-8' && !isUtf32) {
      return this.#decoder.decode(bytes, { stream: true }) + (last ? this.#decoder.decode() : '');
    }
    // Whole characters keep the decoder on its fast path.
    const length = last ? bytes.length : isUtf32 ? bytes.length & ~3 : wholeUtf8Length(bytes);
    const whole = bytes.subarray(0, length);
    const text = isUtf32 ? decodeUtf32(whole, this.#encoding === 'utf-32le') : decodeUtf8(whole, this.#decoder);
    this.#pending = bytes.subarray(length);
    this.#onlyAscii &&= text.length === length;
    return text;
  }

  #declaredCodePage(): string | undefined {
    const declared = this.options.declared?.(this.#head ?? '');
    // Access says "unicode" of any text, and editors leave "us-ascii" standing when they save more.
    return declared === undefined || /^(utf|unicode|ucs|(us-)?ascii)/i.test(declared) ? undefined : declared;
  }

  #useDeclared(declared: string, bytes: Uint8Array): void {
    const looksLikeUtf8 = bytes.some((byte) => byte >= 0x80) && fits('utf-8', bytes);
    const used = looksLikeUtf8 && !fits(declared, bytes) ? 'utf-8' : declared;
    // Short Chinese or Japanese text is often good UTF-8 by chance. Text with one byte for a letter hardly ever is.
    if (looksLikeUtf8 && (used !== declared || !MULTI_BYTE.test(declared)))
      this.options.onContradicted?.(declared, used);
    this.#use(used);
  }

  #useLegacy(): void {
    this.options.onAssumed?.('Windows-1252');
    this.#use('windows-1252');
  }

  #use(encoding: string): void {
    this.#encoding = encoding;
    if (encoding.startsWith('utf-32')) return;
    try {
      this.#decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
    } catch (cause) {
      throw new ListportError('encoding-invalid', `The encoding "${encoding}" is not known.`, {
        remedy: 'Save the file as UTF-8.',
        cause,
      });
    }
  }
}

/** Text whose first characters beyond ASCII are good UTF-8 is damaged UTF-8, not another encoding. */
function startsAsUtf8(bytes: Uint8Array): boolean {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  let end = first;
  while (end < bytes.length && bytes[end]! >= 0x80) end++;
  return !new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(first, end)).includes('\ufffd');
}

/** Decodes a stream of UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or of a legacy code page. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  const decoder = new SniffingDecoder(options);
  for await (const chunk of chunks) yield decoder.decode(chunk, false);
  yield decoder.decode(new Uint8Array(), true);
}

/** Decodes whole bytes as `decodeText` does. */
export function decodeBytes(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return new SniffingDecoder(options).decode(bytes, true);
}

/** Decodes the start of a file, well enough to recognise its format. */
export function decodeHead(bytes: Uint8Array): string {
  const encoding = wideEncoding(bytes) ?? 'utf-8';
  try {
    const text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes.subarray(0, bytes.length & ~3), encoding === 'utf-32le')
      : new TextDecoder(encoding).decode(bytes);
    return text.replace(/^\ufeff+/, '');
  } catch {
    return '\0';
  }
}
