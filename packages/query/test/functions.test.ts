import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createContext } from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { element, writeDocument } from '@listport/xml';
import { convertWithOffice, temporary, testWith } from '#test/outside';
import { casePath } from '#test/packages';
import { all, listOf, siteOf } from '#test/sites';
import { columnOf, tableOf } from '#test/tables';
import { FUNCTIONS } from '../src/formula/functions.js';

/** Works out formulas, and gives each result as text. */
async function resultsOf(formulas, language) {
  const fields = formulas.map((formula, index) => ({
    name: `F${index}`,
    type: 'calculated',
    result: 'text',
    formula: `=IF(ISERROR(${formula}),"error",${formula})`,
  }));
  const site = siteOf(listOf('L', fields, [{}]));
  site.web.language = language;
  const [{ values }] = await all((await calculateColumns()(site, createContext())).web.lists[0].items);
  return fields.map(({ name }) => values[name]?.value ?? '');
}

const SHARED =
  `ABS(-2.5) | ACOS(0.5) | ACOSH(2) | ASIN(2) | ASINH(1) | ATAN(1) | ATAN2(1,2) | ATANH(0.5) | COS(1) | COSH(1)
  SIN(1) | SINH(1) | TAN(1) | TANH(1) | PI() | DEGREES(1) | RADIANS(90) | EXP(1) | LN(0) | LN(10) | LOG(8,2) | LOG(100) | LOG10(1000)
  SQRT(-1) | SQRT(2) | POWER(2,-2) | SIGN(-3) | FACT(5.9) | COMBIN(8,2) | MOD(-7,3) | MOD(7,-3) | MOD(1,0) | MOD(5.5,2)
  ROUND(2.5,0) | ROUND(-2.5,0) | ROUND(1.005,2) | ROUND(1250,-2) | ROUNDUP(0.1+0.2,1) | ROUNDUP(-3.21,1) | ROUNDDOWN(4.35*100,0)
  TRUNC(-8.9) | TRUNC(1.239,2) | INT(-8.1) | EVEN(-1.5) | ODD(2) | CEILING(2.5,0.2) | FLOOR(2.5,0.2)
  SUM(1,2,3) | SUMSQ(3,4) | PRODUCT(2,3) | MAX(1,5) | MIN(1,5) | MAXA(1,5) | MINA(1,5) | MEDIAN(1,2,9,10) | AVERAGE(1,2) | AVERAGEA(1,2)
  COUNT(1,2) | COUNTA(1,"a") | AVEDEV(1,2,6) | DEVSQ(1,2,6) | GEOMEAN(2,8) | HARMEAN(2,8) | STDEV(1,2,6) | STDEV(1) | STDEVA(1,2,6)
  STDEVP(1,2,6) | STDEVPA(1,2,6) | VAR(1,2,6) | VARA(1,2,6) | VARP(1,2,6) | VARPA(1,2,6) | SKEW(1,2,6,7,20) | KURT(1,2,6,7,20)
  BETADIST(2,8,10,1,3) | BETAINV(0.5,8,10,1,3) | BINOMDIST(6,10,0.5,FALSE) | CHIDIST(18.3,10) | CHIINV(0.05,10) | CONFIDENCE(0.05,2.5,50)
  CRITBINOM(6,0.5,0.75) | EXPONDIST(0.2,10,TRUE) | FDIST(15.2,6,4) | FINV(0.01,6,4) | FISHER(0.75) | FISHERINV(0.97) | GAMMADIST(10,9,2,TRUE)
  GAMMAINV(0.07,9,2) | GAMMALN(4) | HYPGEOMDIST(1,4,8,20) | LOGINV(0.04,3.5,1.2) | LOGNORMDIST(4,3.5,1.2) | NEGBINOMDIST(10,5,0.25)
  NORMDIST(42,40,1.5,TRUE) | NORMINV(0.9,40,1.5) | NORMSDIST(1.3) | NORMSINV(0.9) | POISSON(2,5,TRUE) | STANDARDIZE(42,40,1.5)
  TDIST(1.96,60,2) | TINV(0.05,60) | WEIBULL(105,20,100,TRUE)
  PMT(0.01,10,1000) | FV(0.01,10,-100) | PV(0.01,10,-100) | NPER(0.01,-100,800) | RATE(10,-100,800) | IPMT(0.01,2,10,1000)
  PPMT(0.01,2,10,1000) | NPV(0.1,-100,60,70) | SLN(300,75,10) | SYD(300,75,10,1) | DDB(2400,300,10,1)
  "3"+4 | "a"+1 | 1/0 | 50% | -2^2 | 2^3^2 | 1&2 | 0.1+0.2=0.3 | "É"="é" | "a"<"B" | "z"<1
  IF(ISNUMBER(FIND("x","abc")),"yes","no") | ISERR(1/0) | ISERROR(1) | ISNA(NA()) | ISERR(NA()) | ISTEXT(1/0) | ISNONTEXT(1/0) | ISNUMBER("1")
  ISLOGICAL(TRUE) | ISBLANK(1/0) | AND(TRUE,1/0) | OR(FALSE,2) | NOT(0) | CHOOSE(2,1/0,"b") | CHOOSE(3,"a") | IF(1/0,1,2) | N("a") | T(1)
  LEN("año") | LEFT("abc") | LEFT("abc",-1) | RIGHT("abc",0) | MID("abc",2,9) | MID("abc",0,1) | FIND("B","abc") | FIND("b","abcb",3)
  SEARCH("É","café") | SEARCH("b?d","abcd") | SEARCH("a*d","xabcd") | SEARCH("~*","a*b") | REPLACE("abcd",2,2,"x") | CONCATENATE("a",1.5)
  EXACT("a","A") | UPPER("éж") | LOWER("ÉЖ") | PROPER("éMILE jean-luc иван") | TRIM("_a__b_") | CLEAN("a"&CHAR(7)) | CHAR(65) | CODE("A")
  SUBSTITUTE("aaa","a","b",2) | REPT("ab",2.9) | ASC("abc") | VALUE("1,200.5") | VALUE("12%") | VALUE("x") | FIXED(1234.567,1) | FIXED(1234.5,0,TRUE)
  DOLLAR(1234.567) | TEXT(7,"0000") | TEXT(1234.5,"#,##0.00") | TEXT(0.256,"0.0%") | TEXT(-5,"0;(0)") | TEXT(DATE(2024,6,22),"dddd d mmm yy")
  TEXT(0.75,"h:mm AM/PM") | TEXT(1.5,"[h]:mm") | DATE(2024,14,0)+0 | DATEVALUE("1/2/29") | DATEVALUE("1/2/30") | DATEVALUE("June 22, 2024")
  TIME(25,30,0)*24 | TIMEVALUE("2:30 PM") | YEAR("2024-06-22") | MONTH(45000) | DAY(45000) | HOUR(0.999) | MINUTE(0.51) | SECOND(0.5001)
  WEEKDAY(45000) | WEEKDAY(45000,2) | WEEKDAY(45000,3) | DAYS360(DATE(2024,1,31),DATE(2024,3,31)) | DAYS360(DATE(2024,1,15),DATE(2024,3,31),TRUE)
  DATEDIF(DATE(2020,2,29),DATE(2024,2,28),"Y") | DATEDIF(DATE(2020,1,31),DATE(2024,3,1),"M") | DATEDIF(DATE(2020,5,9),DATE(2024,3,1),"YM")
  DATEDIF(45000,44000,"D") | PERMUT(5,2) | ROMAN(1999) | DB(1000,100,6,2) | ISPMT(0.1,1,3,8000) | LENB("abc") | LEFTB("abc",2)
  RIGHTB("abc",2) | MIDB("abc",2,1) | FINDB("c","abc") | SEARCHB("C","abc") | REPLACEB("abc",1,1,"x")`
    .split(/\s*[|\n]\s*/)
    .map((formula) => formula.replaceAll('_', ' '));

