// Each expected answer is worked out from Access's documented rules, or by plain code from mdb-export's rows.
import { describe, expect } from 'vitest';
import { asSqlite, columnsOf, databaseFile, harbourDatabase, mdbExport } from '#test/databases';
import { corpus, corpusTest, INVENTORY, succeed, temporary, testWith } from '#test/outside';
import { open, save } from '#test/sites';

const test = testWith('sqlite3');
const LEAP_DAY = 45_351 + 14.5 / 24; // Thursday, 29 February 2024, 14:30

function database() {
  const sample = harbourDatabase();
  const one = {
    name: 'One',
    columns: columnsOf('T text, N double, I long, D date, Y yesno, C currency, NoT text, NoN long, NoD date'),
    rows: [['Ärger im Hafen', 2.5, -7, LEAP_DAY, true, 1000, null, null, null]],
  };
  const words = {
    name: 'Words',
    columns: columnsOf('W text, Rank long'),
    rows: [
      ['Zebra', 1],
      ['éclair', 2],
      ['Éclair', 2],
      ['apple', 3],
      ['APPLE ', 3],
      ['co-op', 4],
      ['cone', 5],
      [null, 6],
    ],
  };
  return { ...sample, tables: [...sample.tables, one, words], objects: [{ name: 'Far', type: 4, connect: 'ODBC;' }] };
}

/** Saves queries in the sample, and gives the rows of each one's view as the sqlite3 program reads them. */
async function viewsOf(queries) {
  const { site } = await open(databaseFile(database()));
  site.web.queries = queries.map((sql, index) => ({ name: `Q${index}`, kind: 'select', sql }));
  const path = temporary()('a.sqlite');
  const { diagnostics } = await save(site, path);
  const ask = (sql) => JSON.parse(succeed('sqlite3', ['-json', path, sql]) || '[]');
  return ask('select View, Problem from "Saved Queries"').map(({ View, Problem }, index) => {
    if (View) return ask(`select * from ${View}`);
    expect(diagnostics.map(({ message }) => message)).toContain(`The query "Q${index}" has no view. ${Problem}`);
    return Problem;
  });
}

