import { createCipheriv, createHash } from 'node:crypto';
import MDBReader from 'mdb-reader';
import { expect, test } from 'vitest';
import {
  buildDatabase,
  databaseFile,
  harbourDatabase,
  mdbExport,
  numbers,
  PAGE_SIZE,
  rc4,
  toggleMask,
  wide,
} from '#test/databases';
import { COMMAND, corpus, corpusTest, runProgram, testWith } from '#test/outside';
import { all, open } from '#test/sites';

const [KEY, SALT, PASSWORD] = [0x12345678, Buffer.alloc(16, 7), 'Gehëim'];
const sha1 = (...parts) => createHash('sha1').update(Buffer.concat(parts)).digest();

function database(version, changeHeader, encrypt) {
  const { bytes } = buildDatabase({ ...harbourDatabase(), version });
  for (let page = 1; encrypt && page * PAGE_SIZE < bytes.length; page++)
    encrypt(numbers(4, KEY ^ page), bytes.subarray(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)).copy(
      bytes,
      page * PAGE_SIZE,
    );
  toggleMask(bytes);
  if (encrypt) bytes.writeInt32LE(KEY, 0x3e);
  changeHeader?.(bytes);
  toggleMask(bytes);
  return bytes;
}

function withCryptoApi(flags, algorithm, keyBits, encrypt) {
  const verifier = Buffer.alloc(16, 9);
  const hidden = encrypt(
    numbers(4, 0),
    Buffer.concat([verifier, sha1(verifier), Buffer.alloc(algorithm === 0x6801 ? 0 : 12)]),
  );
  const header = Buffer.concat([
    numbers(4, flags, 0, algorithm, 0x8004, keyBits, 1, 0, 0),
    wide('Microsoft Enhanced Cryptographic Provider v1.0\0'),
  ]);
  const info = Buffer.concat([
    numbers(2, 4, 2),
    numbers(4, flags, header.length),
    header,
    numbers(4, 16),
    SALT,
    hidden.subarray(0, 16),
    numbers(4, 20),
    hidden.subarray(16),
  ]);
  return database(2, (bytes) => Buffer.concat([numbers(2, info.length), info]).copy(bytes, 0x299), encrypt);
}

const withRc4 = (keyBits) =>
  withCryptoApi(0x4, 0x6801, keyBits, (block, data) =>
    rc4(Buffer.concat([sha1(sha1(SALT, wide(PASSWORD)), block).subarray(0, keyBits / 8)], 16), data),
  );

function withAes(flags, rounds) {
  let digest = sha1(SALT, wide(PASSWORD));
  for (let round = 0; round < rounds; round++) digest = sha1(numbers(4, round), digest);
  return withCryptoApi(flags, 0x660e, 128, (block, data) => {
    const key = sha1(Buffer.concat([sha1(digest, block)], 64).map((byte) => byte ^ 0x36)).subarray(0, 16);
    return createCipheriv('aes-128-ecb', key, null).setAutoPadding(false).update(data);
  });
}

const berths = async (path, password) =>
  (await all((await open(path, { options: { password } })).lists[0].items)).map(({ values }) => values.Code.value);

test.each([
  ['RC4 of 40 bits', () => withRc4(40)],
  ['RC4 of 128 bits', () => withRc4(128)],
  ['AES', () => withAes(0x24, 50_000)],
  ['AES from an RC4 provider', () => withAes(0x4, 0)],
])('opens a database with %s, by its password alone', async (_name, make) => {
  const path = databaseFile(make());
  expect(await berths(path, PASSWORD)).toEqual(['N1', 'N2', 'S1']);
  await expect(berths(path, 'gehëim')).rejects.toThrow('The password is wrong.');
  await expect(berths(path)).rejects.toMatchObject({
    code: 'password-needed',
    remedy: expect.stringContaining('--password'),
  });
});

test('mdb-reader accepts the same password for our sample with RC4', () => {
  expect(
    new MDBReader(withRc4(128), { password: PASSWORD })
      .getTable('Berths')
      .getData()
      .map(({ Code }) => Code),
  ).toEqual(['N1', 'N2', 'S1']);
});

testWith('mdb-export')('an encoded .mdb needs no password, as in mdbtools', async () => {
  const path = databaseFile(database(1, undefined, rc4), 'a.mdb');
  expect(await berths(path)).toEqual(mdbExport(path, 'Berths').map(({ Code }) => Code));
});

test('the password of an .mdb is checked only if one is given', async () => {
  const hide = (bytes) => {
    bytes.writeDoubleLE(40_000.5, 0x72);
    Buffer.concat([wide('abc')], 40).forEach((byte, at) => (bytes[0x42 + at] = byte ^ numbers(4, 40_000)[at % 4]));
  };
  const path = databaseFile(database(1, hide), 'a.mdb');
  expect([await berths(path), await berths(path, 'abc')]).toEqual(Array(2).fill(['N1', 'N2', 'S1']));
  await expect(berths(path, 'abd')).rejects.toThrow('The password is wrong.');
});

corpusTest('the command takes the password of a real database from its environment', () => {
  const run = (password) =>
    runProgram(
      process.execPath,
      [COMMAND, 'query', corpus('access/Encrypted.accdb'), '--sql', 'select group_concat(Data) from Table1'],
      {
        env: { ...process.env, LISTPORT_PASSWORD: password },
      },
    );
  expect(run('password').stdout).toContain('One,Two,Three');
  expect(run('other')).toMatchObject({ status: 1, stderr: expect.stringContaining('The password is wrong.') });
});
