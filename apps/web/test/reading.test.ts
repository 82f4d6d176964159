import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { temporary } from '#test/outside';
import { casePath } from '#test/packages';
import { listOf, save, siteOf } from '#test/sites';
import { browserTest, openApp, seriousFaults, showInTree, showTab, useBrowser } from './browser.js';

useBrowser();

async function openFile(path) {
  const page = await openApp({ viewport: { width: 1280, height: 900 } });
  await page.getByLabel('Files').setInputFiles(path);
  await page.getByRole('heading', { name: 'How it is read' }).waitFor();
  return page;
}

/** Makes a change to how the package is read, and waits until the page shows the new reading. */
async function reread(page, change) {
  const form = await page.getByRole('region', { name: 'How it is read' }).elementHandle();
  await change();
  await form.waitForElementState('hidden');
}

const cell = (page, name) =>
  page
    .getByRole('gridcell', { name, exact: typeof name === 'string' })
    .first()
    .waitFor();

browserTest("days and times are in the site's zone, until another is picked", async () => {
  const page = await openFile(casePath('sharepoint/stockholm-date-only.cmp'));
  await showInTree(page, 'Log');
  await cell(page, '7 Jul 2024');
  await cell(page, '7 Jul 2024, 00:30');
  await page.getByText('Times are in Europe/').waitFor();
  await showInTree(page, 'Overview');
  await reread(page, () => page.getByLabel('Time zone').selectOption('America/New_York'));
  await showInTree(page, 'Log');
  await cell(page, '6 Jul 2024');
  expect(await page.getByRole('grid').textContent()).toContain('7 Jan 2024, 07:00');
});

browserTest('the grid and the item show what the screen showed', async () => {
  const cases = [
    ['sharepoint/append-only-comments.cmp', 'Issues', /Tester, Two .*Part ordered.*First call logged/s],
    ['sharepoint/dependent-lookup-column.cmp', 'Orders', /555 0100/],
    ['sharepoint/person-shown-as-email.cmp', 'Tasks', /two@example.org/],
    ['sharepoint/survey-rating-scale.cmp', 'Poll', /Speed: 4; Price: 2/],
    ['access/value-list.xml', 'Parts', /Closed/],
  ];
  const page = await openFile(cases.map(([name]) => casePath(name)));
  for (const [, list, shown] of cases) {
    await showInTree(page, list);
    await page.getByRole('row').filter({ hasText: shown }).first().getByRole('gridcell').first().click();
    await page.getByRole('dialog').getByText(shown).first().waitFor();
    await page.keyboard.press('Escape');
  }
});

browserTest('the guesses about a table can be overruled, and a conversion follows', async () => {
  const page = await openFile({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('a,b;1.5\nc,d;2.50\n') });
  await page.getByLabel('What separates the cells').fill(';');
  await page.getByLabel('The number of the row').fill('0');
  await page.getByLabel('All columns').selectOption('text');
  expect(await seriousFaults(page)).toEqual([]);
  await reread(page, () => page.getByRole('button', { name: 'Read again' }).click());
  await page.getByLabel('Column 2').selectOption('number');
  if (process.env.LISTPORT_SCREENSHOTS)
    await page.screenshot({ path: `${process.env.LISTPORT_SCREENSHOTS}/reading.png` });
  await reread(page, () => page.getByRole('button', { name: 'Read again' }).click());
  await showTab(page, 'Convert');
  await page.getByLabel('Format').selectOption('csv.csv');
  await page.getByRole('button', { name: 'Preview the conversion' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /^Download/ }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(
    '\ufeffID,Column 1,Column 2\r\n1,"a,b",1.5\r\n2,"c,d",2.5\r\n',
  );
});

browserTest("users' lists come first, and hidden ones are folded away", async () => {
  const path = temporary()('a.json');
  await save(siteOf(listOf('Gallery', [], [], { hidden: true }), listOf('Mine', [], [])), path);
  const page = await openFile(path);
  const shown = (name) => page.getByRole('button', { name }).count();
  expect([await shown('Mine'), await shown('Gallery')]).toEqual([2, 0]);
  await page.getByRole('navigation', { name: 'Contents' }).getByText('1 hidden list').click();
  expect(await shown('Gallery')).toBe(1);
});
