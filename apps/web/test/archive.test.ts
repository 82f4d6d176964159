// The archive is no part of the app. Its tests that need a browser stand here, with the app's.
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { contentOf, textValue } from '@listport/core/adapter-kit';
import { html } from '@listport/html';
import { intranet } from '#test/intranet';
import { temporary } from '#test/outside';
import { listOf, save, siteOf } from '#test/sites';
import { browserTest, follow, openApp, seriousFaults, useBrowser } from './browser.js';

useBrowser();

async function openArchive(site, options) {
  const path = temporary();
  await save(site, path('site'), { to: html });
  return openApp({ url: pathToFileURL(path('site/index.html')).href, ...options });
}

async function search(page, words) {
  await page.getByRole('searchbox').fill(words);
  await page.getByRole('searchbox').press('Enter');
}

browserTest('an archive opens from disk, passes axe, fits a phone, and can be searched', async () => {
  const page = await openArchive(intranet(), { viewport: { width: 380, height: 760 } });
  const look = async (heading) => {
    await page.getByRole('heading', { name: heading, level: 1 }).waitFor();
    expect(await seriousFaults(page), heading).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth'), heading).toBe(380);
  };
  await look('Harbour works');
  for (const names of [['Projects', 'North quay repair 2017'], ['Calendar'], ['Talk', 'Parking']]) {
    for (const name of names) {
      await follow(page, name);
      await look(name);
    }
    await follow(page, 'Home');
  }
  await search(page, 'quay SECCION');
  await page.getByText('1 result.').waitFor();
  await look('Search');
  await follow(page, 'Sección 1.png');
  await expect.poll(() => page.getByRole('img').evaluate((image) => image.naturalWidth)).toBe(64);
});

browserTest('with scripts off, the address shows one item of a shared page', async () => {
  const rows = Array.from({ length: 2100 }, (_, index) => ({ Title: textValue(`Row ${index}`) }));
  const page = await openArchive(siteOf(listOf('Long', [{ name: 'Title', type: 'text' }], rows)), {
    javaScriptEnabled: false,
  });
  for (const name of ['Long', 'Next', 'Row 142']) await follow(page, name);
  await page.getByRole('heading', { name: 'Row 142' }).waitFor();
  expect(await page.getByRole('heading').allTextContents()).toEqual(['Row 142']);
});

browserTest('an archived page or drawing opens as text', async () => {
  const content = contentOf('<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>');
  const attachments = ['a.html', 'b.svg'].map((name) => ({ name, content }));
  const page = await openArchive(siteOf(listOf('Mail', [], [{ id: 1, values: {}, attachments }])));
  for (const name of ['Mail', '1']) await follow(page, name);
  for (const { name } of attachments) {
    await follow(page, name);
    await page.getByText('<script>alert(1)').waitFor();
    await page.goBack();
  }
});
