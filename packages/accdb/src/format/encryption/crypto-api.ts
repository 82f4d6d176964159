// What Access 2007 uses, and later releases for "legacy encryption". [MS-OFFCRYPTO] 2.3.4.5 to 2.3.4.9, and 2.3.5
import { ecb } from '@noble/ciphers/aes';
import { sha1 } from '@noble/hashes/legacy';
import { concatBytes } from '@listport/core/adapter-kit';
import { Cursor } from '../cursor.js';
import { damage } from '../damage.js';
import { fitted, littleEndian, startsWith, stretch, unsupportedCipher, type BlockCipher } from './keys.js';
import { rc4 } from './rc4.js';

const USES_AES = 0x20;
const RC4 = 0x6801;
const AES_KEY_LENGTHS = new Map([
  [0x660e, 16],
  [0x660f, 24],
  [0x6610, 32],
]);
const [AES_ROUNDS, VERIFIER_BYTES, PROVIDER_AT] = [50_000, 16, 32];

function rc4Cipher(digest: Uint8Array, keyBits: number): BlockCipher {
  // A key of 40 bits is padded with zeros to 128.
  const length = keyBits === 40 ? 16 : keyBits / 8;
  return (block, data) => rc4(fitted(sha1(concatBytes([digest, block])).subarray(0, keyBits / 8), length, 0), data);
}

function aesCipher(digest: Uint8Array, keyLength: number): BlockCipher {
  return (block, data) => {
    const padded = fitted(sha1(concatBytes([digest, block])), 64, 0);
    const halves = [0x36, 0x5c].map((mask) => sha1(padded.map((byte) => byte ^ mask)));
    return ecb(concatBytes(halves).slice(0, keyLength), { disablePadding: true }).decrypt(data);
  };
}

/** Returns the cipher of the pages, or nothing if the password is wrong. */
export function cryptoApiCipher(flags: number, description: Uint8Array, password: Uint8Array): BlockCipher | undefined {
  const damaged = (): Error => damage(0, 'describes its encryption wrongly');
  const cursor = new Cursor(description, damaged);
  const header = new Cursor(cursor.bytes(cursor.number(4)), damaged);
  const [, , stated = 0, , statedBits = 0] = Array.from({ length: 5 }, () => header.number(4));
  const algorithm = stated || (flags & USES_AES ? 0x660e : RC4);
  // With no size stated, the provider's name decides.
  const isWeak = / base |^\W*$/i.test(new TextDecoder('utf-16le').decode(header.data.subarray(PROVIDER_AT)));
  const [aesKeyLength, keyBits] = [AES_KEY_LENGTHS.get(algorithm), statedBits || (isWeak ? 40 : 128)];
  if (!aesKeyLength && algorithm !== RC4) throw unsupportedCipher(`the algorithm 0x${algorithm.toString(16)}`);
  if (!aesKeyLength && (keyBits > 128 || keyBits % 8 !== 0)) throw damaged();
  const salt = cursor.bytes(cursor.number(4));
  const verifier = cursor.bytes(VERIFIER_BYTES);
  cursor.number(4);
  const verifierHash = cursor.bytes(aesKeyLength ? 32 : 20);
  // A provider that gives AES in the place of RC4 keeps RC4's single round.
  const digest = stretch(sha1, salt, password, flags & USES_AES ? AES_ROUNDS : 0);
  const cipher = aesKeyLength ? aesCipher(digest, aesKeyLength) : rc4Cipher(digest, keyBits);
  const plain = cipher(littleEndian(0), concatBytes([verifier, verifierHash]));
  return startsWith(plain.subarray(VERIFIER_BYTES), sha1(plain.subarray(0, VERIFIER_BYTES))) ? cipher : undefined;
}
