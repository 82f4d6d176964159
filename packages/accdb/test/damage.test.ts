import { expect, test } from 'vitest';
import { buildDatabase, columnsOf, databaseFile, PAGE_SIZE } from '#test/databases';
import { all, convertInMemory, errorsOf, findings, open } from '#test/sites';

const ROWS = 300;

/** Returns a database that `harm` has changed, and the page that it says it changed. */
function damaged(harm) {
  const rows = Array.from({ length: ROWS - 2 }, (_, index) => [index + 1, 'x'.repeat(20), null]);
  const table = {
    name: 'Orders',
    columns: columnsOf('ID long, Text text, Notes memo'),
    key: ['ID'],
    rows: [[900, null, 'long'.repeat(2000)], { moved: [901, null, null] }, ...rows],
  };
  const { bytes, pages } = buildDatabase({
    tables: [table, { name: 'Other', columns: columnsOf('A long'), rows: [[1]] }],
  });
  const page = (number) => bytes.subarray(number * PAGE_SIZE, (number + 1) * PAGE_SIZE);
  const firstRow = (number, index = 0) => page(number).readUInt16LE(14 + index * 2) & 0x1fff;
  const number = harm({ page, firstRow, pages, ...pages.get('Orders') });
  return { path: databaseFile(bytes), number };
}

const HARMS = {
  'a page of zeros': [
    ({ page, rows }) => page(rows.at(-1)).fill(0) && rows.at(-1),
    (count) => count > 200 && count < ROWS,
  ],
  'a row outside its page': [
    ({ page, rows }) => page(rows.at(-2)).writeUInt16LE(0x1fff, 14) && rows.at(-2),
    (count) => count === ROWS - 2,
  ],
  'a loop in a long value': [
    ({ page, firstRow, rows }) =>
      page(rows[0] - 1).writeUInt32LE((rows[0] - 1) * 256, firstRow(rows[0] - 1)) && rows[0] - 1,
    (count) => count === ROWS,
  ],
  'a row that points at itself': [
    ({ page, firstRow, rows }) => page(rows[0]).writeUInt32LE(rows[0] * 256 + 1, firstRow(rows[0], 1)) && rows[0],
    (count) => count === ROWS - 1,
  ],
  'a loop in a definition': [
    ({ page, definition }) => page(definition).writeUInt32LE(definition, 4) && definition,
    (count) => count === undefined,
  ],
  'a lost map of pages': [
    ({ page, rows }) => page(rows.at(-1) + 1).fill(0) && rows.at(-1) + 1,
    (count) => count === ROWS,
  ],
  'a page that its map lacks': [
    ({ page, firstRow, rows }) => (page(rows.at(-1) + 1)[firstRow(rows.at(-1) + 1) + 5] &= ~1) && rows[0],
    (count) => count === ROWS,
  ],
};

test.each(Object.keys(HARMS))(
  '%s is an error that names the table and the page, and salvage gives the rest',
  async (name) => {
    const [harm, isRightCount] = HARMS[name];
    const { path, number } = damaged(harm);
    const message = `The table "Orders" is damaged. Page ${number} `;
    await expect(convertInMemory(path, 'a.json')).rejects.toMatchObject({
      code: 'database-damaged',
      message: expect.stringContaining(message),
      place: { file: path },
    });
    expect(errorsOf(await findings(path))[0].message).toContain(message);

    const { input, diagnostics } = await convertInMemory(path, 'a.json', { salvage: true });
    const { lists } = await open(input);
    expect(lists.find(({ title }) => title === 'Orders')?.items.count).toSatisfy(isRightCount);
    expect(lists.at(-1).items.count).toBe(1);
    expect(diagnostics[0]).toMatchObject({ code: 'unrecovered', count: 1, message: expect.stringContaining(message) });
  },
);

test('salvage finds the tables of a database whose catalog is gone', async () => {
  const { path } = damaged(({ page }) => page(2).fill(0));
  await expect(open(path)).rejects.toThrow('The table "MSysObjects" is damaged. Page 2 ');
  const { lists } = await open(path, { salvage: true });
  expect(lists.map(({ title }) => title)).toEqual(['Table at page 3', 'Table at page 4']);
  expect(await all(lists[0].items)).toHaveLength(ROWS);
});

test.each([
  [ROWS - 1, []],
  [ROWS + 1, ['The table "Orders" states 301 rows, and 300 can be read.']],
])('a stale count of %i rows stops nothing', async (stated, messages) => {
  const { lists, diagnostics } = await open(
    damaged(({ page, definition }) => page(definition).writeUInt32LE(stated, 16)).path,
  );
  expect([lists[0].items.count, diagnostics.map(({ message }) => message)]).toEqual([ROWS, messages]);
});
