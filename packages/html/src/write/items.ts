// The pages of items. In a large site a hundred share a page, and the style shows only the one that the address names.
import { batchesOf, itemPath, tableItems, type Item } from '@listport/core/adapter-kit';
import { RECURRENCE_FIELDS } from '@listport/query';
import { fileKind, filesOf, formatBytes } from '../display/files.js';
import { link, markup, separated, type Markup, type Piece } from '../display/markup.js';
import { PAGE_FIELDS } from '../display/site-index.js';
import { THREAD_FIELDS } from '../display/threads.js';
import { Page, type Archive } from './archive.js';
import { trailTo } from './paging.js';
import type { ListPlan } from './plan.js';
import { icon } from './rows.js';
import type { SearchData } from './search.js';

/** Draws what a kind of list shows above an item's values: a thread, or the rule of a series. */
export type Lead = (item: Item, page: Page) => Promise<Piece> | Piece;

function fileList(item: Item, { display }: ListPlan, page: Page): Piece {
  const entries = filesOf(item).map(({ name, kind, earlier, content, editor, modified, comment }, index) => {
    const path = page.archive.pathOf({ to: 'file', list: display.list.id, id: item.id, index });
    const role = earlier === undefined ? kind === 'attachment' && 'Attachment' : `Version ${earlier}`;
    const facts = separated(
      [role, formatBytes(content.size), Boolean(editor ?? modified) && display.byline(editor, modified, page), comment],
      ' · ',
    );
    const isShown = path && earlier === undefined && fileKind(path) === 'picture';
    const picture = isShown && markup`<img src="${page.to(path)}" alt="${name}" loading="lazy">`;
    return markup`<li>${icon(name)}${link(path && page.to(path), name)} <span class="muted">${facts}</span>${picture}</li>`;
  });
  return entries.length > 0 && markup`<h2>Files</h2><ul class="files">${entries}</ul>`;
}

function neighbours(position: number, { display: { list, site, zoneNote } }: ListPlan, page: Page): Markup {
  const { ids } = site.index.lists.get(list.id)!;
  const to = (id: number | undefined, text: string): Piece =>
    id !== undefined && link(page.href({ to: 'item', list: list.id, id }), text);
  return markup`<p class="pager">${to(ids[position - 1], 'Previous')}${to(ids[position + 1], 'Next')}<span class="muted">${zoneNote}</span></p>`;
}

function article(item: Item, position: number, lead: Piece, plan: ListPlan, page: Page): Markup {
  const { display, folders } = plan;
  const { list, site, hiddenColumns } = display;
  const inside =
    item.isFolder && folders.has(itemPath(item)) && page.href({ to: 'list', list: list.id, folder: itemPath(item) });
  // A thread has shown the text of its topic.
  const columns =
    plan.form === 'discussion' && item.isFolder
      ? display.columns.filter(({ field }) => field.name !== 'Body')
      : undefined;
  const hidden =
    hiddenColumns.length > 0 &&
    markup`<details><summary>Hidden and built-in values</summary>${display.values(item, page, hiddenColumns)}</details>`;
  const parts = [
    inside && markup`<p><a href="${inside}">Open the folder</a></p>`,
    lead,
    display.page(item, page),
    display.values(item, page, columns),
    hidden,
    fileList(item, plan, page),
    display.referrers(item, page),
    display.history(item, page, hiddenColumns),
    neighbours(position, plan, page),
  ];
  return markup`<article id="item-${item.id}"><h1>${site.index.lists.get(list.id)!.labels[position]}</h1>${parts}</article>\n`;
}

/** Writes every item of a list, and adds it to the search. */
export async function writeItems(archive: Archive, plan: ListPlan, search: SearchData, lead?: Lead): Promise<void> {
  const { list, site, columns, hiddenColumns } = plan.display;
  const drawn = [...PAGE_FIELDS, ...(lead ? [...THREAD_FIELDS, ...RECURRENCE_FIELDS] : [])];
  const fields = [
    ...[...columns, ...hiddenColumns].map(({ field }) => field),
    ...list.fields.filter(({ name }) => drawn.includes(name)),
  ];
  const { itemsInAPage } = archive.plan;
  let [position, articles] = [0, [] as Markup[]];
  let page: Page | undefined;
  for await (const batch of batchesOf(tableItems(list, fields, archive.context))) {
    for (const item of batch) {
      page ??= new Page(archive, plan.itemPages[position / itemsInAPage]!);
      articles.push(article(item, position, lead && (await lead(item, page)), plan, page));
      search.addItem(item, plan);
      if (++position % itemsInAPage !== 0 && position < list.items.count) continue;
      const isAlone = itemsInAPage === 1;
      await page.write(
        isAlone ? site.labelOf(list.id, item.id)! : list.title,
        trailTo(page, plan, isAlone ? item.folder : ''),
        articles,
      );
      await search.flush();
      [page, articles] = [undefined, []];
    }
  }
}
