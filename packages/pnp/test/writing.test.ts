import { casePath } from '#test/packages';
import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allLists, contentOf, isLookup, itemsOf, textValue } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { pnp } from '@listport/pnp';
import { checkPackage, corpus, corpusTest, INVENTORY, SAMPLE, temporary, TEMPLATES } from '#test/outside';
import { all, convertFile, errorsOf, findings, listOf, open, save, siteOf, textInput } from '#test/sites';
import { applyTemplate } from './engine.js';

async function written(site, options) {
  const { output, diagnostics } = await save(site, 'a.xml', { to: pnp, options });
  const xml = new TextDecoder().decode(output.files.get('a.xml'));
  const told = (code) =>
    diagnostics
      .filter((each) => each.code === code)
      .map(({ message }) => message)
      .join('\n');
  return { xml, output, told, ...applyTemplate(xml, ['ana@example.com']) };
}

const to = (...ids) => ({ type: 'lookup', value: ids.map((id) => ({ id })) });
const TITLE = { name: 'Title', type: 'text' };
const oneColumn = (field, ...values) =>
  siteOf(
    listOf(
      'A',
      [{ name: 'Own', ...field }],
      values.map((Own) => (Own ? { Own } : {})),
    ),
  );

test('each lookup finds its row, whatever gaps and cycles the IDs have', async () => {
  const ids = fc.uniqueArray(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 8 });
  const sites = fc.tuple(ids, ids, ids, fc.infiniteStream(fc.nat()));
  const names = ['A', 'B', 'Papers'];
  await fc.assert(
    fc.asyncProperty(sites, async ([a, b, c, numbers]) => {
      const own = [a, b, c];
      const pick = (list) => own[list][numbers.next().value % own[list].length];
      const fields = names.map((list) => ({ name: `To${list}`, type: 'lookup', list, onDelete: 'restrict' }));
      const rows = own.map((each, list) =>
        each.map((id) => ({
          id,
          values: {
            Title: textValue(`${names[list]}${id}`),
            ToA: to(pick(0)),
            ToB: to(pick(1)),
            ToPapers: to(pick(2)),
          },
          ...(list === 2 && {
            folder: ['x/y', 'z', undefined][id % 3],
            file: { name: `${id}.txt`, content: contentOf('') },
          }),
        })),
      );
      const lists = names.map((id, list) =>
        listOf(id, [TITLE, ...fields], rows[list], { id, kind: list === 2 ? 'library' : 'list' }),
      );
      const site = await written(siteOf(...lists));
      expect(site.skipped).toEqual([]);
      names.forEach((title, list) => {
        for (const { id, values } of rows[list]) {
          const item = site.rows(title).find(({ OldID }) => OldID === String(id));
          for (const target of names)
            expect(site.follow(title, item, `To${target}`)[0].Title).toBe(
              `${target}${values[`To${target}`].value[0].id}`,
            );
        }
      });
    }),
    { numRuns: 30, seed: 1 },
  );
});

test('a target comes first where it can, and its relationship is then kept', async () => {
  const boss = { name: 'Boss', type: 'lookup', list: 'staff', onDelete: 'restrict' };
  const staff = listOf('Staff', [TITLE, boss], [{ Boss: to(3) }, { Boss: to(1) }, {}], { id: 'staff' });
  const site = await written(siteOf(listOf('Jobs', [boss], [{ Boss: to(2) }]), staff));
  expect([[...site.lists.keys()], site.rows('Staff').map(({ OldID }) => OldID)]).toEqual([
    ['Staff', 'Jobs'],
    ['3', '1', '2'],
  ]);
  expect(site.xml.match(/RelationshipDeleteBehavior/g)).toHaveLength(2);
  expect(site.told('import-doubtful')).toContain('must be new');
});

