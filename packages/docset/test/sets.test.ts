import { contentOf, itemPath } from '@listport/core/adapter-kit';
import { docset } from '@listport/docset';
import { expect, test } from 'vitest';
import { checkPackage, corpusTest, DOCUMENT_SET, PHOTOS, temporary } from '#test/outside';
import {
  all,
  codesOf,
  convertFile,
  convertInMemory,
  differences,
  errorsOf,
  findings,
  folderInput,
  listOf,
  open,
  partsOf,
  save,
  siteOf,
  textOfContent,
} from '#test/sites';

for (const ending of ['.cmp', '.accdt']) {
  corpusTest(`the specification's set keeps paths, bytes and properties through ${ending}`, async () => {
    const path = temporary();
    await convertFile(DOCUMENT_SET, path(`a${ending}`));
    await convertFile(path(`a${ending}`), path('a.zip'));
    checkPackage(path(`a${ending}`), path('a.zip'));
    const found = await differences((await open(DOCUMENT_SET)).site, (await open(path('a.zip'))).site);
    expect(found.filter(({ aspect }) => ['items', 'paths', 'files', 'values', 'folders'].includes(aspect))).toEqual([]);
  });
}

corpusTest('a picture library is written as one set', async () => {
  const path = temporary()('a.zip');
  await convertFile(PHOTOS, path);
  checkPackage(path);
  const pictureOf = async (source) => (await all((await open(source)).lists[0].items)).find(({ file }) => file);
  const [before, after] = [await pictureOf(PHOTOS), await pictureOf(path)];
  expect(await textOfContent(after.file.content)).toBe(await textOfContent(before.file.content));
  for (const [name, value] of Object.entries(before.values))
    if (['text', 'number'].includes(value.type)) expect(after.values[name], name).toEqual(value);
});

test("long names, and names like the package's own, survive", async () => {
  const names = [
    `${'ñ'.repeat(60)}.txt`,
    'Resources/Properties.xml',
    '_rels/.rels',
    '[Content_Types].xml',
    '100% #1.txt',
  ];
  const rows = names.map((path, index) => ({
    id: index + 1,
    values: {},
    folder: path.split('/').slice(0, -1).join('/') || undefined,
    file: { name: path.split('/').at(-1), content: contentOf(path) },
  }));
  const { input } = await save(siteOf(listOf('Set', [], rows, { kind: 'library' })), 'a.zip');
  expect(errorsOf(await findings(input))).toEqual([]);
  const files = (await all((await open(input)).lists[0].items)).filter(({ file }) => file);
  expect(files).toHaveLength(names.length);
  for (const item of files) {
    // No folder of a package may be named _rels.
    const given = (await textOfContent(item.file.content)).replace('_rels/', '_rels_/');
    expect(itemPath(item).replace(/^[^/]*\//, '')).toBe(given);
  }
});

const LONG = `${'n'.repeat(200)}.txt`;
const changed = (name, pattern, replacement) => (parts) => ({
  ...parts,
  [name]: parts[name].replace(pattern, replacement),
});
/** Gives the document Brief.txt another name, wherever it stands. */
const renamed = (name) => (parts) =>
  Object.fromEntries(Object.entries(parts).map((part) => part.map((text) => text.replaceAll('Brief.txt', name))));
const BREAKS = {
  'main-manifest': changed('_rels/.rels', /<Relationship [^>]*Resources\/Properties.xml[^>]*>/, '$&$&'),
  'content-type': changed('[Content_Types].xml', /application\/octet-stream/g, 'text/plain'),
  'manifest-missing': (parts) => ({ ...parts, 'Resources/Brief.txt_Properties.xml': undefined }),
  'manifest-form': changed('Resources/Properties.xml', /<Type>.*?<\/Type>/, ''),
  'content-type-id': changed('Resources/Properties.xml', '>0x', '>0z'),
  'name-encoding': renamed('Brïef.txt'),
  'name-length': renamed(LONG),
  'name-mapping': (parts) => {
    const mapping = Object.keys(parts).find((name) => /mapping/i.test(name));
    return { ...parts, [mapping]: parts[mapping].replace(/\.txt/, '.gone') };
  },
};

test.each(Object.entries(docset.rules))('a set that breaks %s is flagged', async (rule, { remedy }) => {
  const rows = ['Brief.txt', `m${LONG}`].map((name, index) => ({
    id: index + 1,
    values: {},
    file: { name, content: contentOf(name) },
  }));
  const parts = await partsOf((await save(siteOf(listOf('Set', [], rows, { kind: 'library' })), 'a.zip')).input);
  expect(errorsOf(await findings(folderInput(parts)))).toEqual([]);
  const broken = folderInput(BREAKS[rule](parts));
  expect(codesOf(await findings(broken))).toContain(`docset/${rule}`);
  if (remedy.includes('Convert'))
    expect(errorsOf(await findings((await convertInMemory(broken, 'b.zip')).input))).toEqual([]);
});

test('a library with two sets gives a package each', async () => {
  const rows = ['A', 'B'].flatMap((name, index) => [
    { id: index * 2 + 1, values: {}, name, isFolder: true, contentType: '0x0120D520' },
    { id: index * 2 + 2, values: {}, folder: name, file: { name: 'a.txt', content: contentOf(name) } },
  ]);
  const { output } = await save(siteOf(listOf('Sets', [], rows, { kind: 'library' })), 'sets', { to: docset });
  expect(output.members.map(({ path }) => path)).toEqual([
    expect.stringMatching(/A\.zip$/),
    expect.stringMatching(/B\.zip$/),
  ]);
});

test('a carried part with the name of a manifest is written under another', async () => {
  const extra = { format: 'docset', kind: 'part', name: 'Resources/a.txt_Properties.xml', content: contentOf('kept') };
  const items = [
    { id: 1, isFolder: true, name: 'Set', contentType: '0x0120D520', values: {}, extras: [extra] },
    { id: 2, folder: 'Set', name: 'a.txt', values: {}, file: { name: 'a.txt', content: contentOf('a') } },
  ];
  const { output } = await save(siteOf(listOf('Docs', [], items, { kind: 'library' })), 'a.zip');
  const parts = await partsOf(output.toInput());
  expect(parts['Resources/a.txt_Properties (2).xml']).toBe('kept');
  expect(parts['Resources/a.txt_Properties.xml']).toContain('<Properties');
});
