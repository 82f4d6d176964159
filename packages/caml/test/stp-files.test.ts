import { basename } from 'node:path';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keepMatching, parseQuery } from '@listport/caml';
import { folder } from '@listport/folder';
import { corpus, corpusTest, samePackage, succeed, temporary } from '#test/outside';
import { cabinetInput, listXml } from '#test/packages';
import { all, convertFile, convertInMemory, open, partsOf, textInput, textOfContent } from '#test/sites';
import { parseXml } from '@listport/xml';

const meta = '<MetaInfo><MetaKey Name="vti_level" Value="IR|1"/></MetaInfo>';
const file = (name, source) => `<File Name="${name}" Src="${source}">${meta}</File>`;
const dir = (name, ...inside) => `<Folder Name="${name}">${meta}${inside.join('')}</Folder>`;
const manifest = (root, files, lists) => `<${root}><Files>${files}</Files><UserLists>${lists}</UserLists></${root}>`;

const TASKS = listXml({ title: 'Tasks', rows: [{ ID: 1 }, { ID: 8 }] });
const TASK_FILES =
  file('AllItems.aspx', '00000000.000') +
  dir('Attachments', dir('1', file('a.png', '10000000.000')), dir('8', file('a.png', '20000000.000'))) +
  dir('Item');
const LIBRARY = listXml({
  title: 'Docs',
  url: 'Shared Documents',
  library: true,
  rows: [
    { ID: 1, FileRef: '1;#sites/a/Shared Documents/2020', FileLeafRef: '1;#2020', FSObjType: '1;#1' },
    { ID: 2, FileRef: '2;#sites/a/Shared Documents/2020/b.txt', FileLeafRef: '2;#b.txt', Title: 'Budget' },
  ],
});
const LIBRARY_FILES = dir('2020', file('b.txt', '30000000.000')) + dir('Forms', file('template.dotx', '40000000.000'));
const ATTACHED = { '10000000.000': 'first', '20000000.000': 'second' };
const DOCUMENTS = { '30000000.000': 'budget', '40000000.000': 'template' };

const TEMPLATES = {
  list: { 'manifest.xml': manifest('ListTemplate', TASK_FILES, TASKS), ...ATTACHED },
  library: { 'manifest.xml': manifest('ListTemplate', LIBRARY_FILES, LIBRARY), ...DOCUMENTS },
  site: {
    'manifest.xml': manifest(
      'Web',
      dir(
        '',
        dir('Lists', dir('Tasks', TASK_FILES)),
        dir('Shared Documents', LIBRARY_FILES),
        dir('images', file('logo.gif', '50000000.000')),
      ),
      TASKS + LIBRARY,
    ),
    ...ATTACHED,
    ...DOCUMENTS,
    '50000000.000': 'logo',
  },
};

async function filesOut(input) {
  const { output } = await convertInMemory(input, 'out', { to: folder });
  const files = {};
  for (const member of output.members.slice(0, -1)) files[member.path] = await textOfContent(member);
  return files;
}

test('the tree of a site template gives attachments, documents in subfolders and files of no list', async () => {
  expect(await filesOut(await cabinetInput('a.stp', TEMPLATES.site))).toEqual({
    'Tasks/Attachments/1/a.png': 'first',
    'Tasks/Attachments/8/a.png': 'second',
    'Docs/2020/b.txt': 'budget',
    'images/logo.gif': 'logo',
  });
});

test("a library's document joins its row", async () => {
  const { lists } = await open(await cabinetInput('a.stp', TEMPLATES.library));
  expect(await all(lists[0].items)).toMatchObject([
    { id: 1, name: '2020', isFolder: true },
    { id: 2, folder: '2020', file: { name: 'b.txt' }, values: { Title: { value: 'Budget' } } },
  ]);
});

test.each(Object.entries(TEMPLATES))('a %s template with files comes back the same through JSON', async (_, parts) => {
  const stored = await convertInMemory(await cabinetInput('a.stp', parts), 'a.json');
  const back = await partsOf((await convertInMemory(stored.input, 'b.stp')).input);
  const parsed = (given) => ({ ...given, 'manifest.xml': parseXml(given['manifest.xml']) });
  expect(parsed(back)).toEqual(parsed(parts));
});

test('an attachment leaves the template with its item', async () => {
  const query = parseQuery('<Where><Eq><FieldRef Name="ID"/><Value Type="Counter">8</Value></Eq></Where>');
  const { input } = await convertInMemory(await cabinetInput('a.stp', TEMPLATES.list), 'b.stp', {
    transforms: [keepMatching('Tasks', query)],
  });
  expect(await filesOut(input)).toEqual({ 'Tasks/Attachments/8/a.png': 'second' });
  expect(JSON.stringify(await partsOf(input))).not.toContain('10000000.000');
});

test('an attachment that is named and absent is reported, and a page from the server is not', async () => {
  const { '20000000.000': _, ...parts } = TEMPLATES.list;
  expect((await open(await cabinetInput('a.stp', parts))).diagnostics).toMatchObject([
    { code: 'input-skipped', message: expect.stringContaining('Attachments/8/a.png') },
  ]);
});

test('JSON that holds attachments as template parts gives the package back, and the files', async () => {
  const stored = textInput('a.json', readFileSync(new URL('stored/attachments-as-parts.json', import.meta.url)));
  const back = await partsOf((await convertInMemory(stored, 'b.stp')).input);
  expect(parseXml(back['manifest.xml'])).toEqual(parseXml(TEMPLATES.list['manifest.xml']));
  expect(back).toMatchObject(ATTACHED);
  expect(Object.values(await filesOut(stored))).toEqual(['first', 'second']);
});

for (const source of ['Tiles.stp', 'TileTypes.stp'].map((name) => corpus(`caml/${name}`))) {
  corpusTest(`${basename(source)} gives each attachment, and comes back the same`, async () => {
    const path = temporary();
    await convertFile(source, path('out'), { to: folder });
    expect(succeed('python3', [corpus('../tools/check-files'), source, path('out')])).toMatch(/^([14]) of \1 files/);
    await convertFile(source, path('a.stp'));
    samePackage(source, path('a.stp'));
  });
}
