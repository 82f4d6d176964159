import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import type { Content } from '../model/carried.js';

/** Bytes in pieces, from a stream or from memory. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const encoder = new TextEncoder();
const TEXT_BATCH = 1 << 15;

/** Joins pieces into one array. */
export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** Reads a whole stream into memory. */
export async function readBytes(chunks: Chunks): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return concatBytes(pieces);
}

/** Makes content from bytes, or from text as UTF-8. */
export function contentOf(data: Uint8Array | string): Content {
  const bytes = typeof data === 'string' ? encoder.encode(data) : data;
  return {
    size: bytes.length,
    async *open(): AsyncGenerator<Uint8Array> {
      yield bytes;
    },
  };
}

/** Encodes pieces of text as UTF-8, in chunks of a useful size. */
export async function* encodeText(pieces: AsyncIterable<string> | Iterable<string>): AsyncGenerator<Uint8Array> {
  let batch = '';
  for await (const piece of pieces) {
    batch += piece;
    if (batch.length < TEXT_BATCH) continue;
    yield encoder.encode(batch);
    batch = '';
  }
  if (batch) yield encoder.encode(batch);
}

/** Cuts a stream into blocks of one size. The last can be shorter. */
export async function* blocksOf(chunks: Chunks, size: number): AsyncGenerator<Uint8Array> {
  let held: Uint8Array[] = [];
  let length = 0;
  for await (let chunk of chunks) {
    while (length + chunk.length >= size) {
      const end = chunk.subarray(0, size - length);
      yield length === 0 ? end : concatBytes([...held, end]);
      chunk = chunk.subarray(end.length);
      [held, length] = [[], 0];
    }
    held.push(chunk);
    length += chunk.length;
  }
  if (length > 0) yield concatBytes(held);
}

/** Returns the SHA-256 of some content, in hexadecimal. */
export async function hashContent(content: Content): Promise<string> {
  const hash = sha256.create();
  for await (const chunk of content.open()) hash.update(chunk);
  return bytesToHex(hash.digest());
}
