import { chromium } from 'playwright-core';
import { findBrowser, serveWebApp } from '../browser.js';

const WATCH = `window.longest = 0; new PerformanceObserver((list) => { for (const { duration } of list.getEntries()) longest = Math.max(longest, duration); }).observe({ type: 'longtask' });`;

/** Opens an export in the web app, scrolls to its last item, and prints the longest task of the main thread. */
export async function benchWeb(path: string): Promise<void> {
  const [server, browser] = await Promise.all([serveWebApp(), chromium.launch({ executablePath: findBrowser() })]);
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(server.url);
    await page.evaluate(WATCH);
    const start = performance.now();
    await page.getByLabel('Files').setInputFiles(path);
    await page
      .getByRole('button', { name: /100,000/ })
      .first()
      .click();
    await page.getByRole('grid').hover();
    const seconds = (performance.now() - start) / 1000;
    for (let step = 0; step < 100; step++) {
      await page.mouse.wheel(0, step < 50 ? 400 : 80_000);
      await page.waitForTimeout(30);
    }
    await page.getByRole('gridcell', { name: '100000', exact: true }).first().waitFor();
    const longest = await page.evaluate<number>('longest');
    // The browser reports only tasks of 50 ms and more.
    console.log(
      `| Web app: open and scroll 100,000 items | ${seconds.toFixed(2)} s | | longest task ${longest ? longest.toFixed(0) : '< 50'} ms | ≤ 200 ms | ${longest <= 200 ? 'holds' : 'MISSED'} |`,
    );
  } finally {
    await browser.close();
    server.close();
  }
}
