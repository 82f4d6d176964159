import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allLists, contentOf, isAboutContent, readBytes, topicOf } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { docset } from '@listport/docset';
import { folder } from '@listport/folder';
import { csv } from '@listport/tables';
import { SAMPLE } from '#test/outside';
import { bytesOfParts, cabinetInput, casePath, zipInput } from '#test/packages';
import { all, convertInMemory, folderInput, listOf, open, save, siteOf, textInput, textOfContent } from '#test/sites';

const STRAY = 'bytes that no manifest names';

async function filesOut(input, options = { versions: true }) {
  const { output, diagnostics } = await convertInMemory(input, 'out', { to: folder, options });
  const files = {};
  for (const member of output.members) files[member.path] = await textOfContent(member);
  return { files, diagnostics, output };
}

async function withMember(name, site, path) {
  const parts = { ...(await bytesOfParts((await save(site, name)).input)), [path]: STRAY };
  return /cmp|wsp|stp/.test(name) ? cabinetInput(name, parts) : zipInput(name, parts);
}

const library = () => siteOf(allLists(sampleSite()).find(({ kind }) => kind === 'library'));

describe.each([
  ['a.cmp', sampleSite, '0000FFFF.dat'],
  ['a.cmp', sampleSite, 'notes/readme.xml'],
  ['a.wsp', sampleSite, 'Layouts/Mine/page.aspx'],
  ['a.wsp', sampleSite, 'Listport/prices.xml'],
  ['a.stp', library, 'z0000000.000'],
  ['a.accdt', sampleSite, 'template/notes.bin'],
  ['a.zip', library, 'Resources/notes.bin'],
])('%s with the stray member', (name, site, path) => {
  test(`${path} gives it to a folder, which reads back`, async () => {
    const { files, output } = await filesOut(await withMember(name, site(), path));
    expect(files[`Other files/${path}`] ?? files[`Documents/Other files/${path}`]).toBe(STRAY);
    expect(Object.values((await filesOut(output.toInput())).files)).toContain(STRAY);
  });

  test(`${path} reports it as lost content in a table`, async () => {
    const { diagnostics } = await convertInMemory(await withMember(name, site(), path), 'a.sqlite');
    const told = diagnostics.filter(({ message }) => message.includes(path));
    expect(told.map(topicOf)).toEqual(['documents']);
  });
});

test.each(['a.cmp', 'a.wsp', 'a.stp', 'a.zip'])(
  'each member of %s is a file of the model, or XML that was read',
  async (name) => {
    const { input } = await save(/stp|zip/.test(name) ? library() : sampleSite(), name);
    const written = new Set(Object.values((await filesOut(input, { versions: true, supportFiles: true })).files));
    const parts = Object.entries(await bytesOfParts(input)).filter(([path]) => !/\.(xml|rels)$/.test(path));
    expect(parts.length).toBeGreaterThan(2);
    expect(parts.filter(([, bytes]) => !written.has(new TextDecoder().decode(bytes)))).toEqual([]);
  },
);

test.each([
  ['a workbook', () => withMember('a.xlsx', sampleSite(), 'xl/embeddings/plan.docx'), 'plan.docx'],
  ['a folder of CSV files', async () => folderInput({ 'a.csv': 'A,B\nx,y\n', 'plan.docx': STRAY }), 'plan.docx', csv],
  [
    'JSON',
    async () => {
      const text = await textOfContent(contentOf([...(await save(siteOf(), 'a.json')).output.files.values()][0]));
      return textInput('a.json', text.replace('"contents": {', '"contents": { "plan": ["AAAA"]'));
    },
    '/contents/plan',
  ],
])('what is not read of %s is reported as lost content', async (_, make, name, from) => {
  const { diagnostics } = await open(await make(), { from });
  expect(diagnostics.filter(isAboutContent)).toMatchObject([{ kind: 'loss', message: expect.stringContaining(name) }]);
});

test('a file that was added to a written folder is a document', async () => {
  const { output } = await filesOut(SAMPLE);
  output.members.push({ ...contentOf(STRAY), path: 'added.txt' });
  expect((await filesOut(output.toInput())).files['Added files/added.txt']).toBe(STRAY);
});

