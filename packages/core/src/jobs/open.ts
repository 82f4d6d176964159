/// <reference lib="esnext.disposable" preserve="true" />
import type { Transform } from '../adapter/adapter.js';
import { createContext, type Settings } from '../adapter/context.js';
import type { Input } from '../adapter/input.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { List, Site } from '../model/site.js';
import { allLists, findList } from '../model/traverse.js';
import { SiteValues } from '../values/field-values.js';
import { rowMaker, type Row } from '../values/rows.js';
import { readSite, type Readers } from './read.js';

/** A site that `open` has read. Its items and files can be read until it is closed. */
export interface OpenSite extends Site, AsyncDisposable {
  /** The IDs of the adapters that read it. */
  readonly formats: string[];
  /** The lists of every web. */
  lists(): List[];
  /** Finds a list by its title, URL or ID. */
  list(name: string): List;
  /** Streams a list's rows, with its lookups and people resolved. `Cells` can name the columns that you expect. */
  rows<Cells extends object = Row>(list: string | List): AsyncGenerator<Partial<Cells>>;
  /** Returns what the reader had to guess or skip. */
  diagnostics(): Diagnostic[];
  /** Frees the scratch space that holds large lists. */
  close(): void;
}

/** How to open a site. */
export interface OpenSettings extends Settings {
  transforms?: readonly Transform[];
}

// The methods are not enumerable, so that the site can be copied, compared and written like any other.
function withMethods(site: Site, methods: Omit<OpenSite, keyof Site>): OpenSite {
  const opened = { ...site };
  for (const key of Reflect.ownKeys(methods)) Object.defineProperty(opened, key, { value: Reflect.get(methods, key) });
  return opened as OpenSite;
}

/**
 * Opens a package, or several as one site. In Node an input can be a path.
 *
 * @example
 * await using site = await open('Departments.cmp', deployment);
 * for await (const row of site.rows('Departments')) console.log(row.Title, row['Parent department']?.text);
 */
export async function open(
  input: string | Input | readonly (string | Input)[],
  from: Readers,
  settings: OpenSettings = {},
): Promise<OpenSite> {
  const inputs: Input[] = [];
  for (const each of [input].flat()) {
    inputs.push(typeof each === 'string' ? await (await import('#paths')).openInput(each) : each);
  }
  const context = createContext({ ...settings, scratch: settings.scratch ?? inputs[0]?.createScratch?.() });
  const close = (): void => (settings.scratch ? undefined : context.scratch.close());
  try {
    const read = await readSite(inputs, from, context);
    let { site } = read;
    for (const transform of settings.transforms ?? []) site = await transform(site, context);
    const opened: OpenSite = withMethods(site, {
      formats: read.formats,
      lists: () => allLists(opened),
      list: (name) => findList(opened, name),
      async *rows<Cells>(given: string | List): AsyncGenerator<Partial<Cells>> {
        const list = typeof given === 'string' ? findList(opened, given) : given;
        const rowOf = await rowMaker(list, new SiteValues(opened, context), context.options.allFields === true);
        for await (const item of list.items) yield rowOf(item) as Partial<Cells>;
      },
      diagnostics: context.diagnostics,
      close,
      [Symbol.asyncDispose]: async () => close(),
    });
    return opened;
  } catch (error) {
    close();
    throw error;
  }
}
