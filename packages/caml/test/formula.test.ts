import { expect, test } from 'vitest';
import { createContext, textValue } from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/caml';
import { all, codesOf, listOf, siteOf } from '#test/sites';

async function calculate(formula, result) {
  const fields = [
    { name: 'Title', type: 'text' },
    { name: 'Net', title: 'Net price', type: 'number' },
    { name: 'Due', type: 'date' },
    { name: 'Blank', type: 'text' },
    { name: 'Result', type: 'calculated', result, formula },
  ];
  const values = {
    Title: textValue('Quay'),
    Net: { type: 'number', value: 12.5 },
    Due: { type: 'date', zone: 'day', value: '2024-02-28' },
  };
  const context = createContext();
  const [item] = await all(
    (await calculateColumns()(siteOf(listOf('L', fields, [values])), context)).web.lists[0].items,
  );
  return [item.values.Result?.value, codesOf(context.diagnostics())];
}

test.each([
  ['=[Net price]*2+1', 'number', 26],
  ['=-2^2', 'number', 4],
  ['=ROUND(Net,0)&" "&UPPER(LEFT(Title,2))', 'text', '13 QU'],
  ['=IF(ISBLANK(Blank),"none",1/0)', 'text', 'none'],
  ['=Title="QUAY"', 'boolean', true],
  ['=Due+2', 'date', '2024-03-01'],
  ['=TEXT(Due,"yyyy-mm")', 'text', '2024-02'],
  ['=DATEDIF(DATE(2020,3,1),Due,"y")', 'number', 3],
])('%s', async (formula, result, expected) => {
  expect(await calculate(formula, result)).toEqual([expected, []]);
});

test.each(['=NOSUCH(1)', '=constructor(1)', '=1/0', '=Result+1', '=(1'])(
  '%s is a diagnostic, and no empty cell',
  async (formula) => {
    expect(await calculate(formula, 'text')).toEqual([expect.stringMatching(/^#/), ['formula-failed']]);
  },
);