const number = (value) => ({ type: 'number', value });
test.each([
  ['not required', { type: 'text', required: true }, [textValue('a'), undefined]],
  ['not unique', { type: 'text', unique: true }, [textValue('a'), textValue('A')]],
  ['no greatest length', { type: 'text', maxLength: 2 }, [textValue('abc')]],
  ['no minimum', { type: 'number', min: 5 }, [number(1)]],
  ['loses its rule', { type: 'number', validation: { formula: '=Own>5' } }, [number(9), number(1)]],
  ['loses its rule', { type: 'number', validation: { formula: '=Own<TODAY()' } }, [number(9)]],
  ['has no default', { type: 'date', default: '[today]' }, [undefined]],
])('a column whose values break it is %s', async (words, field, values) => {
  const site = await written(oneColumn(field, ...values));
  expect([site.skipped, site.rows('A').length]).toEqual([[], values.length]);
  expect(site.told('field-settings-dropped')).toContain(words);
  expect(site.xml).not.toMatch(/<Validation|<Default/);
});

test('settings that the values keep travel, and a default stays out of empty rows', async () => {
  const site = await written(
    oneColumn({ type: 'number', min: 1, default: '7', validation: { formula: '=Own>5' } }, number(9), undefined),
  );
  expect(site.xml).toMatch(/Min="1">\s*<Default>7<\/Default>\s*<Validation>=\[Own\]&gt;5</);
  expect(site.rows('A').map(({ Own }) => Own)).toEqual(['9', '']);
});

test.each([
  [{ type: 'link' }, { type: 'link', value: 'see the shelf' }, 'see the shelf'],
  [{ type: 'dateTime' }, { type: 'date', value: '1850-01-02T03:00:00', zone: 'utc' }, '1850-01-02T03:00:00Z'],
])('what a column of %o cannot take goes into text beside it', async (field, value, text) => {
  const site = await written(oneColumn(field, value));
  expect(site.rows('A')).toEqual([{ Own_Text: text, OldID: '1' }]);
  expect(site.told('values-changed')).toContain('"Own (text)"');
});

test('people travel by UPN, and the others by name', async () => {
  const people = (...ids) => ({ type: 'person', value: ids.map((id) => ({ id })) });
  const users = [
    { id: 1, name: 'Ana', login: 'i:0#.f|membership|ana@example.com' },
    { id: 2, name: 'Ben', login: 'PORT\\ben', email: 'ben@example.com' },
  ];
  const site = await written({
    ...oneColumn({ type: 'people', required: true }, people(1), people(1, 2), people(2)),
    users,
  });
  expect(site.rows('A').map(({ Own, Own_Text }) => [Own, Own_Text])).toEqual([
    [['ana@example.com'], undefined],
    [['ana@example.com'], 'Ana; Ben'],
    [undefined, 'Ben'],
  ]);
  expect(site.told('values-changed')).toContain('no UPN as their login');
});

test.each([
  [{ type: 'text' }, textValue('a {Site} {parameter:x} {other}'), 'a { Site} { parameter:x} {other}', 'token'],
  [{ type: 'richText' }, textValue('<b>{site}</b>'), '<b>&#123;site}</b>', 'encoded'],
  [
    { type: 'link' },
    { type: 'link', value: 'https://a.example/1,2;3', text: 'One' },
    ['https://a.example/1%2C2%3B3', 'One'],
    'encoded',
  ],
  [{ type: 'link' }, { type: 'link', value: '/a', text: 'One, two' }, ['/a', 'One， two'], 'split'],
  [{ type: 'choices', choices: ['a;#b', 'c'] }, { type: 'choices', value: ['a;#b', 'c'] }, ['a；#b', 'c'], 'split'],
])('text that the engine would change is protected, and that is told: %o', async (field, value, expected, words) => {
  const site = await written(oneColumn(field, value));
  expect(site.rows('A')[0].Own).toEqual(expected);
  expect(site.told('values-changed')).toContain(words);
});

