import {
  counted,
  findList,
  isAppendOnly,
  itemSpool,
  timeZoneOf,
  valueTypeOf,
  type Context,
  type Item,
  type List,
  type Query,
  type Site,
} from '@listport/core/adapter-kit';
import { parseQuery } from '@listport/caml';
import { compileQuery, viewQuery, type Column, type CompiledQuery } from '@listport/query';
import { csvResults } from '@listport/tables';
import { cellText } from './cells.js';
import type { HeldResults } from './held.js';
import type { Result, Selection } from './protocol.js';

const NUMBERS = ['integer', 'counter', 'number', 'decimal', 'currency'];

function queryOf(list: List, { caml, view, folder, sort, search }: Selection): Query {
  if (caml !== undefined) return parseQuery(caml);
  const saved =
    view === undefined
      ? { scope: folder === undefined || search ? ('all' as const) : ('folder' as const) }
      : viewQuery(list, view);
  // A grid scrolls, so it needs no pages.
  const whole: Query = 'paged' in saved && saved.paged ? { ...saved, rowLimit: undefined } : saved;
  return sort ? { ...whole, groupBy: undefined, orderBy: [sort] } : whole;
}

async function totalsOf(
  compiled: CompiledQuery,
  { aggregations, groupBy }: Query,
  timeZone: string,
): Promise<string[]> {
  if (!aggregations && !groupBy) return [];
  const { totals, groups } = await compiled.aggregate();
  const text = (value: Parameters<typeof cellText>[0]): string =>
    cellText(value, { name: '', title: '', type: 'text' }, timeZone);
  return [
    ...totals.map((total) => `${total.function} of ${total.field}: ${text(total.value) || 'none'}`),
    ...groups
      .slice(0, 20)
      .map(
        (group) =>
          `${group.values.map((value) => text(value) || '(empty)').join(' / ')}: ${counted(group.count, 'item')}`,
      ),
  ];
}

function textsOf(item: Item, columns: readonly Column[], timeZone: string): string[] {
  return columns.map(({ field, read, show = read }) => cellText(show(item), field, timeZone));
}

/** Runs selections of a list's items. */
export class Selections {
  constructor(
    readonly site: Site,
    readonly givenTimeZone: string | undefined,
    readonly held: HeldResults,
  ) {}

  async select(selection: Selection, context: Context): Promise<Result> {
    const list = findList(this.site, selection.list);
    return this.held.attempt(async () => {
      const query = queryOf(list, selection);
      const { folder, user } = selection;
      const compiled = await compileQuery(this.site, list, query, { folder, user, timeZone: this.givenTimeZone });
      const { columns } = compiled;
      const timeZone = timeZoneOf(this.site, list, this.givenTimeZone) ?? 'UTC';
      // Comments are in the versions, which are otherwise of no use here.
      const needsVersions = columns.some(({ field }) => isAppendOnly(field));
      const wanted = selection.search?.trim().toLowerCase();
      const items = itemSpool(context.scratch);
      let done = 0;
      for await (const item of compiled.run(context.scratch)) {
        if (done++ % 1000 === 0)
          context.progress({ phase: 'writing', subject: list.title, done, total: list.items.count });
        if (!wanted || textsOf(item, columns, timeZone).some((text) => text.toLowerCase().includes(wanted)))
          items.add({
            ...item,
            native: undefined,
            extras: undefined,
            versions: needsVersions ? item.versions : undefined,
          });
      }
      const handle = this.held.add({
        title: list.title,
        count: items.count,
        async row(index) {
          const item = await items.at(index);
          return { id: item.id, cells: textsOf(item, columns, timeZone) };
        },
        csv: () => csvResults(columns, items, this.givenTimeZone),
      });
      const described = columns.map(({ field }) => ({
        name: field.name,
        title: field.title,
        isNumber: NUMBERS.includes(valueTypeOf(field)),
      }));
      return {
        handle,
        count: items.count,
        columns: described,
        totals: await totalsOf(compiled, query, timeZone),
        mistakes: [],
      };
    });
  }
}
