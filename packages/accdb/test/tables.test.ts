import { expect, test } from 'vitest';
import { formatValue, memoryInput } from '@listport/core/adapter-kit';
import {
  asSqlite,
  buildDatabase,
  columnsOf,
  databaseFile,
  fileData,
  harbourDatabase,
  mdbExport,
  numbers,
  wide,
} from '#test/databases';
import { testWith } from '#test/outside';
import { all, convertInMemory, open, textOfContent } from '#test/sites';
import { codePageReader } from '../src/format/text.js';

const withTools = testWith('mdb-export', 'sqlite3');

async function valuesOf(type, cells, more = {}) {
  const table = { name: 'T', columns: [{ name: 'A', type, ...more }], rows: cells.map((cell) => [cell]) };
  const { lists } = await open(databaseFile({ tables: [table] }));
  return (await all(lists[0].items)).map(({ values }) => values.A && formatValue(values.A));
}

test.each([
  ['byte', [0, 255, null], ['0', '255', undefined]],
  ['integer', [-32768], ['-32768']],
  ['currency', [-5, 9223372036854775807n, -(2n ** 63n)], ['-0.0005', '922337203685477.5807', '-922337203685477.5808']],
  ['bigint', [9007199254740993n, -1], ['9007199254740993', '-1']],
  ['single', [0.15, 16777216, 1 / 3], ['0.15', '16777216', '0.33333334']],
  [
    'date',
    [0, -1.25, 45000.5 - 1e-9, -657434, 1e9],
    ['1899-12-30T00:00:00', '1899-12-29T06:00:00', '2023-03-15T12:00:00', '0100-01-01T00:00:00', '1000000000'],
  ],
  ['guid', [Buffer.from('33221100554477668899aabbccddeeff', 'hex')], ['{00112233-4455-6677-8899-AABBCCDDEEFF}']],
  ['text', ['', '😀 ', Buffer.from('fffe47646100440100736be9', 'hex')], ['', '😀 ', 'Gdańské']],
  ['memo', ['short', 'é'.repeat(1500), 'x😀'.repeat(9000)], ['short', 'é'.repeat(1500), 'x😀'.repeat(9000)]],
  ['yesno', [true, false], ['true', 'false']],
])('reads the type %s', async (type, cells, texts) => {
  expect(await valuesOf(type, cells)).toEqual(texts);
});

test('reads a decimal of 28 digits', async () => {
  expect(await valuesOf('decimal', [-1234567890123456789012345678n, 5], { scale: 3 })).toEqual([
    '-1234567890123456789012345.678',
    '0.005',
  ]);
});

test.each([
  [1252, '80e9', '€é'],
  [1251, 'cce8f0', 'Мир'],
  [932, '93fa967b', '日本'],
])('reads the code page %i', (codePage, hex, text) => {
  expect(codePageReader(codePage)(Buffer.from(hex, 'hex'), 0, hex.length / 2)).toBe(text);
});

withTools('deleted rows and columns, moved rows and added columns read as mdb-export reads them', async () => {
  const columns = columnsOf('A long, Gone double, B text, Went text, C currency, D text');
  columns[1].isDeleted = columns[3].isDeleted = true;
  const rows = [
    [1, 2.5, 'old', 'x'],
    { deleted: [2, 0, 'deleted', 'y'] },
    { moved: [3, null, 'moved', null, 15000, 'new'] },
    [4, null, null, null, null, 'last'],
  ];
  const path = databaseFile({ tables: [{ name: 'T', columns, rows }] });
  const own = (await asSqlite(path)).ask('select * from T');
  expect(own).toEqual([
    { A: 1, B: 'old', C: null, D: null },
    { A: 3, B: 'moved', C: 1.5, D: 'new' },
    { A: 4, B: null, C: null, D: 'last' },
  ]);
  expect(
    mdbExport(path, 'T')
      .map(({ A, B }) => `${A} ${B}`)
      .sort(),
  ).toEqual(own.map(({ A, B }) => `${A} ${B ?? ''}`));
});

