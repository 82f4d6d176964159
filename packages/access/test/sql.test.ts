import { expect, test } from 'vitest';
import { readQueryText, renameInSource, shapeOfSql, writeQueryText } from '@listport/access';

const block = (name, ...lines) => [`Begin ${name}`, ...lines.map((line) => `    ${line}`), 'End'];

test("a template's query is rebuilt from its blocks", () => {
  const text = [
    ...['Operation =1', 'Option =48', 'RowCount ="5"', 'Where ="a.Name=\\"x\\\\y\\" And "', '    "Day>[From]"'],
    ...block('InputTables', 'Name ="Order Lines"', 'Alias ="a"', 'Name ="Days"'),
    ...block('OutputColumns', 'Expression ="a.ID"', 'Alias ="Next day"', 'Expression ="Day+1"'),
    ...block('Parameters', 'Name ="[From]"', 'Flag =8'),
    ...block('Joins', 'LeftTable ="a"', 'RightTable ="Days"', 'Expression ="a.D=Days.ID"', 'Flag =2'),
    ...block('OrderBy', 'Expression ="Day"', 'Flag =1', 'Expression ="a.ID"', 'Flag =0'),
    ...[
      'dbText "Description" ="Some days"',
      'Begin',
      '    Begin',
      '        dbText "Description" ="A column"',
      '    End',
      'End',
    ],
  ].join('\r\n');
  expect(readQueryText(text)).toEqual({
    kind: 'select',
    description: 'Some days',
    sql: [
      'PARAMETERS [From] DateTime;',
      'SELECT TOP 5 PERCENT a.ID, Day+1 AS [Next day]',
      'FROM [Order Lines] AS a LEFT JOIN Days ON a.D=Days.ID',
      'WHERE a.Name="x\\y" And Day>[From]',
      'ORDER BY Day DESC, a.ID;',
    ].join('\n'),
  });
});

test.each([
  ['SELECT "a\\b"\r\nFROM T UNION SELECT 1 FROM U', 'union'],
  ['SELECT * FROM (SELECT a FROM T UNION SELECT a FROM U)', 'select'],
  ['PARAMETERS [Delete] Long; TRANSFORM Sum(a) SELECT b FROM T GROUP BY b PIVOT c', 'crosstab'],
  ['SELECT a INTO U FROM T', 'makeTable'],
  ['DROP TABLE T', 'definition'],
])('the text form holds %s', (sql, kind) => {
  expect(readQueryText(writeQueryText({ name: 'Q', kind, sql }))).toEqual({ kind, sql });
});

test('a table is renamed where it is a table, and nowhere else', () => {
  expect(
    renameInSource(
      'SELECT Old, Old.a, "Old" FROM (X INNER JOIN [old] ON f(1, Old)), Old ORDER BY b, Old',
      'Old',
      'New',
    ),
  ).toBe('SELECT Old, [New].a, "Old" FROM (X INNER JOIN [New] ON f(1, Old)), [New] ORDER BY b, Old');
});

test('a row source is parsed, so that a FROM in a text or a subquery misleads nothing', () => {
  expect(
    shapeOfSql(
      'SELECT TOP 9 ID, " from " & Left(Nz(Name, ""), 3) AS Shown FROM People WHERE ID In (SELECT P FROM Jobs);',
    ),
  ).toEqual({
    sources: ['People'],
    columns: [
      { name: 'ID', uses: ['ID'] },
      { name: 'Shown', uses: ['Name'] },
    ],
  });
});
