// A calendar's items as events. A series is one item. Each occurrence that was changed or deleted is another, which
// names its series in MasterSeriesItemID and the time that it replaces in RecurrenceID.
import {
  DAY,
  entryOf,
  formatValue,
  isAllDayEvent,
  ListportError,
  millisecondsOf,
  timeZoneOf,
  toWallClock,
  valueTypeOf,
  type Context,
  type DateValue,
  type Filter,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { startOfDay } from '../run/keys.js';
import { isRule, occurrences, parseRecurrence, type Recurrence } from './recurrence.js';

/** The `EventType` of an occurrence that was deleted. */
export const DELETED_OCCURRENCE = '3';
/** A series with no end is followed this far. */
const LONGEST_SERIES = 200 * 366 * DAY;

/** The fields that say when an event is, beside its start and its end. */
export const RECURRENCE_FIELDS: readonly string[] = [
  ...['fAllDayEvent', 'fRecurrence', 'RecurrenceData', 'EventType', 'Duration'],
  ...['MasterSeriesItemID', 'RecurrenceID', 'TimeZone'],
];

/** An event, or the first occurrence of a series. Times are milliseconds on the clocks of `timeZone`. */
export interface CalendarEvent {
  item: Item;
  start: number;
  /** An all-day event ends at the midnight after its last day. */
  end: number;
  isAllDay: boolean;
  /** Absent for days, and for times that name no zone. */
  timeZone?: string;
  /** Its `until` also holds the end that the item states. */
  recurrence?: Recurrence;
  /** On a series: the occurrences that were deleted, by their starts. */
  deleted: number[];
  /** On a series: the occurrences that were changed, by the starts that they had. */
  changed: Map<number, CalendarEvent>;
}

/** What reading a calendar needs beside the list. */
export interface CalendarSettings extends Pick<Context, 'givenTimeZone' | 'report'> {
  /** Names the zone that a series states by SharePoint's number. */
  timeZoneFromId: (id: string) => string | undefined;
}

const textIn = (item: Item, name: string): string => formatValue(entryOf(item.values, name));

function overlapFields(filter: Filter | undefined): string[] {
  if (filter?.op === 'dateRangesOverlap') return filter.fields;
  return filter && 'filters' in filter ? filter.filters.flatMap(overlapFields) : [];
}

/** Returns the names of the fields with the start and the end of a list's events, if it is a calendar or has one as a view. */
export function calendarFields(list: List): [start: string, end: string] | undefined {
  const isDate = (name: string | undefined): name is string =>
    list.fields.some((field) => field.name === name && !field.shows && valueTypeOf(field).startsWith('date'));
  if (isDate('EventDate') && (isDate('EndDate') || list.template === 106)) return ['EventDate', 'EndDate'];
  const [start, end] = overlapFields(list.views.find(({ kind }) => kind === 'calendar')?.query.where);
  return isDate(start) ? [start, isDate(end) ? end : start] : undefined;
}

/** Returns how long each occurrence of a series lasts, and the time by which the last has begun. */
export function seriesSpan(item: Item, start: number, end: number): { duration: number; last: number } {
  const duration = Number(textIn(item, 'Duration')) * 1000 || (end - start) % DAY;
  // The end of a series is the end of its last occurrence, unless it was stored as that of its first.
  return { duration, last: end - start > duration ? end : Infinity };
}

/** Gives the starts of a series' occurrences up to a time, as its rule has them: deleted and changed ones too. */
export function startsOf({ recurrence, start }: CalendarEvent, to: number = Infinity): Iterable<number> {
  return recurrence ? occurrences(recurrence, start, start, Math.min(to, start + LONGEST_SERIES)) : [start];
}

/** Reads the events of one list. */
class EventReader {
  readonly #listZone: string | undefined;

  constructor(
    site: Site,
    readonly list: List,
    readonly fields: readonly [string, string],
    readonly settings: CalendarSettings,
  ) {
    this.#listZone = timeZoneOf(site, list, settings.givenTimeZone);
  }

  dateIn(item: Item, name: string): DateValue | undefined {
    const value = entryOf(item.values, name);
    return value?.type === 'date' ? value : undefined;
  }

  read(item: Item): CalendarEvent | undefined {
    const [from, to = from] = this.fields.map((name) => this.dateIn(item, name));
    if (!from || !to) return undefined;
    const holdsDays = this.list.fields.some(({ name, type }) => name === this.fields[0] && type === 'date');
    const isAllDay = isAllDayEvent(item) || from.zone === 'day' || holdsDays;
    // A series keeps to the clocks of the zone that it was made in.
    const ownZone = this.settings.givenTimeZone ?? this.settings.timeZoneFromId(textIn(item, 'TimeZone'));
    const known = (this.#isSeries(item) ? ownZone : undefined) ?? this.#listZone;
    const zone = isAllDayEvent(item) ? 'UTC' : (known ?? 'UTC');
    // With no zone known, a date-only value is the day of the nearest midnight.
    const shift = holdsDays && known === undefined && from.zone === 'utc' ? DAY / 2 : 0;
    const [start, end] = [from, to].map((date) => millisecondsOf(toWallClock(date, zone)) + shift) as [number, number];
    const event: CalendarEvent = {
      item,
      start: isAllDay ? startOfDay(start) : start,
      end: Math.max(start, end),
      isAllDay,
      timeZone: isAllDay ? undefined : (known ?? (from.zone === 'utc' ? 'UTC' : undefined)),
      deleted: [],
      changed: new Map(),
    };
    if (this.#isSeries(item)) this.#addRule(event, zone, known !== undefined || isAllDay || from.zone !== 'utc');
    if (isAllDay) event.end = Math.max(startOfDay(event.end), event.start) + DAY;
    return event;
  }

  #isSeries(item: Item): boolean {
    return textIn(item, 'fRecurrence') !== 'false' && isRule(textIn(item, 'RecurrenceData'));
  }

  #addRule(event: CalendarEvent, zone: string, isZoneKnown: boolean): void {
    const { item } = event;
    const place = { list: this.list.title, item: item.id };
    const rule = this.#parse(item, zone);
    const { duration, last } = seriesSpan(item, event.start, event.end);
    // The server makes up an end for a series that has none.
    const isEndless = /<repeatForever\b/.test(textIn(item, 'RecurrenceData'));
    const until = Math.min(
      rule?.until ?? Infinity,
      isEndless ? Infinity : last - (event.start - startOfDay(event.start)),
    );
    const recurrence = rule && { ...rule, until: until === Infinity ? undefined : until };
    const [first] = recurrence ? startsOf({ ...event, recurrence }) : [];
    if (first === undefined) {
      const message = 'The rule of a series cannot be read, or gives no day. It is taken for one event.';
      this.settings.report('value-unparsed', message, { place });
      return;
    }
    Object.assign(event, { recurrence, start: first, end: first + duration });
    if (isZoneKnown) return;
    const message = 'No time zone is known, so series repeat in UTC. They can be an hour or a day off.';
    this.settings.report('day-ambiguous', message, { place, remedy: "Name the site's zone with --timezone." });
  }

  #parse(item: Item, zone: string): Recurrence | undefined {
    try {
      return parseRecurrence(textIn(item, 'RecurrenceData'), zone);
    } catch (error) {
      if (error instanceof ListportError) return undefined;
      throw error;
    }
  }
}

