// A calendar as an agenda: month by month, with each occurrence of a series on its day.
import { timeZoneFromId } from '@listport/caml/embedding';
import {
  counted,
  dateAt,
  DAY,
  entryOf,
  formatValue,
  millisecondsOf,
  type Context,
  type Item,
} from '@listport/core/adapter-kit';
import { readCalendar, startsOf, type CalendarEvent, type Recurrence } from '@listport/query';
import { formatMoment, MONTHS } from './format.js';
import type { Links } from './links.js';
import type { ListDisplay } from './list-display.js';
import { link, markup, separated, type Markup, type Piece } from './markup.js';

const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const ORDINALS = ['first', 'second', 'third', 'fourth'];
/** SharePoint shows no more of one series either. */
const MOST_OCCURRENCES = 999;

/** One month of an agenda. */
export interface AgendaMonth {
  /** Such as `2024-01`. */
  key: string;
  title: string;
  count: number;
  draw(links: Links): Markup;
}

interface Occurrence {
  event: CalendarEvent;
  start: number;
  note?: string;
}

const dayText = (time: number): string => formatMoment(dateAt(time, 'day'), 'UTC');
const clockText = (time: number): string => dateAt(time, 'local').value.slice(-8, -3);

function daysText({ weekdays }: Recurrence): string {
  const names = new Map([
    ['0,1,2,3,4,5,6', 'day'],
    ['1,2,3,4,5', 'weekday'],
    ['0,6', 'day of the weekend'],
  ]);
  return names.get(weekdays.join()) ?? weekdays.map((day) => WEEKDAYS[day]).join(', ');
}

/** Says when a series happens: "Every 2 weeks on Monday, 13 times". */
export function describeRecurrence(recurrence: Recurrence): string {
  const { unit, interval, ordinal, dayOfMonth, month, count, until } = recurrence;
  let days = '';
  if (unit === 'week') days = ` on ${/^(week)?day/.test(daysText(recurrence)) ? 'each ' : ''}${daysText(recurrence)}`;
  else if (ordinal !== undefined) days = ` on the ${ORDINALS[ordinal - 1] ?? 'last'} ${daysText(recurrence)}`;
  else if (dayOfMonth !== undefined) days = ` on day ${dayOfMonth}`;
  let end = ', with no end';
  if (count !== undefined) end = count === 1 ? ', once' : `, ${count} times`;
  else if (until !== undefined) end = `, until ${dayText(until)}`;
  return `Every ${interval > 1 ? `${interval} ${unit}s` : unit}${days}${month ? ` of ${MONTHS[month - 1]}` : ''}${end}`;
}

/** A series with no end is shown until a year after `present`, or after its own start. */
function occurrencesOf(event: CalendarEvent, present: number): Occurrence[] {
  const { recurrence, start, deleted, changed } = event;
  if (!recurrence) return [{ event, start }];
  const isEndless = recurrence.count === undefined && recurrence.until === undefined;
  const horizon = Math.max(present, start) + 366 * DAY;
  const note = describeRecurrence(recurrence) + (isEndless ? `. Shown until ${dayText(horizon)}` : '');
  const own: Occurrence[] = [...changed].map(([was, each]) => ({
    event: each,
    start: each.start,
    note: `In place of ${dayText(was)}`,
  }));
  let count = 0;
  for (const at of startsOf(event, isEndless ? horizon : Infinity)) {
    if (count++ === MOST_OCCURRENCES) break;
    if (!deleted.includes(at) && !changed.has(at)) own.push({ event, start: at, note });
  }
  return own;
}

function timeText({ event, start }: Occurrence): string {
  const end = start + event.end - event.start;
  if (event.isAllDay) return end - start > DAY ? `Until ${dayText(end - DAY)}` : 'All day';
  if (end === start) return clockText(start);
  return `${clockText(start)}–${dayText(end) === dayText(start) ? '' : `${dayText(end)}, `}${clockText(end)}`;
}