const EXPRESSIONS = {
  'Null in & and +': [
    ['[NoT] & "a"', 'a'],
    ['[NoT] & NoN', null],
    ['[NoT] + "a"', null],
    ['T + "!"', 'Ärger im Hafen!'],
    ['NoN + 1', null],
    ['"1" + 1', 2],
    ['N & I & C & N*2', '2.5-70.15'],
    ['Nz(NoN) + Nz(I)', -7],
    ['Nz(NoN)', ''],
    ['Nz(NoN, 5) * 2', 10],
    ['Nz([NoT], 0)', '0'],
    ['IsNull([NoT])', -1],
  ],
  arithmetic: [
    ['I / 2', -3.5],
    ['I \\ 2', -3],
    ['7.5 \\ 2.5', 4],
    ['I Mod 3', -1],
    ['-2 ^ 2', -4],
    ['2 ^ -1', 0.5],
    ['1 + 6 \\ 2 * 2', 2],
    ['I / 0', null],
    ['C + C + C = 0.3', -1],
    ['Int(-N)', -3],
    ['Fix(-N)', -2],
    ['Sgn(I) * Abs(I)', -7],
    ['Sqr(16)', 4],
    ['Round(Log(Exp(2)), 9)', 2],
    ['Val("1 2abc")', 12],
  ],
  rounding: [
    ['Round(N)', 2],
    ['Round(N + 1)', 4],
    ['Round(-N)', -2],
    ['Round(2.675, 2)', 2.68],
    ['Round(0.125, 2)', 0.12],
    ['CInt(N)', 2],
    ['CInt(40000)', null],
    ['CByte(I)', null],
    ['Mid("abc", 0)', null],
    ['Left("abc", I)', null],
    ['Asc("€")', 128],
    ['Asc("A")', 65],
    ['1E+20 & ""', '1E+20'],
    ['CLng("3.5")', 4],
    ['CCur(1 / 3)', 0.3333],
    ['CCur(0.00025)', 0.0002],
    ['Round(NoN / 2)', null],
  ],
  'yes and no': [
    ['Y', 1],
    ['Y + 0', -1],
    ['Y = -1', -1],
    ['Y = True', -1],
    ['Y = 1', 0],
    ['N > 1', -1],
    ['Not Y', 0],
    ['Y And NoN = 1', null],
    ['I And 2', -1],
    ['Y Xor Yes', 0],
    ['Y & ""', '-1'],
    ['IIf(NoN > 1, "a", "b")', 'b'],
    ['IIf(I > 0, 1, IIf(I < 0, 2, 3))', 2],
    ['Switch(N > 3, "x", N > 2, "y")', 'y'],
    ['Choose(2, "a", "b")', 'b'],
    ['N Between 3 And 1', -1],
    ['I Not In (1, 2)', -1],
  ],
  'comparing text': [
    ['T = "äRGER IM HAFEN"', -1],
    ['T = "Arger im Hafen"', 0],
    ['T < "B"', -1],
    ['T In ("x", "ärger im hafen")', -1],
    ['Left(T, 1) = "ä"', -1],
    ['"a " = "A"', -1],
    ['StrComp("a", "A", 0)', 1],
  ],
  patterns: [
    ['T Like "är*"', -1],
    ['T Like "?rger*HAFEN"', -1],
    ['T Like "[a-b]*"', -1],
    ['T Like "[!a-b]*"', 0],
    ['"a1" Like "a#"', -1],
    ['"a%" Like "a_"', 0],
    ['"a*" Like "a[*]"', -1],
    ['"ab" Like "a[*]"', 0],
    ['"ab" ALike "A_"', -1],
    ['"x7" Like Left("X" & T, 1) & "#"', -1],
    ['[NoT] Like "*"', null],
    ['T Not Like "x*"', -1],
  ],
  'text functions': [
    ['UCase(T)', 'ÄRGER IM HAFEN'],
    ['LCase$(T)', 'ärger im hafen'],
    ['Right(T, 5) & Right(T, 0)', 'Hafen'],
    ['Right("ab", 5)', 'ab'],
    ['Mid(T, 7, 2) & Mid(T, 13)', 'imen'],
    ['Len(T)', 14],
    ['InStr(T, "HAFEN")', 10],
    ['InStr(3, T, "R")', 5],
    ['InStr(3, T, "q")', 0],
    ['InStrRev(T, "E")', 13],
    ['Replace(T, "R", "rr")', 'Ärrgerr im Hafen'],
    ['Replace(T, "ä", "Ae")', 'Aerger im Hafen'],
    ['StrConv(T, 3)', 'Ärger Im Hafen'],
    ['StrReverse("abc")', 'cba'],
    ['Trim(" a ") & Space(2) & String(2, "xy") & Chr(65)', 'a  xxA'],
    ['Str(N) & Str(I)', ' 2.5-7'],
    ['Left([NoT], 1)', null],
    ['IsNumeric("1,200.5e3")', -1],
    ['IsNumeric("12a")', 0],
    ['IsNumeric("")', 0],
    ['IsNumeric([NoT])', 0],
  ],
  dates: [
    ['D > #2/29/24#', -1],
    ['DateValue(D) = #2024-02-29#', -1],
    ['#13/2/95#', '1995-02-13T00:00:00'],
    ['#1-Jan-05 2:30 PM#', '2005-01-01T14:30:00'],
    ['D + 1', '2024-03-01T14:30:00'],
    ['#3/1/2024# - #2/28/2024#', 2],
    ['CDbl(#1/1/1900#)', 2],
    ['Year(D) & Month(D) & Day(D) & Hour(D) & Minute(D)', '20242291430'],
    ['Weekday(D) & Weekday(D, 2)', '54'],
    ['DatePart("q", D) & "/" & DatePart("y", D) & "/" & DatePart("ww", D)', '1/60/9'],
    ['DatePart("ww", #1/3/2021#, 2, 2)', 53],
    ['DatePart("ww", #1/3/2021#)', 2],
    ['DateAdd("yyyy", 1, D)', '2025-02-28T14:30:00'],
    ['DateAdd("m", -1, #3/31/2023#)', '2023-02-28T00:00:00'],
    ['DateAdd("n", 45, D)', '2024-02-29T15:15:00'],
    ['DateDiff("yyyy", #12/31/2023#, D)', 1],
    ['DateDiff("m", D, #12/31/2023#)', -2],
    ['DateDiff("d", D, #3/1/2024#)', 1],
    ['DateDiff("ww", #3/2/2024#, #3/3/2024#)', 1],
    ['DateDiff("w", #3/2/2024#, #3/8/2024#)', 0],
    ['DateDiff("h", #1/1/1960 0:59#, #1/1/1960 1:00#)', 1],
    ['DateSerial(2024, 3, 0)', '2024-02-29T00:00:00'],
    ['TimeSerial(1, 90, 0) & ""', '2:30:00 AM'],
    ['D & ""', '2/29/2024 2:30:00 PM'],
    ['MonthName(2) & WeekdayName(1, True)', 'FebruarySun'],
    ['Year(NoD)', null],
    ['Date() > D', -1],
  ],
  Format: [
    ['Format(D, "yyyy-mm")', '2024-02'],
    ['Format(D, "ddd d mmm yy, h:mm am/pm")', 'Thu 29 Feb 24, 2:30 pm'],
    ['Format(D, "\\Qq ""of"" yyyy")', 'Q1 of 2024'],
    ['Format(D, "Long Date")', 'Thursday, February 29, 2024'],
    ['Format(NoD, "mmmm")', ''],
    ['Format(1234567.125, "#,##0.00")', '1,234,567.13'],
    ['Format(I, "000")', '-007'],
    ['Format(I, "Currency")', '($7.00)'],
    ['Format(0.256, "0.0%")', '25.6%'],
    ['Format(0.5, "#.##")', '.5'],
    ['Format(-0.001, "0.00")', '0.00'],
    ['Format(5551234, "000-0000")', '555-1234'],
    ['Format(Y, "Yes/No")', 'Yes'],
    ['Format(NoN, "0;0;0;\\n\\o")', 'no'],
    ['Format(T, ">")', 'ÄRGER IM HAFEN'],
  ],
  'domain totals': [
    ['DCount("*", "Visits")', 4],
    ['DSum("Fee", "Visits", "Paid")', 219.5],
    ['DMax("[Arrived]", "[Visits]")', '2024-04-28'],
    ['DLookup("Name", "Berths", "Depth > " & N * 4)', 'South quay'],
    ['DCount("ID", "Visits", "Vessel=\'" & Left("ANNA" & T, 4) & "\'")', 2],
    ['DCount("*", "Visits", "Arrived < #" & Format(D, "mm/dd/yyyy") & "#")', 2],
    ['DSum("Fee", "Visits", "ID = 99")', null],
  ],
};

