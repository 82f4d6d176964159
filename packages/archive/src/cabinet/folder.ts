import { concatBytes, placed, positionIn, type Scratch, type Stored } from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { Cursor } from './cursor.js';
import { createDecoder } from './decoders.js';
import type { Segment } from './directory.js';
import { BLOCK_BYTES, BLOCK_HEADER_BYTES, blockChecksum } from './layout.js';

const ignore = (): void => undefined;

async function* unpack(segments: readonly Segment[]): AsyncGenerator<Uint8Array> {
  const decode = createDecoder(segments[0]!.compression);
  let split: Uint8Array[] = [];
  for (const { input, offset, blocks, reserve } of segments) {
    const cursor = new Cursor(input, offset, blocks * (BLOCK_BYTES + 64));
    for (let index = 0; index < blocks; index++) {
      const start = cursor.offset;
      const header = await cursor.view(BLOCK_HEADER_BYTES + reserve);
      const [checksum, size] = [header.getUint32(0, true), header.getUint16(6, true)];
      const data = await cursor.bytes(header.getUint16(4, true));
      const fail = (cause: string): unknown =>
        placed(damaged(`The block at byte ${start} ${cause}.`), { file: input.name });
      if (checksum !== 0 && checksum !== blockChecksum(data, size)) throw fail('fails its checksum');
      if (size > BLOCK_BYTES || split.length > segments.length) throw fail('has an impossible size');
      split.push(data);
      // A block of no size continues in the next cabinet.
      if (size === 0) continue;
      const block = decode(split.length === 1 ? data : concatBytes(split), size);
      if (block.length !== size) throw fail('does not unpack to its stated size');
      split = [];
      yield block;
    }
  }
}

/**
 * Gives the bytes of a compressed folder at any offset. A folder can only be unpacked from its start, so blocks that
 * are passed over go to the scratch store. Blocks that go straight to their reader do not, unless one of them is asked
 * for again: then the folder is unpacked a second and last time.
 */
export class CabinetFolder {
  readonly segments: Segment[];
  readonly #scratch: Scratch;
  /** Where each block seen so far starts, and where the last one ends. */
  readonly #starts = [0];
  readonly #stored: (Stored | undefined)[] = [];
  #source: AsyncGenerator<Uint8Array> | undefined;
  #unpacked = 0;
  #keepsAll = false;
  #failure: { block: number; error: unknown } | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** Where the folder's last file ends. The decoder is let go there. */
  end = 0;

  constructor(segment: Segment, scratch: Scratch) {
    this.segments = [segment];
    this.#scratch = scratch;
  }

  async *read(start: number, size: number): AsyncGenerator<Uint8Array> {
    for (let offset = start; offset < start + size;) {
      // Two members can be read at once, and the decoder serves one at a time.
      const next = this.#queue.then(() => this.#bytesAt(offset, start, start + size));
      // The queue must not hold the block: a series can have a folder for each of its files.
      this.#queue = next.then(ignore, ignore);
      const bytes = (await next).subarray(0, start + size - offset);
      offset += bytes.length;
      yield bytes;
    }
  }

  async #bytesAt(offset: number, start: number, end: number): Promise<Uint8Array> {
    // The block that holds the offset, or the first block not yet seen.
    const known = positionIn(this.#starts, offset);
    const stored = this.#stored[known];
    if (stored) return (await stored()).subarray(offset - this.#starts[known]!);
    if (this.#failure && known >= this.#failure.block) throw this.#failure.error;
    if (known < this.#unpacked) [this.#source, this.#unpacked, this.#keepsAll] = [undefined, 0, true];
    for (;;) {
      const block = await this.#nextBlock();
      const index = this.#unpacked++;
      const from = this.#starts[index]!;
      const to = (this.#starts[index + 1] = from + block.length);
      if (this.#keepsAll || from < start || to > end) this.#stored[index] ??= this.#scratch.put(block);
      if (to >= this.end) this.#source = undefined;
      if (offset < to) return block.subarray(offset - from);
    }
  }

  async #nextBlock(): Promise<Uint8Array> {
    try {
      const next = await (this.#source ??= unpack(this.segments)).next();
      if (next.done) throw damaged('The data ends before the file does.');
      return next.value;
    } catch (error) {
      this.#failure = { block: this.#unpacked, error };
      throw error;
    }
  }
}
