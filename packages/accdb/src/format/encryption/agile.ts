// What Access 2010 and later use. [MS-OFFCRYPTO] 2.3.4.10 to 2.3.4.15
import { cbc } from '@noble/ciphers/aes';
import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { hexToBytes } from '@noble/hashes/utils';
import { concatBytes, fromBase64 } from '@listport/core/adapter-kit';
import { descendantsOf, parseXml, type XmlElement } from '@listport/xml';
import { damage } from '../damage.js';
import { fitted, startsWith, stretch, unsupportedCipher, type BlockCipher, type Hash } from './keys.js';

const HASHES = new Map<string, Hash>(
  Object.entries({ MD5: md5, SHA1: sha1, SHA256: sha256, SHA384: sha384, SHA512: sha512 }),
);
/** Each secret has a key of its own, made with one of these. */
const BLOCKS = {
  encryptedVerifierHashInput: 'fea7d2763b4b9e79',
  encryptedVerifierHashValue: 'd7aa0f6d3061344e',
  encryptedKeyValue: '146e0be7abacd0d6',
};
const [AES_BLOCK, PADDING, MOST_ROUNDS] = [16, 0x36, 10_000_000];

const damaged = (): Error => damage(0, 'describes its encryption wrongly');

/** One of the two elements that name a cipher: that of the pages, or that of their key. */
interface Parameters {
  attributes: XmlElement['attributes'];
  hash: Hash;
  salt: Uint8Array;
  keyLength: number;
}

function parametersOf(source: XmlElement | undefined): Parameters {
  if (!source) throw unsupportedCipher('a certificate');
  const { attributes } = source;
  const { cipherAlgorithm, cipherChaining, hashAlgorithm = '', keyBits = '', saltValue = '' } = attributes;
  const [hash, salt] = [HASHES.get(hashAlgorithm.replace('-', '')), fromBase64(saltValue)];
  if (!hash || cipherAlgorithm !== 'AES' || cipherChaining !== 'ChainingModeCBC')
    throw unsupportedCipher(`${cipherAlgorithm}, ${cipherChaining} and ${hashAlgorithm}`);
  if (!salt || !['128', '192', '256'].includes(keyBits)) throw damaged();
  return { attributes, hash, salt, keyLength: Number(keyBits) / 8 };
}

function decrypt(key: Uint8Array, start: Uint8Array, data: Uint8Array | undefined): Uint8Array {
  if (!data?.length || data.length % AES_BLOCK !== 0) throw damaged();
  return cbc(key, fitted(start, AES_BLOCK, PADDING), { disablePadding: true }).decrypt(data);
}

/** Returns the cipher of the pages, or nothing if the password is wrong. */
export function agileCipher(description: Uint8Array, password: Uint8Array): BlockCipher | undefined {
  const root = parseXml(new TextDecoder().decode(description).replace(/\0+$/, ''));
  const pages = parametersOf(descendantsOf(root, 'keyData')[0]);
  const { attributes, hash, salt, keyLength } = parametersOf(
    descendantsOf(root, 'encryptedKey').find((key) => key.attributes.spinCount),
  );
  const rounds = Number(attributes.spinCount);
  if (!(rounds <= MOST_ROUNDS)) throw damaged();
  const stretched = stretch(hash, salt, password, rounds);
  const secret = (name: keyof typeof BLOCKS): Uint8Array => {
    const key = fitted(hash(concatBytes([stretched, hexToBytes(BLOCKS[name])])), keyLength, PADDING);
    return decrypt(key, salt, fromBase64(attributes[name] ?? ''));
  };
  const verifier = secret('encryptedVerifierHashInput').subarray(0, salt.length);
  if (!startsWith(secret('encryptedVerifierHashValue'), hash(verifier))) return undefined;
  const key = fitted(secret('encryptedKeyValue'), pages.keyLength, 0);
  return (block, data) => decrypt(key, pages.hash(concatBytes([pages.salt, block])), data);
}
