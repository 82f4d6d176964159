import { ListportError } from '@listport/core';
import { Cursor } from '../cursor.js';
import { damage } from '../damage.js';
import type { Header } from '../header.js';
import { littleEndian, unsupportedCipher, type BlockCipher } from './keys.js';
import { rc4 } from './rc4.js';

const DESCRIPTION_AT = 0x299;
const LONGEST_PASSWORD = 255;

export function wrongPassword(remedy: string): ListportError {
  return new ListportError('password-needed', 'The password is wrong.', { remedy });
}

function utf16(text: string): Uint8Array {
  return Uint8Array.from({ length: text.length * 2 }, (_, at) => text.charCodeAt(at >> 1) >> (at % 2 ? 8 : 0));
}

async function officeCipher(page: Uint8Array, password: string): Promise<BlockCipher | undefined> {
  const damaged = (): Error => damage(0, 'describes its encryption wrongly');
  const whole = new Cursor(page.subarray(DESCRIPTION_AT), damaged);
  const cursor = new Cursor(whole.bytes(whole.number(2)), damaged);
  const [major, minor, flags] = [cursor.number(2), cursor.number(2), cursor.number(4)];
  const [description, secret] = [cursor.bytes(cursor.left), utf16(password.slice(0, LONGEST_PASSWORD))];
  if (major === 4 && minor === 4) return (await import('./agile.js')).agileCipher(description, secret);
  if (minor === 2) return (await import('./crypto-api.js')).cryptoApiCipher(flags, description, secret);
  throw unsupportedCipher(`version ${major}.${minor} of Office's encryption`);
}

/** Returns what decrypts the pages after the first, if they are encrypted. */
export async function pageCipher(
  { page, key, isAce }: Header,
  password: string | undefined,
): Promise<((number: number, data: Uint8Array) => Uint8Array) | undefined> {
  if (key === 0) return undefined;
  // An "encoded" .mdb holds all of its key, and needs no password.
  const cipher = isAce ? await officeCipher(page, password ?? '') : rc4;
  if (cipher) return (number, data) => cipher(littleEndian(key ^ number), data);
  if (password) throw wrongPassword('Passwords tell capitals from small letters.');
  throw new ListportError('password-needed', 'The database is encrypted.', {
    remedy: 'Give its password with --password, or in LISTPORT_PASSWORD.',
  });
}
