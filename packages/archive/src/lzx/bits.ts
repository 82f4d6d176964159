import { concatBytes } from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { viewOf } from '../cabinet/layout.js';
import type { HuffmanCode } from './huffman.js';

/** Zeros after the data, so that a whole match can be read before anyone looks for the end. */
const PADDING = new Uint8Array(16);

/** Returns the next 17 bits or more, at the top of a 32-bit number. They come highest first in little-endian 16-bit words. */
export function bitsAt(view: DataView, position: number): number {
  const words = view.getInt32((position >> 4) << 1, true);
  return ((words << 16) | (words >>> 16)) << (position & 15);
}

/** Reads LZX's bits. */
export class BitReader {
  view: DataView = viewOf(PADDING);
  /** In bits, from the start of `view`. */
  position = 0;
  /** Where the data ends, likewise. */
  end = 0;
  #bytes: Uint8Array = PADDING;

  /** Adds a block's data to what is left of the last. */
  append(data: Uint8Array): void {
    this.#use(concatBytes([this.#bytes.subarray(this.position >> 3, this.end >> 3), data, PADDING]));
  }

  /** Reads from 1 to 17 bits. */
  read(count: number): number {
    this.check();
    const value = bitsAt(this.view, this.position) >>> (32 - count);
    this.position += count;
    return value;
  }

  symbol(code: HuffmanCode): number {
    this.check();
    const found = code.find(bitsAt(this.view, this.position));
    this.position += found & 31;
    return found >> 5;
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
    const taken = this.#bytes.subarray(start, start + length);
    this.#use(this.#bytes.subarray(start + length));
    return taken;
  }

  /** Throws if more has been read than there was. */
  check(): void {
    if (this.position > this.end) throw damaged('The LZX data ends too soon.');
  }

  #use(bytes: Uint8Array): void {
    this.#bytes = bytes;
    this.view = viewOf(bytes);
    this.position = 0;
    this.end = (bytes.length - PADDING.length) * 8;
  }
}
