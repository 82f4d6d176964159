import type { Content } from '../model/carried.js';

/** Reads back what was put in a scratch store. */
export type Stored = () => Promise<Uint8Array>;

/** Keeps bytes for the length of one job. */
export interface Scratch {
  /** Stores bytes, which the caller must not change afterwards. */
  put(bytes: Uint8Array): Stored;
  close(): void;
}

/** A scratch store that keeps everything in memory. */
export function memoryScratch(): Scratch {
  return { put: (bytes) => () => Promise.resolve(bytes), close: () => undefined };
}

/** Makes content from pieces in a scratch store. */
export function storedContent(pieces: readonly Stored[], size: number): Content {
  return {
    size,
    async *open(): AsyncGenerator<Uint8Array> {
      for (const piece of pieces) yield await piece();
    },
  };
}
