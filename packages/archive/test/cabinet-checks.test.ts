import { expect, test } from 'vitest';
import { createContext, memoryInput, readBytes } from '@listport/core/adapter-kit';
import { openArchive } from '@listport/archive';
import { readDirectory } from '../src/cabinet/directory.js';
import { blockChecksum } from '../src/cabinet/layout.js';
import { rawCabinet } from '../../../tools/src/samples/cabinet.js';

const block = (text, size = text.length) => ({ data: Buffer.from(text), size });
const membersOf = async (cabinet, context = createContext()) =>
  (await openArchive(memoryInput('a.cab', cabinet), context)).members;
const textOf = async (member) => Buffer.from(await readBytes(member.open())).toString();
const read = async (cabinet) => textOf((await membersOf(cabinet))[0]);
const damage = (message) => ({
  code: 'archive-damaged',
  message: expect.stringContaining(message),
  place: { file: 'a.cab' },
});
const FIRST_BLOCK = 62;

// The sums are those that gcab writes for a stored block of these texts.
test.each([
  ['abcd', 0x64676265],
  ['abcdefg', 0x64010401],
])('a stored block of %j is read only with its checksum', async (text, sum) => {
  expect(blockChecksum(Buffer.from(text), text.length)).toBe(sum);
  const cabinet = rawCabinet(0, [block(text)], [{ name: 'a', size: text.length }]);
  cabinet.writeUInt32LE(sum, FIRST_BLOCK);
  expect(await read(cabinet)).toBe(text);
  cabinet[cabinet.length - 1] ^= 1;
  await expect(read(cabinet)).rejects.toMatchObject(damage(`The block at byte ${FIRST_BLOCK} fails its checksum.`));
});

test.each([
  ['has an impossible size', [block('ab', 32_769)]],
  ['has an impossible size', [block('a', 0), block('b', 0), block('c', 3)]],
  ['does not unpack to its stated size', [block('ab', 3)]],
  ['The data ends before the file does', [block('ab')]],
])('%s', async (message, blocks) => {
  await expect(read(rawCabinet(0, blocks, [{ name: 'a', size: 3 }]))).rejects.toMatchObject(damage(message));
});

test('a block can be full, or continue in the next', async () => {
  const blocks = [block('a'.repeat(32_768)), block('b', 0), block('c', 2)];
  expect((await read(rawCabinet(0, blocks, [{ name: 'a', size: 32_770 }]))).slice(-3)).toBe('abc');
});

test('members read in any order, again and at once, and those before damage stay whole', async () => {
  const texts = ['a', 'bcde', 'f', 'ghij', 'kl'];
  const files = [...texts, 'mn'].map((text) => ({ name: text, size: text.length }));
  const cabinet = rawCabinet(
    0,
    [...['ab', 'cd', 'ef', 'gh', 'ij', 'kl'].map((text) => block(text)), block('m', 2)],
    files,
  );
  for (const order of [
    [0, 1, 2, 3, 4],
    [4, 3, 2, 1, 0],
    [1, 1, 3, 0, 3, 4, 1],
  ]) {
    const members = await membersOf(cabinet);
    for (const index of order) expect(await textOf(members[index])).toBe(texts[index]);
    for (const attempt of [1, 2])
      await expect(textOf(members[5]), `${attempt}`).rejects.toMatchObject(damage('does not unpack'));
    expect(await Promise.all(members.slice(0, 5).map(textOf))).toEqual(texts);
  }
});

test('blocks go to scratch space only if they are passed over, shared or asked for again', async () => {
  const cabinet = rawCabinet(
    0,
    ['ab', 'cd', 'ef', 'gh'].map((text) => block(text)),
    [4, 1, 3].map((size, name) => ({ name, size })),
  );
  const stored = async (...order) => {
    const texts = [];
    const put = (bytes) => (texts.push(Buffer.from(bytes).toString()), async () => bytes);
    const members = await membersOf(cabinet, createContext({ scratch: { put } }));
    for (const index of order) await textOf(members[index]);
    return texts.join();
  };
  expect([await stored(0, 1, 2), await stored(2), await stored(0, 0, 0)]).toEqual(['ef', 'ab,cd,ef', 'ab,cd']);
});

test('the tables of a cabinet with reserved bytes and neighbours', async () => {
  const words = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
  const entry = (attributes, name) =>
    Buffer.concat([words(7, 0, 9, 0, 1, 0x2a43, 0x6000, attributes), name, Buffer.from([0])]);
  const tables = Buffer.concat([
    words(2),
    Buffer.from([1, 3, 0, 0]),
    Buffer.from('before\0disk\0after\0disk\0'),
    words(300, 0, 5, 1),
    Buffer.from([0]),
    words(400, 0, 6, 3),
    Buffer.from([0]),
  ]);
  const header = Buffer.concat([
    Buffer.from('MSCF'),
    words(0, 0, 500, 0, 0, 0, 36 + tables.length, 0, 0, 0, 0x103, 2, 2, 7, 0, 0),
  ]);
  const cabinet = Buffer.concat([
    header,
    tables,
    entry(0x20, Buffer.from('\\\\a\\\xe9', 'latin1')),
    entry(0x80, Buffer.from([0x62, 0xe9])),
  ]);
  expect(await readDirectory(memoryInput('a.cab', cabinet))).toMatchObject({
    statedSize: 500,
    previous: 'before',
    next: 'after',
    folders: [
      { offset: 300, blocks: 5, compression: 1, reserve: 3 },
      { offset: 400, blocks: 6, compression: 3 },
    ],
    files: [{ path: 'a/é', size: 7, offset: 9, folder: 1, modified: Date.UTC(2001, 1, 3, 12) }, { path: 'b\ufffd' }],
  });
  await expect(readDirectory(memoryInput('a.cab', cabinet.subarray(1)))).rejects.toThrow('The file is not a cabinet.');
});
