// The pages under a list's tabs: views, folders, threads and the agenda.
import {
  batchesOf,
  counted,
  itemName,
  itemPath,
  itemSpool,
  splitPath,
  type Item,
  type Spool,
} from '@listport/core/adapter-kit';
import { compareKeys } from '@listport/query';
import type { Agenda, AgendaMonth } from '../display/agenda.js';
import { link, markup, type Markup, type Piece } from '../display/markup.js';
import type { Threads } from '../display/threads.js';
import { keepsOrder, totalText } from '../display/views.js';
import type { Archive } from './archive.js';
import { Series } from './paging.js';
import type { ListPlan, Tab } from './plan.js';
import { Rows } from './rows.js';

const EMPTY = markup`<p class="empty">There is nothing here.</p>`;

const pageCount = (rows: number, { plan }: Archive): number => Math.max(Math.ceil(rows / plan.rowsInAPage), 1);

/** Hands out the items of a stream so many at a time. */
function taker(batches: AsyncIterable<readonly Item[]>): (count: number) => Promise<Item[]> {
  const [iterator, waiting] = [batches[Symbol.asyncIterator](), [] as Item[]];
  return async (count) => {
    while (waiting.length < count) {
      const next = await iterator.next();
      if (next.done) break;
      for (const item of next.value) waiting.push(item);
    }
    return waiting.splice(0, count);
  };
}

export async function writeView(archive: Archive, plan: ListPlan, tab: Tab): Promise<void> {
  const { query, compiled } = tab.table!;
  const { list } = plan.display;
  const rows = new Rows(plan, compiled);
  const isWhole = !query.where && !query.joins && !query.aggregations && query.scope === 'all';
  const { count: matching, totals } = isWhole ? { count: list.items.count, totals: [] } : await compiled.aggregate();
  const count = Math.min(matching, query.rowLimit || Infinity);
  const take = taker(
    batchesOf(keepsOrder(plan.display, query) ? compiled.filter() : compiled.run(archive.context.scratch)),
  );
  const grouped = compiled.columns
    .filter(({ field }) => query.groupBy?.some((key) => key.field === field.name))
    .map((column) => plan.display.shown(column));
  const groupOf = (item: Item): string =>
    grouped.map(({ field, show, text }) => `${field.title}: ${text(show(item)) || '(empty)'}`).join(' · ');

  const summary = [counted(count, 'item'), ...totals.map((total) => totalText(total, rows.columns))].join('. ');
  const series = new Series(archive, plan, tab, pageCount(count, archive));
  for (let index = 0; index < series.count; index++) {
    const items = await take(archive.plan.rowsInAPage);
    await series.write(index, summary, (page) => {
      const groups = items.map(groupOf);
      const heading = (at: number): Piece =>
        groups[at] &&
        groups[at] !== groups[at - 1] &&
        markup`<tr class="group"><td colspan="${rows.width}">${groups[at]}</td></tr>`;
      return items.length === 0 ? EMPTY : rows.table(items.map((item, at) => [heading(at), rows.row(item, page)]));
    });
  }
}

/** Stores a list's items, and gives them by folder: in each, its folders first, and then by name or by ID. */
async function byFolder(
  plan: ListPlan,
  spool: Spool<Item>,
): Promise<{ counts: Map<string, number>; bare: Set<string>; items: AsyncIterable<Item[]> }> {
  const ranks = new Map([...plan.folders.keys()].map((path, rank) => [path, rank]));
  const keys: { folder: number; kind: number; name: string | null }[] = [];
  const [counts, bare] = [new Map<string, number>(), new Set(plan.folders.keys())];
  for await (const item of plan.display.list.items) {
    const folder = ranks.has(item.folder ?? '') ? (item.folder ?? '') : '';
    keys[spool.add(item)] = { folder: ranks.get(folder)!, kind: Number(!item.isFolder), name: itemName(item) ?? null };
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
    if (item.isFolder) bare.delete(itemPath(item));
  }
  const compare = (a: number, b: number): number => {
    const [first, second] = [keys[a]!, keys[b]!];
    return first.folder - second.folder || first.kind - second.kind || compareKeys(first.name, second.name);
  };
  return { counts, bare, items: spool.sortedBatches(compare) };
}

export async function writeFolders(archive: Archive, plan: ListPlan, tab: Tab): Promise<void> {
  const rows = new Rows(plan, plan.usual, true);
  const { counts, bare, items } = await byFolder(plan, itemSpool(archive.context.scratch));
  const bareByParent = new Map<string, string[]>();
  for (const path of [...bare].filter(Boolean))
    if (!bareByParent.get(splitPath(path).folder)?.push(path)) bareByParent.set(splitPath(path).folder, [path]);
  const take = taker(items);
  const { rowsInAPage } = archive.plan;
  for (const folder of plan.folders.keys()) {
    const [count, inner] = [counts.get(folder) ?? 0, bareByParent.get(folder) ?? []];
    const series = new Series(archive, plan, tab, pageCount(count, archive), folder);
    for (let index = 0; index < series.count; index++) {
      const own = await take(Math.min(rowsInAPage, count - index * rowsInAPage));
      await series.write(index, counted(count + inner.length, 'item'), (page) => {
        const folders = (index === 0 ? inner : []).map((path) => rows.folderRow(path, page));
        return count + inner.length === 0 ? EMPTY : rows.table([folders, own.map((item) => rows.row(item, page))]);
      });
    }
  }
}

export async function writeTopics(archive: Archive, plan: ListPlan, tab: Tab, threads: Threads): Promise<void> {
  const { rowsInAPage } = archive.plan;
  const series = new Series(archive, plan, tab, pageCount(threads.count, archive));
  for (let index = 0; index < series.count; index++)
    await series.write(index, counted(threads.count, 'topic'), (page) =>
      threads.topics(index * rowsInAPage, rowsInAPage, page),
    );
}

/** Writes an agenda with a page for each year. */
export async function writeAgenda(archive: Archive, plan: ListPlan, tab: Tab, { months, note }: Agenda): Promise<void> {
  const yearOf = ({ key }: AgendaMonth): string => key.slice(0, -3);
  const years = [...new Set(months.map(yearOf))];
  const series = new Series(archive, plan, tab, Math.max(years.length, 1));
  for (let index = 0; index < series.count; index++) {
    const own = months.filter((month) => yearOf(month) === years[index]);
    const count = own.reduce((sum, month) => sum + month.count, 0);
    await series.write(
      index,
      `${counted(count, 'event')}${own.length > 0 ? ` in ${years[index]}` : ''}${note ? `. ${note}` : ''}`,
      (page): Piece => {
        const others = years.map((year, at): Piece =>
          link(at === index ? undefined : page.to(series.page(at).path), markup`<span>${year}</span>`),
        );
        const chooser: Markup = markup`<nav class="pager" aria-label="Years">${others}</nav>`;
        return own.length === 0 ? EMPTY : [years.length > 1 && chooser, own.map((month) => month.draw(page))];
      },
    );
  }
}