function spreadsheetOf(formulas) {
  const space = (name) => `urn:oasis:names:tc:opendocument:xmlns:${name}`;
  // Its arguments are parted by semicolons, and its yes and no are numbers unless they are tested for.
  const cell = (formula) => {
    const own = formula.replace(
      /"[^"]*"|,|TRUE|FALSE/g,
      (part) => ({ ',': ';', TRUE: 'TRUE()', FALSE: 'FALSE()' })[part] ?? part,
    );
    // The file format gives these names to other functions.
    const named = own.replace(/^(CHI|F|NORMS)(DIST|INV)/, 'LEGACY.$&');
    return element('table:table-cell', { 'table:formula': `of:=IF(ISERROR(${named});"error";""&(${named}))` });
  };
  const settings = element('table:calculation-settings', {
    'table:case-sensitive': false,
    'table:use-wildcards': true,
    'table:use-regular-expressions': false,
    'table:null-year': 1930,
  });
  const rows = formulas.map((formula) => element('table:table-row', {}, [cell(formula)]));
  const sheet = element('office:spreadsheet', {}, [settings, element('table:table', { 'table:name': 'S' }, rows)]);
  const attributes = {
    'xmlns:office': space('office:1.0'),
    'xmlns:table': space('table:1.0'),
    'xmlns:of': space('of:1.2'),
    'office:version': '1.2',
    'office:mimetype': 'application/vnd.oasis.opendocument.spreadsheet',
  };
  return writeDocument(element('office:document', attributes, [element('office:body', {}, [sheet])]));
}