function drawMonth(title: string, occurrences: readonly Occurrence[], display: ListDisplay, links: Links): Markup {
  const { list, site, timeZone } = display;
  const rows = occurrences.map((occurrence, index) => {
    const { event, start, note } = occurrence;
    const { id, values } = event.item;
    const isNewDay = index === 0 || dayText(start) !== dayText(occurrences[index - 1]!.start);
    const day = `${WEEKDAYS[new Date(start).getUTCDay()]?.slice(0, 3)} ${dayText(start).replace(/ \d+$/, '')}`;
    const zone = event.timeZone !== timeZone && event.timeZone;
    const details = separated([formatValue(entryOf(values, 'Location')), note, zone], ' · ');
    const name = link(links.href({ to: 'item', list: list.id, id }), site.labelOf(list.id, id));
    return markup`<li${isNewDay && markup` class="new-day"`}><span class="day">${day}</span><span class="time">${timeText(occurrence)}</span><span>${name} <span class="muted">${details}</span></span></li>`;
  });
  return markup`<h2 id="month-${dateAt(occurrences[0]!.start, 'day').value.slice(0, -3)}">${title}</h2><ul class="agenda">${rows}</ul>`;
}

/** A calendar, ready to be drawn. */
export interface Agenda {
  /** Those in which it has something. */
  months: AgendaMonth[];
  /** Tells of the items that are on no day. */
  note?: string;
  /** Draws the rule of a series, or what a changed occurrence belongs to. */
  lead(item: Item, links: Links): Piece;
}

function leadOf(id: number, series: CalendarEvent, { list, site }: ListDisplay, links: Links): Markup {
  const to = (other: Item): Piece =>
    link(links.href({ to: 'item', list: list.id, id: other.id }), site.labelOf(list.id, other.id));
  const { item, recurrence, deleted, changed } = series;
  if (item.id !== id) return markup`<p>A changed occurrence of ${to(item)}</p>`;
  const but = deleted.length > 0 && ` Not on ${deleted.map(dayText).join(', ')}.`;
  const moves = [...changed].map(([was, each]) => markup` In place of ${dayText(was)}: ${to(each.item)}.`);
  return markup`<p>${describeRecurrence(recurrence!)}.${but}${moves}</p>`;
}

/** Reads a calendar into memory. */
export async function agendaOf(display: ListDisplay, report: Context['report']): Promise<Agenda> {
  const { site, givenTimeZone, index } = display.site;
  const { events, others } = await readCalendar(site, display.list, { givenTimeZone, report, timeZoneFromId });
  // The day of writing would make each run's bytes differ.
  const present = index.last ? millisecondsOf(index.last) : -Infinity;
  const byMonth = new Map<string, Occurrence[]>();
  const all = events.flatMap((event) => occurrencesOf(event, present));
  for (const occurrence of all.sort((a, b) => a.start - b.start || a.event.item.id - b.event.item.id)) {
    const key = dateAt(occurrence.start, 'day').value.slice(0, -3);
    if (!byMonth.get(key)?.push(occurrence)) byMonth.set(key, [occurrence]);
  }
  const months = [...byMonth].map(([key, own]): AgendaMonth => {
    const title = `${MONTHS[Number(key.slice(-2)) - 1]} ${key.slice(0, -3)}`;
    return { key, title, count: own.length, draw: (links) => drawMonth(title, own, display, links) };
  });
  const series = new Map<number, CalendarEvent>();
  for (const event of events.filter(({ recurrence }) => recurrence))
    for (const { item } of [event, ...event.changed.values()]) series.set(item.id, event);
  return {
    months,
    note:
      others.length > 0 ? `Only the other views have the ${counted(others.length, 'item')} with no time` : undefined,
    lead: ({ id }, links) => series.has(id) && leadOf(id, series.get(id)!, display, links),
  };
}
