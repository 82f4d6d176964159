import { Duplex } from 'node:stream';
import { promisify } from 'node:util';
import { createDeflateRaw, createGzip, deflateRaw, inflateRawSync } from 'node:zlib';

/** As the portable version, with the platform's faster code. */
export function inflateBlock(data: Uint8Array, history: Uint8Array, size: number): Uint8Array {
  return inflateRawSync(data, {
    dictionary: history.length > 0 ? history : undefined,
    chunkSize: size + 64,
    maxOutputLength: size + 1,
  });
}

/** This takes at most half the time of zlib's usual level, and gives 8% more bytes for a manifest and 13% for a worksheet. */
const LEVEL = 3;

/** As the portable version, with the platform's faster code, on another thread. */
export function deflateBlock(data: Uint8Array, history: Uint8Array): Promise<Uint8Array> {
  return promisify(deflateRaw)(data, {
    level: LEVEL,
    dictionary: history.length > 0 ? history : undefined,
    chunkSize: data.length + 1024,
  });
}

/**
 * As the platform's `CompressionStream`, which waits for the main thread after each 16 KB that it makes. This one has
 * room for all that a block packs to, so the other thread works on while the next block is made.
 */
export class ZipCompression {
  readonly readable: ReadableStream;
  readonly writable: WritableStream;

  constructor(format: string) {
    const create = format === 'gzip' ? createGzip : createDeflateRaw;
    const { readable, writable } = Duplex.toWeb(create({ level: LEVEL, chunkSize: 1 << 18 }));
    [this.readable, this.writable] = [readable as ReadableStream, writable];
  }
}
