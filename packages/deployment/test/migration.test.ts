import { fileOutput } from '@listport/archive/node';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import {
  contentOf,
  createContext,
  createList,
  findList,
  itemsOf,
  textValue,
  writeSite,
} from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { migration } from '@listport/deployment';
import { pnp } from '@listport/pnp';
import { targetFor, targetOption } from '#test/online';
import { checkPackage, corpusTest, temporary } from '#test/outside';
import { all, findings, listOf, open, partsOf, save, siteOf, textOfContent } from '#test/sites';
import { Batch } from '../src/write/migration/batch.js';
import { QuickXorHash } from '../src/write/migration/checksums.js';

const write = async (site, name = 'batches', options) =>
  save(site, name, { to: migration, options: options ?? (await targetOption(site)) });
const elements = (xml, name) => [...new DOMParser().parseFromString(xml, 'text/xml').getElementsByTagName(name)];
const manifestsOf = (parts) => Object.entries(parts).filter(([path]) => path.endsWith('/Manifest.xml'));

function papers(count, versions = 0) {
  const items = Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    folder: `${index % 3}/inner`,
    values: {},
    file: {
      name: `${index}.txt`,
      content: contentOf(`paper ${index}`),
      versions: Array.from({ length: versions }, (_, number) => ({
        content: contentOf(`draft ${number} of ${index}`),
      })),
    },
  }));
  return siteOf(createList({ title: 'Papers', kind: 'library', items: itemsOf(items) }));
}

test('each batch stays within 250 items and versions, names the target, and has the sums of its files', async () => {
  const { input } = await write(papers(120, 3));
  const [parts, target] = [await partsOf(input), targetFor(['Papers'])];
  const contents = new Set();
  expect(manifestsOf(parts).length).toBeGreaterThan(2);
  for (const [path, xml] of manifestsOf(parts)) {
    const files = elements(xml, 'File');
    expect(files.length).toBeLessThanOrEqual(250);
    const folders = elements(xml, 'Folder').map((folder) => folder.getAttribute('Id'));
    expect(folders[0]).toBe(target.lists[0].rootFolderId);
    for (const file of files) {
      const text = parts[`${path.slice(0, 4)}/content/${file.getAttribute('FileValue')}`];
      contents.add(text);
      expect(['ParentWebId', 'ListId', 'MD5Hash'].map((name) => file.getAttribute(name))).toEqual([
        target.webId,
        target.lists[0].id,
        createHash('md5').update(text).digest('base64'),
      ]);
      expect(folders).toContain(file.getAttribute('ParentId'));
    }
  }
  expect(contents.size).toBe(480);
  expect(await findings(input)).toEqual([]);
  const read = await all((await open(input)).lists[0].items);
  expect([read.length, read[7].folder, await textOfContent(read[7].file.versions[1].content)]).toEqual([
    126,
    '1/inner',
    'draft 1 of 7',
  ]);
});

test('a batch ends at 250 MB, and a larger file has one of its own', () => {
  const entry = (bytes) => ({ item: {}, count: 1, bytes });
  const [batch, large] = [new Batch(), new Batch()];
  expect([2e8, 4e7, 2e7].map((bytes) => batch.add(entry(bytes)))).toEqual([true, true, false]);
  expect([9e9, 1].map((bytes) => large.add(entry(bytes)))).toEqual([true, false]);
});

test('a document with more versions than a batch holds is told of', async () => {
  expect((await write(papers(1, 260))).diagnostics.find(({ code }) => code === 'import-doubtful').message).toContain(
    'package of its own',
  );
});

test('versions, authors, times and values come back, and the same site gives the same bytes', async () => {
  const { input } = await write(sampleSite());
  const { site } = await open(input);
  const facts = async (own) =>
    (await all(findList(own, 'Projects').items)).map(({ id, created, author, values, versions, attachments }) => [
      [id, created, own.users.find((user) => user.id === author).name, values.Title, values.Department?.value[0].id],
      [versions?.map((each) => each.values.Title), attachments?.map(({ name }) => name)],
    ]);
  expect(await facts(site)).toEqual(await facts(sampleSite()));
  expect(await partsOf((await write(sampleSite())).input)).toEqual(await partsOf(input));
});

test('each value has a column in the template without content, by its name and its ID', async () => {
  const site = sampleSite();
  site.web.lists.push(
    listOf(
      'Odd',
      [
        { name: 'Q1', type: 'text' },
        { name: 'Created', type: 'text' },
      ],
      [{ Q1: textValue('a'), Created: textValue('b') }],
    ),
  );
  const template = new TextDecoder().decode(
    (await save(site, 'a.xml', { to: pnp, options: { noContent: true } })).output.files.get('a.xml'),
  );
  const defined = [...elements(template, 'Field'), ...elements(template, 'pnp:FieldRef')].map(
    (field) => `${field.getAttribute('Name')} ${field.getAttribute('ID').replace(/[{}]/g, '')}`,
  );
  const used = manifestsOf(await partsOf((await write(site)).input)).flatMap(([, xml]) =>
    elements(xml, 'Field').map((field) => `${field.getAttribute('Name')} ${field.getAttribute('FieldId')}`),
  );
  expect([used.some((name) => name.startsWith('Q1_ ')), used.filter((each) => !defined.includes(each))]).toEqual([
    true,
    [],
  ]);
});

