import { expect } from 'vitest';
import { corpus, SAMPLE_DATABASE } from '#test/outside';
import { browserTest, openApp, seriousFaults, showInTree, showTab, useBrowser } from './browser.js';

useBrowser();
const realTest = browserTest.skipIf(!process.env.LISTPORT_CORPUS);

async function openFile(path) {
  const page = await openApp({ viewport: { width: 1280, height: 900 } });
  await page.getByLabel('Files').setInputFiles(path);
  return page;
}

const cell = (page, name) => page.getByRole('gridcell', { name, exact: true }).first().waitFor();

browserTest('a saved query asks for its parameters, and SQL runs over the package', async () => {
  const page = await openFile(SAMPLE_DATABASE);
  await showInTree(page, 'Saved queries');
  await page.getByRole('region', { name: 'Visits Since' }).getByRole('button', { name: 'Run' }).click();
  await page.getByLabel('First day').fill('2024-04-01');
  await page.getByLabel('First day').press('Enter');
  await cell(page, 'Clara');
  expect(await seriousFaults(page)).toEqual([]);

  await showTab(page, 'SQL');
  const editor = page.getByRole('textbox', { name: 'SQL' });
  await editor.fill('select sum(Fee) from Visits');
  await editor.press('Control+Enter');
  await cell(page, '680');
  await editor.fill('drop table Visits');
  await editor.press('Control+Enter');
  await page.getByRole('alert').getByText('Only a statement that reads can be run.').waitFor();
  expect(await seriousFaults(page)).toEqual([]);
});

realTest('Northwind opens with its relationships and queries', async () => {
  const page = await openFile(corpus('access/Northwind2007.accdb'));
  await showInTree(page, 'Relationships');
  await page.getByRole('img', { name: /^20 lists and 2\d lookups$/ }).waitFor();
  await showTab(page, 'Query');
  await page.getByRole('combobox', { name: 'Saved query' }).selectOption('Top Ten Orders by Sales Amount');
  await cell(page, '13800');
  expect(await page.locator('pre').textContent()).toContain('SELECT DISTINCTROW TOP 10 ');
});

realTest('an encrypted database asks for its password until it is right', async () => {
  const page = await openFile(corpus('access/Encrypted.accdb'));
  for (const [message, password] of [
    ['The database is encrypted.', 'guess'],
    ['The password is wrong.', 'password'],
  ]) {
    await page.getByText(message).waitFor();
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Open', exact: true }).click();
  }
  await showInTree(page, 'Table1');
  await cell(page, 'Three');
});
