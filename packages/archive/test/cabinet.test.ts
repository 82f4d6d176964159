import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { contentOf, createContext, memoryInput, memoryOutput, readBytes } from '@listport/core/adapter-kit';
import { openArchive, writeCabinet } from '@listport/archive';
import { fileOutput, openInput } from '@listport/archive/node';
import { corpus, corpusTest, PACKAGES, runProgram, succeed, temporary, testWith } from '#test/outside';
import { rawCabinet } from '../../../tools/src/samples/cabinet.js';
import { packLzx } from '../../../tools/src/samples/lzx.js';
import { seededRandom } from '../../../tools/src/samples/random.js';

const extracted = (...args) => runProgram('cabextract', ['-q', '-p', ...args], { encoding: 'buffer' }).stdout;
const membersOf = async (input, settings) => (await openArchive(input, createContext(settings))).members;

async function allBytes(input, settings) {
  const pieces = [];
  for (const member of await membersOf(input, settings)) pieces.push(await readBytes(member.open()));
  return Buffer.concat(pieces);
}

/** Noise, call instructions, and repeats from near and far. */
function sampleData(size, seed = 1) {
  const [random, data] = [seededRandom(seed), Buffer.alloc(size)];
  for (let at = 0; at < size;) {
    const kind = at < 64 ? 0 : random(8);
    if (kind < 5) data[at++] = random(256);
    else if (kind === 5)
      at += Buffer.from([0xe8, random(256), random(256), ...(random(2) ? [0, 0] : [255, 255])]).copy(data, at);
    else
      for (let from = at - 1 - random(kind === 6 ? 40 : at - 1), left = 2 + random(300); left > 0 && at < size; left--)
        data[at++] = data[from++];
  }
  return data;
}

corpusTest('every cabinet of the corpus equals what cabextract gives', async () => {
  const cabinets = readdirSync(corpus('cab'))
    .filter((name) => !/mixed|split-[2-9]/.test(name))
    .map((name) => corpus(`cab/${name}`));
  for (const path of [...cabinets, ...PACKAGES.filter((name) => /\.(cmp|wsp|stp)$/.test(name))]) {
    const [input, expected] = [await openInput(path), extracted(path)];
    expect((await allBytes(input)).equals(expected), path).toBe(true);
    const sizes = [...succeed('cabextract', ['-l', path]).matchAll(/^ *(\d+) \|/gm)].map((match) => Number(match[1]));
    expect(
      (await membersOf(input)).map(({ size }) => size),
      path,
    ).toEqual(sizes);
  }
});

corpusTest('Quantum is named, and the other members still read', async () => {
  const path = corpus('cab/mixed.cab');
  const members = await membersOf(await openInput(path));
  expect(members).toHaveLength(3);
  for (const member of members) {
    if (member.path.includes('qtm')) await expect(readBytes(member.open())).rejects.toThrow('Quantum');
    else expect(Buffer.from(await readBytes(member.open()))).toEqual(extracted('-F', member.path, path));
  }
});

describe.each([15, 16, 17, 18, 19, 20, 21])('LZX with a window of %i bits', (windowBits) => {
  for (const callFileSize of [undefined, 12_000_000]) {
    testWith('cabextract')(`all block types, ${callFileSize ? 'with' : 'without'} call translation`, async () => {
      // The smaller windows get enough to fill the decoder's room, so that it moves the window.
      const data = sampleData((1 << windowBits) + (windowBits <= 17 ? 600_001 : 150_001), windowBits);
      const cabinet = rawCabinet(
        ...packLzx(data, {
          windowBits,
          callFileSize,
          blocks: [
            ['verbatim', 40_000],
            ['uncompressed', 1001],
            ['aligned', 50_000],
            ['uncompressed', 34_000],
          ],
        }),
        [{ name: 'data', size: data.length }],
      );
      const path = temporary()('lzx.cab');
      writeFileSync(path, cabinet);
      expect(extracted(path).equals(data)).toBe(true);
      expect((await allBytes(memoryInput('lzx.cab', cabinet))).equals(data)).toBe(true);
    });
  }
});

test.each(['verbatim', 'aligned', 'uncompressed'])(
  'an LZX block of the type %s that is cut short is damage',
  async (type) => {
    const data = sampleData(30_000);
    const [compression, [block]] = packLzx(data, { windowBits: 15, blocks: [[type, data.length]] });
    for (const length of [0, 3, 40, block.data.length >> 1, block.data.length - 4]) {
      const cut = rawCabinet(
        compression,
        [{ ...block, data: block.data.subarray(0, length) }],
        [{ name: 'a', size: data.length }],
      );
      await expect(allBytes(memoryInput('a.cab', cut))).rejects.toMatchObject({ code: 'archive-damaged' });
    }
  },
);

testWith('cabextract')('cabextract accepts what we write, and a changed byte is caught', async () => {
  const [path, contents] = [temporary()('out.cab'), [sampleData(200_000), Buffer.alloc(0), sampleData(32_768, 2)]];
  const output = fileOutput(path);
  await writeCabinet(
    contents.map((data, index) => ({ ...contentOf(data), path: `año/${index}.dat` })),
    output,
    createContext(),
  );
  await output.commit();
  expect(succeed('cabextract', ['-t', path])).toContain('año/2.dat');
  expect(extracted(path).equals(Buffer.concat(contents))).toBe(true);
  const damaged = readFileSync(path);
  damaged[damaged.length - 9] ^= 1;
  await expect(allBytes(memoryInput('out.cab', damaged))).rejects.toMatchObject({ code: 'archive-damaged' });
});

test.each([{ entries: 1 }, { expandedSize: 3 }])('a cabinet past %o is refused', async (limits) => {
  const input = memoryInput(
    'a.cab',
    rawCabinet(
      0,
      [{ data: Buffer.from('abcd'), size: 4 }],
      [
        { name: 'a', size: 2 },
        { name: 'b', size: 2 },
      ],
    ),
  );
  expect(String(await allBytes(input))).toBe('abcd');
  await expect(allBytes(input, { limits })).rejects.toMatchObject({ code: 'limit-exceeded' });
});

test('more files than one cabinet holds are refused before any is read', async () => {
  const members = Array(65_536).fill({ path: 'a', open: () => expect.unreachable() });
  await expect(writeCabinet(members, memoryOutput('a.stp'), createContext())).rejects.toThrow('65,535 files');
});