test('a user stands once, by UPN or as deleted', async () => {
  const users = [
    { id: 1, name: 'Ana', login: 'i:0#.f|membership|ana@example.com' },
    { id: 2, name: 'Ana B', login: 'ANA@example.com' },
    { id: 3, name: 'Ben', login: 'PORT\\ben' },
  ];
  const { input, diagnostics } = await write({
    ...siteOf(
      listOf(
        'A',
        [],
        users.map(({ id }) => ({ id, author: id, values: {} })),
      ),
    ),
    users,
  });
  const listed = elements((await partsOf(input))['0001/manifest/UserGroup.xml'], 'User');
  expect(listed.map((user) => ['Login', 'IsDeleted'].map((name) => user.getAttribute(name)))).toEqual([
    ['ana@example.com', 'false'],
    ['PORT\\ben', 'true'],
  ]);
  expect(diagnostics.find(({ remedy }) => remedy?.includes('--map-users')).message).toContain('Ben');
});

const TARGET = targetFor(['Papers']);
test.each([
  [undefined, 'none are given'],
  ['{', 'not JSON'],
  [{ ...TARGET, webId: undefined }, "required property 'webId'"],
  [{ ...TARGET, lists: [{ ...TARGET.lists[0], rootFolderId: 'root' }] }, 'target/lists/0/rootFolderId'],
  [{ ...TARGET, lists: [{ ...TARGET.lists[0], id: TARGET.webId }] }, "another thing's ID"],
  [{ ...TARGET, webUrl: '/sites/other' }, 'not inside the web'],
  [targetFor(['Paper']), 'no list for "Papers"'],
])('the target %j is refused, and nothing is written', async (target, words) => {
  const path = temporary()('batches');
  await expect(
    write(papers(1), path, { target: typeof target === 'object' ? JSON.stringify(target) : target }),
  ).rejects.toThrow(words);
  expect(existsSync(path)).toBe(false);
});

test('QuickXorHash gives what rclone gives', () => {
  const hash = new QuickXorHash();
  const bytes = Uint8Array.from({ length: 1000 }, (_, index) => (index * index) % 251);
  for (const [from, to] of [
    [0, 7],
    [7, 500],
    [500, 1000],
  ])
    hash.update(bytes.subarray(from, to));
  expect(Buffer.from(hash.digest()).toString('hex')).toBe('80e7185727211a4784ced5f59cb367ef05b6e06e');
});

corpusTest("each batch is valid by the Migration API's schemas", async () => {
  const path = temporary();
  await write(sampleSite(), path('batches'));
  expect(readdirSync(path('batches'))).toEqual(['0001', '0002', '0003', '0004']);
  checkPackage(...readdirSync(path('batches')).map((name) => path('batches', name, 'manifest')));
});

test('the targets of lookups come in earlier batches', async () => {
  const titles = manifestsOf(await partsOf((await write(sampleSite())).input)).map(([, xml]) =>
    [...elements(xml, 'List'), ...elements(xml, 'DocumentLibrary')][0].getAttribute('Title'),
  );
  expect(titles.slice(0, 3)).toEqual(['Departments', 'Projects', 'Documents']);
});

test("a second run removes the first one's batches, and nothing else", async () => {
  const path = temporary();
  const run = async (site) =>
    writeSite(
      site,
      { output: fileOutput(path('out'), { force: true }), to: migration },
      createContext({ options: await targetOption(site) }),
    );
  await run(papers(600));
  mkdirSync(path('out/2024'));
  await run(papers(1));
  expect([readdirSync(path('out')), readdirSync(path('out/0001/content')).length]).toEqual([['0001', '2024'], 1]);
});

test('values that the service may refuse are reported, and a day with a zone is its midnight', async () => {
  const fields = [
    { name: 'When', type: 'dateTime' },
    { name: 'Where', type: 'link' },
    { name: 'Up', type: 'lookup', list: 'absent' },
  ];
  const values = {
    When: { type: 'date', value: '1850-05-06', zone: 'utc' },
    Where: { type: 'link', value: 'not a url' },
  };
  const { input, diagnostics } = await write(siteOf(listOf('A', fields, [values])));
  expect(manifestsOf(await partsOf(input))[0][1]).toContain('Value="05/06/1850 00:00:00"');
  const warned = diagnostics.filter(({ kind }) => kind === 'warning').map(({ place }) => place.field);
  expect(warned).toEqual(expect.arrayContaining(['When', 'Where', 'Up']));
});
