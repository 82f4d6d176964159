import {
  entryOf,
  EVENT_TIMES,
  formatValue,
  isAllDayEvent,
  itemPath,
  reportChangeOfClocks,
  splitPath,
  type Context,
  type Item,
  type ItemVersion,
  type List,
} from '@listport/core/adapter-kit';
import { misfitOf, type Misfit } from '../values/fit.js';
import { LONGEST_TEXT } from './fields.js';

/** What the values of one field need of its type. */
export interface ValueFacts {
  /** Some value passes a line of text. */
  isLong?: boolean;
  misfit?: Misfit;
}

/** What one pass over a list's items finds. */
export interface ItemFacts {
  values: Map<string, ValueFacts>;
  /** Every folder that something lies in, and whether it has an item of its own. */
  folders: Map<string, boolean>;
  /** The IDs of the content types that items name. */
  contentTypes: Set<string>;
  lastId: number;
}

export const isAllDayTime = (item: ItemVersion, field: string): boolean =>
  EVENT_TIMES.includes(field) && isAllDayEvent(item);

function reportLocalTimes(list: List, item: Item, context: Context): void {
  for (const stamp of [item.created, item.modified])
    if (stamp?.zone === 'local') reportChangeOfClocks(stamp, { list: list.title, item: item.id }, context);
  for (const [field, value] of Object.entries(item.values)) {
    if (value.type !== 'date' || value.zone === 'utc' || isAllDayTime(item, field)) continue;
    reportChangeOfClocks(value, { list: list.title, field, item: item.id }, context);
    context.report('time-zone-applied', `Dates with no zone were taken to be in ${context.timeZone}.`, {
      remedy: 'Name another zone with --timezone.',
    });
  }
}

export async function surveyItems(list: List, context: Context): Promise<ItemFacts> {
  const values = new Map(list.fields.map(({ name }): [string, ValueFacts] => [name, {}]));
  const facts: ItemFacts = { values, folders: new Map(), contentTypes: new Set(), lastId: 0 };
  const noteFolder = (path: string | undefined): void => {
    for (; path && !facts.folders.has(path); path = splitPath(path).folder) facts.folders.set(path, false);
  };
  const noteState = (state: ItemVersion): void => {
    if (state.contentType) facts.contentTypes.add(state.contentType);
    for (const field of list.fields) {
      const value = entryOf(state.values, field.name);
      if (!value) continue;
      const own = values.get(field.name)!;
      own.isLong ||= formatValue(value).length > LONGEST_TEXT;
      // Text holds anything, so nothing milder takes its place.
      if (own.misfit !== 'type' && own.misfit !== 'year') own.misfit = misfitOf(value, field) ?? own.misfit;
    }
  };

  for (const { path, system } of list.folders) if (!system) noteFolder(path);
  for await (const item of list.items) {
    facts.lastId = Math.max(facts.lastId, item.id);
    noteFolder(item.folder);
    if (item.isFolder && item.name) facts.folders.set(itemPath(item), true);
    for (const state of [item, ...(item.versions ?? [])]) noteState(state);
    reportLocalTimes(list, item, context);
  }
  return facts;
}
