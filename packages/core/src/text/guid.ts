import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** Derives a GUID from a name, so that the same input always gives the same output. */
export function guidFromName(name: string): string {
  const hex = bytesToHex(sha256(name).subarray(0, 16));
  return [hex.slice(0, 8), hex.slice(8, 12), `8${hex.slice(13, 16)}`, `a${hex.slice(17, 20)}`, hex.slice(20)].join('-');
}

/** Returns a GUID in lower case without braces, or `undefined` if the text is not one. */
export function parseGuid(text: string | undefined): string | undefined {
  return /^\{?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\}?$/i.exec(text?.trim() ?? '')?.[1]?.toLowerCase();
}
