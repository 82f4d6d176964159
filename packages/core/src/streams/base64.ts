import { blocksOf, type Chunks } from './bytes.js';

// A multiple of three, so that the pieces join without padding between them.
const PIECE_BYTES = 3 << 13;

/** Encodes bytes as base64. */
export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    text += btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE_BYTES)) as string);
  }
  return text;
}

/** Encodes a stream as pieces of base64 that can be joined, or decoded one by one. */
export async function* streamBase64(chunks: Chunks): AsyncGenerator<string> {
  for await (const block of blocksOf(chunks, 4 * PIECE_BYTES)) yield toBase64(block);
}

/** Decodes base64, which can hold white space. Returns `undefined` if the text is not base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
