// Decides the order of lists and items, and what each is written with.
import { onlineLists, onlineName, upnOf, type OnlineList } from '@listport/caml/embedding';
import {
  allLists,
  asRead,
  isLookup,
  itemsOf,
  nativeOf,
  SiteValues,
  type Context,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { PNP } from '../format/package.js';
import { withoutTokens } from '../format/tokens.js';
import { columnsOf, type Column } from './columns.js';
import { reportFields, withTitles } from './fields.js';
import { ListFitter } from './fit.js';
import { reportColumnCount, withFewerJoins } from './limits.js';
import { orderOf, targetsFirst, type Order } from './order.js';
import type { Targets } from './values.js';
import { withNewIds } from './views.js';

/** A list as it is written. */
export interface PlannedList {
  list: List;
  order: Order;
  columns: Column[];
  /** For a list that came from a template: the columns of its items as they were read. */
  columnsAsRead?: Column[];
}

export const isFromTemplate = (list: List): boolean => nativeOf(list, PNP) !== undefined;

function withoutContent(list: List, title: string, context: Context): List {
  if (list.items.count > 0) {
    const details = { place: { list: title }, count: list.items.count, kind: 'note' } as const;
    context.report('items-dropped', 'The items are left out, as asked.', details);
  }
  return { ...list, items: itemsOf([]), folders: [] };
}

class Planner {
  readonly orders = new Map<string, Order>();
  readonly #values: SiteValues;
  readonly #targets: Targets;

  constructor(
    readonly site: Site,
    readonly lists: readonly List[],
    readonly context: Context,
  ) {
    this.#values = new SiteValues({ ...site, web: { ...site.web, webs: [], lists: [...lists] } }, context);
    const upns = new Map(site.users.map((user) => [user.id, upnOf(user)]));
    this.#targets = {
      idOf: (list, id) => this.orders.get(list)?.ids.get(id),
      loginOf: (id) => upns.get(id),
      timeZone: context.timeZone,
    };
  }

  /** What a template had stays as it was spelled, so it is compared with itself as it was read. */
  native(list: List): PlannedList {
    const columns = (own: List, users: Site['users'], idOf: Targets['idOf']): Column[] => {
      const logins = new Map(users.map(({ id, login, name }) => [id, login ?? name]));
      const contentType = {
        name: 'ContentTypeId',
        text: (item: Item) => (item.isFolder ? undefined : item.contentType),
      };
      return [
        ...columnsOf(own, this.#values, { ...this.#targets, idOf, loginOf: (id) => logins.get(id) }),
        contentType,
      ];
    };
    const { users } = this.site;
    return {
      list,
      order: this.orders.get(list.id)!,
      columns: columns(list, users, (target, id) => this.#targets.idOf(target, id) ?? id),
      columnsAsRead: columns(asRead(list), users.map(asRead), (_target, id) => id),
    };
  }

  async foreign(online: OnlineList, list: List): Promise<PlannedList> {
    const { context, lists } = this;
    const order = this.orders.get(list.id)!;
    // Every file goes up before the first row is added.
    const turns = new Map(lists.map(({ id, kind }, index) => [id, kind === 'library' ? index : lists.length + index]));
    const isAhead = (target: string, id: number, item: Item): boolean =>
      target === list.id
        ? (order.ids.get(id) ?? 0) >= order.ids.get(item.id)!
        : turns.get(target)! > turns.get(list.id)!;
    const fitter = new ListFitter({ ...online, list }, order, context);
    await fitter.fit({ values: this.#values, targets: this.#targets, isAhead });

    const [fitted, { title }] = [fitter.list, online.given];
    fitted.views = fitted.views.map((view) =>
      withFewerJoins(withNewIds(view, fitted, this.#targets, title, context), fitted, title, context),
    );
    reportFields(online, fitted, context);
    reportColumnCount(fitted, title, context);
    const rule = fitted.validation?.formula;
    const text = JSON.stringify([fitted.description, fitted.validation]);
    if ((rule && withTitles(rule, fitted.fields) !== rule) || withoutTokens(text) !== text)
      context.report('definition-changed', "The list's rule and texts are spelled as the engine needs them.", {
        place: { list: title },
      });
    return { list: fitted, order, columns: fitter.columns };
  }
}

export async function planLists(site: Site, noContent: boolean, context: Context): Promise<PlannedList[]> {
  const legalName = (name: string): string => withoutTokens(onlineName(name));
  const converted = await onlineLists(site, { isNative: isFromTemplate, legalName }, context);
  const online = new Map(converted.map((each) => [each.list.id, each]));
  const foreign = targetsFirst(
    converted.map(({ list }) => list),
    ({ fields }) => fields.filter(isLookup).flatMap((field) => online.get(field.list)?.list ?? []),
  );
  const lists = [...allLists(site).filter(isFromTemplate), ...foreign].map((list) =>
    noContent ? withoutContent(list, (online.get(list.id)?.given ?? list).title, context) : list,
  );

  const planner = new Planner(site, lists, context);
  for (const list of lists) planner.orders.set(list.id, await orderOf(list, !online.has(list.id), context));
  const planned: PlannedList[] = [];
  for (const list of lists) {
    const own = online.get(list.id);
    planned.push(own ? await planner.foreign(own, list) : planner.native(list));
  }
  if (converted.some(({ list }) => planner.orders.get(list.id)!.ids.size > 0)) {
    context.report(
      'import-doubtful',
      'The lists must be new on the site: the engine numbers their items from 1, and lookups rely on that.',
      {
        remedy:
          'Apply the template once, where none of its lists has ever held an item. The column "Old ID" has the IDs of the source.',
      },
    );
  }
  return planned;
}
