// The rows of a table, for views and for folders.
import { itemName, itemPath, splitPath, truncate, type Item } from '@listport/core/adapter-kit';
import type { CompiledQuery } from '@listport/query';
import { fileKind, formatBytes } from '../display/files.js';
import { isNumeric } from '../display/format.js';
import type { ShownColumn } from '../display/list-display.js';
import { link, markup, type Markup, type Piece } from '../display/markup.js';
import { tableColumns } from '../display/views.js';
import type { Page } from './archive.js';
import type { ListPlan } from './plan.js';

/** A cell shows so much of a text. The item's page has it all. */
const LONGEST_CELL = 160;

export function icon(name: string, isFolder: boolean = false): Markup {
  return markup`<span class="icon icon-${isFolder ? 'folder' : fileKind(name)}"></span>`;
}

function classOf({ field }: ShownColumn): Piece {
  if (isNumeric(field)) return markup` class="number"`;
  if (field.type === 'longText' || field.type === 'richText') return markup` class="long"`;
  return field.type.startsWith('date') && markup` class="when"`;
}

export class Rows {
  readonly columns: ShownColumn[];
  readonly #classes: Piece[];
  /** Documents and folders are known by their names, which come first. */
  readonly #hasNames: boolean;

  constructor(
    readonly plan: ListPlan,
    { columns }: CompiledQuery,
    inFolder: boolean = false,
  ) {
    this.#hasNames = plan.form === 'library' || inFolder;
    this.columns = tableColumns(plan.display, columns, this.#hasNames).filter(
      ({ field }) => !inFolder || field.shows !== 'folder',
    );
    this.#classes = this.columns.map(classOf);
  }

  /** The number of cells in a row. */
  get width(): number {
    return this.columns.length + Number(this.#hasNames) + (this.plan.form === 'library' ? 2 : 0);
  }

  table(rows: Piece): Markup {
    const heads = this.columns.map(({ field }, index) => markup`<th${this.#classes[index]}>${field.title}</th>`);
    const ofFiles = this.plan.form === 'library' && markup`<th class="number">Size</th><th>Details</th>`;
    return markup`<div class="table" role="region" aria-label="Table" tabindex="0"><table><thead><tr>${this.#hasNames && markup`<th>Name</th>`}${ofFiles}${heads}</tr></thead><tbody>
${rows}</tbody></table></div>`;
  }

  row(item: Item, page: Page): Markup {
    const { display, form } = this.plan;
    const href = page.href({ to: 'item', list: display.list.id, id: item.id });
    const clip = item.attachments?.length
      ? markup` <span class="icon icon-clip" role="img" aria-label="Has attachments"></span>`
      : '';
    const cells = this.columns.map((column, index) => {
      const value = column.show(item);
      const { shows, name, type } = column.field;
      const isText = value?.type === 'text';
      const text = isText || shows === 'id' ? column.text(value) : '';
      const cut = text.length > LONGEST_CELL ? `${truncate(text, LONGEST_CELL)}…` : text;
      let drawn = isText ? cut : display.value(item, column, value, page);
      if (shows === 'id' || (name === 'Title' && type === 'text' && text.trim() && !this.#hasNames))
        drawn = link(href, cut);
      return markup`<td${this.#classes[index]}>${drawn}${index === 0 && !this.#hasNames && clip}</td>`;
    });
    const size = item.file && formatBytes(item.file.content.size);
    const versions = item.file?.versions?.length ?? 0;
    const ofFile =
      form === 'library' &&
      markup`<td class="number">${size}</td><td class="when">${link(href, versions > 0 ? `${versions + 1} versions` : 'Details')}</td>`;
    return markup`<tr>${this.#hasNames && markup`<td class="name">${this.#name(item, href, page)}${clip}</td>`}${ofFile}${cells}</tr>\n`;
  }

  /** Draws the row of a folder that has no item. */
  folderRow(path: string, page: Page): Markup {
    const href = page.href({ to: 'list', list: this.plan.display.list.id, folder: path });
    return markup`<tr><td class="name">${icon('', true)}${link(href, splitPath(path).name)}</td>${Array.from({ length: this.width - 1 }, () => markup`<td></td>`)}</tr>\n`;
  }

  #name(item: Item, itemHref: string | undefined, page: Page): Piece {
    const { list, site } = this.plan.display;
    const name = itemName(item) ?? site.labelOf(list.id, item.id)!;
    if (item.isFolder)
      return [icon(name, true), link(page.href({ to: 'list', list: list.id, folder: itemPath(item) }), name)];
    const path = item.file && page.archive.pathOf({ to: 'file', list: list.id, id: item.id, index: 0 });
    if (!path || fileKind(name) === 'page') return [icon(name), link(itemHref, name)];
    const thumbnail = fileKind(path) === 'picture' && page.to(page.archive.documents.thumbnailOf(path));
    return [
      thumbnail ? markup`<img class="thumbnail" src="${thumbnail}" alt="" loading="lazy">` : icon(name),
      link(page.to(path), name),
    ];
  }
}
