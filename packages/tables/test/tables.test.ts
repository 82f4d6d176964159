import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { csv } from '@listport/tables';
import {
  convertWithOffice,
  checkPackage,
  corpusTest,
  DEPARTMENTS,
  POSITIONS,
  succeed,
  temporary,
  testWith,
} from '#test/outside';
import { all, codesOf, convertFile, listOf, open, save, siteOf, textInput } from '#test/sites';
import { querySqlite } from '#test/sqlite';

const rowsOf = async (input, settings) =>
  (await all((await open(input, settings)).lists[0].items)).map(({ values }) =>
    Object.values(values).map(({ value }) => value),
  );
const CLEAN = 'Name,Code,Price,Day\nAñil,007,1234.5,2024-03-25\nRope,010,2.25,2024-01-02\n';

test.each(
  Object.entries({
    clean: CLEAN,
    'UTF-16 with tabs': Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'a code page': Buffer.from(CLEAN, 'latin1'),
    'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
    'a title and empty rows': `Price list,,,\r\n,,,\r\n${CLEAN.replaceAll('\n', '\r\n\r\n')}`,
    'days first': CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3/$2/$1'),
  }),
)('a CSV file saved as %s reads the same', async (_, text) => {
  expect(await rowsOf(textInput('a.csv', text))).toEqual([
    ['Añil', '007', 1234.5, '2024-03-25'],
    ['Rope', '010', 2.25, '2024-01-02'],
  ]);
});

test('an ambiguous date names the option that settles it', async () => {
  const input = textInput('a.csv', 'Name,Day\na,01/02/2024\n');
  expect(JSON.stringify((await open(input)).diagnostics)).toContain('--date-order');
  expect(await rowsOf(input, { options: { dateOrder: 'dmy' } })).toEqual([['a', '2024-02-01']]);
});

