// How a spool stores text. Nothing but the same job reads it, so each platform has the way that is quickest there.
import { decodeUtf8 } from '../text/utf8.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function storeText(text: string): Uint8Array {
  return encoder.encode(text);
}

export function loadText(bytes: Uint8Array): string {
  return decodeUtf8(bytes, decoder);
}
