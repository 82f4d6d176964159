// The rows and the columns that a view or a CAML query gives, before the user's own filters.
import { batchesOf, ListportError, type Query } from '@listport/core/adapter-kit';
import { parseQuery } from '@listport/caml';
import {
  keepsOrder,
  ListDisplay,
  namedViews,
  tableColumns,
  totalText,
  wholeQuery,
  type ShownColumn,
} from '@listport/html/display';
import type { CompiledQuery } from '@listport/query';
import { ADDED_VIEWS, ALL_COLUMNS } from '../address.js';
import { NAME, SIZE, type ListStore } from './list-store.js';
import type { Selection } from './protocol.js';
import { StoredColumn } from './stored-column.js';

export interface ViewRows {
  /** In the view's order. */
  positions: number[];
  columns: StoredColumn[];
  group?: string;
  /** True if it shows one folder at a time. */
  isByFolder: boolean;
  /** Each holds only while no filter is added. */
  totals: string[];
}

async function positionsOf({ display, items }: ListStore, query: Query, compiled: CompiledQuery): Promise<number[]> {
  const isInOrder = keepsOrder(display, query);
  if (isInOrder && !query.where && !query.joins && query.scope === 'all')
    return Array.from({ length: items.count }, (_, position) => position);
  const [{ positions }, found] = [display.site.index.lists.get(display.list.id)!, [] as number[]];
  for await (const batch of batchesOf(isInOrder ? compiled.filter() : compiled.run()))
    for (const { id } of batch) found.push(positions.get(id)!);
  return found;
}

/** A column of a joined list belongs to its query alone, so it is not kept with the list. */
async function columnsOf(store: ListStore, shown: ShownColumn[], { projections = [] }: Query): Promise<StoredColumn[]> {
  const isJoined = ({ field }: ShownColumn): boolean => projections.some(({ name }) => name === field.name);
  const joined = new Map(
    shown.filter(isJoined).map((column) => [column, new StoredColumn(column, store.display.timeZone)]),
  );
  for await (const item of joined.size > 0 ? store.items : []) for (const column of joined.values()) column.add(item);
  await store.columns(shown.filter((column) => !isJoined(column)));
  return shown.map((column) => joined.get(column) ?? store.column(column.field.name)!);
}

async function run(store: ListStore, query: Query, user: number | undefined, isSaved: boolean): Promise<ViewRows> {
  const { display } = store;
  const { list } = display;
  const hasFolders =
    [...display.site.index.lists.get(list.id)!.folders].some(Boolean) ||
    list.folders.some(({ path, system }) => path && !system);
  const isByFolder =
    isSaved && hasFolders && (query.scope ?? 'folder') === 'folder' && ListDisplay.formOf(list) !== 'discussion';
  const whole: Query =
    isSaved && query.scope !== 'allFiles' ? { ...query, scope: query.scope === 'files' ? 'allFiles' : 'all' } : query;
  const compiled = await display.compile(whole, { user });
  const isLibrary = isSaved && list.kind === 'library';
  const hasNames = isLibrary || isByFolder;
  const all = compiled.columns.map((column) => display.shown(column));
  const shown = isSaved ? tableColumns(display, compiled.columns, hasNames) : all;
  const columns = await columnsOf(store, shown, query);
  const { totals } = query.aggregations ? await compiled.aggregate() : { totals: [] };
  const positions = await positionsOf(store, whole, compiled);
  if (isLibrary && !query.orderBy?.length) positions.sort(store.column(NAME)!.order());
  return {
    positions,
    columns: [...(hasNames ? [store.column(NAME)!] : []), ...columns, ...(isLibrary ? [store.column(SIZE)!] : [])],
    group: query.groupBy?.[0]?.field,
    isByFolder,
    totals: totals.map((total) => totalText(total, all)),
  };
}

export async function viewRows(store: ListStore, { caml, view: name, user }: Selection): Promise<ViewRows> {
  if (caml !== undefined) {
    const query = parseQuery(caml);
    // A grid scrolls, so it needs no pages.
    return run(store, query.paged ? { ...query, rowLimit: undefined } : query, user, false);
  }
  const { display } = store;
  const views = namedViews(display.list, ADDED_VIEWS);
  const isTable = ['table', 'library'].includes(ListDisplay.formOf(display.list));
  const view =
    name === undefined
      ? isTable && views.find(({ isDefault }) => isDefault)
      : views.find(({ title }) => title === name);
  if (!view && name !== undefined && name !== ALL_COLUMNS)
    throw new ListportError('query-invalid', `"${display.list.title}" has no view "${name}".`);
  try {
    return await run(store, view ? wholeQuery(display, view) : {}, user, true);
  } catch (error) {
    // A list must open, even if its default view cannot be run.
    if (name !== undefined || !view || !(error instanceof ListportError)) throw error;
    return run(store, {}, user, true);
  }
}