test.each(['a.csv', 'a.xlsx'])('text like a formula stays text in %s, and comes back', async (name) => {
  const texts = ['=1+1', '+a', '-b', '@c', "'=quoted", '\tx'];
  const { input, output } = await save(
    siteOf(
      listOf(
        'L',
        [{ name: 'Title', type: 'text' }],
        texts.map((text) => ({ Title: textValue(text) })),
      ),
    ),
    name,
  );
  expect((await rowsOf(input)).flat()).toEqual(texts);
  if (name === 'a.csv') expect(new TextDecoder().decode([...output.files.values()][0])).not.toMatch(/,"?[=+@-]/);
});

corpusTest('a lookup shows its text, or keeps its ID with one warning', async () => {
  const path = temporary();
  await convertFile([DEPARTMENTS, POSITIONS], path('both'), { to: csv });
  const { diagnostics } = await convertFile(POSITIONS, path('alone.csv'));
  expect(succeed('grep', ['-rh', '^10,', path('both')])).toMatch(/^10,Manager,.*Zona Norte/m);
  expect(readFileSync(path('alone.csv'), 'utf8')).toMatch(/^10,Manager,.*\b30\b/m);
  expect(codesOf(diagnostics.filter(({ kind }) => kind === 'warning'))).toEqual(['lookup-list-missing']);
});

corpusTest('a CSV file becomes an export that passes check-package', async () => {
  const path = temporary();
  writeFileSync(path('Prices.csv'), CLEAN);
  expect((await convertFile(path('Prices.csv'), path('a.cmp'))).carried.items).toBe(2);
  checkPackage(path('a.cmp'));
});

corpusTest('the real exports have sound keys in SQLite, and join', async () => {
  const path = temporary()('a.sqlite');
  await convertFile([DEPARTMENTS, POSITIONS], path);
  const sql = (text) => succeed('sqlite3', [path, text]).trim();
  expect(sql('PRAGMA foreign_key_check')).toBe('');
  const [departments, positions] = (await open([DEPARTMENTS, POSITIONS])).lists.map(({ title }) => title);
  const column = sql(`SELECT "from" FROM pragma_foreign_key_list('${positions}') WHERE "table" = '${departments}'`);
  expect(sql(`SELECT count(*) FROM "${positions}" p JOIN "${departments}" d ON p."${column}" = d.ID`)).toBe('86');
});

testWith('sqlite3')('link tables and attachments are in the database', async () => {
  const path = temporary()('a.sqlite');
  await save(sampleSite(), path);
  expect(succeed('sqlite3', [path, 'PRAGMA foreign_key_check', 'PRAGMA integrity_check'])).toBe('ok\n');
  const dump = succeed('sqlite3', [path, '.dump']);
  expect(dump).toMatch(/CREATE TABLE .*Projects.Partners/);
  expect(dump).toContain(Buffer.from('Estimate for North').toString('hex'));
});

testWith('soffice')(
  'LibreOffice reads the values of our workbook, and we read the workbook that it saves',
  async () => {
    const path = temporary();
    const { site } = process.env.LISTPORT_CORPUS ? await open([DEPARTMENTS, POSITIONS]) : { site: sampleSite() };
    await save(site, path('a.xlsx'));
    convertWithOffice(
      path,
      'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1',
      path('a.xlsx'),
    );
    convertWithOffice(path, 'xlsx', path('a.xlsx'));
    await save(site, path('ours'), { to: csv });
    for (const { title } of site.web.lists.slice(0, 2))
      expect(await rowsOf(path('office', `a-${title}.csv`))).toEqual(await rowsOf(path('ours', `${title}.csv`)));
    expect(await rowsOf(path('office/a.xlsx'))).toEqual(await rowsOf(path('a.xlsx')));
  },
);

test("Excel's limits on cells and sheet names are reported", async () => {
  const list = listOf(
    `a/b ${'x'.repeat(40)}`,
    [{ name: 'Notes', type: 'longText' }],
    [{ Notes: textValue('y'.repeat(40_000)) }],
  );
  const { input, diagnostics } = await save(siteOf(list), 'a.xlsx');
  expect(codesOf(diagnostics)).toEqual(expect.arrayContaining(['values-changed', 'list-renamed']));
  expect((await rowsOf(input))[0][0]).toHaveLength(32_767);
});

testWith('sqlite3')('SQLite holds yes as 1 and no as 0', async () => {
  const list = listOf(
    'L',
    [{ name: 'Done', type: 'boolean' }],
    [true, false].map((value) => ({ Done: { type: 'boolean', value } })),
  );
  const rows = await querySqlite((await save(siteOf(list), 'a.sqlite')).output, list);
  expect(rows.map(({ Done }) => Done)).toEqual([1, 0]);
});

test('a lookup is found between CSV files that are separate inputs', async () => {
  const { lists } = await open([
    textInput('Visits.csv', 'ID,Vessel,Berth,Berth ID\r\n1,Clara,South,7\r\n'),
    textInput('Berths.csv', 'ID,Title\r\n3,North\r\n7,South\r\n'),
  ]);
  expect(lists[0].fields.at(-1)).toMatchObject({ title: 'Berth', type: 'lookup', list: lists[1].id });
  expect((await all(lists[0].items))[0].values.Berth).toEqual({ type: 'lookup', value: [{ id: 7 }] });
});

test.each([
  ['Users', { id: 1, values: { Owner: { type: 'person', value: [{ id: 1.5 }] } } }, '1.5'],
  ['Jobs', { id: 1e21, values: {} }, '1e+21'],
])('an ID in %s that SQLite takes for no key is named', async (table, item, id) => {
  const site = siteOf(listOf('Jobs', [{ name: 'Owner', type: 'person' }], [item]));
  await expect(save(site, 'a.sqlite')).rejects.toMatchObject({
    code: 'content-invalid',
    message: expect.stringContaining(`"${table}" has the ID ${id},`),
  });
});

testWith('sqlite3')('titles that differ only by a null character get a column each', async () => {
  const path = temporary()('a.sqlite');
  const fields = [
    { name: 'A', title: 'Note', type: 'text' },
    { name: 'B', title: 'No\0te', type: 'text' },
    { name: 'C', title: 'Item\0', type: 'choices', choices: ['c'] },
  ];
  const row = { A: textValue('a'), B: textValue('b'), C: { type: 'choices', value: ['c'] } };
  await save(siteOf(listOf('Jobs', fields, [row])), path);
  expect(succeed('sqlite3', [path, 'select Note, "Note (2)", Value from Jobs, "Jobs Item"'])).toBe('a|b|c\n');
});
