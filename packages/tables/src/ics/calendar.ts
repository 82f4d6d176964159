import { timeZoneFromId } from '@listport/caml/embedding';
import {
  counted,
  formatValue,
  guidFromName,
  isUserField,
  listed,
  millisecondsOf,
  SiteValues,
  tableItems,
  timeZoneOf,
  toUtc,
  valueTexts,
  type Context,
  type DateValue,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { calendarFields, readCalendar, RECURRENCE_FIELDS, type CalendarEvent, type Column } from '@listport/query';
import { plainText } from '@listport/xml/richtext';
import { component, foldLine, textValue, timeValue } from './lines.js';
import { timeZoneLines } from './time-zone.js';
import { namedZone, timeLine, timeLines } from './times.js';

/** The fields that have a property of their own. The other columns are listed in the description. */
const PROPERTIES = new Map([
  ['Title', 'SUMMARY'],
  ['Location', 'LOCATION'],
  ['Category', 'CATEGORIES'],
]);
const MARKUP_WITH_MEANING = /<(a|img|table)\b/i;

/** Writes what an event says, beside when it is. */
function textLines(item: Item, list: List, columns: readonly Column[], context: Context): string[] {
  const [lines, description, others]: [string[], string[], string[]] = [[], [], []];
  for (const { field, read } of columns) {
    const value = read(item);
    const stored = value?.type === 'boolean' ? ['No', 'Yes'][Number(value.value)]! : formatValue(value);
    const text = field.type === 'richText' ? plainText(stored) : stored;
    if (field.type === 'richText' && MARKUP_WITH_MEANING.test(stored)) {
      const place = { list: list.title, field: field.name, item: item.id };
      context.report('values-changed', 'Rich text is written without its links, pictures and tables.', { place });
    }
    const property = PROPERTIES.get(field.name);
    if (!value || text === '') continue;
    if (property === 'CATEGORIES') lines.push(`${property}:${valueTexts(value).map(textValue).join()}`);
    else if (property) lines.push(`${property}:${textValue(text)}`);
    else if (field.name === 'Description') description.push(text);
    else others.push(`${field.title}: ${value.type === 'link' && value.text ? `${value.text} <${text}>` : text}`);
  }
  const whole = [...description, others.join('\n')].filter(Boolean).join('\n\n');
  return whole === '' ? lines : [...lines, `DESCRIPTION:${textValue(whole)}`];
}

function zoneLines(events: readonly CalendarEvent[]): string[] {
  const earliest = new Map<string, number>();
  for (const event of events) {
    const zone = namedZone(event);
    if (zone) earliest.set(zone, Math.min(event.start, earliest.get(zone) ?? Infinity));
  }
  return [...earliest].flatMap(([zone, time]) => timeZoneLines(zone, time));
}

/** Gives the text of one list's calendar. */
export async function* calendarText(site: Site, list: List, context: Context): AsyncGenerator<string> {
  const ofTimes = [...(calendarFields(list) ?? []), ...RECURRENCE_FIELDS];
  const values = new SiteValues(site, context);
  const columns: Column[] = [];
  for (const field of list.fields.filter((each) => isUserField(each) && !ofTimes.includes(each.name)))
    columns.push({ field, read: await values.shown(list, field) });
  const used = list.fields.filter((field) => isUserField(field) || field.shows || ofTimes.includes(field.name));
  const items = tableItems(list, used, context, 'CSV and Excel can hold them.');
  const { events, others } = await readCalendar(site, { ...list, items }, { ...context, timeZoneFromId });
  if (others.length > 0) {
    const subject = `${counted(others.length, 'item')} with no time in the calendar (ID ${listed(others.map(({ id }) => String(id)))})`;
    const details = { place: { list: list.title }, count: others.length, noun: 'item', subject };
    context.report('items-dropped', `Not written: ${subject}.`, details);
  }

  const zone = timeZoneOf(site, list, context.givenTimeZone);
  const moment = (date: DateValue | undefined): string =>
    `${timeValue(date ? millisecondsOf(toUtc(date, zone ?? 'UTC')) : 0)}Z`;
  const eventLines = (event: CalendarEvent, series: CalendarEvent, replaced?: number): string[] => {
    const { item } = event;
    return component('VEVENT', [
      `UID:${textValue(series.item.guid ?? guidFromName(`${list.id} ${series.item.id}`))}`,
      // The time of writing would make each run's bytes differ.
      `DTSTAMP:${moment(item.modified ?? item.created)}`,
      item.created && `CREATED:${moment(item.created)}`,
      item.modified && `LAST-MODIFIED:${moment(item.modified)}`,
      replaced !== undefined && timeLine('RECURRENCE-ID', series, replaced),
      ...timeLines(event),
      ...textLines(item, list, columns, context),
    ]);
  };
  const text = (lines: string[]): string => lines.map(foldLine).join('');
  yield text([
    ...['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Listport//Listport//EN', `X-WR-CALNAME:${textValue(list.title)}`],
    ...zoneLines(events),
  ]);
  for (const event of events) {
    yield text(eventLines(event, event));
    for (const [replaced, changed] of event.changed) yield text(eventLines(changed, event, replaced));
  }
  yield text(['END:VCALENDAR']);
}
