// What the web parts that draw a list's views and forms say of them.
import { asRead, guidFromName, type List, type View } from '@listport/core/adapter-kit';
import { PAGE_DEFAULTS, standardForms } from './lists.js';

/** The bits of a view's flags. [MS-PRIMEPF] 2.1.3.2 */
export const VIEW_FLAGS = {
  html: 0x1,
  tabular: 0x4,
  hidden: 0x8,
  grid: 0x800,
  recursive: 0x1000,
  recurrence: 0x2000,
  chart: 0x20000,
  calendar: 0x80000,
  filesOnly: 0x200000,
  mobile: 0x800000,
  mobileDefault: 0x1000000,
  gantt: 0x4000000,
} as const;

/** The flags of a form's web part, and its `Type` for each form. */
export const FORM_PARTS = {
  flags: 0x100000,
  types: { DisplayForm: 4, EditForm: 6, NewForm: 8 } as Record<string, number>,
};

const { html, tabular, hidden, mobile, recurrence, recursive, filesOnly, grid, chart, calendar, gantt } = VIEW_FLAGS;
const SCOPE_BITS = { folder: 0, files: filesOnly, all: recursive, allFiles: recursive | filesOnly };
const KIND_BITS = { table: tabular, grid, chart, gantt, calendar: calendar | recurrence };

/** Returns the flags of a view. `kept` are the flags that it was read with, which keep the bits that no edit has touched. */
export function viewFlags(view: View, kept?: number): number {
  const bitsOf = ({ kind = 'table', query, ...set }: View): number =>
    html |
    KIND_BITS[kind] |
    SCOPE_BITS[query.scope ?? 'folder'] |
    (set.hidden ? hidden : 0) |
    (set.mobile ? mobile : 0);
  if (kept === undefined || Number.isNaN(kept)) return bitsOf(view);
  const edited = bitsOf(asRead(view)) ^ bitsOf(view);
  return (kept & ~edited) | (bitsOf(view) & edited);
}

/** A page that draws one of a list's views or forms. The server supplies its bytes, from `setupPath`. */
export interface ListPage {
  /** The ID of the view or the form, and of its web part. */
  id: string;
  /** The kind of form, or `View`. */
  type: string;
  /** From the list. */
  path: string;
  setupPath: string;
  view?: View;
}

export function formPages(list: List): ListPage[] {
  const { SetupPath: setupPath } = PAGE_DEFAULTS.form;
  return standardForms(list).map(({ type, path }) => ({
    id: guidFromName(`form:${list.id}:${type}`),
    type,
    path,
    setupPath,
  }));
}

/** Returns the page of a view that has an ID and an address. */
export function viewPage(view: View): ListPage {
  return { id: view.id!, type: 'View', path: view.url!, setupPath: PAGE_DEFAULTS.view.SetupPath, view };
}
