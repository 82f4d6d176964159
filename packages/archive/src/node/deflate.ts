import { promisify } from 'node:util';
import { deflateRaw, inflateRawSync } from 'node:zlib';

/** As the portable version, with the platform's faster code. */
export function inflateBlock(data: Uint8Array, history: Uint8Array, size: number): Uint8Array {
  return inflateRawSync(data, {
    dictionary: history.length > 0 ? history : undefined,
    chunkSize: size + 64,
    maxOutputLength: size + 1,
  });
}

/** As the portable version, with the platform's faster code, on another thread. */
export function deflateBlock(data: Uint8Array, history: Uint8Array): Promise<Uint8Array> {
  return promisify(deflateRaw)(data, {
    dictionary: history.length > 0 ? history : undefined,
    chunkSize: data.length + 1024,
  });
}
