// What the kinds of encryption in [MS-OFFCRYPTO] share.
import { concatBytes, ListportError } from '@listport/core/adapter-kit';

export type Hash = (data: Uint8Array) => Uint8Array;

/** Decrypts one block. For a page, `block` is its number mixed with the database's own key. */
export type BlockCipher = (block: Uint8Array, data: Uint8Array) => Uint8Array;

export function littleEndian(number: number): Uint8Array {
  return Uint8Array.of(number, number >> 8, number >> 16, number >> 24);
}

/** Hashes a password with its salt, and then again and again with a counter. [MS-OFFCRYPTO] 2.3.4.7, 2.3.4.11 */
export function stretch(hash: Hash, salt: Uint8Array, password: Uint8Array, rounds: number): Uint8Array {
  let digest = hash(concatBytes([salt, password]));
  for (let round = 0; round < rounds; round++) digest = hash(concatBytes([littleEndian(round), digest]));
  return digest;
}

/** Cuts bytes to a length, or pads them to it. */
export function fitted(bytes: Uint8Array, length: number, padding: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => bytes[index] ?? padding);
}

export function startsWith(bytes: Uint8Array, start: Uint8Array): boolean {
  return start.every((byte, index) => byte === bytes[index]);
}

export function unsupportedCipher(what: string): ListportError {
  return new ListportError('unsupported', `The database is encrypted with ${what}, which Listport cannot decrypt.`, {
    remedy: 'Open it in Access, and choose "Decrypt Database".',
  });
}
