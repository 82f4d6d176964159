import { expect, test } from 'vitest';
import { allQueries, createContext, readSite } from '@listport/core/adapter-kit';
import { openInput } from '@listport/core/node';
import { accdb } from '@listport/accdb';
import { accdt } from '@listport/accdt';
import { checkRoundTrip } from '@listport/core/conformance';
import { mergeSites } from '@listport/core/adapter-kit';
import { openSql } from '@listport/tables';
import { buildDatabase, columnsOf, databaseFile, PAGE_SIZE } from '#test/databases';

const read = async (database, settings) =>
  (await readSite(await openInput(databaseFile(database)), accdb, createContext(settings))).site;
const goods = (rows, more = {}) => ({
  name: 'Goods',
  columns: columnsOf('ID long, Name text'),
  key: ['ID'],
  rows,
  ...more,
});
const cells = ({ rows }) => [...rows].map((row) => row.map((cell) => cell?.value));

async function shop(name) {
  const site = await read({ tables: [goods([[1, name]])] });
  site.web.queries = [
    { name: 'Names', kind: 'select', sql: 'SELECT Name FROM Goods' },
    { name: 'Again', kind: 'select', sql: 'SELECT Name FROM Names' },
  ];
  return site;
}

test('each query of a merged site reads its own database', async () => {
  const context = createContext();
  const site = mergeSites([await shop('Rope'), await shop('Tar')], context);
  const session = await openSql(site, context);
  expect(['Again', 'Again (2)'].map((name) => cells(session.runSaved(name)))).toEqual([[['Rope']], [['Tar']]]);
  session.close();
  const written = allQueries((await checkRoundTrip(accdt, site)).site).map(({ name, sql }) => [
    name,
    /FROM (.*?);?$/s.exec(sql)[1].trim(),
  ]);
  expect(Object.fromEntries(written)).toEqual({
    Names: 'Goods',
    Again: 'Names',
    'Names (2)': '[Goods (2)]',
    'Again (2)': '[Names (2)]',
  });
});

test('salvaged rows that repeat or lack their key are written without one', async () => {
  const context = createContext({ salvage: true });
  for (const second of [1, null]) {
    const session = await openSql(
      await read({
        tables: [
          goods([
            [1, 'Rope'],
            [second, 'Tar'],
          ]),
        ],
      }),
      context,
    );
    expect(cells(session.run('select ID, Name from Goods'))).toEqual([
      [1, 'Rope'],
      [second ?? undefined, 'Tar'],
    ]);
    session.close();
  }
});

test('no query is run if the table of queries is damaged', async () => {
  const { bytes, pages } = buildDatabase({
    tables: [goods([[1, 'Rope']])],
    queries: {
      Names: [
        [1, null, null, null, 1],
        [5, 'Goods'],
        [6, null, null, 'Name', 0],
      ],
    },
  });
  const page = pages.get('MSysQueries').rows[0];
  bytes.writeUInt16LE(0x1fff, page * PAGE_SIZE + 14);
  const session = await openSql(await read(bytes, { salvage: true }), createContext());
  expect(() => session.runSaved('Names')).toThrow('may lack a clause');
  session.close();
});

test("SQL has SQLite's own functions, and a mistyped name is no text", async () => {
  const session = await openSql(await shop('Rope'), createContext());
  expect(cells(session.run(`select log(100), '"x"' from "Goods"`))).toEqual([[2, '"x"']]);
  expect(() => session.run('select "Nmae" from Goods')).toThrow('no such column: Nmae');
  session.close();
});
