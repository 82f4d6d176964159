import {
  entryOf,
  EVENT_TIMES,
  formatValue,
  isAllDayEvent,
  itemName,
  itemPath,
  mapItems,
  reportChangeOfClocks,
  setEntry,
  splitPath,
  textValue,
  toUtc,
  UniqueNames,
  type Context,
  type Field,
  type Item,
  type Items,
  type ItemVersion,
  type List,
  type Value,
  type Values,
} from '@listport/core/adapter-kit';
import { LONGEST_TEXT } from './fields.js';

/** What one pass over a list's items finds. */
export interface ItemFacts {
  /** The fields with a value that passes a line of text. */
  longFields: Set<string>;
  /** Every folder that something lies in, and whether it has an item of its own. */
  folders: Map<string, boolean>;
  lastId: number;
}

const isAllDayTime = (item: ItemVersion, field: string): boolean => EVENT_TIMES.includes(field) && isAllDayEvent(item);

/** Returns a value as SharePoint stores it. `dayZone` is the zone whose midnights stand for days. */
function storedValue(value: Value, isAllDay: boolean, dayZone: string): Value {
  if (value.type === 'terms' || value.type === 'binary') return textValue(formatValue(value));
  if (value.type !== 'date') return value;
  if (isAllDay) return toUtc(value, 'UTC');
  return value.zone === 'day' ? toUtc(value, dayZone) : value;
}

export async function surveyItems(list: List, context: Context): Promise<ItemFacts> {
  const facts: ItemFacts = { longFields: new Set(), folders: new Map(), lastId: 0 };
  const note = (path: string | undefined): void => {
    for (; path && !facts.folders.has(path); path = splitPath(path).folder) facts.folders.set(path, false);
  };
  for (const { path, system } of list.folders) if (!system) note(path);
  for await (const item of list.items) {
    facts.lastId = Math.max(facts.lastId, item.id);
    note(item.folder);
    if (item.isFolder && item.name) facts.folders.set(itemPath(item), true);
    for (const stamp of [item.created, item.modified])
      if (stamp?.zone === 'local') reportChangeOfClocks(stamp, { list: list.title, item: item.id }, context);
    for (const [field, value] of Object.entries(item.values)) {
      if (formatValue(value).length > LONGEST_TEXT) facts.longFields.add(field);
      if (value.type !== 'date' || value.zone === 'utc' || isAllDayTime(item, field)) continue;
      reportChangeOfClocks(value, { list: list.title, field, item: item.id }, context);
      context.report('time-zone-applied', `Dates with no zone were taken to be in ${context.timeZone}.`, {
        remedy: 'Name another zone with --timezone.',
      });
    }
  }
  return facts;
}

/** Moves values to the fields that SharePoint will have, and adds an item for each folder that lacks one. */
export function completeItems(
  list: List,
  planned: ReadonlyMap<Field, Field>,
  folders: readonly string[],
  { lastId, dayZone }: { lastId: number; dayZone: string },
  context: Context,
): Items {
  const moves = [...planned].filter(([from, to]) => from !== to && !to.shows && to.type !== 'attachments');
  const moved = new Set(moves.map(([from]) => from.name));
  const version = <T extends ItemVersion>(given: T, id: number): T => {
    const values: Values = Object.fromEntries(Object.entries(given.values).filter(([name]) => !moved.has(name)));
    for (const [from, to] of moves) {
      const value = from.shows === 'id' ? ({ type: 'number', value: id } as const) : entryOf(given.values, from.name);
      if (value) setEntry(values, to.name, storedValue(value, isAllDayTime(given, from.name), dayZone));
    }
    const names = new UniqueNames();
    const attachments = given.attachments?.map((attachment) => {
      const name = names.claimFile(attachment.name.replace(/[/\\]/g, '_'));
      if (name !== attachment.name)
        context.report('file-renamed', `The attachment "${attachment.name}" is now "${name}".`, {
          place: { list: list.title, item: id },
        });
      return { ...attachment, name };
    });
    return { ...given, values, attachments };
  };
  const items = mapItems(list.items, (item) => ({
    ...version(item, item.id),
    versions: item.versions?.map((earlier) => version(earlier, item.id)),
  }));
  const folderItems = folders.map((path, index): Item => {
    const { folder, name } = splitPath(path);
    return { id: lastId + index + 1, folder: folder || undefined, name, isFolder: true, values: {} };
  });
  return {
    count: items.count + folderItems.length,
    async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
      for await (const item of items)
        yield item.isFolder && !itemName(item) ? { ...item, name: `${item.id}_.000` } : item;
      yield* folderItems;
    },
  };
}
