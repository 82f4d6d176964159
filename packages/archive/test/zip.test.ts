import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { createContext, memoryInput, readBytes } from '@listport/core/adapter-kit';
import { openArchive } from '@listport/archive';

const textOf = (length) => Array.from({ length }, (_, index) => index.toString(36).at(-1)).join('');
const zipOf = (text, compression) => new JSZip().file('a.txt', text).generateAsync({ type: 'nodebuffer', compression });

async function firstMember(bytes) {
  const { members } = await openArchive(memoryInput('a.zip', bytes), createContext());
  return Buffer.from(await readBytes(members[0].open())).toString();
}

// Members on both sides of the size up to which they are unpacked in one step.
const CASES = [0, 900, 300_000].flatMap((length) => ['STORE', 'DEFLATE'].map((method) => [length, method]));

test.each(CASES)('a member of %i bytes, by %s, is read', async (length, method) => {
  expect(await firstMember(await zipOf(textOf(length), method))).toBe(textOf(length));
});

test.each(CASES.slice(2))('a changed byte in a member of %i bytes, by %s, is found', async (length, method) => {
  const bytes = await zipOf(textOf(length), method);
  bytes[60] ^= 1;
  await expect(firstMember(bytes)).rejects.toThrow(/cannot be unpacked|larger than/);
});
