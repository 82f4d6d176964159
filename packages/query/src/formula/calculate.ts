import {
  allLists,
  mapItems,
  mapLists,
  SiteValues,
  spoolItems,
  type Field,
  type Items,
  type List,
  type Transform,
} from '@listport/core/adapter-kit';
import { Environment, type QuerySettings } from '../run/environment.js';

/**
 * Gives calculated columns the values that exports do not store. A formula that fails is reported, and its cell shows
 * the error, such as `#DIV/0!`. Values that the source did store are kept. `only` limits the work to some fields.
 *
 * @example const calculated = await calculateColumns()(site, context);
 */
export function calculateColumns({
  now,
  only,
}: Pick<QuerySettings, 'now'> & { only?: readonly Field[] } = {}): Transform {
  return async (site, context) => {
    const lists = allLists(site).filter(
      ({ fields, items }) => items.count > 0 && fields.some((field) => field.type === 'calculated' && field.formula),
    );
    if (lists.length === 0) return site;
    const { listCalculator } = await import('./list-calculator.js');
    const values = new SiteValues(site, context);
    const items = new Map<List, Items>();
    for (const list of lists) {
      const environment = new Environment(site, list, { now, timeZone: context.givenTimeZone });
      const calculate = listCalculator(list, values, environment, context, only);
      items.set(list, await spoolItems(mapItems(list.items, calculate), context.scratch));
    }
    return mapLists(site, (list) => ({ ...list, items: items.get(list) ?? list.items }));
  };
}