test("the folders of a list's rows are a column, and take no IDs", async () => {
  const rows = [
    { id: 1, name: '2024', isFolder: true, values: {} },
    { id: 2, folder: '2024', values: {} },
  ];
  const site = await written(siteOf(listOf('A', [], rows)));
  expect([...site.lists.get('A').items]).toEqual([[1, { OldID: '2', OldFolder: '2024' }]]);
  expect(site.told('folders-dropped')).toContain('"Folder"');
});

test('names that the server refuses are mended, and those that it takes stay', async () => {
  const names = ['a#b%.aspx', 'what?.txt', '~$lock.txt', '{site}.txt', 'R&D #1.txt', `${'long/'.repeat(90)}a.txt`];
  const rows = names.map((path, index) => {
    const [name, ...folders] = path.split('/').reverse();
    return {
      id: index + 1,
      folder: folders.join('/') || undefined,
      values: {},
      file: { name, content: contentOf(name) },
    };
  });
  const fields = [
    { name: 'Q1', type: 'text' },
    { name: `${'a'.repeat(29)}_x0020_b`, type: 'text' },
  ];
  const site = await written(siteOf(listOf('Papers', fields, rows, { kind: 'library' })));
  expect(
    site
      .rows('Papers')
      .filter(({ isFolder }) => !isFolder)
      .slice(0, 4)
      .map(({ path }) => basename(path)),
  ).toEqual(['what_.txt', '_$lock.txt', '{ site}.txt', 'R&D #1.txt']);
  expect([...site.lists.get('Papers').fields.keys()]).toEqual(['Q1_', 'a'.repeat(29), 'OldID']);
  expect(site.told('import-doubtful')).toMatch(/400 characters[^]*\.aspx|\.aspx[^]*400 characters/);
});

test('too many columns for a row, and too many lookups for a view, are told', async () => {
  const fields = Array.from({ length: 280 }, (_, index) => ({
    name: `Column_${index}`,
    type: index < 13 ? 'person' : 'text',
  }));
  const site = await written(siteOf(listOf('A', fields, [])));
  expect(site.told('import-doubtful')).toContain('bytes of a row');
  expect(site.xml).not.toContain('<FieldRef Name="Column_12"');
});

test('system lists and built-in fields are left to the server', async () => {
  const site = sampleSite();
  site.web.lists.push(listOf('Gallery', [], [], { url: '_catalogs/masterpage', kind: 'library' }));
  const { xml, told } = await written(site);
  expect(xml).not.toMatch(/Gallery|<Field [^>]*Name="(ID|Created|Author|Attachments|Title)"/);
  expect(told('lists-dropped')).toContain('system list');
});

test('without content a template has the same lists and columns, and nothing that the rows needed', async () => {
  const { xml, output } = await written(sampleSite(), { noContent: true });
  expect([xml.match(/<pnp:ListInstance/g).length, [...output.files.keys()]]).toEqual([4, ['a.xml']]);
  expect(xml).not.toMatch(/DataRow|OldID|_Text|<pnp:File|<pnp:Folder/);
});

test('the same site gives the same package under any name', async () => {
  const [a, b] = [await save(sampleSite(), 'a.pnp'), await save(sampleSite(), 'b.pnp')];
  expect(a.output.files.get('a.pnp')).toEqual(b.output.files.get('b.pnp'));
});

for (const source of [
  SAMPLE,
  INVENTORY,
  TEMPLATES[0],
  ...['caml/Tiles.stp', 'caml/Lookups2007Site.stp', 'access/Northwind2007.accdb'].map(corpus),
]) {
  corpusTest(
    `${basename(source)} becomes a valid template, in which no row is skipped and each lookup finds its old item`,
    async () => {
      const path = temporary()('a.pnp');
      await convertFile(source, path);
      checkPackage(path);
      expect(errorsOf(await findings(path))).toEqual([]);

      const { site } = await open(source);
      const applied = await written(site);
      expect(applied.skipped.filter((cause) => !cause.includes('login'))).toEqual([]);
      for (const list of allLists(site).filter(
        ({ title }) => applied.lists.has(title) && applied.skipped.length === 0,
      )) {
        const own = applied.lists.get(list.title).fields;
        for (const { name } of list.fields.filter(
          (field) => isLookup(field) && !field.through && own.get(field.name)?.hasAttribute('List'),
        )) {
          for (const { id, values } of (await all(list.items)).filter((item) => item.values[name] && !item.isFolder)) {
            const item = applied.rows(list.title).find(({ OldID }) => OldID === String(id));
            expect(applied.follow(list.title, item, name).map(({ OldID }) => Number(OldID))).toEqual(
              values[name].value.map((each) => each.id),
            );
          }
        }
      }
    },
  );
}

