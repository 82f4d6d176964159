import { damaged } from '../archive.js';

const TABLE_BITS = 11;
const LONGEST_CODE = 16;

/** A canonical Huffman code. Short codes are found in one step, and long ones by length. */
export class HuffmanCode {
  /** The length of each symbol's code. LZX sends each set as changes to the last. */
  readonly lengths: Uint8Array;
  /** What `find` returns, by the first bits, or 0 for a longer code. */
  readonly table: Uint16Array = new Uint16Array(1 << TABLE_BITS);
  readonly counts: Uint16Array = new Uint16Array(LONGEST_CODE + 1);
  /** The symbols in the order of their codes. */
  readonly sorted: Uint16Array;

  constructor(symbols: number) {
    this.lengths = new Uint8Array(symbols);
    this.sorted = new Uint16Array(symbols);
  }

  /** Finds the code at the top of 32 bits. Returns its symbol, above five bits of its length. */
  find(bits: number): number {
    return this.table[bits >>> (32 - TABLE_BITS)]! || this.#findLong(bits);
  }

  #findLong(bits: number): number {
    let first = 0;
    let index = 0;
    for (let length = 1; length <= LONGEST_CODE; length++) {
      const count = this.counts[length]!;
      const rank = (bits >>> (32 - length)) - first;
      if (rank < count) return (this.sorted[index + rank]! << 5) | length;
      index += count;
      first = (first + count) << 1;
    }
    throw damaged('The LZX data has a code that its table lacks.');
  }

  build(): void {
    const { lengths, table, counts, sorted } = this;
    table.fill(0);
    counts.fill(0);
    let [used, index] = [0, 0];
    for (let length = 1; length <= LONGEST_CODE; length++) {
      const share = 1 << (LONGEST_CODE - length);
      for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1)) {
        if (used + share > 1 << LONGEST_CODE) throw damaged('An LZX table has more codes than fit.');
        const shift = LONGEST_CODE - TABLE_BITS;
        if (length <= TABLE_BITS) table.fill((symbol << 5) | length, used >> shift, (used + share) >> shift);
        used += share;
        counts[length]!++;
        sorted[index++] = symbol;
      }
    }
  }
}
