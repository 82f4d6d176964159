// Decides the order of lists and items, and what each is written with.
import { onlineLists, onlineName, upnOf, type OnlineList } from '@listport/caml/embedding';
import {
  allLists,
  asRead,
  itemPath,
  itemsOf,
  mapItems,
  mapLists,
  nativeOf,
  SiteValues,
  type Context,
  type DiagnosticCode,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { PNP } from '../format/package.js';
import type { Native } from '../format/schema.js';
import { withoutTokens } from '../format/tokens.js';
import { columnsOf, type Column, type FieldColumn } from './columns.js';
import { reportDoubts } from './doubts.js';
import { reportFields, withTitles } from './fields.js';
import { ListFitter } from './fit.js';
import { reportColumnCount, withFewerJoins } from './limits.js';
import { orderOf, type Order } from './order.js';
import type { Targets } from './values.js';
import { withNewIds } from './views.js';

const DISCUSSION = 108;

/** A list as it is written. */
export interface PlannedList {
  list: List;
  order: Order;
  columns: Column[];
  /** For a list that came from a template: the columns of its items as they were read. */
  columnsAsRead?: Column[];
}

export const isFromTemplate = (list: List): boolean => nativeOf(list, PNP) !== undefined;

/** Tells what the user asked to leave out, so that it counts neither as written nor as lost. */
async function reportLeftOut({ items }: List, title: string, context: Context): Promise<void> {
  let [files, attachments] = [0, 0];
  for await (const item of items) {
    files += Number(item.file !== undefined);
    attachments += item.attachments?.length ?? 0;
  }
  const tell = (code: DiagnosticCode, nouns: string, count: number): void => {
    if (count > 0)
      context.report(code, `The ${nouns} are left out, as asked.`, { place: { list: title }, count, kind: 'note' });
  };
  tell('items-dropped', 'items', items.count);
  tell('files-dropped', 'documents', files);
  tell('attachments-dropped', 'attachments', attachments);
}

const withoutContent = (list: List): List => ({ ...list, items: itemsOf([]), folders: [] });

/** The topics of a discussion are folders, which cannot hold rows. Each becomes a row, with its replies' folder. */
function withTopicsAsRows(list: List, context: Context): List {
  if (list.template !== DISCUSSION || isFromTemplate(list) || list.items.count === 0) return list;
  context.report(
    'list-settings-dropped',
    'The discussion becomes a plain list, with a row for each topic and each reply.',
    {
      place: { list: list.title },
      kind: 'warning',
      remedy: 'Migration packages keep its threads.',
    },
  );
  const asRow = (item: Item): Item =>
    item.isFolder ? { ...item, folder: itemPath(item), name: undefined, isFolder: undefined } : item;
  return { ...list, template: undefined, items: mapItems(list.items, asRow) };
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
  async native(list: List): Promise<PlannedList> {
    const columns = (own: List, users: Site['users'], idOf: Targets['idOf']): FieldColumn[] => {
      const logins = new Map(users.map(({ id, login, name }) => [id, login ?? name]));
      return columnsOf(own, this.#values, { ...this.#targets, idOf, loginOf: (id) => logins.get(id) });
    };
    const contentType = { name: 'ContentTypeId', text: (item: Item) => (item.isFolder ? undefined : item.contentType) };
    // Where rows were added or removed, the numbers that the template had are other rows' now.
    const renumbered = new Set(
      this.lists.filter((each) => nativeOf<Native>(each, PNP)?.itemCount !== each.items.count).map(({ id }) => id),
    );
    const [{ users }, order] = [this.site, this.orders.get(list.id)!];
    const now = columns(
      list,
      users,
      (target, id) => this.#targets.idOf(target, id) ?? (renumbered.has(target) ? undefined : id),
    );
    const was = columns(asRead(list), users.map(asRead), (target, id) => (renumbered.has(target) ? -id : id));
    await reportDoubts(list, now, order, this.context);
    return { list, order, columns: [...now, contentType], columnsAsRead: [...was, contentType] };
  }

  /** Another way will bring the items, under their own IDs. The columns must take them all the same. */
  async #relaxed(online: OnlineList): Promise<List> {
    const fitter = new ListFitter(online, await orderOf(online.list, false, this.context), this.context);
    const targets = { ...this.#targets, idOf: (_list: string, id: number) => id, loginOf: String };
    await fitter.relax({
      values: this.#values,
      targets,
      isAhead: (target, id, item) => target === online.list.id && id > item.id,
    });
    return withoutContent(fitter.list);
  }

  async foreign(online: OnlineList, noContent: boolean): Promise<PlannedList> {
    const { context, lists } = this;
    const list = noContent ? await this.#relaxed(online) : online.list;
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

export async function planLists(given: Site, noContent: boolean, context: Context): Promise<PlannedList[]> {
  const site = noContent ? given : mapLists(given, (list) => withTopicsAsRows(list, context));
  const legalName = (name: string): string => withoutTokens(onlineName(name));
  const converted = await onlineLists(site, { isNative: isFromTemplate, legalName }, context);
  const online = new Map(converted.map((each) => [each.list.id, each]));
  const whole = [...allLists(site).filter(isFromTemplate), ...converted.map(({ list }) => list)];
  for (const list of noContent ? whole : [])
    await reportLeftOut(list, (online.get(list.id)?.given ?? list).title, context);
  const lists = noContent ? whole.map(withoutContent) : whole;

  const planner = new Planner(site, lists, context);
  for (const list of lists) planner.orders.set(list.id, await orderOf(list, !online.has(list.id), context));
  const planned: PlannedList[] = [];
  for (const list of lists) {
    const own = online.get(list.id);
    planned.push(own ? await planner.foreign(own, noContent) : await planner.native(list));
  }
  if (converted.some(({ list }) => planner.orders.get(list.id)!.ids.size > 0)) {
    context.report(
      'import-doubtful',
      'The lists must be new on the site: the engine numbers their items from 1, and lookups rely on that.',
      {
        remedy:
          'Apply the template once, where none of its lists has ever held an item. A column that is added to each has the IDs of the source.',
      },
    );
  }
  return planned;
}
