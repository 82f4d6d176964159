import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { createContext, findList, mapItems, mapLists, mapUsers, textValue } from '@listport/core/adapter-kit';
import { pnp } from '@listport/pnp';
import { checkPackage, corpus, corpusTest, samePackage, temporary } from '#test/outside';
import {
  all,
  codesOf,
  convertFile,
  convertInMemory,
  differences,
  errorsOf,
  findings,
  folderInput,
  open,
  partsOf,
  save,
  textOfContent,
} from '#test/sites';
import { TEMPLATE_FILES } from '../../../tools/src/samples/template.js';

const changed = (path, from, to) => ({ ...TEMPLATE_FILES, [path]: TEMPLATE_FILES[path].replace(from, to) });
const items = (site, title) => all(findList(site, title).items);
const xmlOf = async (site) =>
  new TextDecoder().decode((await save(site, 'a.xml', { to: pnp })).output.files.get('a.xml'));

/** Writes the files to disk, and returns a function that gives paths beside them. */
function onDisk(files) {
  const path = temporary();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path('in', name)), { recursive: true });
    writeFileSync(path('in', name), text);
  }
  return path;
}

test('a template is read with the files beside it', async () => {
  const { site, lists, diagnostics } = await open(onDisk(TEMPLATE_FILES)('in', 'site.xml'));
  expect(diagnostics).toEqual([]);
  expect([site.web.title, site.web.timeZone, lists.map(({ title }) => title)]).toEqual([
    'Saltmarsh',
    'Europe/Berlin',
    ['Saltmarsh berths', 'Visits', 'Charts'],
  ]);
  expect(lists[0].fields.map(({ title }) => title)).toContain('Depth of water');
  // Two folders take the first IDs.
  expect((await all(lists[0].items)).map(({ id, values }) => [id, values.Title.value, values.Depth?.value])).toEqual([
    [3, 'North quay', 7.5],
    [4, 'Saltmarsh pier', undefined],
  ]);

  const [visit] = await items(site, 'Visits');
  expect(visit.values).toMatchObject({
    Berth: { value: [{ id: 4 }, { id: 3 }] },
    Crew: { value: [{ id: 1 }, { id: 2 }] },
    Cargo: { value: ['Salt', 'Tar'] },
    Log: { value: '{site}/log', text: 'The log' },
  });
  expect([
    lists[1].fields.find(({ name }) => name === 'Berth').list,
    await textOfContent(visit.attachments[0].content),
  ]).toEqual([lists[0].id, 'papers']);
  expect(
    (await items(site, 'Charts')).map(({ folder, file, values }) => [folder, file.name, values.Title.value]),
  ).toEqual([
    ['North', 'north.txt', 'North chart'],
    ['south', 'south.txt', 'South chart'],
  ]);
  expect(site.groups.map(({ name, members }) => [name, members])).toEqual([
    ['Owners', [1]],
    ['Pilots', [2]],
  ]);
  expect([site.roles[0].permissions, site.grants.map(({ objectType }) => objectType)]).toEqual(['3', ['web', 'item']]);
});

test('what the model has no word for comes back, also through JSON, and is named where it is lost', async () => {
  const path = onDisk(TEMPLATE_FILES);
  await convertFile(path('in', 'site.xml'), path('a.json'));
  await convertFile(path('a.json'), path('in', 'b.xml'), { to: pnp });
  const xml = readFileSync(path('in', 'b.xml'), 'utf8');
  for (const kept of [
    'NoCrawl="true"',
    '<pnp:Feature ID',
    '{parameter:Port} pier',
    'DisplayName="{resource:Depth}"',
    '<JSLink>',
    'KeyColumn="Title"',
    'FieldName="Log book">{site}/log,',
    'Principal="Pilots"',
    '2022/09',
  ])
    expect(xml).toContain(kept);
  expect(await differences((await open(path('in', 'site.xml'))).site, (await open(path('in', 'b.xml'))).site)).toEqual(
    [],
  );
  expect(await findings(path('in', 'b.xml'))).toEqual([]);
  const { diagnostics } = await convertInMemory(path('in', 'site.xml'), 'a.cmp');
  expect(diagnostics.find(({ code }) => code === 'extras-dropped').message).toContain('Features');
});

