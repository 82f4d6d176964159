import { expect, test } from 'vitest';
import { contentOf, itemPath } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { docset } from '@listport/docset';
import { checkPackage, corpusTest, DOCUMENT_SET, PHOTOS, temporary } from '#test/outside';
import {
  all,
  codesOf,
  convertFile,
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
  for (const item of files) expect(itemPath(item).replace(/^[^/]*\//, '')).toBe(await textOfContent(item.file.content));
});

test.each([
  ['manifest-missing', 'Resources/Brief.txt_Properties.xml', () => undefined],
  ['manifest-form', 'Resources/Properties.xml', (text) => text.replace(/<Type>.*?<\/Type>/, '')],
  ['content-type-id', 'Resources/Properties.xml', (text) => text.replace('>0x', '>0z')],
  ['content-type', '[Content_Types].xml', (text) => text.replaceAll('application/octet-stream', 'text/plain')],
])('docset/%s is found', async (rule, name, change) => {
  const parts = await partsOf((await save(sampleSite(), 'a.zip')).input);
  expect(errorsOf(await findings(folderInput(parts)))).toEqual([]);
  expect(codesOf(await findings(folderInput({ ...parts, [name]: change(parts[name]) })))).toContain(`docset/${rule}`);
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
