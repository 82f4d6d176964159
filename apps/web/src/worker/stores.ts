import { allLists, findList, type Context, type Site } from '@listport/core/adapter-kit';
import { ListDisplay, SiteDisplay } from '@listport/html/display';
import { ListStore } from './list-store.js';

/** A package of up to this many items is put in memory as it opens, so that the first search is as quick as any. */
const MOST_LOADED_AT_ONCE = 250_000;

/** Runs some work once for each key. */
export class Once<T> {
  readonly #results = new Map<string, Promise<T>>();

  get(key: string, work: () => Promise<T>): Promise<T> {
    if (!this.#results.has(key)) this.#results.set(key, work());
    return this.#results.get(key)!;
  }
}

/** The lists of the open package, each put in memory when it is first needed. */
export class Stores {
  readonly #stores = new Once<ListStore>();

  private constructor(readonly display: SiteDisplay) {}

  static async of(site: Site, context: Context): Promise<Stores> {
    const stores = new Stores(await SiteDisplay.of(site, context.givenTimeZone, true));
    const count = allLists(site).reduce((sum, { items }) => sum + items.count, 0);
    if (count <= MOST_LOADED_AT_ONCE) await stores.all(context);
    return stores;
  }

  of(list: string): Promise<ListStore> {
    const own = findList(this.display.site, list);
    return this.#stores.get(own.id, async () => ListStore.of(await ListDisplay.of(this.display, own, true)));
  }

  async all(context: Context): Promise<ListStore[]> {
    const [lists, stores] = [allLists(this.display.site), [] as ListStore[]];
    for (const { id, title } of lists) {
      context.progress({ phase: 'writing', subject: title, done: stores.length, total: lists.length });
      stores.push(await this.of(id));
    }
    return stores;
  }
}
