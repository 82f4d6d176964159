import { damaged } from '../archive.js';
import { viewOf } from '../cabinet/layout.js';
import { BitReader, bitsAt } from './bits.js';
import { untranslateCalls } from './calls.js';
import { HuffmanCode } from './huffman.js';

const [VERBATIM, ALIGNED, UNCOMPRESSED] = [1, 2, 3];
const LITERALS = 256;
const LENGTH_SYMBOLS = 249;
/** From this length a call to copy is quicker than a loop. */
const LONG_MATCH = 96;
/** A match is copied so many bytes at a time, and so can run over its end, into bytes that are yet to be made. */
const STRIDE = 16;
/** The least room for new frames behind the window. */
const LEAST_ROOM = 1 << 18;
/** The number of position slots for windows of 2^15 to 2^21 bytes. */
const SLOTS = [30, 32, 34, 36, 38, 42, 50];
const EXTRA_BITS = Uint8Array.from({ length: 50 }, (_, slot) => Math.min(Math.max((slot >> 1) - 1, 0), 17));
const SLOT_BASES = Int32Array.from(EXTRA_BITS, (_, slot) =>
  EXTRA_BITS.subarray(0, slot).reduce((base, bits) => base + (1 << bits), 0),
);

/** Unpacks the LZX of one cabinet folder, a frame of up to 32 KB at a time. */
export class LzxDecoder {
  readonly #bits = new BitReader();
  readonly #windowSize: number;
  /** The window, and room after it. When that is full the window moves to the front, so no match wraps round. */
  readonly #output: Uint8Array;
  readonly #words: DataView;
  #filled = 0;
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
    this.#windowSize = 1 << windowBits;
    this.#output = new Uint8Array(this.#windowSize + Math.max(this.#windowSize, LEAST_ROOM) + STRIDE);
    this.#words = viewOf(this.#output);
    this.#main = new HuffmanCode(LITERALS + slots * 8);
  }

  decodeFrame(data: Uint8Array, size: number): Uint8Array {
    const bits = this.#bits;
    bits.append(data);
    this.#callFileSize ??= bits.read(1) ? (bits.read(16) << 16) | bits.read(16) : 0;
    if (this.#filled + size + STRIDE > this.#output.length) {
      this.#output.copyWithin(0, this.#filled - this.#windowSize, this.#filled);
      this.#filled = this.#windowSize;
    }
    const start = this.#filled;
    const end = (this.#filled += size);
    for (let at = start; at < end;) {
      if (this.#blockLeft === 0) this.#readBlockHeader();
      const run = Math.min(this.#blockLeft, end - at);
      if (this.#blockType === UNCOMPRESSED) this.#output.set(bits.take(run), at);
      else this.#decodeRun(at, at + run);
      bits.check();
      this.#blockLeft -= run;
      at += run;
    }
    bits.align();
    const frame = this.#output.slice(start, end);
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

  /** Fills the output from `at` to `end`. This is where the time goes, so the reader's position is kept in a local. */
  #decodeRun(at: number, end: number): void {
    const { view, end: lastBit } = this.#bits;
    const output = this.#output;
    const words = this.#words;
    const main = this.#main;
    const recent = this.#recent;
    const isAligned = this.#blockType === ALIGNED;
    let position = this.#bits.position;
    while (at < end && position <= lastBit) {
      let found = main.find(bitsAt(view, position));
      position += found & 31;
      const symbol = found >> 5;
      if (symbol < LITERALS) {
        output[at++] = symbol;
        continue;
      }

      let length = (symbol & 7) + 2;
      if (length === 9) {
        found = this.#lengths.find(bitsAt(view, position));
        position += found & 31;
        length += found >> 5;
      }

      const slot = (symbol - LITERALS) >> 3;
      let offset: number;
      if (slot < 3) {
        offset = recent[slot]!;
        recent[slot] = recent[0]!;
      } else {
        // An aligned block has a code for the lowest three bits of an offset.
        const coded = isAligned && EXTRA_BITS[slot]! >= 3 ? 3 : 0;
        const plain = EXTRA_BITS[slot]! - coded;
        // In two steps, because a shift by 32 does nothing.
        offset = SLOT_BASES[slot]! - 2 + (((bitsAt(view, position) >>> 1) >>> (31 - plain)) << coded);
        position += plain;
        if (coded > 0) {
          found = this.#aligned.find(bitsAt(view, position));
          position += found & 31;
          offset += found >> 5;
        }
        recent[2] = recent[1]!;
        recent[1] = recent[0]!;
      }
      recent[0] = offset;

      if (at + length > end || offset < 1 || offset > this.#windowSize || offset > at)
        throw damaged('An LZX match lies outside its data.');
      copyMatch(output, words, at, offset, length);
      at += length;
    }
    this.#bits.position = position;
  }
}

/** Repeats what stands `offset` bytes back. `words` is a view of `output`. */
function copyMatch(output: Uint8Array, words: DataView, at: number, offset: number, length: number): void {
  const end = at + length;
  let from = at - offset;
  if (offset < 4) while (at < end) output[at++] = output[from++]!;
  else if (length >= LONG_MATCH && offset >= length) output.copyWithin(at, from, from + length);
  else {
    for (; at < end; at += STRIDE, from += STRIDE) {
      words.setInt32(at, words.getInt32(from, true), true);
      words.setInt32(at + 4, words.getInt32(from + 4, true), true);
      words.setInt32(at + 8, words.getInt32(from + 8, true), true);
      words.setInt32(at + 12, words.getInt32(from + 12, true), true);
    }
  }
}
