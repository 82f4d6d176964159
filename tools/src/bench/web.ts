import { chromium, type Page } from 'playwright-core';
import { findBrowser, serveWebApp } from '../browser.js';
import { printLine } from './measure.js';

const WATCH = `window.longest = 0; new PerformanceObserver((list) => { for (const { duration } of list.getEntries()) longest = Math.max(longest, duration); }).observe({ type: 'longtask' });`;

/** Times a step inside the page: from the event that asks for something until the page holds `selector` with `text`. */
async function timed(page: Page, act: () => Promise<void>, selector: string, text: RegExp): Promise<number> {
  await page.evaluate(`window.answer = new Promise((resolve) => {
    let asked;
    for (const type of ['input', 'click']) addEventListener(type, () => (asked = performance.now()), { capture: true, once: true });
    const isThere = () => [...document.querySelectorAll(${JSON.stringify(selector)})].some((node) => ${String(text)}.test(node.textContent));
    new MutationObserver(() => asked && isThere() && resolve(performance.now() - asked)).observe(document.body, { subtree: true, childList: true, characterData: true });
  }), 0`);
  await act();
  return (await page.evaluate<number>('answer')) / 1000;
}

/** Opens an export of 100,000 items in the web app, scrolls through it, and searches and filters it. */
export async function benchWeb(path: string): Promise<void> {
  const [server, browser] = await Promise.all([serveWebApp(), chromium.launch({ executablePath: findBrowser() })]);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(server.url);
    await page.evaluate(WATCH);
    const opening = await timed(page, () => page.getByLabel('Files').setInputFiles(path), '.tree', /100,000/);
    printLine('Web app: opening 100,000 items', `${opening.toFixed(2)} s`);
    const print = (work: string, seconds: number): void =>
      printLine(`Web app: ${work}`, `${seconds.toFixed(2)} s`, '', `${(seconds / opening).toFixed(2)}× opening`);
    const list = page.getByRole('button', { name: /100,000/ }).first();
    print('showing the list', await timed(page, () => list.click(), '[role=gridcell]', /\d/));
    await page.getByRole('grid').hover();
    for (let step = 0; step < 60; step++) {
      await page.mouse.wheel(0, step < 30 ? 400 : 130_000);
      await page.waitForTimeout(30);
    }
    await page.getByRole('gridcell', { name: '100000', exact: true }).first().waitFor();

    const fewer = /^\d\d?,\d{3} items/;
    const search = page.getByLabel('Search this list');
    print('a search of the list', await timed(page, () => search.fill('crane tide ferry'), '[role=status]', fewer));
    await timed(page, () => search.fill(''), '[role=status]', /^100,000/);
    await page.getByRole('button', { name: 'Filter, count or group by Title' }).click();
    await page.getByText('commonest').waitFor();
    print('a filter', await timed(page, () => page.getByLabel('Contains').fill('crane'), '[role=status]', fewer));
    await page.keyboard.press('Escape');
    const everywhere = page.getByLabel('Search all lists');
    print(
      'a search of all lists',
      await timed(page, () => everywhere.fill('buoy lock'), '[role=status]', /^[1-9].* results/),
    );
    const longest = await page.evaluate<number>('longest');
    // The browser reports only tasks of 50 ms and more.
    printLine("Web app: the page's longest task", `${longest ? longest.toFixed(0) : '< 50'} ms`);
  } finally {
    await browser.close();
    server.close();
  }
}
