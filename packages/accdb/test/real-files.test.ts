import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readBytes } from '@listport/core/adapter-kit';
import { asSqlite, mdbExport } from '#test/databases';
import { checkPackage, corpus, corpusTest, succeed, temporary } from '#test/outside';
import { all, convertFile, convertInMemory, errorsOf, findings, open } from '#test/sites';

const path = (name) => corpus(`access/${name}`);
const expected = (name) => JSON.parse(readFileSync(corpus(`access/expected/${name.replace(/\..*/, '')}.json`), 'utf8'));
const listIn = async (name, title) => (await open(path(name))).lists.find((list) => list.title === title);
const NAMES = ['Northwind97.mdb', 'Northwind2007.accdb', 'Related2003.mdb', 'Types97.mdb', 'Linked.accdb'];

function comparable(value, { type }) {
  if (value === null || value === '') return '';
  if (type === 'datetime') return `${value}T00:00:00`.slice(0, 19);
  return ['text', 'memo'].includes(type) ? value : Number(Number(value).toPrecision(type === 'single' ? 6 : 14));
}

corpusTest.each(NAMES)('each table of %s has the values that mdb-export gives', async (name) => {
  const [{ lists }, { ask }] = [await open(path(name)), await asSqlite(path(name))];
  expect(lists.map(({ title }) => title).sort()).toEqual(
    succeed('mdb-tables', ['-1', path(name)])
      .trim()
      .split('\n')
      .sort(),
  );
  for (const { title, fields } of lists) {
    const plain = fields.filter(({ type, column }) => column && !['attachments', 'lookups', 'link'].includes(type));
    const rowsOf = (rows) =>
      rows.map((row) => JSON.stringify(plain.map(({ column }) => comparable(row[column.name], column)))).sort();
    expect(rowsOf(ask(`select * from "${title}"`)), title).toEqual(rowsOf(mdbExport(path(name), title)));
  }
  expect(ask('pragma foreign_key_check')).toEqual([]);
});

corpusTest.each(['Calculated.accdb', 'ExtendedDates.accdb', 'Complex.accdb'])(
  '%s has the values that Jackcess reads',
  async (name) => {
    const file = (await asSqlite(path(name))).path;
    succeed('python3', [
      corpus('../tools/check-access'),
      corpus(`access/expected/${name.replace('.accdb', '.json')}`),
      file,
    ]);
  },
);

corpusTest('decimals and extended dates keep every digit', async () => {
  const [calculated, dates] = [
    await listIn('Calculated.accdb', 'Table1'),
    await listIn('ExtendedDates.accdb', 'Table1'),
  ];
  expect((await all(calculated.items)).map(({ values }) => values.BigNumTest.value)).toEqual([
    '56505085819.42479129657228018',
    '-0.0784734499180612994241100748',
    '0',
    '0.000000278701928982421698083',
  ]);
  expect((await all(dates.items))[7].values.DateExt.value).toBe('0100-06-14T12:45:00.1234567');
});

corpusTest('attachments, several values and history come out of their hidden tables', async () => {
  const list = await listIn('Complex.accdb', 'Table1');
  const [, second, third] = await all(list.items);
  const files = [];
  for (const { name, content } of second.attachments) {
    const sha256 = createHash('sha256')
      .update(await readBytes(content.open()))
      .digest('hex');
    files.push({ name, bytes: content.size, sha256 });
  }
  expect(files).toEqual(expected('Complex').tables.Table1.rows[1][5]);
  expect(second.values.multi_x002d_value_x002d_data.value).toEqual(['value1', 'value4']);
  const history = [...third.versions, third].map(({ modified, values }) => ({
    modified: modified.value,
    text: values.append_x002d_memo_x002d_data.value,
  }));
  expect(history.reverse()).toEqual(expected('Complex').tables.Table1.rows[2][1]);
});

corpusTest("Northwind's pictures are whole bitmaps", async () => {
  for (const { attachments } of await all((await listIn('Northwind97.mdb', 'Employees')).items)) {
    const bytes = Buffer.from(await readBytes(attachments[0].content.open()));
    expect([attachments[0].name, bytes.toString('latin1', 0, 2), bytes.readUInt32LE(2)]).toEqual([
      'Photo.bmp',
      'BM',
      bytes.length,
    ]);
  }
});

corpusTest('captions, rules, value lists, indexes and keys reach the model', async () => {
  const { lists } = await open(path('Northwind97.mdb'));
  const field = (title, name) => lists.find((list) => list.title === title).fields.find((each) => each.name === name);
  expect(field('Order Details', 'Quantity')).toMatchObject({
    default: '1',
    required: true,
    validation: { formula: '=Quantity>0' },
  });
  expect(field('Employees', 'TitleOfCourtesy')).toMatchObject({
    title: 'Title Of Courtesy',
    choices: ['Dr.', 'Mr.', 'Miss', 'Mrs.', 'Ms.'],
  });
  expect(field('Categories', 'CategoryName')).toMatchObject({
    unique: true,
    maxLength: 15,
    description: 'Name of food category.',
  });
  expect(field('Orders', 'CustomerID')).toMatchObject({
    type: 'lookup',
    showField: 'CompanyName',
    relationship: { targetFields: ['CustomerID'], cascadesUpdates: true },
  });
  expect(lists.find(({ title }) => title === 'Order Details').key).toEqual(['OrderID', 'ProductID']);
});

corpusTest.each(['Northwind97.mdb', 'Northwind2007.accdb', 'Queries.accdb'])(
  'the SQL of %s is what Jackcess rebuilds',
  async (name) => {
    // Jackcess leaves out a TOP after DISTINCTROW, writes fewer brackets, and turns a join's conditions round.
    const plain = (sql) =>
      sql
        .replace(/ TOP 10|[[\]\0]/g, '')
        .replace(/\s+/g, ' ')
        .replace(/(?<=ON )\((.*?)\) AND \((.*?)\)/, (_, a, b) => [a, b].sort());
    const own = Object.fromEntries(
      (await open(path(name))).site.web.queries.map((query) => [query.name, plain(query.sql)]),
    );
    expect(own).toEqual(
      Object.fromEntries(Object.entries(expected(name).queries).map(([key, sql]) => [key, plain(sql)])),
    );
  },
);

corpusTest('forms, reports, macros and modules are named as not converted, even in JSON', async () => {
  const { diagnostics } = await convertInMemory(path('Northwind97.mdb'), 'a.json');
  expect(diagnostics.filter(({ kind }) => kind === 'loss').map(({ message }) => message.replace(/ \(.*/, ''))).toEqual(
    ['21 forms', '13 reports', '7 macros', '3 modules'].map((things) => `Not converted: ${things}`),
  );
});

corpusTest('a database becomes a valid template with its keys and queries', async () => {
  const file = temporary()('a.accdt');
  await convertFile(path('Northwind97.mdb'), file);
  checkPackage(file);
  expect(errorsOf(await findings(file))).toEqual([]);
  const [template, database] = [await asSqlite(file), await asSqlite(path('Northwind97.mdb'))];
  for (const view of ['Quarterly Orders', 'Category Sales for 1995', 'Orders Qry']) {
    const sql = `select * from "${view}" order by 1`;
    expect(template.ask(sql), view).toEqual(database.ask(sql));
  }
});