test('an edit reaches the template, and what repeats it', async () => {
  const { site } = await open(folderInput(TEMPLATE_FILES));
  const edits = {
    Visits: { title: 'Calls', url: 'Lists/Calls' },
    'Saltmarsh berths': {
      items: mapItems(findList(site, 'Saltmarsh berths').items, (item) => ({
        ...item,
        values: { Title: textValue(`Berth ${item.id}`) },
      })),
      folders: [],
    },
  };
  const edited = await mapUsers([{ from: 'ben@example.com', login: 'bo@example.org' }])(
    mapLists(site, (list) => ({ ...list, ...edits[list.title] })),
    createContext(),
  );
  const xml = await xmlOf(edited);
  expect(xml).not.toMatch(/Visits"|Lists\/Visits\/[AE]|listid:Visits|ben@|North quay|7\.5/);
  // The folders are gone, so the rows have other IDs.
  expect(xml).toMatch(/FieldName="Berth">2,1</);
});

test('several templates merge, and a list that both have gets the rows of both', async () => {
  const second = `<ProvisioningTemplate xmlns="http://schemas.dev.office.com/PnP/2021/03/ProvisioningSchema" ID="MORE"><Lists>
    <ListInstance Title="Visits" TemplateType="100" Url="lists/visits"><DataRows><DataRow><DataValue FieldName="Title">Dora</DataValue></DataRow></DataRows></ListInstance>
    <ListInstance Title="Tides" TemplateType="100" Url="Lists/Tides" /></Lists></ProvisioningTemplate>`;
  const { site, lists } = await open(folderInput({ ...TEMPLATE_FILES, 'tides.xml': second }));
  expect([lists.length, (await items(site, 'Visits')).map(({ values }) => values.Title.value)]).toEqual([
    4,
    ['Clara', 'Dora'],
  ]);
  expect((await xmlOf(site)).match(/<pnp:ProvisioningTemplate /g)).toHaveLength(1);
});

test('lookups follow the order of rows, unless only the IDs that the rows state fit them', async () => {
  const withIds = TEMPLATE_FILES['parts/lists.xml'].replace(
    /<pnp:DataRow>/g,
    (tag, at) => `${tag}<pnp:DataValue FieldName="ID">${at}</pnp:DataValue>`,
  );
  const [first, second] = [...withIds.matchAll(/"ID">(\d+)/g)].map((match) => Number(match[1]));
  for (const written of ['4,3', `${second},${first}`]) {
    const { site, diagnostics } = await open(
      folderInput({ ...changed('parts/visits.xml', '4,3', written), 'parts/lists.xml': withIds }),
    );
    expect((await items(site, 'Visits'))[0].values.Berth.value).toEqual([{ id: second }, { id: first }]);
    expect([codesOf(diagnostics), await xmlOf(site)]).toEqual([
      ['value-ambiguous'],
      expect.stringContaining('"Berth">4,3<'),
    ]);
  }
});

test('an absent file is reported, and is still named after a round trip', async () => {
  const { site, diagnostics } = await open(
    folderInput({ ...TEMPLATE_FILES, 'docs/chart.txt': undefined, 'docs/papers.txt': undefined }),
  );
  expect(diagnostics.map(({ code, subject }) => [code, subject])).toEqual([
    ['input-skipped', 'docs/papers.txt'],
    ['input-skipped', 'Docs\\Chart.TXT'],
  ]);
  expect(await xmlOf(site)).toMatch(/Src="docs\/papers.txt"[^]*Src="Docs\\Chart.TXT"/);
});

test.each([
  ['site.xml', 'Docs\\Chart.TXT', '..\\secret.txt', 'outside its own folder'],
  ['site.xml', 'Src="more"', 'Src="more/../.."', 'outside its own folder'],
  ['site.xml', 'en.resx', '/etc/hostname', 'outside its own folder'],
  ['parts/visits.xml', 'docs/papers.txt', 'C:\\secret.txt', 'outside its own folder'],
  ['parts/lists.xml', 'parts/visits.xml', 'https://example.com/a.xml', 'outside its own folder'],
  [
    'parts/lists.xml',
    'parts/visits.xml',
    'parts/lists.xml',
    'includes itself: site.xml → parts/lists.xml → parts/lists.xml',
  ],
  [
    'site.xml',
    '>Saltmarsh<',
    '>{parameter:Berths}<',
    'refers to itself: {parameter:port} → {parameter:berths} → {parameter:port}',
  ],
  ['en.resx', 'Depth of water', '{loc:Depth}', 'refers to itself'],
])('%s with %s as %s is refused, and nothing is written', async (part, from, to, words) => {
  const path = onDisk(changed(part, from, to));
  writeFileSync(path('secret.txt'), 'secret');
  await expect(convertFile(path('in', 'site.xml'), path('a.json'))).rejects.toThrow(words);
  expect(existsSync(path('a.json'))).toBe(false);
});

test('a link to a file elsewhere is not followed', async () => {
  const path = onDisk({ ...changed('site.xml', 'Docs\\Chart.TXT', 'link/secret.txt'), '../secret.txt': 'secret' });
  symlinkSync(path(), path('in', 'link'));
  expect((await items((await open(path('in', 'site.xml'))).site, 'Charts'))[0].file).toBeUndefined();
});

test('parameters that double each other are stopped', async () => {
  const doubling = Array.from(
    { length: 40 },
    (_, n) => `<pnp:Parameter Key="p${n}">{parameter:p${n + 1}}{parameter:p${n + 1}}</pnp:Parameter>`,
  );
  await expect(open(folderInput(changed('site.xml', '<pnp:Parameters>', `$&${doubling.join('')}`)))).rejects.toThrow(
    'past the limit',
  );
});

test.each([
  ['attribute', 'parts/visits.xml', ' TemplateType="100"', ''],
  ['attribute', 'parts/visits.xml', 'TemplateType="100"', 'TemplateType="list"'],
  ['element', 'parts/visits.xml', '<pnp:Fields>', '<pnp:Rows /><pnp:Fields>'],
  ['duplicate', 'parts/visits.xml', '7d03', '7d02'],
  ['library-rows', 'parts/visits.xml', 'TemplateType="100"', 'TemplateType="101"'],
  ['value', 'parts/visits.xml', '4,3', '4;#Pier'],
  ['value', 'parts/visits.xml', 'The log', 'The log, 2024'],
  ['token', 'parts/lists.xml', '{parameter:Port}', '{parameter:Town}'],
  ['list', 'parts/visits.xml', 'listid:Saltmarsh berths', 'listid:Piers'],
  ['content-type', 'parts/lists.xml', '8F90', '8F91'],
  ['column', 'parts/visits.xml', 'FieldName="Cargo"', 'FieldName="Load"'],
  ['column', 'parts/visits.xml', 'ShowField="Title"', 'ShowField="Name"'],
])('validate finds a fault of %s in %s: %s', async (rule, ...change) => {
  expect(codesOf(await findings(folderInput(changed(...change))))).toContain(`pnp/${rule}`);
});

for (const [name, counts] of Object.entries({
  'Provisioning2015.xml': { Languages: 50, TimeZone: 106 },
  'Projects2022.xml': { Projects: 3 },
  'ProductCatalog.xml': { Devices: 5 },
  'Included.pnp': { StatusSections: 6 },
  'TeamSite.pnp': {},
})) {
  corpusTest(`${name} is read, and comes back as a valid template of 2022/09`, async () => {
    const [source, path] = [corpus(`pnp/${name}`), temporary()];
    const { site, lists } = await open(source);
    expect(Object.fromEntries(lists.map(({ title, items }) => [title, items.count]))).toMatchObject(counts);
    await convertFile(source, path('a.pnp'));
    checkPackage(path('a.pnp'));
    expect(await differences(site, (await open(path('a.pnp'))).site, { all: true })).toEqual([]);
    expect(errorsOf(await findings(source)).filter(({ code }) => code !== 'input-skipped')).toEqual([]);
    expect(Object.keys(await partsOf(path('a.pnp')))).toContain('ProvisioningTemplate/files-map.xml');
  });
}

corpusTest('a real template of 2022/09 comes back element for element', async () => {
  const path = temporary();
  for (const folder of ['a', 'b']) mkdirSync(path(folder));
  writeFileSync(path('a', 't.xml'), readFileSync(corpus('pnp/Projects2022.xml')));
  await convertFile(path('a', 't.xml'), path('b', 't.xml'), { to: pnp });
  expect(samePackage(path('a'), path('b'))).toContain('0 parts differ');
});

test('an element with the name of a property of every object is carried and checked like any other', async () => {
  const odd = '<pnp:constructor><pnp:toString /><pnp:valueOf /></pnp:constructor>';
  const input = folderInput(changed('site.xml', '</pnp:ProvisioningTemplate>', `${odd}</pnp:ProvisioningTemplate>`));
  expect(await xmlOf((await open(input)).site)).toMatch(/<pnp:constructor>\s*<pnp:toString \/>\s*<pnp:valueOf/);
  expect((await findings(input)).map(({ message }) => message)).toContainEqual(
    expect.stringContaining('cannot hold a constructor'),
  );
});
