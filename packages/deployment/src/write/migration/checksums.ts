// The service checks each file against a sum in the manifest: MD5 below 2 GB, and Microsoft's QuickXorHash from there.
import { toBase64, type Chunks } from '@listport/core/adapter-kit';
import type { AttributeValues } from '@listport/xml';
import { md5 } from '@noble/hashes/legacy';

const LARGEST_FOR_MD5 = 2 ** 31 - 1;
const [WIDTH_IN_BITS, SHIFT] = [160, 11];

/** Each byte is XORed into a ring of 160 bits, 11 bits on from the one before. The length goes into the last 8 bytes. */
export class QuickXorHash {
  /** Bytes that are 160 apart land on the same bits, so they are joined first. */
  readonly #columns = new Uint8Array(WIDTH_IN_BITS);
  #length = 0;

  update(bytes: Uint8Array): void {
    let column = this.#length % WIDTH_IN_BITS;
    for (let index = 0; index < bytes.length; index++) {
      this.#columns[column]! ^= bytes[index]!;
      if (++column === WIDTH_IN_BITS) column = 0;
    }
    this.#length += bytes.length;
  }

  digest(): Uint8Array {
    const ring = new Uint8Array(WIDTH_IN_BITS / 8);
    this.#columns.forEach((byte, column) => {
      const bit = (column * SHIFT) % WIDTH_IN_BITS;
      ring[bit >> 3]! ^= byte << (bit & 7);
      ring[((bit >> 3) + 1) % ring.length]! ^= byte >> (8 - (bit & 7));
    });
    const view = new DataView(ring.buffer);
    view.setBigUint64(12, view.getBigUint64(12, true) ^ BigInt(this.#length), true);
    return ring;
  }
}

/** Passes a file's bytes on. Once they have gone by, `attributes` gives its size and its sum. */
export function summing(size: number, chunks: Chunks): { chunks: Chunks; attributes: () => AttributeValues } {
  const [name, hash] = size > LARGEST_FOR_MD5 ? ['Checksum', new QuickXorHash()] : ['MD5Hash', md5.create()];
  async function* passed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  return { chunks: passed(), attributes: () => ({ FileSize: size, [name]: toBase64(hash.digest()) }) };
}
