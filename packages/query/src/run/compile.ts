import {
  batchesOf,
  inBatches,
  ListportError,
  memoryScratch,
  placed,
  tableFields,
  type Diagnostic,
  type Item,
  type List,
  type Query,
  type Scratch,
  type Site,
  type Value,
} from '@listport/core/adapter-kit';
import { Columns, type Column } from './columns.js';
import { Environment, type QuerySettings } from './environment.js';
import { compileFilter, type Test } from './filter.js';
import { folderOf } from './folders.js';
import { keyKindOf } from './keys.js';
import { Order, type Position } from './order.js';
import { Accumulator, type Total } from './totals.js';

/** The items of a query that share the values of its `GroupBy`. */
export interface Group {
  values: (Value | undefined)[];
  count: number;
  totals: Total[];
}

/** A query that is ready to run, any number of times. */
export interface CompiledQuery {
  /** The ID, then the query's fields, or the list's own columns if it names none. */
  readonly columns: readonly Column[];
  /** Says whether an item is in scope and meets the conditions. */
  matches(item: Item): boolean;
  /** Streams the matching items in the list's own order, with no row limit. */
  filter(): AsyncIterable<Item>;
  /** Gives the matching items in the query's order, up to its row limit. */
  run(scratch?: Scratch): AsyncIterable<Item>;
  /** Gives the page that follows a position, and the position for the next if there is one. */
  page(after?: Position): Promise<{ items: Item[]; next?: Position }>;
  /** Counts and totals all matching items, and each group of them. */
  aggregate(): Promise<{ count: number; totals: Total[]; groups: Group[] }>;
}

function scopeTest({ scope = 'folder' }: Query, folder: string): Test {
  const isDeep = scope === 'all' || scope === 'allFiles';
  const hasFolders = scope === 'all' || scope === 'folder';
  return ({ folder: own = '', isFolder }) =>
    (hasFolders || !isFolder) && (own === folder || (isDeep && (folder === '' || own.startsWith(`${folder}/`))));
}

async function compile(list: List, query: Query, environment: Environment): Promise<CompiledQuery> {
  const { timeZone } = environment;
  const columns = new Columns(list, environment);
  await columns.join(query);
  const resolve = async <T extends { field: string }>(
    parts: readonly T[] = [],
  ): Promise<(T & { column: Column })[]> => {
    const resolved = [];
    for (const part of parts) {
      const column = await columns.find(part.field, part);
      if (column) resolved.push({ ...part, column });
    }
    return resolved;
  };
  const condition = query.where && (await compileFilter(query.where, columns, environment));
  const [groupKeys, aggregations] = [await resolve(query.groupBy), await resolve(query.aggregations)];
  const order = new Order([...groupKeys, ...(await resolve(query.orderBy))], timeZone);
  for (const [index, { column, function: kind }] of aggregations.entries()) {
    if (['count', 'min', 'max'].includes(kind) || keyKindOf(column.field) === 'number') continue;
    environment.refuse(
      query.aggregations?.[index],
      `${column.field.name} is not a number, so it has no ${kind}.`,
      'Use COUNT, MIN or MAX.',
    );
  }
  const [id, ...own] = tableFields(list);
  const shown = [await columns.of(id!)];
  if (!query.fields) for (const field of own) shown.push(await columns.of(field));
  for (const name of new Set(query.fields ?? query.projections?.map((projection) => projection.name))) {
    const column = name === id?.name ? undefined : await columns.find(name, query.fields);
    if (column) shown.push(column);
  }

  const inScope = scopeTest(query, await folderOf(list, environment));
  const matches: Test = (item) =>
    inScope(item) && columns.required.every((follow) => follow(item)) && (condition?.(item) ?? true);
  const filter = (): AsyncIterable<Item> =>
    inBatches(async function* (): AsyncGenerator<Item[]> {
      for await (const batch of batchesOf(list.items)) yield batch.filter(matches);
    });
  const accumulators = (): Accumulator[] =>
    aggregations.map((aggregation) => new Accumulator(aggregation, aggregation.column, timeZone));
  const grouping = new Order(groupKeys, timeZone);
  return {
    columns: shown,
    matches,
    filter,
    run: (scratch = memoryScratch()) =>
      inBatches(async function* (): AsyncGenerator<readonly Item[]> {
        yield* query.rowLimit ? [await order.first(filter(), query.rowLimit)] : order.sort(filter(), scratch);
      }),
    async page(after) {
      const size = query.rowLimit ?? Infinity;
      const items = await order.first(filter(), size + 1, after);
      return {
        items: items.slice(0, size),
        next: items.length > size ? order.positionOf(items[size - 1]!) : undefined,
      };
    },
    async aggregate() {
      const whole = { count: 0, accumulators: accumulators() };
      const groups = new Map<string, typeof whole & { position: Position; values: Group['values'] }>();
      for await (const item of filter()) {
        const position = grouping.positionOf(item).slice(0, -1);
        const key = JSON.stringify(position);
        if (groupKeys.length > 0 && !groups.has(key))
          groups.set(key, {
            count: 0,
            accumulators: accumulators(),
            position,
            values: groupKeys.map(({ column }) => column.read(item)),
          });
        for (const tally of [whole, groups.get(key)].filter((each) => each !== undefined)) {
          tally.count++;
          for (const accumulator of tally.accumulators) accumulator.add(item);
        }
      }
      const result = (tally: typeof whole): { count: number; totals: Total[] } => ({
        count: tally.count,
        totals: tally.accumulators.map((each) => each.total()),
      });
      const sorted = [...groups.values()].sort((a, b) => grouping.compare(a.position, b.position));
      return { ...result(whole), groups: sorted.map((group) => ({ values: group.values, ...result(group) })) };
    },
  };
}

/**
 * Checks a query against a list of a site, and makes it ready to run. The first mistake is thrown, with the others in
 * its `diagnostics`. Pass the site through `calculateColumns` first to query calculated columns.
 *
 * @example for await (const item of (await compileQuery(site, list, parseQuery(text))).run()) console.log(item.id);
 */
export async function compileQuery(
  site: Site,
  list: List,
  query: Query,
  settings: QuerySettings = {},
): Promise<CompiledQuery> {
  const environment = new Environment(site, list, settings);
  const compiled = await compile(list, query, environment).catch((error: unknown) => {
    throw placed(error, {});
  });
  const [first, ...rest] = environment.mistakes;
  if (first)
    throw new ListportError(first.code, first.message, {
      ...first,
      diagnostics: rest.map((error) => error.toDiagnostic()),
    });
  return compiled;
}

/** Returns every mistake that a query makes against a list. */
export async function validateQuery(
  site: Site,
  list: List,
  query: Query,
  settings: QuerySettings = {},
): Promise<Diagnostic[]> {
  const environment = new Environment(site, list, settings);
  await compile(list, query, environment);
  return environment.mistakes.map((error) => error.toDiagnostic());
}