test.each(Object.keys(EXPRESSIONS))("views keep Access's meaning of %s", async (group) => {
  const cases = EXPRESSIONS[group];
  const views = await viewsOf(cases.map(([expression]) => `SELECT ${expression} AS X FROM One`));
  expect(
    cases.map(([expression], index) => [
      expression,
      typeof views[index] === 'string' ? views[index] : views[index][0].X,
    ]),
  ).toEqual(cases);
});

const JOIN = 'Berths INNER JOIN Visits ON Berths.Code = Visits.Berth';
const QUERIES = [
  ['SELECT TOP 2 Fee FROM Visits ORDER BY Fee DESC', 'Fee|340|120.5|120.5'],
  ['SELECT TOP 30 PERCENT ID FROM Visits ORDER BY 1', 'ID|1|2'],
  [`SELECT DISTINCTROW Left(Name, 1) AS L, Depth > 0 AS Deep FROM ${JOIN} ORDER BY Code`, 'L,Deep|N,-1|S,-1'],
  [`SELECT DISTINCTROW Vessel FROM ${JOIN} WHERE Vessel = "anna"`, 'Vessel|Anna|Anna'],
  ['SELECT DISTINCT Rank FROM Words WHERE Rank < 4 ORDER BY Rank DESC', 'Rank|3|2|1'],
  ['SELECT Count(*) AS N FROM Words GROUP BY W ORDER BY W', 'N|1|2|1|1|2|1'],
  [
    'SELECT Min(W) AS A, Max(W) AS B, First(Rank) AS C, Last(Rank) AS D FROM Words WHERE Rank <> 3',
    'A,B,C,D|cone,Zebra,1,6',
  ],
  ['SELECT Sum(Paid) AS P, Avg(Fee) AS A, Round(StDev(ID), 4) AS S FROM Visits', 'P,A,S|-2,170,1.7078'],
  ['SELECT ID FROM Visits ORDER BY Paid, ID', 'ID|1|3|2|5'],
  ['SELECT [twice] + 1 AS More, Fee * 2 AS Twice, Visits.ID AS ID FROM Visits WHERE ID = 3', 'More,Twice,ID|199,198,3'],
  [
    'SELECT Visits.ID, b.ID, Visits.Fee + 1 FROM Visits, Visits AS b WHERE Visits.ID = 1 AND b.ID = 2',
    'Visits.ID,b.ID,Expr1002|1,2,121.5',
  ],
  [
    'SELECT Code, Count(W) AS N FROM (Words INNER JOIN Visits ON Words.Rank = Visits.ID) RIGHT JOIN Berths ON Visits.Berth = Berths.Code GROUP BY Code',
    'Code,N|N1,3|N2,0|S1,3',
  ],
  [
    'SELECT ID, Cargo.Value FROM Visits WHERE ID < 4 ORDER BY ID, Cargo.Value',
    'ID,Visits.Cargo.Value|1,Salt|1,Timber|2,Timber|3,',
  ],
  [
    'SELECT Cargo, Papers.FileName AS F FROM Visits WHERE Visits.Cargo.Value = "timber" ORDER BY ID',
    'Cargo,F|Timber; Salt,|Timber,Manifest.txt',
  ],
  ['SELECT ID, DSum("Fee", "Visits", "ID <= " & [ID]) AS Running FROM Visits WHERE ID > 2', 'ID,Running|3,559.5|5,680'],
  [
    'SELECT Code FROM Berths WHERE Not Exists (SELECT * FROM Visits WHERE Berth = Code) Or Depth >= ALL (SELECT Depth FROM Berths) ORDER BY Code',
    'Code|N2|S1',
  ],
  [
    'SELECT ID FROM Visits AS a WHERE ID In (SELECT TOP 1 ID FROM Visits WHERE Berth = a.Berth ORDER BY Arrived DESC)',
    'ID|3|5',
  ],
  ['SELECT x.N FROM [SELECT Count(*) AS N FROM Visits]. AS x', 'N|4'],
  [
    'SELECT Vessel AS V FROM Visits UNION SELECT "BJÖRN" FROM One UNION ALL SELECT "Anna" FROM One ORDER BY V DESC',
    'V|Clara|Björn|Anna|Anna',
  ],
  ['SELECT DISTINCT Count(*) AS N FROM Visits GROUP BY Vessel ORDER BY Count(*) DESC', 'N|2|1'],
  [
    'TRANSFORM Count(ID) SELECT Vessel, Sum(Fee) AS Total FROM Visits GROUP BY Vessel PIVOT Berth',
    'Vessel,Total,N1,S1|Anna,241,1,1|Björn,340,,1|Clara,99,1,',
  ],
  [
    'TRANSFORM Nz(Sum(Fee), 0) SELECT Berth FROM Visits GROUP BY Berth PIVOT Format(Arrived, "mmm") In ("Apr", "Mar")',
    'Berth,Apr,Mar|N1,99,0|S1,120.5,0',
  ],
  ['TRANSFORM Count(*) SELECT Y FROM One GROUP BY Y PIVOT NoN', 'Y,<>|1,1'],
  ['SELECT Q10.b.ID, [Visits.ID] + Expr1002 AS S FROM Q10', 'b.ID,S|2,122.5'],
];

