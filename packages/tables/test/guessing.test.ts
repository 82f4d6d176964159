import { describe, expect, test } from 'vitest';
import { isAboutContent } from '@listport/core/adapter-kit';
import { listport } from '#test/outside';
import { bytesOfParts, casePath, zipInput } from '#test/packages';
import { all, listOf, open, save, siteOf, textInput } from '#test/sites';
import { tableOf } from '#test/tables';

/** Reads a case by its name, or the text of a CSV file. Gives its columns by title, and each doubt with its remedy. */
async function read(source, options = {}) {
  const isText = typeof source === 'string' && source.includes('\n');
  const input =
    typeof source !== 'string' ? source : isText ? textInput('a.csv', source) : casePath(`tables/${source}`);
  const { lists, diagnostics } = await open(input, { options });
  const [{ fields, items }] = lists;
  const rows = await all(items);
  return {
    list: lists[0],
    types: Object.fromEntries(fields.map(({ title, type }) => [title, type])),
    columns: Object.fromEntries(
      fields.map(({ name, title }) => [title, rows.map(({ values }) => values[name]?.value)]),
    ),
    doubts: diagnostics.filter(isAboutContent).map(({ message, remedy }) => `${message} ${remedy}`),
  };
}

const told = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const column = (...cells) => `Name,A\n${cells.map((cell, index) => `n${index},"${cell}"\n`).join('')}`;

