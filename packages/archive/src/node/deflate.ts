import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { constants, createDeflateRaw, createGzip, inflateRawSync } from 'node:zlib';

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
export async function deflateBlock(data: Uint8Array, history: Uint8Array): Promise<Uint8Array> {
  const stream = createDeflateRaw({
    level: LEVEL,
    dictionary: history.length > 0 ? history : undefined,
    // There is room for the whole result, even of data that does not compress.
    chunkSize: data.length + (data.length >> 3) + 1024,
    // The one write finishes the block. `deflateRaw` would go to the other thread a second time for that.
    flush: constants.Z_FINISH,
  });
  try {
    stream.write(data);
    const [packed] = (await once(stream, 'data')) as [Uint8Array];
    return packed;
  } finally {
    stream.close();
  }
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
