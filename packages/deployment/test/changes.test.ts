import { expect, test } from 'vitest';
import { findList } from '@listport/core';
import { EXPORT } from '../../../tools/test/shapes/export.js';
import { guid, LIST_ID } from '../../../tools/test/shapes/list.js';
import { all, folderInput, open } from '#test/sites';

const deletion = (type, id) =>
  `<SPObject Id="${id}" ObjectType="${type}" IsDeleted="true" ParentId="" ParentWebId=""/>`;
const read = async (pattern, replacement) =>
  (await open(folderInput({ ...EXPORT, 'Manifest.xml': EXPORT['Manifest.xml'].replace(pattern, replacement) }))).site;
const idsOf = async (site) => (await all(findList(site, 'Quayside moorings').items)).map(({ id }) => id);

test('an item that the package goes on to delete is not live', async () => {
  const site = await read('</SPObjects>', `${deletion('SPListItem', guid(108))}$&`);
  expect(await idsOf(site)).toEqual([10]);
  expect(site.changes).toMatchObject([{ action: 'deleted', object: 'item' }]);
  expect(site.extras.map(({ kind }) => kind)).toContain('deleted or empty item');
});

test('an item that is deleted and then made again is live', async () => {
  expect(await idsOf(await read('<SPObject ', `${deletion('SPListItem', guid(108))}$&`))).toEqual([8, 10]);
});

test('a deleted list takes its items along', async () => {
  const { web } = await read('</SPObjects>', `${deletion('SPList', LIST_ID)}$&`);
  expect(web.lists.map(({ title }) => title)).toEqual(['Sea charts']);
});