test("views keep Access's meaning of each clause", async () => {
  const views = await viewsOf(QUERIES.map(([sql]) => sql));
  const textOf = (rows) =>
    typeof rows === 'string' ? rows : [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].join('|');
  expect(QUERIES.map(([sql], index) => [sql, textOf(views[index])])).toEqual(QUERIES);
});

test('a query with no exact translation is reported with its cause, and harms no other', async () => {
  const cases = [
    ['SELECT MyTax(Fee) FROM Visits', 'It calls MyTax'],
    ['SELECT * FROM Q0', 'It reads the query "Q0". That calls MyTax'],
    ['SELECT * FROM Q2', 'reads itself'],
    ['SELECT * FROM Far', '"Far", which is a linked table'],
    ["SELECT * FROM T IN 'other.mdb'", 'another database'],
    ['SELECT CDate(T) FROM One', "the settings of the user's Windows"],
    ['SELECT Format(N, "Scientific") FROM One', 'The format "Scientific"'],
    ['SELECT ID FROM Visits, Visits AS b', 'more than one table'],
    ['SELECT ID FROM Visits WHERE Vessel = [Which?] AND Fee > Forms!F!Least', '2 parameters: Which?, Forms!F!Least'],
    ['SELECT FROM Visits', 'The SQL has "FROM" where a value should be'],
    [`SELECT ${'Abs('.repeat(40)}I${')'.repeat(40)} FROM One`, 'nested too deeply'],
    [`SELECT I AS A0, ${Array.from({ length: 40 }, (_, at) => `A${at} * A${at} AS A${at + 1}`)} FROM One`, 'too long'],
  ];
  const views = await viewsOf([...cases.map(([sql]) => sql), 'SELECT I FROM One']);
  expect(views).toEqual([...cases.map(([, cause]) => expect.stringContaining(cause)), [{ I: -7 }]]);
});