describe('no row vanishes', () => {
  test.each([
    ['narrow-header.csv', ['Ann', 'Bob', 'Cat', 'Dan', 'Eve'], [/^Row 5 .*4 cells in place of 2/]],
    ['one-col-commas.csv', ['Ann', 'Bob', 'Smith, John', 'Eve'], [/one cell.*--separator/]],
    ['title3.csv', ['Ann', 'Bob'], [/^Row 1 \("Sales report.*above the header.*--header-row/]],
    ['ragged.csv', ['A', 'Smith', 'B'], [/^Row 3 /]],
    ['Name,B,C\na,b\nc,d,e\n', ['a', 'c'], [/^Row 2 .*2 cells/]],
    ['Name,B\n"a\r\nb",x\n\nc,d,e\n', ['a\r\nb', 'c'], [/^Row 5 /]],
    ['Name,B\na,x,\nb,y,\n', ['a', 'b'], []],
    [',Name,B\nx,a,c\ny,b,d\n', ['a', 'b'], []],
    ['Name,B\na,b\nc,d\ne,f,g,h\ni,j,k,l\nm,n\no,p\n', ['a', 'c', 'e', 'i', 'm', 'o'], [/^Row 4 /, /^Row 5 /]],
    ['Report\nBy,Ann\n\nName,B,C,D\na,b,c,d\n', ['a'], [/^Row 1 /, /^Row 2 /]],
    ['Sales\nName,2023,2024\na,1,2\nb,3,4\n', ['a', 'b'], [/^Row 1 /]],
    ['Name,B\na,x\nName,B\n', ['a', 'Name'], [/^Row 3 .*repeats the header/]],
    ['Name,Qty\na,1\nb,2\n,3\n', ['a', 'b', undefined], [/^Row 4 .*total/]],
    ['Name,Qty\n,kg\na,1\nb,2\n', [undefined, 'a', 'b'], [/^Row 2 .*units/]],
    ['Name,Qty\nTotal Recall,7\nSum Ting,8\nTotal Wine,9\n', ['Total Recall', 'Sum Ting', 'Total Wine'], []],
    ['Name,Qty\na,1\nb,2\nTotal 2024,3\n', ['a', 'b', 'Total 2024'], [/^Row 4 .*total/]],
    ['Name,London,IT\nBob,Paris,HR\nCy,London,IT\n', ['Bob', 'Cy'], [/^Row 1 .*--header-row 0/]],
    ['Name,Qty\na,1\nb,2\nc,3\n', ['a', 'b', 'c'], []],
    ['Name,Qty\na,1\nSubtotal,1\nb,5\n', ['a', 'Subtotal', 'b'], [/^Row 3 .*total/]],
  ])('of %j', async (source, names, doubts) => {
    expect(await read(source)).toMatchObject({ columns: { Name: names }, doubts: told(...doubts) });
  });

  test('a total is an item, with a warning that names its row', async () => {
    expect(await read('total-row.csv')).toMatchObject({
      list: { items: { count: 5 } },
      doubts: told(/^Row 6 .*total/),
    });
  });

  test('a record in place of a header is warned of, and can be overruled', async () => {
    expect((await read('noheader.csv')).doubts).toEqual(told(/^Row 1 .*--header-row 0/));
    expect(await read('noheader.csv', { headerRow: 0 })).toMatchObject({
      columns: { 'Column 3': [10, 20, 30] },
      doubts: [],
    });
  });

  test('a named header row is no guess', async () => {
    expect(await read('title3.csv', { headerRow: '2' })).toMatchObject({ columns: { Qty: [1, 2] }, doubts: [] });
    expect((await read('title3.csv', { headerRow: '1' })).list.items.count).toBe(3);
    await expect(read('title3.csv', { headerRow: '9' })).rejects.toThrow('row 9');
  });
});

describe('a cell stays what it is', () => {
  test.each([
    ['versions.csv', { Version: ['1.1', '1.10', '2.0'], Clause: ['4.10', '4.1', '4.20'] }, [/"Version"/, /"Clause"/]],
    [
      'phones.csv',
      { Phone: ['612 345 678', '699 000 111'], Ip: ['192.168.100.200', '10.100.200.250'] },
      [/"Phone=number"/, /"Ssn"/],
    ],
    ['yesno.csv', { Country: ['NO', 'NO'], Answer: [true, false] }, []],
    ['apos.csv', { Note: ["'-quoted'", "'@home"] }, []],
    ['sortcodes.csv', { 'Sort code': ['20-11-45', '30-09-71'] }, [/"Sort code".*--date-order/]],
    ['birth2.csv', { Born: ['15/03/28', '20/04/55'] }, [/"Born".*--date-order/]],
    ['mixdate.csv', { 'US date': ['2024-04-03', '2024-06-05'] }, [/"US date".*as "UK date" has it.*--date-order/]],
    ['comma-german.csv', { Menge: [1000, 12500], Preis: [1.5, 2.25] }, [/"Menge".*as "Preis" has it.*--decimal/]],
    ['pages-poison.csv', { Amount: ['1,500', '2,250'], Pages: ['1,2', '3,4'] }, [/"Pages"/, /"Amount".*--decimal/]],
    ['cur.csv', { Price: ['1234.5', '20'], Pct: [0.12, 0.075], Neg: [-5, 3] }, []],
    ['semi-commas-h.csv', { Ort: ['Bonn', 'Ulm'] }, [/--separator/]],
    ['export-to-csv-plain.csv', { Tags: [['Red', 'Blue'], ['Red']], Cost: ['1250.5', '3'] }, []],
  ])('in %s', async (name, columns, doubts) => {
    expect(await read(name)).toMatchObject({ columns, doubts: told(...doubts) });
  });

  test.each([
    [['1,000', '1000', '2.5']],
    [['10', '10.0']],
    [['4.2', '4.10']],
    [['yes', 'TRUE', 'no']],
    [['25/1/2024', '25/01/2024']],
    [['1.000', '12.500']],
    [['$5', '€6']],
    [['5%', '6']],
    [['123.456.789', '987.654.321']],
  ])('%j stay text, with a warning', async (cells) => {
    expect(await read(column(...cells))).toMatchObject({
      columns: { A: cells },
      doubts: told(/in "A".*kept as text.* --/),
    });
  });

  test.each([
    [['007', '8']],
    [['+44', '+49']],
    [['(1)', '(2)']],
    [['1234567890123456']],
    [['1E5', '2E5']],
    [['12345-06-07']],
  ])('%j are no numbers or dates', async (cells) =>
    expect(await read(column(...cells))).toMatchObject({ columns: { A: cells }, doubts: [] }),
  );

  test.each([
    [['12.50', '3', '7.25'], 'number', [12.5, 3, 7.25]],
    [['19.99', '5.50', '3.5'], 'number', [19.99, 5.5, 3.5]],
    [['2.0', '1.25'], 'number', [2, 1.25]],
    [['1 234', '15'], 'integer', [1234, 15]],
    [['1.234,50 €', '-3,00 €'], 'currency', ['1234.5', '-3']],
    [['$1,234', '($5)', '-$6'], 'currency', ['1234', '-5', '-6']],
    [['0.7%', '100%'], 'number', [0.007, 1]],
  ])('%j are of the type %s', async (cells, type, values) => {
    expect(await read(column(...cells))).toMatchObject({ types: { A: type }, columns: { A: values }, doubts: [] });
  });

  test('a year with no century is warned of, even where the order is given', async () => {
    expect(await read('birth2.csv', { dateOrder: 'dmy' })).toMatchObject({
      columns: { Born: ['2028-03-15', '1955-04-20'] },
      doubts: told(/no century/),
    });
  });

  test('several values read back as they were, whatever they hold', async () => {
    const cells = [['red; dark'], ['red', 'dark'], ['["a"]'], ['a;', 'b']];
    const rows = cells.map((value) => ({ A: { type: 'choices', value } }));
    for (const name of ['a.csv', 'a.xlsx']) {
      const { input } = await save(siteOf(listOf('L', [{ name: 'A', type: 'choices', choices: [] }], rows)), name);
      expect((await read(input)).columns.A).toEqual(cells);
    }
  });
});

describe('a guess can be overruled', () => {
  test.each([
    ['comma-german.csv', ['Menge=text'], { Menge: ['1.000', '12.500'], Preis: [1.5, 2.25] }],
    ['comma-german.csv', ['*=text'], { Menge: ['1.000', '12.500'], Preis: ['1,50', '2,25'] }],
    ['versions.csv', ['*=text', 'version=number'], { Version: [1.1, 1.1, 2], Clause: ['4.10', '4.1', '4.20'] }],
    ['A=B,C\n007,20240102\n', ['A=B=number', 'C=date'], { 'A=B': [7], C: ['2024-01-02'] }],
    ["ID,A\r\n1,'@home\r\n", ['A=text'], { A: ["'@home"] }],
    ['A,B\nY,1\nN,0\n', ['*=yesno'], { A: [true, false], B: [true, false] }],
  ])('in %j by %j', async (source, columnType, columns) => {
    expect(await read(source, { columnType })).toMatchObject({ columns, doubts: [] });
  });

  test('a cell that does not fit its given type stays text, with a warning', async () => {
    expect(await read(column('5', 'n/a'), { columnType: ['A=number'] })).toMatchObject({
      columns: { A: [5, 'n/a'] },
      doubts: told(/"n\/a" in "A"/),
    });
  });

  test.each([
    [['--column-type', 'Orte=text'], 'Did you mean "Ort"?'],
    [['--column-type', 'Ort=word'], 'TITLE=TYPE'],
    [['--header-row', 'two'], 'not the number of a row'],
    [['--separator', '"'], 'A separator cannot be'],
  ])('%j is wrong usage', (flags, said) => {
    const result = listport('inspect', casePath('tables/semi-commas-h.csv'), ...flags);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(said) });
  });

  test('by the separator', async () => {
    expect(await read('semi-commas-h.csv', { separator: ',' })).toMatchObject({
      columns: { Name: ['Müller', 'Meier'] },
      doubts: [],
    });
    expect((await read('A\tB,C\nx\ty,z\n', { separator: 'tab' })).columns).toEqual({ A: ['x'], 'B,C': ['y,z'] });
  });
});

describe('in a workbook', () => {
  async function workbook(rows, { after = '', formats = [] } = {}) {
    const parts = await bytesOfParts((await save(siteOf(listOf('L', [], [])), 'a.xlsx')).input);
    const cell = (given) => (given.startsWith('<') ? given : `<c t="inlineStr"><is><t>${given}</t></is></c>`);
    const data = rows.map((cells) => `<row>${cells.map(cell).join('')}</row>`).join('');
    const codes = formats.map((code, index) => `<numFmt numFmtId="${170 + index}" formatCode="${code}"/>`).join('');
    const styles = formats.map((_, index) => `<xf numFmtId="${170 + index}"/>`).join('');
    return zipInput('a.xlsx', {
      ...parts,
      'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`,
      'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data}</sheetData>${after}</worksheet>`,
    });
  }
  const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

  test('merged headers are joined', async () => {
    expect(await read('merged-head.xlsx')).toMatchObject({
      columns: { Name: ['A', 'B'], 'Q1 Plan': [1, 5], 'Q1 Actual': [2, 6], 'Q2 Plan': [3, 7], 'Q2 Actual': [4, 8] },
      doubts: [],
    });
  });

  test('a merged value is in each of its rows', async () => {
    expect((await tableOf(casePath('tables/merged-down.xlsx'))).rows.map(({ Region }) => Region)).toEqual([
      'North',
      'North',
      'North',
      'South',
    ]);
  });

  test('a merged title is no header', async () => {
    const input = await workbook([['Report'], ['A', 'B'], ['x', number(1)]], {
      after: '<mergeCells><mergeCell ref="A1:B1"/></mergeCells>',
    });
    expect(await read(input)).toMatchObject({ columns: { A: ['x'], B: [1] }, doubts: told(/^Row 1 /) });
  });

  test('formulas with no saved result are warned of', async () => {
    expect((await read('formula-nocache.xlsx')).doubts).toEqual(told(/"Sum" have no saved result/));
  });

  test('text cells stay text, unless a type is given', async () => {
    const input = await workbook([
      ['A', 'B', 'C'],
      ['12', '2024-01-02', 'true'],
    ]);
    expect((await read(input)).types).toEqual({ A: 'text', B: 'text', C: 'text' });
    expect((await read(input, { columnType: ['A=number'] })).columns.A).toEqual([12]);
  });

  test('cells that are kept as text keep their units', async () => {
    const rows = [
      ['A', 'B'],
      [number(5, 1), number(0.07, 3)],
      [number(5, 2), 'n/a'],
    ];
    const input = await workbook(rows, { formats: ['\\$0', '[$€-407]0', '0%'] });
    expect(await read(input)).toMatchObject({
      columns: { A: ['$5', '€5'], B: ['7%', 'n/a'] },
      doubts: told(/other units/),
    });
  });

  test('formats give currency and percentages', async () => {
    const input = await workbook(
      [
        ['A', 'B', 'C'],
        [number(1.5, 1), number(0.25, 2), number(3, 3)],
      ],
      {
        formats: ['#,##0.00\\ [$€-407]', '0%', '[$-407]0.0'],
      },
    );
    expect((await read(input)).list.fields).toMatchObject([
      { type: 'currency' },
      { percent: true },
      { type: 'integer' },
    ]);
  });
});
