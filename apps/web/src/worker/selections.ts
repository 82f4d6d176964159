// Narrows, sorts and groups the rows of a view as the user asks.
import { counted, foldersAt, splitPath } from '@listport/core/adapter-kit';
import { tableColumns, wordsOf } from '@listport/html/display';
import { csvResults } from '@listport/tables';
import type { HeldResults } from './held.js';
import { NAME, type ListStore } from './list-store.js';
import type { Counts, Result, Row, Selection } from './protocol.js';
import { folderRow, itemRow } from './rows.js';
import type { StoredColumn } from './stored-column.js';
import { Once, type Stores } from './stores.js';
import { viewRows, type ViewRows } from './view-rows.js';

const MOST_COUNTED_VALUES = 200;

/** The items of a selection. */
export interface Chosen {
  store: ListStore;
  view: ViewRows;
  positions: number[];
  /** True if it shows what lies right in one folder. A search or a filter looks in the folders below too. */
  isOneFolder: boolean;
}

const isNarrowed = ({ search, filters }: Selection): boolean => Boolean(search?.trim() || filters?.length);

function columnNamed(
  { store, view }: Pick<Chosen, 'store' | 'view'>,
  name: string | undefined,
): StoredColumn | undefined {
  return view.columns.find(({ column }) => column.field.name === name) ?? store.column(name ?? '');
}

/** Returns the folders in one that have no item of their own. */
function bareFolders({ display: { list, site }, marks }: ListStore, parent: string): string[] {
  const declared = list.folders.flatMap(({ path, system }) => (system ? [] : path));
  const withItems = new Set([...marks.values()].map(({ folder }) => folder));
  const all = foldersAt([...declared, ...site.index.lists.get(list.id)!.folders]).map(({ path }) => path);
  return all.filter((path) => splitPath(path).folder === parent && !withItems.has(path));
}

/** Puts a heading before each run of rows that are equal in a column. */
function withHeadings(positions: readonly number[], group: StoredColumn): (number | Row)[] {
  const [rows, order] = [[] as (number | Row)[], group.order()];
  for (let start = 0, end = 0; start < positions.length; start = end) {
    while (end < positions.length && order(positions[start]!, positions[end]!) === 0) end++;
    const text = group.at(positions[start]!).text || '(empty)';
    rows.push({
      cells: [],
      heading: `${group.column.field.title}: ${text.slice(0, 200)} (${counted(end - start, 'item')})`,
    });
    for (let at = start; at < end; at++) rows.push(positions[at]!);
  }
  return rows;
}

export class Selections {
  readonly #views = new Once<ViewRows>();

  constructor(
    readonly stores: Stores,
    readonly held: HeldResults,
  ) {}

  /** With `isDeep`, the folders below always count. */
  async filtered(selection: Selection, isDeep: boolean = false): Promise<Chosen> {
    const { list, caml, view: name, folder = '', search = '', filters = [] } = selection;
    const store = await this.stores.of(list);
    const run = (): Promise<ViewRows> => viewRows(store, selection);
    const view = await (caml === undefined ? this.#views.get(JSON.stringify([list, name]), run) : run());
    const isOneFolder = view.isByFolder && !isDeep && !isNarrowed(selection) && !selection.group;
    const tests = filters.flatMap((filter) => columnNamed({ store, view }, filter.field)?.filter(filter) ?? []);
    const parentOf = (position: number): string => store.marks.get(position)?.parent ?? '';
    if (isOneFolder) tests.push((position) => parentOf(position) === folder);
    else if (folder) tests.push((position) => `${parentOf(position)}/`.startsWith(`${folder}/`));
    if (search.trim()) tests.push(store.matching(wordsOf(search)));
    return {
      store,
      view,
      isOneFolder,
      positions: view.positions.filter((position) => tests.every((test) => test(position))),
    };
  }

  async sorted(selection: Selection): Promise<Chosen & { group?: StoredColumn }> {
    const chosen = await this.filtered(selection);
    const { store, view, positions, isOneFolder } = chosen;
    const { sort = '' } = selection;
    const order = columnNamed(chosen, sort.replace(/^-/, ''))?.order();
    const group = columnNamed(chosen, selection.group ?? view.group);
    const isFolder = (position: number): number => Number(store.marks.get(position)?.folder !== undefined);
    // Each sort keeps the order of the one before among its equals.
    if (order) positions.sort(sort.startsWith('-') ? (a, b): number => order(b, a) : order);
    if (isOneFolder) positions.sort((a, b) => isFolder(b) - isFolder(a));
    if (group) positions.sort(group.order());
    return { ...chosen, group };
  }

  select(selection: Selection): Promise<Result> {
    return this.held.attempt(async () => {
      const { store, view, positions, group, isOneFolder } = await this.sorted(selection);
      const { display } = store;
      const columns = view.columns.filter(({ column }) => !(isOneFolder && column.field.shows === 'folder'));
      const folders = isOneFolder ? bareFolders(store, selection.folder ?? '') : [];
      const rows = [...folders.map(folderRow), ...(group ? withHeadings(positions, group) : positions)];
      const handle = this.held.add({
        title: display.list.title,
        count: rows.length,
        row: async (index) => (typeof rows[index] === 'number' ? itemRow(store, columns, rows[index]) : rows[index]!),
        csv(hidden) {
          const shown = columns.map(({ column }) => column).filter(({ field }) => !hidden.includes(field.name));
          return csvResults(shown, store.itemsAt(positions), display.site.givenTimeZone);
        },
      });
      const others = tableColumns(display, display.columns, columns[0]?.column.field.name === NAME)
        .map(({ field }) => store.column(field.name)!)
        .filter((column) => !columns.includes(column));
      return {
        handle,
        count: folders.length + positions.length,
        rowCount: rows.length,
        columns: columns.map((column) => column.info()),
        allColumns: [...columns, ...others].map((column) => column.info()),
        hasIcons: columns[0]?.column.field.name === NAME,
        hasAttachments: [...store.marks.values()].some(({ attachments }) => attachments),
        totals: positions.length === view.positions.length ? view.totals : [],
        mistakes: [],
      };
    });
  }

  /** Counts a column's values among the rows that the other filters leave, so that more of them can be ticked. */
  async count(selection: Selection, field: string): Promise<Counts> {
    const filters = selection.filters?.map((filter) =>
      filter.field === field ? { ...filter, values: undefined } : filter,
    );
    const chosen = await this.filtered({ ...selection, filters }, true);
    const column = columnNamed(chosen, field);
    if (!column) return { values: [], distinct: 0 };
    const [byCode, byText] = [new Uint32Array(column.entries.length), new Map<string, number>()];
    for (const position of chosen.positions) byCode[column.codes[position]!]!++;
    byCode.forEach((count, code) => {
      for (const text of count > 0 ? column.partsOf(column.entries[code]!) : [])
        byText.set(text, (byText.get(text) ?? 0) + count);
    });
    return { values: [...byText].sort((a, b) => b[1] - a[1]).slice(0, MOST_COUNTED_VALUES), distinct: byText.size };
  }
}
