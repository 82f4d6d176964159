import { basename } from 'node:path';
import { expect } from 'vitest';
import { contentOf, textValue } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { DEPARTMENTS, listport, temporary } from '#test/outside';
import { differences, listOf, open, save, siteOf } from '#test/sites';
import { browserTest, openApp, seriousFaults, showInTree, showTab, typeQuery, useBrowser } from './browser.js';

useBrowser();

const CASES = [
  ['a.cmp', 'Projects', 'crane', 3],
  ['a.zip', 'Documents', 'brief', 1],
  [DEPARTMENTS, 'Depart', 'sales', 8],
];

for (const [source, list, word, count] of CASES) {
  browserTest(`${basename(source)} opens, is queried, and converts as on the command line`, async ({ skip }) => {
    skip(source === DEPARTMENTS && !process.env.LISTPORT_CORPUS);
    const [path, page] = [temporary(), await openApp()];
    const input = source === DEPARTMENTS ? source : path(source);
    if (input !== source) await save(sampleSite(), input);
    await page.getByLabel('Files').setInputFiles(input);
    await showInTree(page, list);
    await page.getByLabel('Search this list').fill(word);
    await page.getByRole('gridcell', { name: word }).first().waitFor();
    await showTab(page, 'Query');
    await typeQuery(
      page,
      `<Where><Contains><FieldRef Name="Title"/><Value Type="Text">${word}</Value></Contains></Where>`,
    );
    await page
      .getByRole('tabpanel', { name: 'Query' })
      .getByText(new RegExp(`^${count} items?$`))
      .waitFor();
    await showTab(page, 'Convert');
    await page.getByLabel('Format').selectOption('accdt.accdt');
    await page.getByRole('button', { name: 'Preview the conversion' }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: /^Download/ }).click(),
    ]);
    await download.saveAs(path('web.accdt'));
    expect(listport('convert', input, '-o', path('cli.accdt')).status).toBe(0);
    expect(await differences((await open(path('cli.accdt'))).site, (await open(path('web.accdt'))).site)).toEqual([]);
  });
}

browserTest('script in a title, rich text, a link and a file does nothing, even with no security policy', async () => {
  const script = '<img src="/probe" onerror="alert(1)"><script>alert(2)</script>';
  const values = {
    Title: textValue(script),
    Body: textValue(`<b>bold</b>${script}<a href="javascript:alert(3)">rich link</a>`),
    Link: { type: 'link', value: 'javascript:alert(4)', text: 'plain link' },
  };
  const attachments = [
    {
      name: '<img src=x onerror=alert(5)>.svg',
      content: contentOf('<svg xmlns="http://www.w3.org/2000/svg" onload="alert(6)"/>'),
    },
  ];
  const [path, page] = [temporary()('a.json'), await openApp({ bypassCSP: true })];
  await save(
    siteOf(
      listOf(
        script,
        [
          { name: 'Title', type: 'text' },
          { name: 'Body', type: 'richText' },
          { name: 'Link', type: 'link' },
        ],
        [{ id: 1, values, attachments }],
      ),
    ),
    path,
  );
  await page.getByLabel('Files').setInputFiles(path);
  await showInTree(page, 'onerror');
  await page.getByRole('gridcell', { name: 'onerror' }).first().click();
  const panel = page.getByRole('dialog');
  for (const text of ['rich link', 'plain link', 'alert(6)']) await panel.getByText(text).first().click();
  expect(await panel.locator('b').textContent()).toBe('bold');
  expect(await page.locator('main :is(img, script, [onerror], [onload], a[href])').count()).toBe(0);
});

browserTest('a file that is no package gets an error with a remedy', async () => {
  const page = await openApp();
  await page.getByLabel('Files').setInputFiles({ name: 'a.cmp', mimeType: 'text/plain', buffer: Buffer.from('text') });
  expect(await page.getByRole('alert').textContent()).toMatch(/not in a format.*right file/);
});

// Contrast depends on the scheme and layout on the width, so two passes cover both.
for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 400],
]) {
  browserTest(`every screen passes axe and fits, ${colorScheme} at ${width} px`, async () => {
    const page = await openApp({ colorScheme, viewport: { width, height: 760 } });
    const look = async (name, ready) => {
      await ready.first().waitFor();
      expect(await seriousFaults(page), name).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth'), name).toBeLessThanOrEqual(width);
      if (process.env.LISTPORT_SCREENSHOTS)
        await page.screenshot({ path: `${process.env.LISTPORT_SCREENSHOTS}/${colorScheme}-${width}-${name}.png` });
    };
    await look('open', page.getByText('Or try a sample'));
    await page.getByRole('button', { name: 'SharePoint export' }).click();
    await look('overview', page.getByRole('tab', { name: 'Explore' }));
    for (const name of ['Relationships', 'People']) {
      await showInTree(page, name);
      await look(name, page.getByRole('heading', { name }));
    }
    await showInTree(page, 'Projects');
    const cell = page.getByRole('gridcell', { name: 'North quay repair 2017' });
    await look('grid', cell);
    await cell.click();
    await look('item', page.getByText('Estimate for'));
    await page.keyboard.press('Escape');
    await showTab(page, 'Fields');
    await look('fields', page.getByText('Internal name'));
    await showTab(page, 'Query');
    await look('query', page.getByRole('grid', { name: 'Results' }).getByText('Berth 4'));
    await typeQuery(page, '<Where><IsNull><FieldRef Name="Budgit"/></IsNull></Where>');
    await look('mistake', page.getByText('Did you mean Budget?'));
    await showTab(page, 'Check');
    await look('check', page.locator('.verdict'));
    await showTab(page, 'Convert');
    await page.getByLabel('Format').selectOption('sqlite.sqlite');
    await page.getByRole('button', { name: 'Preview the conversion' }).click();
    await look('convert', page.getByRole('button', { name: /^Download/ }));
  });
}
