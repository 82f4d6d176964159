import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { keepLists, createContext } from '@listport/core/adapter-kit';
import { intranet } from '#test/intranet';
import { listport, temporary } from '#test/outside';
import { save } from '#test/sites';
import { membersOfZip } from '#test/zips';
import {
  browserTest,
  cell,
  downloaded,
  follow,
  openApp,
  press,
  seriousFaults,
  showInTree,
  showTab,
  status,
  useBrowser,
} from './browser.js';

useBrowser();

async function openSite(site = intranet(), options = {}) {
  const [path, page] = [temporary()('a.json'), await openApp({ viewport: { width: 1280, height: 900 }, ...options })];
  await save(site, path);
  await page.getByLabel('Files').setInputFiles(path);
  return page;
}
const titled = (page, name) => page.getByRole('dialog', { name, exact: true }).waitFor();
const headers = async (page) => (await page.getByRole('columnheader').allTextContents()).join();

browserTest('lookups and people are links, an item has neighbours, and Back brings back the search', async () => {
  const page = await openSite();
  await showInTree(page, 'Projects');
  await page.getByLabel('Search this list').fill('2017 senalizacion');
  await cell(page, 'Ferry ramp 2017').waitFor();
  await page.getByLabel('Search this list').fill('crane');
  await status(page, '3 items');
  await cell(page, 'Crane overhaul 2017').click();
  await press(page, 'Next');
  await titled(page, 'Crane overhaul 2018');
  await press(page, 'Previous');
  await titled(page, 'Crane overhaul 2017');
  await follow(page.getByRole('dialog'), 'Pilotage');
  await titled(page, 'Pilotage');
  await follow(page.getByRole('dialog'), 'Crane overhaul 2017');
  await follow(page.getByRole('dialog', { name: 'Crane overhaul 2017' }), 'Sample Planner');
  await page.getByText('planner@example.org').waitFor();
  expect(await seriousFaults(page)).toEqual([]);
  await page
    .getByRole('row', { name: /Projects Owner/ })
    .getByRole('link')
    .click();
  await status(page, '12 items');
  for (let step = 0; step < 7; step++) await page.goBack();
  await status(page, '3 items');
  expect([await page.getByLabel('Search this list').inputValue(), await page.getByRole('dialog').count()]).toEqual([
    'crane',
    0,
  ]);
});

