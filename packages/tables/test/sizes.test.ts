import { expect, onTestFinished, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { all, listOf, open, save, siteOf } from '#test/sites';
import { MOST } from '../dist/xlsx/format.js';

test("a list past Excel's last row continues on another sheet", async () => {
  const { rows } = MOST;
  expect(rows).toBe(2 ** 20);
  MOST.rows = 4;
  onTestFinished(() => (MOST.rows = rows));
  const list = listOf(
    'A',
    [{ name: 'Title', type: 'text' }],
    [...'abcdefg'].map((letter) => ({ Title: textValue(letter) })),
  );
  const { input, diagnostics } = await save(siteOf(list), 'a.xlsx');
  MOST.rows = rows;
  const sheets = [];
  for (const { title, items } of (await open(input)).lists)
    sheets.push([title, (await all(items)).map(({ values }) => values.Title.value).join('')]);
  expect(sheets).toEqual([
    ['A', 'abc'],
    ['A (2)', 'def'],
    ['A (3)', 'g'],
  ]);
  expect(diagnostics.filter(({ code }) => code === 'list-split')).toHaveLength(2);
});

test('SQLite refuses files that it cannot hold before it reads one', async () => {
  const content = { size: 500 << 20, open: () => expect.unreachable() };
  const rows = [1, 2].map((id) => ({ id, values: {}, attachments: [{ name: 'a', content }] }));
  await expect(save(siteOf(listOf('A', [], rows)), 'a.sqlite')).rejects.toThrow('900 MB');
});
