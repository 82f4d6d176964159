// Each rule of guessing at its edges. guessing.test.ts has whole files.
import { describe, expect, test } from 'vitest';
import { findSeparator, NO_SEPARATOR } from '../src/csv/separator.js';
import { findHeader, looksLikeHeader, looksLikeRecord, readHeader, recursBelow } from '../src/sheet/find-header.js';
import { all, open, textInput } from '#test/sites';

/** Rows from `a,b|c,d`. */
const rowsOf = (text) => text.split('|').map((line) => ({ cells: line.split(',') }));

test.each([
  ['a,b\nc,d', { separator: ',', share: 1, lines: 2, rival: undefined }],
  ['a|b\r\n  \r\nc|d\re', { separator: '|', share: 2 / 3, lines: 3 }],
  ['a\nb', { separator: ',', share: 0 }],
  ['', { separator: ',', share: 0, lines: 0 }],
  ['a;b,c\nd;e,f', { separator: ';', rival: ',' }],
  ['a;b,c,d\ne;f,g,h', { separator: ',', rival: ';' }],
  ['a; b,c\nd; e,f', { separator: ',' }],
  ['a; b;c,d,e\nf; g; h,i,j', { separator: ';' }],
  ['a,b\nc;d,e\nf;g', { separator: ',', rival: undefined }],
  ['"a,b,""c,";d\ne; "f,g\nh,i"\nj;"k,', { separator: ';', share: 1, lines: 3 }],
  ['5",a\n6",b', { separator: ',', lines: 2 }],
  ['a,b\nc,d,e\nf,g,h', { share: 2 / 3 }],
  ['a,b\n'.repeat(60), { lines: 50 }],
  ['Price\n1,5\n -22,25 \n30', { separator: NO_SEPARATOR, share: 0, rival: ',' }],
  ['Title\na1,5\na2,5', { separator: ',' }],
  ['Title\n1,5a\n2,5', { separator: ',' }],
  ['Title\n1;5\n2;5', { separator: ';' }],
  ['Name\nSmith, John\nDoe, Jane', { separator: NO_SEPARATOR }],
  ['Title\na\t b\nc\t d', { separator: '\t' }],
  ['Name\na\nb;c\nd', { separator: NO_SEPARATOR, rival: ';' }],
  ['Name\na;b\nc', { separator: ';' }],
  ['T\nU\nV\nW\na;b\nc;d', { separator: ';' }],
  ['T\na;b\nU\nV\nW\nc;d', { separator: NO_SEPARATOR }],
  ['a;b', { separator: ';' }],
])('the separator of %j', (head, guess) => expect(findSeparator(head)).toMatchObject(guess));