browserTest(
  'a list opens on its default view, and can be counted, filtered, grouped, trimmed and exported',
  async () => {
    const page = await openSite();
    await showInTree(page, 'Projects');
    await cell(page, '12,000.50').waitFor();
    await cell(page, '15 Jan 2020').waitFor();
    expect(await headers(page)).toBe('ID,Title,Status,Department,Budget,Due');
    expect(await page.getByRole('img', { name: 'Has attachments' }).count()).toBe(2);
    expect(
      await page
        .getByRole('gridcell')
        .evaluateAll((cells) => cells.filter((each) => each.scrollWidth > each.clientWidth).length),
    ).toBe(0);

    const title = page.getByRole('columnheader', { name: 'Title' });
    const { x, y, width } = await title.boundingBox();
    await page.mouse.move(x + width - 3, y + 15);
    await page.mouse.down();
    await page.mouse.move(x + width + 97, y + 15);
    await page.mouse.up();
    expect((await title.boundingBox()).width).toBe(width + 100);

    await press(page, 'Filter, count or group by Status');
    await page.getByRole('checkbox', { name: 'Active 8' }).check();
    await page.getByRole('dialog').getByRole('combobox').selectOption('Department');
    await press(page, 'Group by this column');
    await page.getByRole('dialog').getByRole('combobox').selectOption('Budget');
    await page.getByLabel('To', { exact: true }).fill('30000');
    expect(await seriousFaults(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await status(page, '2 items');
    await cell(page, 'Department: Dredging (1 item)').waitFor();
    await press(page, 'Columns');
    for (const name of ['Department', 'Due']) await page.getByRole('checkbox', { name }).uncheck();
    await page.keyboard.press('Escape');
    expect(await headers(page)).toBe('ID,Title,Status,Budget');
    expect(String(await downloaded(page, 'Export CSV'))).toBe(
      '\ufeffID,Title,Status,Budget\r\n2,Channel survey 2017,Active,15750.5\r\n5,Ferry ramp 2017,Active,27000.5\r\n',
    );
    await showTab(page, 'Check');
    await page.goBack();
    await status(page, '2 items');
  },
);

browserTest('libraries, pages, threads and calendars look like what they are, and one search covers them', async () => {
  const page = await openSite();
  await showInTree(page, 'Documents');
  await cell(page, 'Quay tender').click();
  await cell(page, 'Brief.txt').waitFor();
  expect(await headers(page)).toMatch(/^Name,/);
  expect(Object.keys(await membersOfZip(await downloaded(page, 'Download all')))).toEqual([
    'Brief.txt',
    'Drawings/Sección 1.png',
    'Empty.txt',
  ]);
  await cell(page, 'Drawings').click();
  await page.locator('img.thumbnail[src^="blob:"]').waitFor();
  await follow(page.getByRole('navigation', { name: 'Path' }), 'Quay tender');
  await cell(page, 'Offers').waitFor();

  await showInTree(page, 'Calendar');
  await page.getByText('In place of 8 Apr 2024').waitFor();
  expect(await seriousFaults(page)).toEqual([]);
  await showInTree(page, 'Talk');
  await follow(page, 'Parking');
  await page.locator('.thread .depth-2').getByText('Which gate is that?').waitFor();
  await page.keyboard.press('Escape');

  await page.getByLabel('Search all lists').fill('ESTIMATE.txt');
  await status(page, '2 results in 1 list');
  await page.getByLabel('Search all lists').fill('aboard welcome');
  await follow(page, 'Home.aspx');
  await page.locator('.page-text img[src^="blob:"]').waitFor();
  expect(await seriousFaults(page)).toEqual([]);
  await follow(page, 'the rules');
  await page.getByRole('dialog').getByText('Wear a lifejacket').waitFor();
});

browserTest('a missing list is added on the spot, and remedies are controls', async () => {
  const only = (...names) => keepLists(names)(intranet(), createContext());
  const [page, departments] = [await openSite(only('Projects')), temporary()('b.json')];
  await save(only('Departments'), departments);
  await showInTree(page, 'Projects');
  await page.getByLabel('Package to add').setInputFiles(departments);
  await cell(page, 'Engineering').getByRole('link').waitFor();

  await showTab(page, 'Convert');
  expect(await page.locator('.goals strong').allTextContents()).toEqual([
    'Excel',
    'Documents',
    'Archive',
    'SharePoint Online',
  ]);
  await press(page, /^Excel/);
  await follow(page, 'Write earlier versions too');
  await page.getByText('has a row for each version').waitFor({ state: 'attached' });
  expect(await page.getByRole('region', { name: 'Outcome' }).textContent()).not.toContain('--');
  await follow(page, 'Get the documents');
  expect(Object.keys(await membersOfZip(await downloaded(page, /^Download .*folder/)))).toContain(
    'Projects/Attachments/1/estimate.txt',
  );
  await press(page, /^Archive/);
  expect(Object.keys(await membersOfZip(await downloaded(page, /^Download .*html/)))).toContain('SHA256SUMS');
  await press(page, /^SharePoint Online/);
  expect(String(await downloaded(page, 'Download the list of people'))).toContain('EXAMPLE\\planner');
});

browserTest("the command's one file works from disk, SQLite too, and asks before it is left", async () => {
  const file = temporary()('listport.html');
  expect(listport('app', '-o', file).status).toBe(0);
  const page = await openSite(intranet(), { url: pathToFileURL(file).href, offline: true });
  await showTab(page, 'Query');
  await showTab(page, 'SQL');
  await cell(page, 'Dredging').waitFor();
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.dismiss());
  await press(page, 'Close');
  await page.evaluate('setTimeout(() => location.reload())');
  await expect.poll(() => asked).toEqual(['confirm', 'beforeunload']);
  await cell(page, 'Dredging').waitFor();
});
