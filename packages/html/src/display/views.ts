// Saved views, as the archive and the web app run them.
import { formatValue, UniqueNames, type List, type Query, type View } from '@listport/core/adapter-kit';
import { viewQuery, type Column, type Total } from '@listport/query';
import type { ListDisplay, ShownColumn } from './list-display.js';
import { PAGE_FIELDS } from './site-index.js';

const TOTALS = {
  count: 'Count',
  sum: 'Sum',
  avg: 'Average',
  min: 'Least',
  max: 'Greatest',
  stdev: 'Deviation',
  var: 'Variance',
};

/** Returns the views that users could pick, each with a title that no other has, and that is not among `taken`. */
export function namedViews({ views }: List, taken: readonly string[]): View[] {
  const titles = new UniqueNames(taken);
  return views
    .filter(({ hidden, title }) => !hidden && title)
    .map((view) => ({ ...view, title: titles.claim(view.title) }));
}

/** Returns a view's query without its pages, and with the columns that it groups by. */
export function wholeQuery({ list }: ListDisplay, view: View): Query {
  const saved = viewQuery({ ...list, views: [view] }, view.title);
  return {
    ...saved,
    // A calendar's view shows the days around today, which for an old site are empty.
    where: view.kind === 'calendar' ? undefined : saved.where,
    rowLimit: saved.paged ? undefined : saved.rowLimit,
    fields: saved.fields && [...new Set([...saved.fields, ...(saved.groupBy ?? []).map(({ field }) => field)])],
  };
}

/** Says whether a query gives its items in the list's own order, so that nothing needs sorting. */
export function keepsOrder({ list, site }: ListDisplay, { orderBy = [], groupBy = [], rowLimit }: Query): boolean {
  const isById = orderBy.every(({ field, descending }) => field === 'ID' && !descending);
  const { ids } = site.index.lists.get(list.id)!;
  return isById && groupBy.length === 0 && !rowLimit && ids.every((id, index) => index === 0 || ids[index - 1]! <= id);
}

/** Picks the columns that stand in a table. With `hasNames`, the table starts with icons and names of its own. */
export function tableColumns(display: ListDisplay, columns: readonly Column[], hasNames: boolean): ShownColumn[] {
  const isLibrary = display.list.kind === 'library';
  // A database's own key stands for the ID.
  const id = isLibrary ? undefined : columns.findLast(({ field }) => field.shows === 'id');
  const isShown = (column: Column): boolean => {
    const { shows = '', name, type } = column.field;
    if (shows === 'id') return column === id;
    if (type === 'attachments' || name === 'Attachments' || PAGE_FIELDS.includes(name)) return false;
    return !hasNames || !(['name', 'isFolder', 'size'].includes(shows) || ['FileLeafRef', 'DocIcon'].includes(name));
  };
  const shown = columns.filter(isShown).sort((a, b) => Number(b === id) - Number(a === id));
  return shown.map((column) => display.shown(column));
}

/** Writes a total: "Sum of Budget: 12,500.00". */
export function totalText({ field, function: kind, value }: Total, columns: readonly ShownColumn[]): string {
  const column = columns.find((each) => each.field.name === field);
  const text = kind === 'count' || !column ? formatValue(value) : column.text(value);
  return `${TOTALS[kind]} of ${column?.field.title ?? field}: ${text || 'none'}`;
}