describe('a header', () => {
  test.each([
    ['1|2|3', 'record'],
    ['007|2|3', 'record'],
    [' 2023 |2024|1999', 'record'],
    ['2023|1|2', 'header'],
    ['12023|20231|2', 'record'],
    ['20231|1|2', 'record'],
    ['1a|1|2', 'header'],
    ['a1|1|2', 'header'],
    ['yes|1|2', 'header'],
    ['ann@example.org|http://a.example|https://b.example', 'record'],
    ['https://b.example|ann@example.org', 'record'],
    ['to ann@example.org|bob@example.org', 'header'],
    ['ann@example.org too|bob@example.org', 'header'],
    ['a|b|c', 'neither'],
    ['a|1|b', 'neither'],
    ['a|1|2|b||', 'header'],
    [',a|1,b|2,c', 'neither'],
    ['1,A|2,3|4,5', 'neither'],
  ])('the first row of %j looks like: %s', (text, look) => {
    expect([looksLikeRecord(rowsOf(text), 0), looksLikeHeader(rowsOf(text), 0)]).toEqual([
      look === 'record',
      look === 'header',
    ]);
  });

  test("a workbook's cell has the look of its type", () => {
    const rows = [
      { type: 'text', value: '1' },
      { type: 'number', value: 2 },
      { type: 'number', value: 3 },
    ].map((cell) => ({ cells: [cell] }));
    expect([looksLikeHeader(rows, 0), looksLikeRecord(rows, 1), looksLikeHeader(rows, 3)]).toEqual([true, true, false]);
  });

  test.each([
    ['Title|A,B|a,b', 1],
    ['Title|A,B', 0],
    ['Title|By|A,B,C|a,b,c', 2],
    ['T,U|A,B,C|1,2,3|4,5,6', 1],
    ['T,U|A,B,C|a,b,c|d,e,f', 0],
    ['T,U|A,B|1,2|3,4', 0],
    ['Title|1,2|3,4|5,6', 0],
    ['A|a,b|c|d,e|f|g', 0],
    ['A,B|a,b|c,d,e,f,g|h,i', 0],
    ['Title|A,B|1,|2,|3,x|4,', 1],
    ['T|U,V|A,B,C,D|a,b|c,d|e,f,g,h', 0],
    ['T|A,B|a,b|c|d,e', 1],
  ])('in %j is row %i', (text, index) => expect(findHeader(rowsOf(text))).toBe(index));

  test.each([
    ['N,Q1,|,Plan,Actual|a,1,2|b,3,4', [{ spans: [[1, 2]] }], ['N', 'Q1 Plan', 'Q1 Actual'], 2],
    ['N,Q1,|,Plan,Actual|a,1,2|b,3,4', [], ['N', 'Q1', ''], 1],
    [',Q1,|,Plan,Actual|a,1,2|b,3,4', [{ spans: [[1, 2]] }], ['', 'Q1 Plan', 'Q1 Actual'], 2],
    ['Title,|A,B|1,2|3,4', [{ spans: [[0, 1]] }], ['Title', 'Title'], 1],
    ['N,Q|a,b|c,d', [{ spans: [] }], ['N', 'Q'], 1],
    ['N, two \n lines |N,x|a,b', [{}, { joinsAbove: true }], ['N', 'two lines x'], 2],
    ['N,Q|1,2|3,4', [{}, { joinsAbove: true }], ['N', 'Q'], 1],
    ['N,Q', [], ['N', 'Q'], 1],
  ])('of %j with %j', (text, merges, titles, height) => {
    const rows = rowsOf(text).map((row, index) => ({ ...row, ...merges[index] }));
    expect(readHeader(rows, 0)).toEqual({ titles, height });
  });

  test.each([
    ['a,b|c,d|e,b', true],
    ['a,b|c,d|a,b', false],
    ['a,,b|c,,d', false],
    ['a,,b|a,,b', false],
  ])('a cell of the first row of %j recurs: %s', (text, recurs) => expect(recursBelow(rowsOf(text), 0)).toBe(recurs));
});

/** Gives the type and the values of each column but the first, and all that is said. */
async function guess(text, options) {
  const { lists, diagnostics } = await open(textInput('a.csv', text.replaceAll('|', '\n')), { options });
  const items = await all(lists[0].items);
  const cell = (value) =>
    value === undefined ? '-' : `${value.type} ${JSON.stringify(value.value)}${value.zone ? ` ${value.zone}` : ''}`;
  const columns = lists[0].fields
    .filter(({ title }) => title !== 'N' && title !== 'ID')
    .map(
      ({ name, title, id, ...type }) =>
        `${title} ${JSON.stringify(type)}: ${items.map(({ values }) => cell(values[name])).join(', ')}`,
    );
  const said = diagnostics.map(({ code, place, count, message, remedy = '' }) =>
    `${code} at ${place.line} ×${count}: ${message} ${remedy}`.trim(),
  );
  return [...columns, ...said].map((line) => `  ${line.replace(/x{200,}/g, 'x…')}\n`).join('');
}

const column = (cells, title = 'A', separator = ';') =>
  [
    `N${separator}${title}`,
    ...cells.map((cell, index) => `n${'abcdef'[index]}${separator}"${cell.replaceAll('"', '""')}"`),
  ].join('|');