test("a master page in a solution is content, and the gallery's own files are not", async () => {
  const files = ['mine.master', 'PublishingImageRenditions.xml', 'Forms/AllItems.aspx'];
  const input = await cabinetInput('a.wsp', {
    'manifest.xml': '<Solution/>',
    'F/Elements.xml': `<Elements><ListInstance Title="Gallery" TemplateType="116" Url="_catalogs/masterpage"/>
      <Module Url="_catalogs/masterpage">${files.map((name) => `<File Url="${name}"/>`).join('')}</Module></Elements>`,
    ...Object.fromEntries(files.map((name) => [`F/${name}`, name])),
  });
  expect(Object.keys((await filesOut(input)).files)).toEqual(['Gallery/mine.master', 'listport-metadata.json']);
  const { diagnostics } = await convertInMemory(input, 'a.xlsx');
  expect(diagnostics.filter(isAboutContent)).toMatchObject([{ subject: '1 other file (mine.master)' }]);
});

describe('a migration package', () => {
  const source = casePath('sharepoint/migration-api-file-and-item-only');
  const edited = (change) =>
    folderInput({
      'Manifest.xml': change(readFileSync(`${source}/Manifest.xml`, 'utf8')),
      'a.dat': 'one',
      'b.dat': 'two',
    });
  const EXPECTED = { 'Data/Sub/Risk.txt': 'two', 'Data/Sub/Risk (version 1.0).txt': 'one' };

  test.each([
    ['addresses that start with a slash', (text) => text],
    ['addresses from the server', (text) => text.replaceAll('Url="/Data', 'Url="/sites/demo/Data')],
    ['a file and no item', (text) => text.replace(/<SPObject [^>]*SPListItem.*<\/SPObject>/, '')],
  ])('with %s gives its document and its version', async (_, change) => {
    const { files, diagnostics } = await filesOut(edited(change));
    expect(files).toMatchObject(EXPECTED);
    expect(diagnostics.filter(isAboutContent)).toEqual([]);
  });

  test('has the document as an item', async () => {
    expect(await all((await open(source)).lists[0].items)).toMatchObject([{ id: 7, file: { name: 'Risk.txt' } }]);
  });
});

describe('paths that differ only in letter case', () => {
  const twins = () => folderInput({ 'a.txt': '1', 'A.txt': '2', 'b/c.txt': '3', 'B/c.txt': '4' }, 'Twins');

  test.each(['a.cmp', 'a.wsp', 'a.stp', 'a.zip', 'out'])(
    'all survive %s, and the renames are reported',
    async (name) => {
      const { input, diagnostics } = await convertInMemory(twins(), name, name === 'out' ? { to: folder } : {});
      const { files } = await filesOut(input);
      expect(Object.values(files).slice(0, -1).sort()).toEqual(['1', '2', '3', '4']);
      expect(diagnostics.filter(({ code, kind }) => code === 'file-renamed' && kind === 'warning')).toHaveLength(2);
    },
  );

  test.each(['a.cmp', 'a.wsp', 'a.accdt'])('survive %s as the attachments of one item', async (name) => {
    const attachments = ['a.txt', 'A.txt'].map((own) => ({ name: own, content: contentOf(own) }));
    const { input, diagnostics } = await save(siteOf(listOf('L', [], [{ id: 1, values: {}, attachments }])), name);
    const [item] = await all((await open(input)).lists[0].items);
    expect(item.attachments.map((file) => file.name)).toEqual(['a.txt', 'A (2).txt']);
    expect(await readBytes(item.attachments[1].content.open())).toEqual(new TextEncoder().encode('A.txt'));
    expect(diagnostics.map(({ code }) => code)).toContain('file-renamed');
  });
});

test.each([
  ['an attachment in Access', 'a.accdt', undefined, { file: { name: `${'n'.repeat(300)}.txt` } }],
  ["a library's folder", 'out', folder, { title: 'n'.repeat(300) }],
  ['a folder inside a library', 'out', folder, { folder: 'n'.repeat(300) }],
  ["a document set's file", 'out', docset, { title: 'n'.repeat(300) }],
])('a shortened name of %s is reported', async (_, name, to, { title = 'L', file, ...more }) => {
  const item = { id: 1, values: {}, file: { name: 'a.txt', content: contentOf('a'), ...file }, ...more };
  const { diagnostics } = await save(siteOf(listOf(title, [], [item], { kind: 'library' })), name, { to });
  expect(diagnostics).toContainEqual(
    expect.objectContaining({
      code: 'file-renamed',
      kind: 'warning',
      message: expect.stringContaining('n'.repeat(300)),
    }),
  );
});
