import type { PackedBlock } from './cabinet.js';
import { BitWriter, Code, countSymbols, writeLengths } from './lzx-codes.js';

/** How to pack. The blocks repeat until the data ends. */
export interface LzxPlan {
  windowBits: number;
  blocks: readonly [type: 'verbatim' | 'aligned' | 'uncompressed', size: number][];
  /** Turns on call translation, for a program of this size. */
  callFileSize?: number;
}

interface Token {
  main: number;
  span: number;
  length?: number;
  footer: number;
  footerBits: number;
}

const FRAME = 32_768;
const TYPES = { verbatim: 1, aligned: 2, uncompressed: 3 };
const footerBitsOf = (slot: number): number => (slot < 4 ? 0 : Math.min((slot - 2) >> 1, 17));
const BASES = Array.from({ length: 51 }).reduce<number[]>(
  (bases, _, slot) => [...bases, bases[slot]! + 2 ** footerBitsOf(slot)],
  [0],
);

function translateCalls(plain: Uint8Array, fileSize: number): Uint8Array {
  const data = Buffer.from(plain);
  for (let start = 0; start < data.length; start += FRAME) {
    for (let at = start; at < Math.min(start + FRAME, data.length) - 10; at++) {
      if (data[at] !== 0xe8) continue;
      const relative = data.readInt32LE(at + 1);
      if (relative >= -at && relative < fileSize)
        data.writeInt32LE(relative < fileSize - at ? relative + at : relative - fileSize, at + 1);
      at += 4;
    }
  }
  return data;
}

/** A simple LZX packer. It makes streams that reach every path of a decoder, for cabextract and ours to be tried on. */
class Packer {
  readonly frames: PackedBlock[] = [];
  readonly #bits = new BitWriter();
  readonly #latest = new Int32Array(1 << 20).fill(-1);
  readonly #recent = [1, 1, 1];
  #last = { main: [] as number[], lengths: [] as number[] };
  #at = 0;

  constructor(
    readonly data: Uint8Array,
    readonly plan: LzxPlan,
  ) {
    this.#bits.write(Number(plan.callFileSize !== undefined), 1);
    if (plan.callFileSize !== undefined) this.#bits.write(plan.callFileSize, 32);
    for (let index = 0; this.#at < data.length; index++) {
      const [type, wanted] = plan.blocks[index % plan.blocks.length]!;
      const size = Math.min(wanted, data.length - this.#at);
      this.#bits.write(TYPES[type], 3);
      this.#bits.write(size, 24);
      if (type === 'uncompressed') this.#store(size);
      else this.#compress(size, type === 'aligned');
    }
  }

  #advance(span: number): void {
    this.#at += span;
    if (this.#at % FRAME !== 0 && this.#at < this.data.length) return;
    this.#bits.align();
    this.frames.push({ data: Uint8Array.from(this.#bits.bytes), size: this.#at - this.frames.length * FRAME });
    this.#bits.bytes = [];
  }

  #store(size: number): void {
    this.#bits.write(0, 1);
    this.#bits.align();
    this.#bits.bytes.push(...new Uint8Array(Int32Array.from(this.#recent).buffer));
    for (let left = size; left > 0; left--) {
      this.#bits.bytes.push(this.data[this.#at]!);
      this.#advance(1);
    }
    if (size % 2 === 1) this.#bits.bytes.push(0);
  }

  #token(at: number, end: number): Token {
    const { data } = this;
    const hash =
      Math.imul(data[at]! | (data[at + 1]! << 8) | (data[at + 2]! << 16) | (data[at + 3]! << 24), 0x9e3779b1) >>> 12;
    const most = Math.min(257, end - at, FRAME - (at % FRAME));
    let [offset, span] = [0, 1];
    for (const candidate of [...this.#recent, at - this.#latest[hash]!]) {
      let own = 0;
      while (
        candidate <= at &&
        candidate <= 2 ** this.plan.windowBits - 3 &&
        own < most &&
        data[at + own] === data[at + own - candidate]
      )
        own++;
      if (own > span) [offset, span] = [candidate, own];
    }
    this.#latest[hash] = at;
    if (span < 2) return { main: data[at]!, span, footer: 0, footerBits: 0 };
    const repeat = this.#recent.indexOf(offset);
    const slot = repeat >= 0 ? repeat : BASES.findLastIndex((base) => base <= offset + 2);
    if (repeat >= 0) [this.#recent[0], this.#recent[repeat]] = [offset, this.#recent[0]!];
    else this.#recent.splice(0, 3, offset, this.#recent[0]!, this.#recent[1]!);
    return {
      main: 256 + slot * 8 + Math.min(span - 2, 7),
      span,
      length: span >= 9 ? span - 9 : undefined,
      footer: repeat >= 0 ? 0 : offset + 2 - BASES[slot]!,
      footerBits: footerBitsOf(slot),
    };
  }

  #compress(size: number, isAligned: boolean): void {
    const bits = this.#bits;
    const tokens: Token[] = [];
    for (let at = this.#at; at < this.#at + size; at += tokens.at(-1)!.span)
      tokens.push(this.#token(at, this.#at + size));
    const main = new Code(
      countSymbols(
        tokens.map((token) => token.main),
        256 + 8 * BASES.indexOf(2 ** this.plan.windowBits),
      ),
      16,
    );
    const lengths = new Code(
      countSymbols(
        tokens.map((token) => token.length),
        249,
      ),
      16,
    );
    const aligned = new Code(
      countSymbols(
        tokens.map(({ footer }) => footer & 7),
        8,
      ),
      7,
    );
    if (isAligned) for (const length of aligned.lengths) bits.write(length, 3);
    writeLengths(main.lengths.slice(0, 256), this.#last.main, bits);
    writeLengths(main.lengths.slice(256), this.#last.main.slice(256), bits);
    writeLengths(lengths.lengths, this.#last.lengths, bits);
    this.#last = { main: main.lengths, lengths: lengths.lengths };
    for (const { main: symbol, length, footer, footerBits, span } of tokens) {
      main.put(symbol, bits);
      if (length !== undefined) lengths.put(length, bits);
      if (isAligned && footerBits >= 3) {
        bits.write(footer >> 3, footerBits - 3);
        aligned.put(footer & 7, bits);
      } else bits.write(footer, footerBits);
      this.#advance(span);
    }
  }
}

/** Packs data as the blocks of an LZX folder, and gives the folder's compression number. */
export function packLzx(data: Uint8Array, plan: LzxPlan): [compression: number, blocks: PackedBlock[]] {
  return [
    3 | (plan.windowBits << 8),
    new Packer(plan.callFileSize === undefined ? data : translateCalls(data, plan.callFileSize), plan).frames,
  ];
}
