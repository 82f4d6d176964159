import { deflateSync, inflateSync } from 'fflate';

/** Unpacks raw deflate that can refer back into `history`. It throws, or returns another length, if the data is bad. */
export function inflateBlock(data: Uint8Array, history: Uint8Array, size: number): Uint8Array {
  // The spare byte shows a block that is too long.
  return inflateSync(data, { dictionary: history, out: new Uint8Array(size + 1) });
}

/** Packs one block as raw deflate. */
export async function deflateBlock(data: Uint8Array, history: Uint8Array): Promise<Uint8Array> {
  return deflateSync(data, history.length > 0 ? { dictionary: history } : {});
}

/** What packs the members of a zip. */
export const ZipCompression: typeof CompressionStream = globalThis.CompressionStream;
