import { isLookup, splitPath, truncate } from '@listport/core/adapter-kit';
import { fileKind } from '@listport/html/display';
import { LINKS } from './links.js';
import { NAME, type ListStore } from './list-store.js';
import type { Cell, Row } from './protocol.js';
import type { StoredColumn } from './stored-column.js';

export const LONGEST_CELL = 200;
const MOST_LINKS = 12;

function cellOf({ display: { site, url } }: ListStore, stored: StoredColumn, position: number): Cell {
  const [{ value, text }, { field }] = [stored.at(position), stored.column];
  if (value?.type === 'link')
    return [{ text: truncate(text, LONGEST_CELL), href: site.linkTo(value.value, url, LINKS)?.href }];
  if (value?.type !== 'lookup' && value?.type !== 'person') return truncate(text, LONGEST_CELL);
  const list = isLookup(field) ? field.list : '';
  return value.value.slice(0, MOST_LINKS).map(({ id, text: own }) => ({
    text: truncate(own || (site.labelOf(list, id) ?? String(id)), LONGEST_CELL),
    href: site.href(value.type === 'person' ? { to: 'person', id } : { to: 'item', list, id }, LINKS),
  }));
}

export function itemRow(store: ListStore, columns: readonly StoredColumn[], position: number): Row {
  const { list, site } = store.display;
  const id = site.index.lists.get(list.id)!.ids[position]!;
  const { folder, hasFile, attachments } = store.marks.get(position) ?? {};
  const row: Row = { id, attachments, cells: columns.map((column) => cellOf(store, column, position)) };
  if (columns[0]?.column.field.name !== NAME) return row;
  const icon = folder === undefined ? fileKind(columns[0].at(position).text) : 'folder';
  return {
    ...row,
    folder,
    icon,
    thumbnail: hasFile && icon === 'picture' ? { to: 'file', list: list.id, id, index: 0 } : undefined,
  };
}

export const folderRow = (folder: string): Row => ({ folder, icon: 'folder', cells: [splitPath(folder).name] });
