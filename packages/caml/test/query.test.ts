import CamlBuilder from 'camljs';
import { expect, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { compileQuery, parseQuery, printQuery, QueryBuilder, where } from '@listport/caml';
import { corpusTest, DEPARTMENTS, POSITIONS, succeed, testWith } from '#test/outside';
import { all, listOf, open, siteOf } from '#test/sites';
import { pick, seededRandom } from '../../../tools/src/samples/random.js';

const sample = sampleSite();
const compiled = (text, site = sample, list = site.web.lists[1], settings = {}) =>
  compileQuery(site, list, parseQuery(text), { user: 2, now: new Date('2020-03-10T12:00:00Z'), ...settings });
const ids = async (...args) => (await all((await compiled(...args)).run())).map(({ id }) => id);
const compare = (op, field, value, more = '') =>
  `<${op}><FieldRef Name="${field}" ${more}/><Value Type="Text">${value}</Value></${op}>`;

corpusTest('queries on the real exports', async () => {
  const { site, lists } = await open([DEPARTMENTS, POSITIONS]);
  const [departments, positions] = lists;
  const lookupOf = (list) =>
    list.fields.find(({ type, builtIn, list: target }) => type === 'lookup' && !builtIn && target === departments.id)
      .name;
  expect(await ids(`<Where>${compare('Contains', 'Title', 'sales')}</Where>`, site, departments)).toHaveLength(8);
  expect(
    await ids(`<Where>${compare('Eq', lookupOf(departments), 26, 'LookupId="TRUE"')}</Where>`, site, departments),
  ).toEqual([30, 31, 32, 33]);
  const joined = new QueryBuilder()
    .join(lookupOf(positions), 'd', { project: { Unit: 'Title' } })
    .select('Title', 'Unit')
    .where(where.number('ID').eq(10));
  const query = await compiled(String(joined), site, positions);
  const [manager] = await all(query.run());
  expect(query.columns.map(({ read }) => read(manager).value)).toEqual([10, 'Manager', 'Zona Norte']);
  await expect(compiled(`<Where>${compare('Eq', 'Código', 1)}</Where>`, site, departments)).rejects.toMatchObject({
    remedy: expect.stringContaining('C_x00f3_digo'),
  });
});

test.each([
  [
    (caml) => caml.Where().TextField('Title').BeginsWith('CRANE').And().NumberField('Budget').GreaterThan(20_000),
    [11, 19],
  ],
  [(caml) => caml.Where().LookupField('Department').Id().In([4]).OrderByDesc('ID'), [21, 16, 11, 6, 1]],
  [
    (caml) =>
      caml
        .Where()
        .LookupField('Department')
        .ValueAsText()
        .EqualTo('engineering')
        .And()
        .BooleanField('Approved')
        .IsFalse(),
    [1, 21],
  ],
  [(caml) => caml.Where().LookupMultiField('Partners').IncludesSuchItemThat().Id().EqualTo(7), [1, 2]],
  [(caml) => caml.Where().UserField('Owner').EqualToCurrentUser().And().CounterField('ID').LessThan(5), [2, 4]],
  [(caml) => caml.Where().UserField('Owner').IsInSPGroup(3).And().TextField('Notes').IsNotNull(), [1, 2]],
  [(caml) => caml.Where().DateField('Due').EqualTo(CamlBuilder.CamlValues.TodayWithOffset(5)), [3, 15]],
  [(caml) => caml.View(['Title']).RowLimit(2).Query().OrderByDesc('Budget'), [24, 23]],
  [
    (caml) =>
      caml
        .View(['Title', 'Code'])
        .LeftJoin('Department', 'd')
        .Select('Code', 'Code')
        .Query()
        .Where()
        .TextField('Code')
        .EqualTo('003'),
    [2, 7, 12, 17, 22],
  ],
])('the query of camljs number %# runs, and prints back', async (build, expected) => {
  const text = build(new CamlBuilder()).ToString();
  expect(await ids(text)).toEqual(expected);
  expect(await ids(printQuery(parseQuery(text)))).toEqual(expected);
});

testWith('sqlite3')('random queries give the rows that SQLite gives', async () => {
  const random = seededRandom(4);
  const draw = {
    T: () => pick(random, ['ab', 'AB', 'abc', 'b', 'Ba', 'cab', 'z']),
    N: () => pick(random, [-3, 0, 2, 2.5, 9, 10, 100]),
    D: () => `2020-0${1 + random(3)}-1${random(3)}`,
  };
  const typed = {
    T: textValue,
    N: (value) => ({ type: 'number', value }),
    D: (value) => ({ type: 'date', zone: 'day', value }),
  };
  const rows = Array.from({ length: 60 }, () =>
    Object.fromEntries(
      Object.keys(draw)
        .filter(() => random(5))
        .map((name) => [name, draw[name]()]),
    ),
  );
  const site = siteOf(
    listOf(
      'L',
      [
        { name: 'T', type: 'text' },
        { name: 'N', type: 'number' },
        { name: 'D', type: 'date' },
      ],
      rows.map((row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, typed[name](value)]))),
    ),
  );
  const condition = (depth) => {
    if (depth > 0 && random(3)) {
      const [op, a, b] = [pick(random, ['And', 'Or']), condition(depth - 1), condition(depth - 1)];
      return [`<${op}>${a[0]}${b[0]}</${op}>`, `(${a[1]} ${op} ${b[1]})`];
    }
    const name = pick(random, ['T', 'N', 'D']);
    const [value, other] = [draw[name](), draw[name]()];
    return pick(random, [
      ...Object.entries({ Eq: '=', Neq: 'IS NOT', Gt: '>', Geq: '>=', Lt: '<', Leq: '<=' }).map(([op, sign]) => [
        compare(op, name, value),
        `${name} ${sign} '${value}'`,
      ]),
      [`<IsNull><FieldRef Name="${name}"/></IsNull>`, `${name} IS NULL`],
      [
        `<In><FieldRef Name="${name}"/><Values><Value>${value}</Value><Value>${other}</Value></Values></In>`,
        `${name} IN ('${value}', '${other}')`,
      ],
      ...(name === 'T'
        ? [
            [compare('Contains', name, value), `T LIKE '%${value}%'`],
            [compare('BeginsWith', name, value), `T LIKE '${value}%'`],
          ]
        : []),
    ]);
  };
  const queries = Array.from({ length: 400 }, () => {
    const [[caml, sql], order, descending, limit] = [
      condition(3),
      pick(random, ['T', 'N', 'D']),
      random(2),
      1 + random(70),
    ];
    return [
      `<View><Query><Where>${caml}</Where><OrderBy><FieldRef Name="${order}" ${descending ? 'Ascending="FALSE"' : ''}/></OrderBy></Query><RowLimit>${limit}</RowLimit></View>`,
      `SELECT json_group_array(rowid) FROM (SELECT rowid FROM L WHERE ${sql} ORDER BY ${order} ${descending ? 'DESC' : ''}, rowid LIMIT ${limit});`,
    ];
  });
  const inserts = rows.map(
    (row) => `INSERT INTO L VALUES (${['T', 'N', 'D'].map((name) => (name in row ? `'${row[name]}'` : 'NULL'))});`,
  );
  const answers = succeed('sqlite3', [], {
    input: [
      'CREATE TABLE L (T TEXT COLLATE NOCASE, N REAL, D TEXT);',
      ...inserts,
      ...queries.map((query) => query[1]),
    ].join('\n'),
  }).split('\n');
  for (const [index, [caml]] of queries.entries())
    expect(await ids(caml, site, site.web.lists[0]), caml).toEqual(JSON.parse(answers[index]));
});

