// A list's tab as a series of pages.
import { splitPath } from '@listport/core/adapter-kit';
import { link, markup, type Markup, type Piece } from '../display/markup.js';
import { Page, type Archive } from './archive.js';
import type { ListPlan, Tab } from './plan.js';

export const pagePath = (stem: string, index: number): string =>
  index === 0 ? `${stem}.html` : `${stem}.page-${index + 1}.html`;

/** Links to the first and the last page, to the neighbours, and in steps of ten and a hundred between. */
function pager(page: Page, stem: string, index: number, count: number): Piece {
  if (count < 2) return undefined;
  const near = [0, count - 1, ...[-100, -10, -2, -1, 0, 1, 2, 10, 100].map((step) => index + step)];
  const numbers = [...new Set(near)].filter((own) => own >= 0 && own < count).sort((a, b) => a - b);
  const to = (own: number, text: Piece): Markup => markup`<a href="${page.to(pagePath(stem, own))}">${text}</a>`;
  const entries = numbers.map((own, at) => [
    at > 0 && own > numbers[at - 1]! + 1 && markup`<span>…</span>`,
    own === index ? markup`<strong aria-current="page">${own + 1}</strong>` : to(own, own + 1),
  ]);
  return markup`<nav class="pager" aria-label="Pages">${index > 0 && to(index - 1, 'Previous')}${entries}${index + 1 < count && to(index + 1, 'Next')}</nav>`;
}

/** Returns the links from the front page down to a folder of a list. */
export function trailTo(page: Page, { display: { list }, folders }: ListPlan, folder: string = ''): Piece[] {
  const steps: Piece[] = [];
  for (let path = folder; path && folders.has(path); path = splitPath(path).folder)
    steps.unshift(link(page.href({ to: 'list', list: list.id, folder: path }), splitPath(path).name));
  return [
    link(page.href({ to: 'home' }), 'Home'),
    link(page.href({ to: 'list', list: list.id }), list.title),
    ...steps,
  ];
}

/** The pages of one tab, or of one folder. */
export class Series {
  constructor(
    readonly archive: Archive,
    readonly plan: ListPlan,
    readonly tab: Tab,
    readonly count: number,
    readonly folder: string = '',
  ) {}

  get #stem(): string {
    return this.folder ? this.plan.folders.get(this.folder)! : this.tab.stem;
  }

  page(index: number): Page {
    return new Page(this.archive, pagePath(this.#stem, index));
  }

  /** Writes one of them. `summary` says how much the series holds. */
  async write(index: number, summary: string, draw: (page: Page) => Piece): Promise<void> {
    const { plan, folder } = this;
    const { list, zoneNote } = plan.display;
    const page = this.page(index);
    const tabs = plan.tabs.map(
      (tab) =>
        markup`<a href="${page.to(pagePath(tab.stem, 0))}"${tab === this.tab && markup` aria-current="page"`}>${tab.title}</a>`,
    );
    const title = folder ? splitPath(folder).name : list.title;
    const body = markup`<h1>${title}</h1>${!folder && list.description && markup`<p class="lines">${list.description}</p>`}
${tabs.length > 1 && markup`<nav class="views" aria-label="Views">${tabs}</nav>`}
<p class="muted">${summary}${this.count > 1 && `, page ${index + 1} of ${this.count}`}.${zoneNote && ` ${zoneNote}.`}</p>
${draw(page)}${pager(page, this.#stem, index, this.count)}`;
    await page.write(title, trailTo(page, plan, folder).slice(0, -1), body);
  }
}
