// What the search page looks through. It is in scripts, as a page that is opened from disk can fetch nothing else.
import { formatValue, STAMPS, type Item } from '@listport/core/adapter-kit';
import type { SearchEntry } from '../browser/entry.js';
import { markup } from '../display/markup.js';
import { Page, type Archive } from './archive.js';
import { SEARCH_SCRIPT } from './assets.generated.js';
import type { ListPlan } from './plan.js';

const CHARACTERS_IN_A_PART = 1 << 20;

export class SearchData {
  readonly page: Page;
  #entries: string[] = [];
  #length = 0;
  #parts = 0;

  constructor(readonly archive: Archive) {
    this.page = new Page(archive, 'search.html');
  }

  add(entry: SearchEntry): void {
    const json = JSON.stringify(entry);
    this.#entries.push(json);
    this.#length += json.length;
  }

  addItem(item: Item, { display }: ListPlan): void {
    const { list, site, columns } = display;
    const title = site.labelOf(list.id, item.id)!;
    const texts = display.otherWords(item);
    for (const { field, show, text } of columns) {
      const value = show(item);
      if (!value || value.type === 'boolean' || STAMPS.some((stamp) => stamp === field.shows)) continue;
      texts.push(text(value));
      // People type 12500 and 2024-07-07 too.
      if (value.type !== 'text') texts.push(formatValue(value));
    }
    const text = [...new Set(texts)].filter((each) => each && each !== title).join(' · ');
    this.add([this.page.href({ to: 'item', list: list.id, id: item.id })!, title, list.title, text]);
  }

  /** Writes a part, if enough has come together for one. */
  async flush(least: number = CHARACTERS_IN_A_PART): Promise<void> {
    if (this.#length < least) return;
    await this.archive.files.text(`search/${++this.#parts}.js`, `addToSearch([\n${this.#entries.join(',\n')}\n]);\n`);
    [this.#entries, this.#length] = [[], 0];
  }

  async finish(): Promise<void> {
    await this.flush(1);
    await this.archive.files.text('assets/search.js', SEARCH_SCRIPT);
    const body = markup`<h1>Search</h1><noscript><p class="empty">Searching needs scripts. Every list can be read without them, from the front page.</p></noscript>
<p id="status" class="muted" role="status" data-parts="${this.#parts}"></p><ol id="found" class="found"></ol><button id="more" hidden>Show more</button>`;
    await this.page.write('Search', [], body, true);
  }
}