test.each([
  ['Abs(', ')'],
  ['(1 + 2 * ', ')'],
  ['IIf(Y, ', ', 0)'],
  ['(SELECT Max(ID) FROM Visits WHERE ID > ', ')'],
  ['Len(Format(Round(', '), "0.0") & T)'],
  ['Len(Replace(T, "a", ', '))'],
])('however deeply %s is nested, the database stays readable', async (before, after) => {
  const views = await viewsOf(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 17, 20, 24, 28, 32].map(
      (depth) => `SELECT ${before.repeat(depth)}I${after.repeat(depth)} FROM One`,
    ),
  );
  expect([views[0].length, views.at(-1)]).toEqual([1, expect.stringMatching(/too (deeply|long)/)]);
});

describe('real queries', () => {
  const sums = (rows, keyOf, amountOf) =>
    rows.reduce((all, row) => all.set(keyOf(row), (all.get(keyOf(row)) ?? 0) + amountOf(row)), new Map());

  corpusTest("Northwind's crosstab and its top ten have the answers that plain code gives", async () => {
    const path = corpus('access/Northwind97.mdb');
    const [orders, products] = ['Orders', 'Products'].map(
      (name) => new Map(mdbExport(path, name).map((row) => [Object.values(row)[0], row])),
    );
    const lines = mdbExport(path, 'Order Details')
      .map((line) => ({ ...products.get(line.ProductID), ...orders.get(line.OrderID), ...line }))
      .filter(({ OrderDate }) => OrderDate.startsWith('1995'));
    const expected = sums(
      lines,
      (line) => `${line.ProductName} ${line.CustomerID} Qtr ${Math.ceil(line.OrderDate.slice(5, 7) / 3)}`,
      (line) => line.UnitPrice * line.Quantity * (1 - line.Discount),
    );
    const { ask } = await asSqlite(path);
    const cells = ask('select * from "Quarterly Orders by Product"').flatMap((row) =>
      Object.entries(row).flatMap(([name, amount]) =>
        name.startsWith('Qtr') && amount !== null ? [[`${row.ProductName} ${row.CustomerID} ${name}`, amount]] : [],
      ),
    );
    expect(cells).toHaveLength(expected.size);
    // The query rounds each line to a cent.
    expect(cells.filter(([key, amount]) => !(Math.abs(amount - expected.get(key)) < 0.016))).toEqual([]);
    const byPrice = [...products.values()]
      .sort((a, b) => b.UnitPrice - a.UnitPrice)
      .map(({ ProductName }) => ProductName);
    expect(ask('select * from "Ten Most Expensive Products"').map((row) => row.TenMostExpensiveProducts)).toEqual(
      byPrice.slice(0, 10),
    );
    const names = ask('select * from "Current Product List"').map(({ ProductName }) => ProductName);
    expect(names).toEqual(names.toSorted((a, b) => a.replace(/['-]/g, '').localeCompare(b.replace(/['-]/g, ''), 'en')));
  });

  corpusTest('the stock in Northwind 2007, a query of its own aliases, is what plain code gives', async () => {
    const path = corpus('access/Northwind2007.accdb');
    const signs = { 1: 1, 2: -1, 3: -1, 4: 0 };
    const stock = sums(
      mdbExport(path, 'Inventory Transactions'),
      (row) => Number(row['Product ID']),
      (row) => signs[row['Transaction Type']] * row.Quantity,
    );
    const rows = (await asSqlite(path)).ask('select * from Inventory');
    expect(rows).toHaveLength(45);
    expect(rows.map((row) => row['Qty Available'])).toEqual(rows.map((row) => stock.get(row['Product ID']) ?? 0));
  });

  corpusTest("a template's queries are views, but for one that names a column which does not exist", async () => {
    const { ask } = await asSqlite(INVENTORY);
    const views = ask('select View from "Saved Queries" where View not null').map(({ View }) => View);
    expect(views.map((view) => ask(`select count(*) as n from "${view}"`)[0].n)).toEqual([0, 0, 0, 0, 0]);
    expect(ask('select Problem from "Saved Queries" where View is null')).toEqual([
      { Problem: 'It asks for the parameter Quantity in Stock.' },
    ]);
  });
});
