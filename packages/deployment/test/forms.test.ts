import { expect, test } from 'vitest';
import { sampleSite } from '@listport/core/conformance';
import { all, convertInMemory, differences, errorsOf, findings, folderInput, open, partsOf, save } from '#test/sites';
import { edited, sampleParts } from './full-package.js';

const parts = await sampleParts();
const clean = (await open(folderInput(parts))).site;

test('a package with two manifests reads as one', async () => {
  const text = parts['Manifest.xml'];
  const [head, cut] = [
    text.slice(0, text.indexOf('<SPObject ')),
    text.indexOf('<SPObject ', text.indexOf('Crane overhaul')),
  ];
  const input = folderInput({
    ...edited(parts, 'SystemData.xml', '</ManifestFiles>', '<ManifestFile Name="Manifest1.xml" />$&'),
    'Manifest.xml': `${text.slice(0, cut)}</SPObjects>`,
    'Manifest1.xml': head + text.slice(cut),
  });
  expect(await differences(clean, (await open(input)).site)).toEqual([]);
});

test('each document gets its own file, in whatever order the files stand', async () => {
  const file = /<SPObject [^>]*ObjectType="SPFile"[^]*?<\/SPObject>/g;
  const files = parts['Manifest.xml'].match(file);
  const manifest = parts['Manifest.xml'].replace(file, () => files.pop());
  expect(manifest).not.toBe(parts['Manifest.xml']);
  const { site } = await open(folderInput({ ...parts, 'Manifest.xml': manifest }));
  expect(await differences(clean, site)).toEqual([]);
});

test('the forms of a migration package are read', async () => {
  const payload = /Empty.txt[^>]*FileValue="([^"]*)"/.exec(parts['Manifest.xml'])[1];
  const manifest = parts['Manifest.xml']
    .replace(`FileValue="${payload}"`, 'FileValue="files/empty.txt"')
    .replace(/<File [^>]*Empty.txt[^>]*/, (tag) =>
      tag.replaceAll('Empty.txt', 'Empty_x002E_txt').replace('<File ', '$&EncodedAttributes="Url,Name" '),
    );
  const input = folderInput({
    ...parts,
    'Manifest.xml': manifest,
    [payload]: undefined,
    'files/empty.txt': parts[payload],
    'UserGroup.xml': undefined,
    'UserGroupMap.xml': parts['UserGroup.xml'],
  });
  expect(await differences(clean, (await open(input)).site, { all: true })).toEqual([]);
});

test('a deleted item stays deleted, and is never shown as live', async () => {
  const input = folderInput(
    edited(
      parts,
      'Manifest.xml',
      /(<SPObject [^>]*Projects\/24_.000"[^>]*)>[^]*?<\/SPObject>/,
      '$1 IsDeleted="true" />',
    ),
  );
  const { site, lists } = await open((await convertInMemory(input, 'a.cmp')).input);
  expect((await all(lists.find(({ title }) => title === 'Projects').items)).map(({ id }) => id)).not.toContain(24);
  expect(site.changes).toMatchObject([{ action: 'deleted', object: 'item' }]);
});

test.each([
  ['2007', '12'],
  ['2010', '14'],
  ['2013', '15'],
])('SharePoint %s gets the schema version %s', async (sharepoint, version) => {
  const { input } = await save(sampleSite(), 'a.cmp', { options: { sharepoint } });
  expect((await partsOf(input))['SystemData.xml']).toContain(`<SchemaVersion Version="${version}.`);
  expect(errorsOf(await findings(input))).toEqual([]);
});