/** Makes results comparable: numbers to six digits, and yes and no as numbers. */
function comparable(text) {
  const plain = { yes: '1', true: '1', no: '0', false: '0' }[text.toLowerCase()] ?? text;
  return /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(plain) ? Number(Number(plain).toPrecision(6)) : plain;
}

testWith('soffice')('the functions give what LibreOffice gives', async () => {
  const path = temporary();
  writeFileSync(path('a.fods'), spreadsheetOf(SHARED));
  convertWithOffice(path, 'csv:Text - txt - csv (StarCalc):9,,76', path('a.fods'));
  const byFormula = (results) => Object.fromEntries(SHARED.map((formula, at) => [formula, comparable(results[at])]));
  const theirs = readFileSync(path('office/a.csv'), 'utf8').split('\n');
  expect(byFormula(await resultsOf(SHARED))).toEqual(byFormula(theirs));
});

test('that covers each function but these', () => {
  const tested = new Set(SHARED.join(' ').match(/[A-Z][A-Z0-9]*(?=\()/g));
  expect([...FUNCTIONS.keys()].filter((name) => !tested.has(name))).toEqual([
    'TRUE',
    'FALSE',
    'SQL.IN',
    'USDOLLAR',
    'DATETIME',
  ]);
});

test.each([
  [1031, 'TEXT(DATE(2024,3,5),"TTTT, T. MMMM JJJJ")', 'Dienstag, 5. März 2024'],
  [1031, 'TEXT(1234.5,"#.##0,00")', '1.234,50'],
  [1036, 'TEXT(DATE(2024,3,5),"jj/mm/aaaa")', '05/03/2024'],
  [3082, 'TEXT(DATE(2024,3,5),"mmmm")', 'marzo'],
  [1031, 'USDOLLAR(5)', '$5.00'],
  [1033, 'DATETIME(2024,1,2,12,0,0)-DATE(2024,1,2)', '0.5'],
  [1033, 'IF(SQL.IN(2,1,2)=TRUE(),1,FALSE())', '1'],
  [1031, 'VALUE("1.200,5")+"0,5"', '1201'],
  [1031, 'MONTH("05.03.2024")', '3'],
  [2057, 'MONTH("05/03/24")', '3'],
  [1033, 'MONTH("05/03/24")', '5'],
  [1033, 'VALUE("1,5")', 'error'],
  [1033, 'CHAR(149)', '•'],
  [1033, 'YEAR(DATE(24,1,1))', '1924'],
])('in the language %i, %s is %s', async (language, formula, expected) => {
  expect(await resultsOf([formula], language)).toEqual([expected]);
});

test('a test for "contains" answers on rows with no match', async () => {
  expect(await columnOf(casePath('sharepoint/formula-isnumber-find.cmp'), 'HasX')).toEqual(['yes', 'no']);
});

test('common formulas of text and dates', async () => {
  expect((await tableOf(casePath('sharepoint/formula-text-and-dates.cmp'))).rows[0]).toMatchObject({
    Proper: 'Émile Jean-Luc Иван',
    Padded: '0007',
    DayOfYear: '174',
    Wild: '2',
    Bullet: '•',
    Time: '10.5',
    Down: '435',
  });
});