test("a filtered template drops a lookup into a row that has gone, as its number is now another row's", async () => {
  const rows = ['a', 'b', 'c'].map((name, index) => ({ Title: textValue(name), Up: to(index === 2 ? 2 : 1) }));
  const first = await save(
    siteOf(listOf('A', [TITLE, { name: 'Up', type: 'lookup', list: 'A' }], rows, { id: 'A' })),
    'a.pnp',
  );
  const { site } = await open(first.input);
  const [list] = site.web.lists;
  list.items = itemsOf((await all(list.items)).filter(({ values }) => values.Title.value !== 'b'));
  const { lists, told } = await written(site);
  expect([...lists.get('A').items.values()].map(({ Title, Up }) => [Title, Up])).toEqual([
    ['a', [1]],
    ['c', undefined],
  ]);
  expect(told('values-dropped')).toContain('"Up" points at rows that are no longer there');
});

test('a template that is written back warns of the rows that the server would refuse', async () => {
  const { xml } = await written(oneColumn({ type: 'number', max: 30 }, { type: 'number', value: 20 }));
  const { site } = await open(textInput('a.xml', xml.replace('Max="30"', 'Max="10"')));
  expect((await written(site)).told('import-doubtful')).toContain('"Own" has values that may break its limits');
});

test.each(['text', 'longText'])('a long Title of the type %s is cut, and kept whole beside it', async (type) => {
  const long = 'x'.repeat(300);
  const rows = [{ Title: textValue(long) }, { Title: textValue('two\nlines') }, { Title: textValue('short') }];
  const { lists, skipped } = await written(siteOf(listOf('A', [{ name: 'Title', type }], rows)));
  expect(skipped).toEqual([]);
  expect([...lists.get('A').items.values()].map((item) => [item.Title, item.Title_Whole])).toEqual([
    [long.slice(0, 255), long],
    ['two lines', 'two\nlines'],
    ['short', undefined],
  ]);
});

test('a library named Documents is the one that every site has, and a list of that name is renamed', async () => {
  expect((await written(sampleSite())).lists.get('Documents').url).toBe('/sites/new/Shared Documents');
  expect([...(await written(siteOf(listOf('Documents', [TITLE], [])))).lists.keys()]).toEqual(['Documents (2)']);
});

test("a discussion's topics become rows", async () => {
  const { lists } = await written((await open(casePath('sharepoint/discussion.cmp'))).site);
  const rows = [...lists.get('Talk').items.values()];
  expect(rows.filter(({ OldFolder }) => OldFolder === 'Lunch').map(({ Body }) => Body)).toEqual([
    '<p>When?</p>',
    '<p>Noon</p>',
  ]);
});

test('a template without content counts none, and its columns take the items that will follow', async () => {
  const { carried, diagnostics } = await save(sampleSite(), 'a.pnp', { options: { noContent: true } });
  expect(carried).toMatchObject({ items: 0, documents: 0, attachments: 0 });
  expect(diagnostics.filter(({ code }) => code === 'versions-dropped')).toEqual([]);
  const { xml } = await written(oneColumn({ type: 'text', unique: true }, textValue('x'), textValue('x')), {
    noContent: true,
  });
  expect(xml).not.toContain('EnforceUniqueValues="TRUE"');
});
