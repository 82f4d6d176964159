import { damaged } from '../archive.js';
import { viewOf } from '../cabinet/layout.js';
import { BitReader } from './bits.js';
import { untranslateCalls } from './calls.js';
import { HuffmanCode } from './huffman.js';

const [VERBATIM, ALIGNED, UNCOMPRESSED] = [1, 2, 3];
const LITERALS = 256;
const LENGTH_SYMBOLS = 249;
/** From this length a call to copy is quicker than a loop. */
const LONG_MATCH = 64;
/** The number of position slots for windows of 2^15 to 2^21 bytes. */
const SLOTS = [30, 32, 34, 36, 38, 42, 50];
const EXTRA_BITS = Uint8Array.from({ length: 50 }, (_, slot) => Math.min(Math.max((slot >> 1) - 1, 0), 17));
const SLOT_BASES = Int32Array.from(EXTRA_BITS, (_, slot) =>
  EXTRA_BITS.subarray(0, slot).reduce((base, bits) => base + (1 << bits), 0),
);

/** Unpacks the LZX of one cabinet folder, a frame of up to 32 KB at a time. */
export class LzxDecoder {
  readonly #bits = new BitReader();
  readonly #window: Uint8Array;
  readonly #main: HuffmanCode;
  readonly #lengths = new HuffmanCode(LENGTH_SYMBOLS);
  readonly #aligned = new HuffmanCode(8);
  readonly #pretree = new HuffmanCode(20);
  /** The three most recent match offsets. */
  readonly #recent = Int32Array.of(1, 1, 1);
  #blockType = 0;
  #blockLeft = 0;
  #needsPadding = false;
  #callFileSize: number | undefined;
  #produced = 0;

  constructor(windowBits: number) {
    const slots = SLOTS[windowBits - 15];
    if (slots === undefined) throw damaged(`LZX has no window of 2^${windowBits} bytes.`);
    this.#window = new Uint8Array(1 << windowBits);
    this.#main = new HuffmanCode(LITERALS + slots * 8);
  }

  decodeFrame(data: Uint8Array, size: number): Uint8Array {
    const bits = this.#bits;
    bits.append(data);
    this.#callFileSize ??= bits.read(1) ? (bits.read(16) << 16) | bits.read(16) : 0;
    const start = this.#produced % this.#window.length;
    const end = start + size;
    if (end > this.#window.length) throw damaged('An LZX frame crosses the end of its window.');
    for (let at = start; at < end;) {
      if (this.#blockLeft === 0) this.#readBlockHeader();
      const run = Math.min(this.#blockLeft, end - at);
      if (this.#blockType === UNCOMPRESSED) this.#window.set(bits.take(run), at);
      else this.#decodeRun(at, at + run, this.#produced - start);
      bits.check();
      this.#blockLeft -= run;
      at += run;
    }
    bits.align();
    const frame = this.#window.slice(start, end);
    if (this.#callFileSize !== 0) untranslateCalls(frame, this.#produced, this.#callFileSize);
    this.#produced += size;
    return frame;
  }

  #readBlockHeader(): void {
    const bits = this.#bits;
    if (this.#needsPadding) bits.take(1);
    this.#blockType = bits.read(3);
    this.#blockLeft = (bits.read(16) << 8) | bits.read(8);
    this.#needsPadding = this.#blockType === UNCOMPRESSED && this.#blockLeft % 2 === 1;
    if (this.#blockType === UNCOMPRESSED) {
      // From 1 to 16 bits of padding, never none.
      bits.position++;
      bits.align();
      const offsets = viewOf(bits.take(12));
      this.#recent.set([0, 4, 8].map((at) => offsets.getInt32(at, true)));
      return;
    }
    if (this.#blockType === ALIGNED) this.#readFixedLengths(this.#aligned, 3);
    else if (this.#blockType !== VERBATIM) throw damaged(`LZX has no block of type ${this.#blockType}.`);
    this.#readLengths(this.#main.lengths.subarray(0, LITERALS));
    this.#readLengths(this.#main.lengths.subarray(LITERALS));
    this.#main.build();
    this.#readLengths(this.#lengths.lengths);
    this.#lengths.build();
  }

  #readFixedLengths(code: HuffmanCode, width: number): void {
    for (let symbol = 0; symbol < code.lengths.length; symbol++) code.lengths[symbol] = this.#bits.read(width);
    code.build();
  }

  #readLengths(lengths: Uint8Array): void {
    const bits = this.#bits;
    this.#readFixedLengths(this.#pretree, 4);
    for (let at = 0; at < lengths.length;) {
      const symbol = bits.symbol(this.#pretree);
      const run =
        symbol === 17 ? 4 + bits.read(4) : symbol === 18 ? 20 + bits.read(5) : symbol === 19 ? 4 + bits.read(1) : 1;
      const change = symbol === 19 ? bits.symbol(this.#pretree) : symbol;
      lengths.fill(change > 16 ? 0 : (lengths[at]! - change + 17) % 17, at, at + run);
      at += run;
    }
  }

  /** Fills the window from `at` to `end`. `lap` is the number of bytes produced before this round of the window. */
  #decodeRun(at: number, end: number, lap: number): void {
    const bits = this.#bits;
    const window = this.#window;
    const words = viewOf(window);
    const main = this.#main;
    const recent = this.#recent;
    const mask = window.length - 1;
    while (at < end) {
      const symbol = bits.symbol(main);
      if (symbol < LITERALS) {
        window[at++] = symbol;
        continue;
      }
      let length = (symbol & 7) + 2;
      if (length === 9) length += bits.symbol(this.#lengths);
      const slot = (symbol - LITERALS) >> 3;
      const offset = slot < 3 ? recent[slot]! : this.#readOffset(slot);
      if (slot < 3) recent[slot] = recent[0]!;
      else {
        recent[2] = recent[1]!;
        recent[1] = recent[0]!;
      }
      recent[0] = offset;
      if (at + length > end || offset < 1 || offset > window.length || (lap === 0 && offset > at))
        throw damaged('An LZX match lies outside its data.');
      let from = at - offset;
      const stop = at + length;
      if (from < 0 && from + length <= 0) from += window.length;
      // Several bytes at a time, unless the match wraps round the window or overlaps what is copied next.
      if (from >= 0 && length >= LONG_MATCH && offset >= length) {
        window.copyWithin(at, from, from + length);
        at = stop;
      } else if (from >= 0 && offset >= 4)
        for (; at + 4 <= stop; at += 4, from += 4) words.setInt32(at, words.getInt32(from, true), true);
      while (at < stop) window[at++] = window[from++ & mask]!;
    }
  }

  #readOffset(slot: number): number {
    const extra = EXTRA_BITS[slot]!;
    const base = SLOT_BASES[slot]! - 2;
    if (this.#blockType !== ALIGNED || extra < 3) return extra === 0 ? base : base + this.#bits.read(extra);
    return base + (extra > 3 ? this.#bits.read(extra - 3) << 3 : 0) + this.#bits.symbol(this.#aligned);
  }
}
