// What is made from another format has the shape of what a server writes.
import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { contentOf, textValue } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { childOf, childrenOf, descendantsOf, parseXml, textOf } from '@listport/xml';
import { checkPackage, corpus, corpusTest, runProgram, temporary } from '#test/outside';
import { casePath } from '#test/packages';
import {
  all,
  codesOf,
  convertFile,
  convertInMemory,
  errorsOf,
  findings,
  listOf,
  open,
  partsOf,
  save,
  siteOf,
  textInput,
} from '#test/sites';

const DEFINITIONS = { cmp: 'Manifest.xml', stp: 'manifest.xml', wsp: 'Listport/Lists/Parts/Schema.xml' };
const named = (root, tag, name) => descendantsOf(root, tag).find(({ attributes }) => attributes.Name === name);
const documents = (...paths) =>
  listOf(
    'Library',
    [],
    paths.map((path, index) => ({
      id: index + 1,
      values: {},
      folder: path.split('/').slice(0, -1).join('/') || undefined,
      file: { name: path.split('/').at(-1), content: contentOf(path) },
    })),
    { kind: 'library' },
  );
const partsList = (more) =>
  listOf(
    'Parts',
    [
      { name: 'Code', type: 'text', unique: true },
      { name: 'Order', type: 'number', validation: { formula: '=[Order]>0' } },
      { name: 'Twice', type: 'calculated', result: 'number', formula: '=[Order]*2' },
      ...Array.from({ length: 14 }, (_, index) => ({ name: `N${index}`, type: 'number' })),
    ],
    [{ Code: textValue('a'), Order: { type: 'number', value: 7 } }],
    more,
  );

async function definitionOf(list, ending, settings) {
  const { input, diagnostics } = await save(siteOf(list), `a.${ending}`, settings);
  const text = (await partsOf(input))[DEFINITIONS[ending]];
  return { root: parseXml(text), text, input, diagnostics };
}

