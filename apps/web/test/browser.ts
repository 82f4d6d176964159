import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser, serveWebApp } from '../../../tools/src/browser.js';

const executablePath = findBrowser();
const isSkipped = !executablePath && !process.env.CI;
if (isSkipped)
  console.warn('The browser tests were skipped. Put Chromium on the PATH, or name it in LISTPORT_BROWSER.');
export const browserTest = test.skipIf(isSkipped);

let browser, server;

/** Starts a browser for the file that calls it. Files can share a process, in which this module is loaded only once. */
export function useBrowser() {
  beforeAll(async () => {
    if (isSkipped) return;
    if (!executablePath)
      throw new Error('No browser was found. Put Chromium on the PATH, or name it in LISTPORT_BROWSER.');
    [browser, server] = await Promise.all([chromium.launch({ executablePath }), serveWebApp()]);
  }, 60_000);
  afterAll(async () => {
    server?.close();
    await browser?.close();
  });
}

/** Opens the app. The test fails if the page throws, shows a dialog, or asks another origin for anything. */
export async function openApp({ url = server.url, ...options } = {}) {
  const context = await browser.newContext(options);
  const [page, faults] = [await context.newPage(), []];
  page.setDefaultTimeout(20_000);
  await context.route(
    (asked) => asked.protocol !== 'file:' && asked.href !== url,
    (route) => {
      faults.push(route.request().url());
      return route.abort();
    },
  );
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  page.on('dialog', (dialog) => {
    // A test that expects a question listens for it too.
    if (page.listenerCount('dialog') > 1) return undefined;
    faults.push(dialog.message());
    return dialog.dismiss();
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return page;
}

export const showTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

export async function showInTree(page, name) {
  await page.getByRole('tab', { name: 'Explore' }).waitFor();
  const toggle = page.getByRole('button', { name: 'Contents' });
  if (await toggle.isVisible()) await toggle.click();
  await page.getByRole('navigation', { name: 'Contents' }).getByRole('button', { name }).first().click();
}

export async function typeQuery(page, text) {
  await page.getByLabel('CAML query').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function seriousFaults(page) {
  if (!(await page.evaluate('Boolean(globalThis.axe)')))
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(
    `axe.run({ preload: false, resultTypes: ['violations'] }).then(({ violations }) => ({ violations }))`,
  );
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const cell = (page, name) => page.getByRole('gridcell', { name, exact: typeof name === 'string' }).first();
export const press = (page, name) =>
  page
    .getByRole('button', { name, exact: typeof name === 'string' })
    .first()
    .click();
export const follow = (page, name) =>
  page
    .getByRole('link', { name, exact: typeof name === 'string' })
    .first()
    .click();
export const status = (page, text) => page.getByRole('status').getByText(text, { exact: true }).first().waitFor();

/** Presses a button, and returns the bytes of the file that it saves. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await download.path());
}