test('the types of columns, and what is said of them', async () => {
  const cases = [
    ...[
      ['2147483647', ' 1 ', ''],
      ['2147483648'],
      ['2024-01-02', '2024-01-03T00:00:00'],
      ['2024-01-02T00:00:01'],
      ['2024-01-02T00:00:00Z'],
      ['no', 'yes'],
      ['no', 'no'],
      ['1', 'x', '2'],
      [' ', ''],
      ['x'.repeat(255)],
      ['x'.repeat(256)],
      ['a\nb'],
      ['["a"]', '["b","c"]', ' '],
      ['["a"]', 'b'],
      ['["a; b"]', 'c; d'],
      ['["a; b"]', 'c;d'],
      ['1.40', '1.5'],
      ['1.41', '1.20', '1.5'],
      ['1.10', '1.25'],
      ['1,001.10', '1.5'],
      ['1.10%', '1.5%'],
      ['$1.10', '1.5'],
      ['$5', '€6'],
      ['5%', '6'],
      ['5%', '7%'],
      ['123 456', '654 321'],
      ['123 456.5', '654 321.5'],
      ['1.234.567', '7.654.321'],
      ['1.234.567', '12.654.321'],
      ['1,5', '2,5'],
      ['1,500', '2,250'],
      ['1.234', '2.345'],
      ['01/02/2024', '03/04/2024'],
      ['01/01/2024', '02/02/2024'],
      ['25/01/24', '26/01/24'],
      ['2-Jan-24'],
      ['10', ' 10', '10.0'],
    ].map((cells) => [column(cells)]),
    [column(['1.10', '1.5'], 'Price')],
    [column(['1', '1,5', '2,5'], 'A', ',')],
    [column(['1,5', '2,5'], 'A', ','), { decimal: 'comma' }],
    [column(['1,25', '2,5'], 'A', ',')],
    [column(['1.234', '2.345'], 'A', ',')],
    [column(['1.230', '2.345'], 'A', ',')],
    [column(['1,234', '2,345'], 'A', ',')],
    [column(['01.02.2024', '03.04.2024'], 'A', ',')],
    ['N;A;B;C|a;01/02/2024;25/01/2024;01/25/2024'],
    ['N;A;B;C;D|a;01/02/2024;1,25;;25/01/2024'],
    ['N;A;B|a;01/02/24;25/01/2024'],
    ['N;A;B|a;01/02/24;25/01/2024', { columnType: ['A=date'] }],
    ['N;A;B|a;1.000;1.25'],
    ...[
      ['number', ['$5', '€6', 'n/a', 'none', ' ']],
      ['number', ['10', '10.0', '4.10']],
      ['number', ['']],
      ['currency', ['5']],
      ['percent', ['5%', '0.5']],
      ['datetime', ['2024-01-02']],
      ['date', ['01/02/2024', '25/01/2024', 'x']],
      ['yesno', ['no']],
      ['text', ['["a"]']],
    ].map(([type, cells]) => [column(cells), { columnType: [`A=${type}`] }]),
    ...[
      'Grand-total :;7',
      'totals;n/a 7',
      'Totally;7',
      'North total;7',
      'North total;3',
      'Total 2024;3',
      'A total loss;3',
      'c;3',
      ';7',
      ';-3',
      'Total;x',
      'Total;7|c;4',
      'Total;x7|c;x',
      ';3|c;4',
    ].map((last) => [`N;A|a;1|b;2|${last}`]),
    ['N;A|a;0|b;2|;2'],
    ['N;A|a;$0.1|b;$0.2|;$0.3'],
    ['N;A;B|a;1;|b;2;x|c;3;'],
  ];
  let results = '';
  for (const [text, options] of cases) {
    results += `${JSON.stringify([text.replace(/x{200,}/, (long) => `x × ${long.length}`), options].filter(Boolean))}\n${await guess(text, options)}`;
  }
  await expect(results).toMatchFileSnapshot('golden/guesses.txt');
});
