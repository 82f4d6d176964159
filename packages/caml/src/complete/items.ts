import {
  entryOf,
  formatValue,
  itemName,
  setEntry,
  splitPath,
  SYSTEM_ACCOUNT,
  textValue,
  toUtc,
  yearOf,
  type Context,
  type DateValue,
  type Field,
  type Item,
  type Items,
  type ItemVersion,
  type List,
  type Stamps,
  type Value,
  type Values,
} from '@listport/core/adapter-kit';
import { isKeptByServer } from '../built-in/fields.js';
import { isStorableYear } from '../values/fit.js';
import { formatFieldValue } from '../values/text.js';
import { legalAttachments } from './names.js';
import { isAllDayTime } from './survey.js';

/** The time of what has none. The same input must give the same bytes, so it cannot be the present. */
export const UNKNOWN_TIME: DateValue = { type: 'date', value: '2000-01-01T00:00:00', zone: 'utc' };

/** What the items of a list need to become SharePoint's. */
export interface ItemPlan {
  planned: ReadonlyMap<Field, Field>;
  /** The folders that have no item. */
  bareFolders: readonly string[];
  lastId: number;
  /** The zone whose midnights stand for days. */
  dayZone: string;
  /** The content types of items that name none. It is absent for a list from the target format, whose items stay as they are. */
  defaults?: { item?: string; folder?: string };
}

/** Of the values that the server keeps for itself, these two say what people decided. */
const SET_BY_USERS = ['_ModerationStatus', 'Order'];

function reportServersValue(list: List, { name, title, type }: Field, { values }: ItemVersion, context: Context): void {
  const value = entryOf(values, name);
  // What a template shows of a computed field is no one's data.
  if (!value || type === 'computed') return;
  const isTyped = name === '_CheckinComment' && !/^(\d+;#)?$/.test(formatValue(value));
  context.report('values-dropped', `Not written: the values of "${title}", which a server works out for itself.`, {
    place: { list: list.title, field: name },
    kind: isTyped ? 'loss' : 'plumbing',
  });
}

/** Returns a value as SharePoint stores it in a field. */
function storedValue(value: Value, field: Field, isAllDay: boolean, dayZone: string): Value {
  const isText = field.type === 'text' || field.type === 'longText';
  if (isText && value.type !== 'text') {
    const isBare = (value.type === 'lookup' || value.type === 'person') && value.value.some(({ text }) => !text);
    return textValue(isBare ? formatFieldValue(value) : formatValue(value));
  }
  if (value.type !== 'date') return value;
  if (isAllDay) return toUtc(value, 'UTC');
  return value.zone === 'day' ? toUtc(value, dayZone) : value;
}

/** Gives a state its authors and times, from each other, from `fallback`, or else those of the unknown. */
function withStamps<T extends Stamps>(state: T, fallback: Stamps, onUnstorable: () => void): T {
  const storable = (date: DateValue | undefined): DateValue | undefined => {
    if (!date || isStorableYear(yearOf(date))) return date;
    onUnstorable();
    return undefined;
  };
  const [created, modified] = [storable(state.created), storable(state.modified)];
  return {
    ...state,
    created: created ?? fallback.created ?? modified ?? UNKNOWN_TIME,
    modified: modified ?? fallback.modified ?? created ?? UNKNOWN_TIME,
    author: state.author ?? fallback.author ?? state.editor ?? SYSTEM_ACCOUNT,
    editor: state.editor ?? fallback.editor ?? state.author ?? SYSTEM_ACCOUNT,
  };
}

function withDefaults(item: Item, list: List, defaults: NonNullable<ItemPlan['defaults']>, context: Context): Item {
  const onUnstorable = (): void =>
    context.report(
      'stamps-dropped',
      'Not written: times of creation or change in years that SharePoint cannot store.',
      {
        place: { list: list.title, item: item.id },
        remedy: 'Add --clamp-dates to move them to the nearest year that it can.',
      },
    );
  const contentType = defaults[item.isFolder ? 'folder' : 'item'];
  const complete = <T extends ItemVersion>(state: T, fallback: Stamps): T => ({
    ...withStamps(state, fallback, onUnstorable),
    contentType: state.contentType ?? contentType,
  });
  if (!(item.created ?? item.modified ?? item.file?.modified) || (item.author ?? item.editor) === undefined) {
    context.report(
      'defaults-added',
      'Items with no author got the System Account, and those with no time 1 January 2000.',
    );
  }
  const { created, modified, author, editor } = item.file ? withStamps(item.file, item, () => undefined) : item;
  const own = complete(item, item.file ? { created, modified, author, editor } : {});
  const { file } = item;
  return {
    ...own,
    file: file && {
      ...withStamps(file, own, onUnstorable),
      versions: file.versions?.map((each) => withStamps(each, own, onUnstorable)),
    },
    versions: item.versions?.map((earlier) => complete(earlier, own)),
  };
}

/** Moves values to the fields that SharePoint will have, and adds an item for each folder that lacks one. */
export function completeItems(list: List, plan: ItemPlan, context: Context): Items {
  const { planned, bareFolders, lastId, dayZone, defaults } = plan;
  const isWritten = (field: Field): boolean => !defaults || !isKeptByServer(field) || SET_BY_USERS.includes(field.name);
  const moves = [...planned].filter(
    ([from, to]) => from !== to && !to.shows && to.type !== 'attachments' && isWritten(to),
  );
  const dropped = [...planned].filter(([, to]) => !isWritten(to));
  const moved = new Set([...moves, ...dropped].map(([from]) => from.name));
  const withValues = <T extends ItemVersion>(given: T, id: number): T => {
    const values: Values = Object.fromEntries(Object.entries(given.values).filter(([name]) => !moved.has(name)));
    for (const [from, to] of moves) {
      const value = from.shows === 'id' ? ({ type: 'number', value: id } as const) : entryOf(given.values, from.name);
      if (value) setEntry(values, to.name, storedValue(value, to, isAllDayTime(given, from.name), dayZone));
    }
    for (const [from] of dropped) reportServersValue(list, from, given, context);
    const attachments = defaults
      ? legalAttachments(given.attachments, { list: list.title, item: id }, context)
      : given.attachments;
    return { ...given, values, attachments };
  };
  const complete = (given: Item): Item => {
    const item = {
      ...withValues(given, given.id),
      versions: given.versions?.map((each) => withValues(each, given.id)),
    };
    if (item.isFolder && !itemName(item)) item.name = `${item.id}_.000`;
    return defaults ? withDefaults(item, list, defaults, context) : item;
  };
  const folderItems = bareFolders.map((path, index): Item => {
    const { folder, name } = splitPath(path);
    return { id: lastId + index + 1, folder: folder || undefined, name, isFolder: true, values: {} };
  });
  return {
    count: list.items.count + folderItems.length,
    async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
      for await (const item of list.items) yield complete(item);
      yield* folderItems.map(complete);
    },
  };
}