test('a definition can span pages, and a table is read a few pages at a time', async () => {
  const columns = Array.from({ length: 200 }, (_, index) => ({
    name: `A long name for column ${index}`,
    type: 'long',
  }));
  const { bytes } = buildDatabase({
    tables: [{ name: 'T', columns, rows: Array.from({ length: 900 }, (_, row) => columns.map((_, at) => row + at)) }],
  });
  const [input, lengths] = [memoryInput('a.accdb', bytes), []];
  const { lists } = await open({
    ...input,
    read: (offset, length) => lengths.push(length) && input.read(offset, length),
  });
  expect(Object.values((await all(lists[0].items))[899].values).at(-1).value).toBe(1098);
  expect(Math.max(...lengths)).toBeLessThan(bytes.length / 10);
});

const RELATED = {
  tables: [
    {
      name: 'Ports',
      columns: columnsOf('Country text, Code text, Name text'),
      key: ['Country', 'Code'],
      rows: [
        ['NO', 'A', 'Oslo'],
        ['SE', 'A', 'Lund'],
      ],
    },
    {
      name: 'Flags',
      columns: columnsOf('Code text, ID bigint'),
      key: ['Code'],
      rows: [
        ['NO', 9007199254740993n],
        ['SE', 2],
      ],
    },
    {
      name: 'Calls',
      columns: columnsOf('Land text, Port text, Flag text'),
      indexes: [{ name: 'Where', columns: ['Land', 'Port'] }],
      rows: [
        ['SE', 'A', 'no'],
        ['NO', 'A', 'XX'],
        [null, 'A', null],
      ],
    },
  ],
  relationships: [
    {
      name: 'At',
      table: 'Calls',
      columns: ['Land', 'Port'],
      target: 'Ports',
      targetColumns: ['Country', 'Code'],
      flags: 0x1000,
    },
    { name: 'Under', table: 'Calls', columns: ['Flag'], target: 'Flags', targetColumns: ['Code'], flags: 0x2 },
  ],
};

withTools('in SQLite keys hold what Access holds, and relationships are foreign keys', async () => {
  const { ask, diagnostics } = await asSqlite(databaseFile(RELATED));
  expect(ask('select * from Calls')).toEqual([
    { Land: 'SE', Port: 'A', Flag: 'no' },
    { Land: 'NO', Port: 'A', Flag: 'XX' },
    { Land: null, Port: 'A', Flag: null },
  ]);
  expect(
    ask(
      `select "table" || '.' || "to" || ' ' || "from" || ' ' || on_delete as k from pragma_foreign_key_list('Calls') order by 1`,
    ).map(({ k }) => k),
  ).toEqual(['Flags.Code Flag NO ACTION', 'Ports.Code Port CASCADE', 'Ports.Country Land CASCADE']);
  expect(ask('pragma foreign_key_check')).toMatchObject([{ table: 'Calls', rowid: 2, parent: 'Flags' }]);
  expect(diagnostics.find(({ code }) => code === 'lookup-item-missing').count).toBe(1);
  expect(ask(`select name from pragma_index_info('Calls by Where')`)).toEqual([{ name: 'Land' }, { name: 'Port' }]);
  expect(ask('select cast(ID as text) as id, typeof(ID) as type from Flags')[0]).toEqual({
    id: '9007199254740993',
    type: 'integer',
  });
});

test('a relationship over several columns is a lookup, in a template too', async () => {
  const path = databaseFile(RELATED);
  for (const input of [path, (await convertInMemory(path, 'a.accdt')).input]) {
    const calls = (await open(input)).lists.find(({ title }) => title === 'Calls');
    expect(calls.fields.at(-1)).toMatchObject({
      title: 'At',
      onDelete: 'cascade',
      relationship: { fields: ['Land', 'Port'], targetFields: ['Country', 'Code'] },
    });
    expect((await all(calls.items)).map(({ values }) => values.Ports?.value[0].id)).toEqual([2, 1, undefined]);
  }
});

withTools('a database that went through JSON gives the same SQLite', async () => {
  const path = databaseFile(harbourDatabase());
  const [direct, stored] = [await asSqlite(path), await asSqlite((await convertInMemory(path, 'a.json')).input)];
  for (const sql of ['select sql from sqlite_master', 'select * from Visits', 'select * from "Visits Cargo"'])
    expect(stored.ask(sql)).toEqual(direct.ask(sql));
  expect(direct.ask('select Item, Name, cast(Content as text) as text from "Visits Papers"')).toEqual([
    { Item: 2, Name: 'Manifest.txt', text: '40 tonnes of timber\n' },
  ]);
});