/** A calendar's events, and the items that are none. */
export interface Calendar {
  events: CalendarEvent[];
  /** The items with no start, and the deleted occurrences of series that are absent. Folders are not among them. */
  others: Item[];
}

/** Reads a calendar into memory. Changed and deleted occurrences become parts of their series. */
export async function readCalendar(site: Site, list: List, settings: CalendarSettings): Promise<Calendar> {
  const reader = new EventReader(site, list, calendarFields(list) ?? ['EventDate', 'EndDate'], settings);
  const read: [Item, CalendarEvent | undefined][] = [];
  for await (const given of list.items) {
    const item = { ...given, native: undefined };
    if (!item.isFolder) read.push([item, reader.read(item)]);
  }
  const series = new Map(read.flatMap(([{ id }, event]) => (event?.recurrence ? [[String(id), event] as const] : [])));
  const calendar: Calendar = { events: [], others: [] };
  for (const [item, event] of read) {
    const master = event?.recurrence ? undefined : series.get(textIn(item, 'MasterSeriesItemID'));
    const replaced = reader.dateIn(item, 'RecurrenceID');
    const isDeleted = textIn(item, 'EventType') === DELETED_OCCURRENCE;
    if (master && replaced && (isDeleted || event)) {
      const day = startOfDay(millisecondsOf(toWallClock(replaced, master.timeZone ?? 'UTC')));
      const start = day + master.start - startOfDay(master.start);
      if (event && !isDeleted) master.changed.set(start, event);
      else master.deleted.push(start);
    } else if (event && !isDeleted) calendar.events.push(event);
    else calendar.others.push(item);
  }
  return calendar;
}
