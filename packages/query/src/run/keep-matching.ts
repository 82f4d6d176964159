import { findList, mapLists, spoolItems, type Query, type Transform } from '@listport/core/adapter-kit';
import { calculateColumns } from '../formula/calculate.js';
import { compileQuery } from './compile.js';
import type { QuerySettings } from './environment.js';

/**
 * Keeps the items of one list that a query gives, in its order. The list keeps all its fields.
 *
 * @example convert({ …, transforms: [keepMatching('Tasks', parseQuery(text))] })
 */
export function keepMatching(listName: string, query: Query, settings: QuerySettings = {}): Transform {
  return async (site, context) => {
    const calculated = await calculateColumns(settings)(site, context);
    const list = findList(calculated, listName);
    const compiled = await compileQuery(calculated, list, query, {
      ...settings,
      timeZone: settings.timeZone ?? context.givenTimeZone,
    });
    const items = await spoolItems(compiled.run(context.scratch), context.scratch);
    return mapLists(site, (other) => (other.id === list.id ? { ...other, items } : other));
  };
}
