import { expect, test } from 'vitest';
import { tableLines } from '../src/print/table.js';

test('columns line up with CJK text, emoji and accents', async () => {
  const rows = ['abcdef', '東京', '👩‍🔧', 'e\u0301', '港'.repeat(40)].map((text) => [text, '|']);
  expect(await tableLines(rows.slice(0, 4))).toEqual(['abcdef  |', '東京    |', '👩‍🔧      |', 'e\u0301       |']);
  expect(await tableLines(rows.slice(4))).toEqual([`${'港'.repeat(23)}…  |`]);
});

test('a sign is narrow unless it is marked as an emoji', async () => {
  const rows = ['abc', '™©', '✔\ufe0f'].map((text) => [text, '|']);
  expect(await tableLines(rows)).toEqual(['abc  |', '™©   |', '✔\ufe0f   |']);
});
