import { expect, test } from 'vitest';
import { decodeText } from '@listport/core/adapter-kit';

async function decoded(...pieces) {
  let text = '';
  for await (const part of decodeText(pieces.map((piece) => Buffer.from(piece, 'latin1')))) text += part;
  return text;
}

const MARK = '\xef\xbb\xbf';

test('the mark of UTF-8 is no part of the text', async () => {
  expect([await decoded(MARK), await decoded('\xef', '\xbb\xbfcaf\xc3', '\xa9')]).toEqual(['', 'café']);
});

test('text with the mark of UTF-8 is never taken for a code page', async () => {
  expect(await decoded('caf\xe9 noir')).toBe('café noir');
  await expect(decoded(`${MARK}caf\xe9 noir`)).rejects.toMatchObject({ code: 'encoding-invalid' });
});
