import {
  counted,
  encodeText,
  findList,
  isAppendOnly,
  itemSpool,
  ListportError,
  portableName,
  readBytes,
  timeZoneOf,
  valueTypeOf,
  type Context,
  type Item,
  type List,
  type Query,
  type Site,
  type Spool,
} from '@listport/core/adapter-kit';
import { parseQuery } from '@listport/caml';
import { compileQuery, viewQuery, type Column, type CompiledQuery } from '@listport/query';
import { csvResults } from '@listport/tables';
import { cellText } from './cells.js';
import type { Download, Result, Row, Selection } from './protocol.js';

const KEPT_RESULTS = 4;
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

/** A result that the page can scroll through. */
interface Held {
  title: string;
  columns: readonly Column[];
  items: Spool<Item>;
  timeZone: string;
}

function textsOf(item: Item, { columns, timeZone }: Pick<Held, 'columns' | 'timeZone'>): string[] {
  return columns.map(({ field, read, show = read }) => cellText(show(item), field, timeZone));
}

/** Runs selections, and keeps the last few results for the page to scroll through. */
export class Selections {
  readonly #results = new Map<number, Held>();
  #last = 0;

  constructor(
    readonly site: Site,
    readonly givenTimeZone: string | undefined,
  ) {}

  async select(selection: Selection, context: Context): Promise<Result> {
    const list = findList(this.site, selection.list);
    try {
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
        if (!wanted || textsOf(item, { columns, timeZone }).some((text) => text.toLowerCase().includes(wanted)))
          items.add({
            ...item,
            native: undefined,
            extras: undefined,
            versions: needsVersions ? item.versions : undefined,
          });
      }
      this.#results
        .set(++this.#last, { title: list.title, columns, items, timeZone })
        .delete(this.#last - KEPT_RESULTS);
      const described = columns.map(({ field }) => ({
        name: field.name,
        title: field.title,
        isNumber: NUMBERS.includes(valueTypeOf(field)),
      }));
      return {
        handle: this.#last,
        count: items.count,
        columns: described,
        totals: await totalsOf(compiled, query, timeZone),
        mistakes: [],
      };
    } catch (error) {
      if (!(error instanceof ListportError)) throw error;
      return { handle: 0, count: 0, columns: [], totals: [], mistakes: [error.toDiagnostic(), ...error.diagnostics] };
    }
  }

  async rows(handle: number, start: number, count: number): Promise<Row[]> {
    const result = this.#results.get(handle);
    const rows: Row[] = [];
    for (let index = start; result && index < Math.min(start + count, result.items.count); index++) {
      const item = await result.items.at(index);
      rows.push({
        id: item.id,
        cells: textsOf(item, result).map((text) => text.slice(0, 200)),
      });
    }
    return rows;
  }

  async export(handle: number): Promise<Download> {
    const result = this.#results.get(handle);
    if (!result)
      throw new ListportError('usage', 'These results are no longer held.', { remedy: 'Run the query again.' });
    return {
      name: portableName(`${result.title}.csv`),
      blob: new Blob([
        '\ufeff',
        await readBytes(encodeText(csvResults(result.columns, result.items, this.givenTimeZone))),
      ]),
    };
  }
}