describe.each(Object.keys(DEFINITIONS))('a list in a .%s', (ending) => {
  const fieldsIn = (root) =>
    descendantsOf(root, 'Field').filter(({ attributes }) => attributes.ID && attributes.DisplayName);

  test('has its built-in fields, and a place in the database for each of its own', async () => {
    const fields = fieldsIn((await definitionOf(partsList(), ending)).root).map(({ attributes }) => attributes);
    expect(fields.map(({ Name }) => Name)).toEqual(
      expect.arrayContaining(['ID', 'Title', 'LinkTitle', 'Author', 'Modified', 'ContentTypeId', 'FileRef']),
    );
    const places = fields.filter(({ Name }) => /^N\d/.test(Name)).map((each) => `${each.ColName} ${each.RowOrdinal}`);
    expect(new Set(places).size).toBe(14);
    // A row of the database has twelve columns for numbers.
    expect(places.filter((place) => /^float\d+ 1$/.test(place))).toHaveLength(3);
    expect(fields.find(({ Name }) => Name === 'Code')).toMatchObject({ EnforceUniqueValues: 'TRUE', Indexed: 'TRUE' });
  });

  test('has a default view that links to each item', async () => {
    const { root } = await definitionOf(partsList(), ending);
    const view = descendantsOf(root, 'View').find(({ attributes }) => /true/i.test(attributes.DefaultView));
    expect(named(childOf(view, 'ViewFields'), 'FieldRef', 'LinkTitle')).toBeDefined();
  });

  test("follows a field that gives way to one of SharePoint's own into formulas and rules", async () => {
    const { root, text } = await definitionOf(partsList(), ending);
    const twice = fieldsIn(root).find(({ attributes }) => attributes.Name === 'Twice');
    expect(textOf(childOf(twice, 'Formula'))).toBe('=Order0*2');
    expect(childrenOf(childOf(twice, 'FieldRefs')).map(({ attributes }) => attributes.Name)).toEqual(['Order0']);
    expect(text).toMatch(/Order0(>|&gt;)0/);
  });

  test.each(['=FOO(1)', '=C+1', '=[Me]', `=${'1+'.repeat(600)}1`].map((formula) => [formula.slice(0, 9), formula]))(
    'leaves out the formula %s, and says so',
    async (_, formula) => {
      const list = listOf('Parts', [{ name: 'C', type: 'calculated', result: 'text', formula }], [{}]);
      const { text, diagnostics } = await definitionOf(list, ending);
      expect(text).not.toContain('<Formula>');
      expect(diagnostics.map(({ message }) => message).join()).toContain('Not written: the formula of "C"');
    },
  );

  test('leaves behind the faults of a hand-written schema', async () => {
    const fields = `<Field Name="A" Type="Text" Required="maybe" MaxLength="x" />
      <Field Name="B" Type="Calculated" ResultType="Banana"><Formula>=Absent</Formula></Field>`;
    const metadata = `<ContentTypes><ContentType ID="0x0ZZ" Name="Odd" /></ContentTypes><Fields>${fields}</Fields>`;
    const schema = textInput('Schema.xml', `<List Title="Parts"><MetaData>${metadata}</MetaData></List>`);
    const between = (await convertInMemory(schema, 'a.stp')).input;
    const { input } = await convertInMemory(ending === 'wsp' ? between : schema, `b.${ending}`);
    expect(errorsOf(await findings(input))).toEqual([]);
  });

  test('gives each item an author, times, and a content type of the list', async () => {
    const [list] = (await open((await definitionOf(partsList(), ending)).input)).lists;
    const [item] = await all(list.items);
    expect(list.contentTypes.map(({ id }) => id)).toContain(item.contentType);
    expect(item).toMatchObject({ created: expect.anything(), modified: expect.anything() });
  });

  test('changes the names that a server forbids, and says so', async () => {
    const { input, diagnostics } = await save(siteOf(documents('a#b.txt', 'Forms/AllItems.aspx')), `a.${ending}`);
    const files = (await all((await open(input)).lists[0].items)).filter(({ file }) => file);
    const paths = files.map(({ folder, file }) => `${folder ?? ''}/${file.name}`);
    expect(paths).toHaveLength(2);
    expect(paths.join()).not.toMatch(/#|Forms\/AllItems.aspx/);
    expect(diagnostics.filter(({ message }) => /a#b|Forms/.test(message))).not.toEqual([]);
  });

  test('has no block of more than 32,780 bytes', async () => {
    const noise = { id: 1, values: {}, file: { name: 'a.jpg', content: contentOf(randomBytes(100_000)) } };
    const { output } = await save(siteOf(listOf('L', [], [noise], { kind: 'library' })), `a.${ending}`);
    const bytes = Buffer.from(output.files.get(`a.${ending}`));
    // [MS-CAB] 2.2 and 2.4: the first folder's entry follows the header, and a block's size follows its checksum.
    const sizes = [];
    for (let at = bytes.readUInt32LE(36); sizes.length < bytes.readUInt16LE(40); at += 8 + sizes.at(-1))
      sizes.push(bytes.readUInt16LE(at + 4));
    expect(Math.max(...sizes)).toBeGreaterThan(32_768);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(32_780);
  });
});

test('a .stp has a tree of folders, pages with web parts, and whole addresses of forms', async () => {
  const { root } = await definitionOf(documents('a/b/c.txt'), 'stp');
  const files = childOf(root, 'Files');
  expect(named(named(named(files, 'Folder', 'a'), 'Folder', 'b'), 'File', 'c.txt')).toBeDefined();
  expect(named(named(files, 'Folder', 'Forms'), 'File', 'AllItems.aspx')).toBeDefined();
  const pages = childrenOf(childOf(root, 'WebParts')).map(({ attributes }) => attributes.Url);
  for (const { attributes } of descendantsOf(root, 'Form')) {
    expect(attributes.Url).toMatch(/Library\/Forms\//);
    expect(pages).toContain(attributes.Url);
  }
});

test.each([
  ['2007', '3'],
  ['2010', '4'],
  ['2013', '15'],
])('an export for SharePoint %s has the SetupPathVersion %s', async (sharepoint, version) => {
  const { root } = await definitionOf(partsList(), 'cmp', { options: { sharepoint } });
  const versions = descendantsOf(root, 'File').map(({ attributes }) => attributes.SetupPathVersion);
  expect(new Set(versions)).toEqual(new Set([version]));
});

test("an export's attachments have addresses that start at their web, and its flags match its scopes", async () => {
  const site = sampleSite();
  site.web.lists[1].views[0].query.scope = 'all';
  const { input } = await save(site, 'a.cmp');
  const root = parseXml((await partsOf(input))['Manifest.xml']);
  expect(descendantsOf(root, 'Attachment')[0].attributes.Url).toMatch(/^Lists\/Projects\/Attachments\/\d+\//);
  const view = descendantsOf(root, 'View').find(({ attributes }) => attributes.Scope === 'RecursiveAll');
  expect(view.attributes.Flags & 0x1000).toBe(0x1000);
  expect(codesOf(await findings(input))).not.toContain('deployment/view-flags');
});

test('a person with no login gets a warning that names --map-users', async () => {
  const site = sampleSite();
  delete site.users[0].login;
  const { diagnostics } = await save(site, 'a.cmp');
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'warning', remedy: expect.stringContaining('--map-users') }),
  );
});

test('a sheet has a legal name after it is cut short', async () => {
  const titles = [`${'a'.repeat(30)}'s list`, `${'b'.repeat(30)} c`, 'History'];
  const { input } = await save(
    siteOf(...titles.map((title) => listOf(title, [{ name: 'A', type: 'text' }], []))),
    'a.xlsx',
  );
  const sheets = descendantsOf(parseXml((await partsOf(input))['xl/workbook.xml']), 'sheet');
  expect(sheets).toHaveLength(3);
  for (const { attributes } of sheets) expect(attributes.name).not.toMatch(/['\s]$|^History$|.{32}/);
});

corpusTest('few things that every real package has are lacking', async () => {
  const path = temporary();
  for (const name of ['a.cmp', 'a.stp', 'a.wsp', 'a.accdt']) {
    await convertFile(casePath('tables/parts.csv'), path(name));
    const { stdout } = runProgram('python3', [corpus('../tools/like-real'), path(name)]);
    expect(Number(/(\d+) things/.exec(stdout)[1])).toBeLessThanOrEqual(12);
  }
});

corpusTest("an export made from a template has no galleries, and keeps to the manifest's schema", async () => {
  const path = temporary();
  for (const [name, sharepoint] of [
    ['Customers2013.stp', '2013'],
    ['TeamSite.wsp', '2007'],
  ]) {
    await convertFile(corpus(`caml/${name}`), path(`${name}.cmp`), { options: { sharepoint } });
    checkPackage(path(`${name}.cmp`));
    expect((await open(path(`${name}.cmp`))).lists.filter(({ url }) => /^_catalogs\/(?!users)/.test(url))).toEqual([]);
  }
});
