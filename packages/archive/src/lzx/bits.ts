import { concatBytes } from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { viewOf } from '../cabinet/layout.js';
import { LONGEST_CODE, TABLE_BITS, type HuffmanCode } from './huffman.js';

/** Reads LZX's bits, which come highest first in little-endian 16-bit words. */
export class BitReader {
  bytes: Uint8Array = new Uint8Array();
  /** The position in bits, counted from the start of `bytes`. */
  position = 0;
  #view: DataView = viewOf(this.bytes);

  /** Adds a block's data to what is left of the last. */
  append(data: Uint8Array): void {
    // The padding lets a read near the end fetch whole words.
    this.bytes = concatBytes([
      this.bytes.subarray(this.position >> 3, Math.max(this.bytes.length - 8, 0)),
      data,
      new Uint8Array(8),
    ]);
    this.#view = viewOf(this.bytes);
    this.position = 0;
  }

  /** The next 17 bits or more, at the top of a 32-bit number. */
  peek(): number {
    const at = (this.position >> 4) << 1;
    // Past the end there are zeros, until `check` notices.
    const words = at + 4 <= this.bytes.length ? this.#view.getInt32(at, true) : 0;
    return ((words << 16) | (words >>> 16)) << (this.position & 15);
  }

  /** Reads from 1 to 17 bits. */
  read(count: number): number {
    const value = this.peek() >>> (32 - count);
    this.position += count;
    return value;
  }

  symbol(code: HuffmanCode): number {
    const bits = this.peek();
    const entry = code.table[bits >>> (32 - TABLE_BITS)]!;
    if (entry === 0) return this.#longSymbol(code, bits);
    this.position += entry & 31;
    return entry >> 5;
  }

  /** Moves to the next 16-bit boundary, unless it is on one. */
  align(): void {
    this.position = (this.position + 15) & ~15;
  }

  /** Takes plain bytes. The words that follow count from the end of them. */
  take(length: number): Uint8Array {
    const start = this.position >> 3;
    this.position += length * 8;
    this.check();
    const taken = this.bytes.subarray(start, start + length);
    this.bytes = this.bytes.subarray(start + length);
    this.#view = viewOf(this.bytes);
    this.position = 0;
    return taken;
  }

  /** Throws if more has been read than there was. */
  check(): void {
    if (this.position > (this.bytes.length - 8) * 8) throw damaged('The LZX data ends too soon.');
  }

  #longSymbol({ counts, sorted }: HuffmanCode, bits: number): number {
    let [first, index] = [0, 0];
    for (let length = 1; length <= LONGEST_CODE; length++) {
      const rank = (bits >>> (32 - length)) - first;
      if (rank < counts[length]!) {
        this.position += length;
        return sorted[index + rank]!;
      }
      index += counts[length]!;
      first = (first + counts[length]!) << 1;
    }
    throw damaged('The LZX data has a code that its table lacks.');
  }
}
