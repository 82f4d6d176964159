import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeBytes, textValue } from '@listport/core/adapter-kit';
import { parseFieldValue } from '@listport/caml';
import { corpus, corpusTest, listport, SAMPLE, succeed, temporary, testWith } from '#test/outside';
import { casePath, schemaInput } from '#test/packages';
import {
  all,
  convertFile,
  convertInMemory,
  differences,
  folderInput,
  listOf,
  open,
  partsOf,
  save,
  siteOf,
  textInput,
} from '#test/sites';
import { columnOf, tableOf } from '#test/tables';

const sample = (name) => casePath(`sharepoint/${name}`);

async function sqlOn(input, ...statements) {
  const path = temporary()('a.sqlite');
  const { diagnostics } = await convertFile(input, path);
  return {
    diagnostics,
    lines: succeed('sqlite3', [path, ...statements])
      .trimEnd()
      .split('\n'),
  };
}

describe.each([
  [
    sample('append-only-comments.cmp'),
    undefined,
    [
      {
        Comments: expect.stringMatching(
          /^Tester, Two \(2021-01-06 10:00:00 UTC\): Part ordered\nTester, One \(2021-01-05 .*: First call logged$/,
        ),
      },
    ],
  ],
  [sample('dependent-lookup-column.cmp'), 'Orders', [{ Supplier: 'Acme', 'Supplier:Phone': '555 0100' }]],
  [sample('person-shown-as-email.cmp'), undefined, [{ Owner: 'two@example.org' }]],
  [sample('survey-rating-scale.cmp'), undefined, [{ 'Rate us': 'Speed: 4; Price: 2' }]],
  [sample('multi-value-with-semicolon.cmp'), undefined, [{ Tags: '["red; dark"]' }, { Tags: 'red; dark' }]],
  [casePath('access/value-list.xml'), undefined, [{ Status: 'Closed', 'Status ID': '2', Colours: 'Red; Blue' }]],
])('%s', (source, list, expected) => {
  test('shows in CSV what the screen showed', async () => {
    expect((await tableOf(source, { list })).rows).toMatchObject(expected);
  });

  test.each(['a.xlsx', 'a.json', 'a.wsp'])('shows the same after %s', async (name) => {
    const { rows } = await tableOf((await convertInMemory(source, name)).input, { list });
    // A template holds no versions, addresses or labels.
    const isLost = name === 'a.wsp' && /append|person|value-list/.test(source);
    expect(rows).toMatchObject(isLost ? [{}] : expected);
  });

  test('has no value that differs from its workbook', async () => {
    const workbook = await open((await convertInMemory(source, 'a.xlsx')).input);
    const found = await differences((await open(source)).site, workbook.site);
    expect(found.filter(({ aspect, field }) => aspect === 'values' && field !== 'Link')).toEqual([]);
  });
});

test.each([
  ['a.sqlite', ['2 earlier comments']],
  ['a.xlsx', []],
  ['a.cmp', []],
])('%s names the comments that it loses', async (name, subjects) => {
  const { diagnostics } = await convertInMemory(sample('append-only-comments.cmp'), name);
  expect(diagnostics.filter(({ noun }) => noun === 'earlier comment').map(({ subject }) => subject)).toEqual(subjects);
});

test('the names in rich comments stay text', async () => {
  const field = { name: 'Log', type: 'richText', appendOnly: true };
  const site = siteOf(listOf('L', [field], [{ id: 1, editor: 1, values: { Log: textValue('<b>hi</b>') } }]));
  const { input } = await save({ ...site, users: [{ id: 1, name: '<i>Ann' }] }, 'a.json');
  expect(await columnOf(input, 'Log')).toEqual(['<div>&lt;i>Ann: <b>hi</b></div>']);
});

test('a query prints the label, and compares the code', () => {
  const caml = '<Where><Eq><FieldRef Name="Status"/><Value Type="Text">2</Value></Eq></Where>';
  expect(listport('query', casePath('access/value-list.xml'), '--list', 'Parts', '--caml', caml).stdout).toContain(
    'Closed',
  );
});

test.each([
  ['$Resources:spscore,Ratings_AverageRatingFieldName;', 'Own name'],
  ['$Resources:core,Created_By;', 'Created By'],
  ['$Resources:core,Percent_Complete', '% Complete'],
])('the title %s is %s', async (key, title) => {
  const { lists } = await open(
    schemaInput({ fields: `<Field Name="Own_x0020_name" Type="Text" DisplayName="${key}"/>` }),
  );
  expect(lists[0].fields[0].title).toBe(title);
});

test("a list's title is not made up either", async () => {
  expect((await open(schemaInput({ title: '$Resources:x,list_title_1;', url: 'Lists/Mine' }))).lists[0].title).toBe(
    'Mine',
  );
});

test("--view-columns writes the view's columns in its order, and calls the others no loss", async () => {
  const path = temporary()('a.csv');
  const view = (await open(SAMPLE)).lists
    .find(({ title }) => title === 'Projects')
    .views.find(({ isDefault }) => !isDefault);
  const flags = ['--list', 'Projects', '--view', view.title];
  const { stderr } = listport('convert', SAMPLE, '-o', path, ...flags, '--view-columns');
  const header = (text) => text.replace('\ufeff', '').split('\r\n')[0];
  expect(header(readFileSync(path, 'utf8'))).toBe(
    header(listport('query', SAMPLE, ...flags, '--format', 'csv').stdout),
  );
  expect([header(readFileSync(path, 'utf8')).includes('Created'), stderr.includes('hidden column')]).toEqual([
    false,
    false,
  ]);
});

describe('SQLite', () => {
  const money = (...amounts) =>
    schemaInput({ fields: '<Field Name="Amount" Type="Currency"/>', rows: amounts.map((Amount) => ({ Amount })) });

  testWith('sqlite3')('stores money as numbers', async () => {
    const { lines } = await sqlOn(
      money('800', '4', '190.25'),
      'select Amount from L where Amount > 50 order by Amount',
    );
    expect(lines).toEqual(['190.25', '800.0']);
  });

  testWith('sqlite3')('stores as text, with a warning, only a column that a double cannot hold', async () => {
    const { lines, diagnostics } = await sqlOn(
      money('4', '922337203685477.5807'),
      'select Amount, typeof(Amount) from L',
    );
    expect(lines).toEqual(['4|text', '922337203685477.5807|text']);
    expect(diagnostics.filter(({ kind }) => kind === 'warning')).toMatchObject([{ place: { field: 'Amount' } }]);
  });

  testWith('sqlite3')("keeps a value list's code", async () => {
    expect((await sqlOn(casePath('access/value-list.xml'), 'select Status from Parts')).lines).toEqual(['2']);
  });

  testWith('sqlite3')('makes users of people who are known by login', async () => {
    const { lines } = await sqlOn(
      sample('people-by-login.xml'),
      'select Title, Login from Chores join Users on Owner = Users.ID',
    );
    expect(lines).toEqual(['Sweep|EXAMPLE\\user1', 'Paint|EXAMPLE\\user2']);
  });
});

describe('a lookup into an absent list keeps its text', () => {
  const input = () =>
    schemaInput({
      fields:
        '<Field Name="Kind" Type="Lookup" List="Lists/Gone"/><Field Name="Tags" Type="LookupMulti" List="Lists/Gone"/>',
      rows: [{ Kind: '1;#Ideas', Tags: '2;#Opinions;#3;#News' }],
    });

  testWith('sqlite3')('in SQLite', async () => {
    const { lines } = await sqlOn(input(), 'select Kind, "Kind Text" from L', 'select Tags, "Tags Text" from "L Tags"');
    expect(lines).toEqual(['1|Ideas', '2|Opinions', '3|News']);
  });

  test('in Access', async () => {
    expect((await tableOf((await convertInMemory(input(), 'a.accdt')).input)).rows).toMatchObject([
      { 'Kind ID': '1', 'Kind Text': 'Ideas', 'Tags Text': 'Opinions; News' },
    ]);
  });

  test('in Access, when --list leaves its list out', async () => {
    const path = temporary()('a.accdt');
    listport('convert', sample('dependent-lookup-column.cmp'), '--list', 'Orders', '-o', path);
    expect(await columnOf(path, 'Supplier Text')).toEqual(['Acme']);
  });

  corpusTest('in a real template', async () => {
    expect((await sqlOn(corpus('caml/Tiles.stp'), '.dump')).lines.join()).toContain('Opinions');
  });
});

test('a login takes no ID from a later user, stands for an author too, and is written back as it was', async () => {
  const input = schemaInput({
    fields: '<Field Name="Owner" Type="UserMulti"/>',
    rows: [{ Owner: 'a@example.org;#X\\b', Author: '-1;#x\\B' }, { Owner: '1;#Ann' }],
  });
  const { site, lists } = await open(input);
  expect(site.users).toMatchObject([
    { id: 1, name: 'Ann' },
    { id: 2, login: 'a@example.org' },
    { id: 3, login: 'X\\b' },
  ]);
  expect((await all(lists[0].items))[0].author).toBe(3);
  expect(decodeBytes((await convertInMemory(input, 'a.xml')).output.files.get('a.xml'))).toContain('>-1;#x\\B<');
});

test('a manifest that names a person by login finds the user, or makes one', async () => {
  const parts = await partsOf(sample('person-shown-as-email.cmp'));
  const ownerAfter = async (value) => {
    const { site, lists } = await open(
      folderInput({ ...parts, 'Manifest.xml': parts['Manifest.xml'].replace('2;UserInfo', value) }),
    );
    const [{ id }] = (await all(lists[0].items))[0].values.Owner.value;
    return site.users.find((user) => user.id === id).name;
  };
  expect([await ownerAfter('-1;#EXAMPLE\\one'), await ownerAfter('-1;#EXAMPLE\\new')]).toEqual([
    'Tester, One',
    'EXAMPLE\\new',
  ]);
});

test.each([
  ['string;#n/a', 'number', 'n/a'],
  ['string;#', 'number', undefined],
  ['float;#2.50000000000000', 'text', '2.5'],
  ['float;#2.50000000000000', 'number', 2.5],
  ['string;#string;#', 'text', 'string;#'],
])('the calculated value %s of the type %s loses its prefix', (text, result, value) => {
  expect(parseFieldValue(text, { name: 'A', title: 'A', type: 'calculated', result })?.value).toBe(value);
});

test('an export says that it drops the stored results of a calculated column', async () => {
  const input = schemaInput({
    fields: '<Field Name="Sum" Type="Calculated"><Formula>=1</Formula></Field>',
    rows: [{ Sum: 'string;#2' }],
  });
  expect((await convertInMemory(input, 'a.cmp')).diagnostics).toContainEqual(
    expect.objectContaining({ kind: 'loss', code: 'values-dropped', place: { list: 'L', field: 'Sum' } }),
  );
});

describe('a declared encoding', () => {
  const declaring = (encoding, bytes, mark = '') =>
    textInput(
      'a.xml',
      Buffer.concat([
        Buffer.from(`${mark}<?xml version="1.0" encoding="${encoding}"?><List Title="`),
        Buffer.from(bytes),
        Buffer.from('"/>'),
      ]),
    );
  const read = async (input) => {
    const { lists, diagnostics } = await open(input);
    return [lists[0].title, diagnostics.length];
  };

  test('beats a guess', async () => expect(await read(sample('gbk.xml'))).toEqual(['状态', 0]));
  test('beats a good guess, with a warning', async () =>
    expect(await read(declaring('ISO-8859-1', 'é'))).toEqual(['Ã©', 1]));
  test('gives way to a byte-order mark', async () =>
    expect(await read(declaring('ISO-8859-1', 'é', '\ufeff'))).toEqual(['é', 0]));
  test('gives way to bytes that it cannot be, with a warning', async () =>
    expect(await read(declaring('GB2312', '状'))).toEqual(['状', 1]));
  test('is not needed for ASCII', async () => expect(await read(declaring('x-unknown', 'a'))).toEqual(['a', 0]));
});