test.each([true, false])('an attachment that spans pages is whole (deflated: %s)', async (isDeflated) => {
  const [database, text] = [harbourDatabase(), Array.from({ length: 9000 }, (_, index) => index ** 3).join()];
  database.tables[3].rows = [[1, 'Long.txt', fileData(Buffer.from(text), isDeflated)]];
  const [{ attachments }] = await all((await open(databaseFile(database))).lists[1].items);
  expect([attachments[0].content.size, await textOfContent(attachments[0].content)]).toEqual([text.length, text]);
});

const ansi = (text) => Buffer.from(`${text}\0`, 'latin1');
const counted = (bytes, unit = 1) => Buffer.concat([numbers(4, bytes.length / unit), bytes]);
const wrapped = (kind, data, format = 2) =>
  Buffer.concat([
    numbers(2, 0x1c15, 20),
    Buffer.alloc(16),
    numbers(4, 0x501, format),
    counted(ansi(kind)),
    Buffer.alloc(8),
    counted(data),
    Buffer.alloc(12),
  ]);
const packaged = (...names) =>
  Buffer.concat([
    numbers(2, 2),
    ansi('Label'),
    ansi('C:\\Old\\B?r.txt'),
    numbers(4, 0x30000),
    counted(ansi('C:\\tmp')),
    counted(Buffer.from('inside')),
    ...names.map((name) => counted(wide(name), 2)),
  ]);
const BITMAP = Buffer.concat([numbers(4, 40, 1, 1), numbers(2, 1, 1), Buffer.alloc(24), Buffer.from('palette:dots')]);
const WORD = wrapped('Word.Document.8', Buffer.from('d0cf11e0a1b11ae1', 'hex'));

test.each([
  ['a packaged file', wrapped('Package', packaged()), 'B?r.txt', 'inside'],
  ['one with names in Unicode', wrapped('Package', packaged('C:\\tmp', 'Bär.txt', 'C:\\Bär.txt')), 'Bär.txt', 'inside'],
  ['a pasted picture', wrapped('DIB', BITMAP, 3), 'A.bmp', `BMB\0\0\0\0\0\0\0>\0\0\0${BITMAP}`],
  ['a bare file', Buffer.from('%PDF-1.4'), 'A.pdf', '%PDF-1.4'],
  ['any other object', WORD, 'A.ole', String(WORD)],
  ['a header that is cut short', WORD.subarray(0, 30), 'A.ole', String(WORD.subarray(0, 30))],
])('an OLE column gives %s', async (_what, cell, name, text) => {
  const { lists } = await open(databaseFile({ tables: [{ name: 'T', columns: columnsOf('A ole'), rows: [[cell]] }] }));
  const [{ attachments }] = await all(lists[0].items);
  expect([attachments[0].name, await textOfContent(attachments[0].content)]).toEqual([name, text]);
});

test('a linked table is reported with its source, and no password goes anywhere', async () => {
  const path = databaseFile({
    tables: [],
    objects: [
      { name: 'Far', type: 4, connect: 'ODBC;SERVER=db1;UID=ann;PWD={se;cret};DATABASE=Sales' },
      { name: 'Near', type: 6, database: 'C:\\b.mdb', connect: 'MS Access;pwd=secret' },
    ],
    queries: {
      Other: [
        [1, null, null, null, 1],
        [3, null, null, null, 1],
        [4, '', null, 'ODBC;DSN=x;Password=secret;'],
        [5, 'T'],
      ],
      Inline: [
        [1, null, null, null, 1],
        [3, null, null, null, 1],
        [5, 'T', null, ';DATABASE=c.mdb;PWD=secret'],
        [8, null, null, 'Password="kept"'],
      ],
      Server: [[1, 'ODBC;PWD=secret', null, 'exec x', 8]],
    },
  });
  const { output, diagnostics } = await convertInMemory(path, 'a.json');
  const text = Buffer.from(output.files.get('a.json')) + JSON.stringify(diagnostics);
  expect(text).not.toContain('cret');
  expect(text).toContain('Password=\\"kept\\"');
  expect(diagnostics[0].message).toContain('"Far" in ODBC;SERVER=db1;UID=ann;PWD=***;DATABASE=Sales');
});
