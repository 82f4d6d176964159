import {
  checkDays,
  counted,
  findList,
  formatValue,
  ListportError,
  placed,
  type Item,
  type Query,
} from '@listport/core/adapter-kit';
import { calculateColumns, compileQuery, type CompiledQuery, type Total } from '@listport/query';
import { printResults } from '../print/results.js';
import { findingLines } from '../print/summary.js';
import { printLines, tell } from '../print/terminal.js';
import type { Action } from '../program.js';
import { loadQuery, queryPlace, querySettingsOf } from '../queries.js';
import { withSite } from '../session.js';

async function pageOf(compiled: CompiledQuery, number: number): Promise<Item[]> {
  let page = await compiled.page();
  for (let at = 1; at < number; at++) page = page.next ? await compiled.page(page.next) : { items: [] };
  if (page.next) tell(`There are more items. Add --page ${number + 1} for the next ones.`);
  return page.items;
}

async function totalLines(compiled: CompiledQuery, { aggregations, groupBy }: Query): Promise<string[]> {
  if (!aggregations && !groupBy) return [];
  const line = (label: string, { count, totals }: { count: number; totals: Total[] }): string =>
    `${label}: ${[counted(count, 'item'), ...totals.map((total) => `${total.function} of ${total.field} ${formatValue(total.value) || 'none'}`)].join(', ')}`;
  const whole = await compiled.aggregate();
  return [
    ...whole.groups.map((group) =>
      line(group.values.map((value) => formatValue(value) || '(empty)').join(' / '), group),
    ),
    line('In all', whole),
  ];
}

export const queryCommand: Action = async (paths, flags, adapters) => {
  if (flags.param && flags.saved === undefined)
    throw new ListportError('usage', '--param is for the query of --saved.');
  if ((flags.sql ?? flags.saved) !== undefined) return (await import('./sql.js')).sqlCommand(paths, flags, adapters);
  if (flags.list === undefined) throw new ListportError('usage', 'Say what to query: give --list, --sql or --saved.');
  const queryOf = await loadQuery(flags);
  return withSite(paths, flags, adapters, async (stored, context) => {
    const settings = querySettingsOf(flags, stored, findList(stored, String(flags.list)));
    const site = await calculateColumns(settings)(stored, context);
    const list = findList(site, String(flags.list));
    const query = queryOf(list);
    const compiled = await compileQuery(site, list, query, settings).catch((error: unknown) => {
      throw placed(error, queryPlace(flags));
    });
    const isPaged = query.rowLimit !== undefined || flags.page !== undefined;
    await printResults(
      compiled.columns,
      isPaged ? await pageOf(compiled, flags.page ?? 1) : compiled.run(context.scratch),
      flags.format,
      context.timeZone,
    );
    // Totals would spoil CSV or JSON for a program that reads it.
    const totals = await totalLines(compiled, query);
    if (flags.format !== 'table') tell(...totals);
    else if (totals.length > 0) await printLines(['', ...totals]);
    await checkDays(site, list, context);
    const isShallow =
      query.scope !== 'all' && query.scope !== 'allFiles' && list.folders.some(({ path, system }) => path && !system);
    tell(
      ...findingLines(context.diagnostics()),
      ...(isShallow ? ['Subfolders were not searched. A view searches them with Scope="RecursiveAll".'] : []),
    );
    return 0;
  });
};
