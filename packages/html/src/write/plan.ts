// Decides which pages each list gets, and their paths, before the first is written: any page can link to any other.
import {
  allLists,
  foldersAt,
  isUserField,
  joinPath,
  ListportError,
  millisecondsOf,
  PathMapper,
  portableName,
  toUtc,
  truncate,
  UniqueNames,
  webOf,
  type Context,
  type List,
  type Query,
  type View,
} from '@listport/core/adapter-kit';
import type { CompiledQuery } from '@listport/query';
import { ListDisplay } from '../display/list-display.js';
import type { SiteDisplay } from '../display/site-display.js';
import { wholeQuery } from '../display/views.js';

/** Up to this many items in a site, each has a page to itself. Past it they share pages, so that files stay few. */
const MOST_SINGLE_PAGES = 2000;
const ITEMS_IN_A_SHARED_PAGE = 100;
const ROWS_IN_A_PAGE = 100;
/** Pages of tables grow longer where there would be more than this. */
const MOST_TABLE_PAGES = 1500;
/** Windows opens no path of more than 260 characters. */
const LONGEST_STEM = 60;

/** One way to read a list: a series of pages, under a tab. */
export interface Tab {
  title: string;
  /** The path of its first page, without `.html`. */
  stem: string;
  /** Set if it is a table. */
  table?: { query: Query; compiled: CompiledQuery };
}

export interface ListPlan {
  display: ListDisplay;
  form: ReturnType<typeof ListDisplay.formOf>;
  /** Its folder under lists/. The one under files/ has the same name. */
  root: string;
  tabs: Tab[];
  /** The stem of each folder's pages, by its path. It is empty if the list is not shown by folders. */
  folders: Map<string, string>;
  /** The columns of a folder's pages. */
  usual: CompiledQuery;
  /** The path of each page of items. */
  itemPages: string[];
}

export interface Plan {
  lists: Map<string, ListPlan>;
  itemsInAPage: number;
  rowsInAPage: number;
}

/** Returns the moment that stands for today in views and formulas: the site's last change. */
export function presentOf({ index }: SiteDisplay): Date {
  return new Date(index.last ? millisecondsOf(toUtc(index.last, 'UTC')) : 0);
}

function folderPaths({ list, site }: ListDisplay): string[] {
  const declared = list.folders.flatMap(({ path, system }) => (system ? [] : path));
  return foldersAt([...declared, ...site.index.lists.get(list.id)!.folders]).map(({ path }) => path);
}

/** Returns a view's query for all of a list's folders at once, or reports why it has none. */
async function tableOf(display: ListDisplay, view: View, context: Context): Promise<Tab['table']> {
  const { list, site } = display;
  const tell = (cause: string, kind?: 'plumbing'): undefined => {
    const subject = `the view "${view.title || 'of a web part'}"`;
    context.report('views-dropped', `Not written: ${subject}. ${cause}`, {
      place: { list: list.title },
      noun: 'view',
      subject,
      kind,
    });
  };
  if (view.hidden || !view.title) return tell('It was hidden.', 'plumbing');
  if (list.items.count === 0) return tell('The list is empty.', 'plumbing');
  try {
    const saved = wholeQuery(display, view);
    const scope = list.kind === 'library' || saved.scope === 'allFiles' || saved.scope === 'files' ? 'allFiles' : 'all';
    const query: Query = { ...saved, scope };
    return {
      query,
      compiled: await display.compile(query, { now: presentOf(site) }),
    };
  } catch (error) {
    if (!(error instanceof ListportError) || error.code !== 'query-invalid') throw error;
    return tell(/current user/.test(error.message) ? 'It depends on who is looking.' : error.message);
  }
}

/** Says whether a view has every item and every column, so that the list needs no further table. */
function showsAll({ query }: NonNullable<Tab['table']>, { fields }: List): boolean {
  const hasColumns = fields.every((field) => !isUserField(field) || (query.fields?.includes(field.name) ?? true));
  return hasColumns && !query.where && !query.rowLimit && !query.joins;
}

async function planList(display: ListDisplay, root: string, itemsInAPage: number, context: Context): Promise<ListPlan> {
  const { list, site } = display;
  const form = ListDisplay.formOf(list);
  const names = new UniqueNames();
  const stemOf = (name: string): string => `lists/${root}/${names.claim(portableName(truncate(name, LONGEST_STEM)))}`;
  const paths = folderPaths(display);
  const hasFolders = form === 'library' || (form === 'table' && paths.length > 0);

  const views: Omit<Tab, 'stem'>[] = [];
  for (const view of list.views.toSorted((a, b) => Number(b.isDefault ?? false) - Number(a.isDefault ?? false))) {
    const table = await tableOf(display, view, context);
    if (table) views.push({ title: view.title, table });
  }
  const query: Query = { scope: 'all' };
  const everything = { query, compiled: await display.compile(query, { now: presentOf(site) }) };
  const usual = views[0]?.table?.compiled ?? everything.compiled;
  if (!views.some(({ table }) => table && showsAll(table, list)) && (list.items.count > 0 || !hasFolders))
    views.push({ title: views.length > 0 ? 'Everything' : 'All items', table: everything });
  const own = hasFolders ? 'Folders' : { discussion: 'Threads', calendar: 'Agenda' }[form as string];
  const tabs = [...(own ? [{ title: own }] : []), ...views].map((tab, index) => ({
    ...tab,
    stem: stemOf(index === 0 ? 'index' : `view ${tab.title}`),
  }));

  const folders = new Map(hasFolders ? [['', tabs[0]!.stem]] : []);
  for (const path of hasFolders ? paths : []) folders.set(path, stemOf(`folder ${path.replaceAll('/', ' - ')}`));
  const firstIds = site.index.lists.get(list.id)!.ids.filter((_, position) => position % itemsInAPage === 0);
  const itemPages = firstIds.map((id) => `${stemOf(itemsInAPage === 1 ? `item-${id}` : `items-from-${id}`)}.html`);
  return { display, form, root, tabs, folders, usual, itemPages };
}

export async function planArchive(site: SiteDisplay, context: Context): Promise<Plan> {
  const all = allLists(site.site);
  const total = all.reduce((sum, { items }) => sum + items.count, 0);
  const itemsInAPage = total > MOST_SINGLE_PAGES ? ITEMS_IN_A_SHARED_PAGE : 1;
  const roots = new PathMapper(['Other files']);
  const lists = new Map<string, ListPlan>();
  for (const list of all) {
    const top = webOf(site.site, list).url.slice(site.site.web.url.length).replace(/^\//, '');
    const name = joinPath(top, truncate(list.title, LONGEST_STEM) || 'List').replaceAll('/', ' - ');
    const display = await ListDisplay.of(site, list, context.options.allFields === true);
    lists.set(list.id, await planList(display, roots.file('', name), itemsInAPage, context));
  }
  const rows = [...lists.values()].reduce((sum, { tabs, display }) => sum + tabs.length * display.list.items.count, 0);
  return {
    lists,
    itemsInAPage,
    rowsInAPage: Math.max(Math.ceil(rows / MOST_TABLE_PAGES / ROWS_IN_A_PAGE), 1) * ROWS_IN_A_PAGE,
  };
}