test('a chain of 2,000 Ors runs', async () => {
  const chain = Array.from({ length: 2000 }, (_, index) => compare('Eq', 'ID', 23 + index)).reduce(
    (left, right) => `<Or>${left}${right}</Or>`,
  );
  expect(await ids(printQuery(parseQuery(`<Where>${chain}</Where>`)))).toEqual([23, 24]);
});

test.each([
  [`<And>${compare('Eq', 'ID', 1).repeat(3)}</And>`, /And/],
  [compare('Eq', 'Budgit', 1), /Budget/],
  [compare('Gt', 'Budget', 'much'), /much/],
])('a mistake has its place and a fix: %s', async (condition, hint) => {
  const error = await (async () => compiled(`<Where>\n  ${condition}</Where>`))().catch((caught) => caught);
  expect(error).toMatchObject({
    code: 'query-invalid',
    place: { line: 2, column: expect.any(Number) },
    remedy: expect.any(String),
  });
  expect(error.message + error.remedy).toMatch(hint);
});

test('pages follow each other, and groups have their totals', async () => {
  const query = await compiled(String(new QueryBuilder().orderBy('Budget', 'descending').limit(3, { paged: true })));
  expect((await query.page((await query.page()).next)).items.map(({ id }) => id)).toEqual([21, 20, 19]);
  const { groups } = await (
    await compiled(String(new QueryBuilder().groupBy('Status').aggregate('Crew', 'max')))
  ).aggregate();
  expect(groups.map(({ values, count }) => [values[0].value, count])).toEqual([
    ['Active', 8],
    ['Done', 8],
    ['Planned', 8],
  ]);
});

test.each([
  ['2020-03-09', [1]],
  ['2020-03-10', []],
  ['2020-03-16', []],
])('an event on two Mondays overlaps %s as %j', async (day, expected) => {
  const at = (value) => ({ type: 'date', zone: 'utc', value });
  const rule =
    '<recurrence><rule><firstDayOfWeek>su</firstDayOfWeek><repeat><weekly mo="TRUE" weekFrequency="1"/></repeat><repeatInstances>2</repeatInstances></rule></recurrence>';
  const fields = Object.entries({
    EventDate: 'dateTime',
    EndDate: 'dateTime',
    RecurrenceID: 'dateTime',
    RecurrenceData: 'longText',
    fRecurrence: 'boolean',
  }).map(([name, type]) => ({ name, type }));
  const site = siteOf(
    listOf('Events', fields, [
      {
        EventDate: at('2020-03-02T09:00:00'),
        EndDate: at('2020-03-09T10:00:00'),
        RecurrenceData: textValue(rule),
        fRecurrence: { type: 'boolean', value: true },
      },
    ]),
  );
  expect(
    await ids(String(new QueryBuilder().where(where.overlaps('today'))), site, site.web.lists[0], {
      now: new Date(`${day}T12:00:00Z`),
    }),
  ).toEqual(expected);
});
