// A calendar as an agenda: month by month, with each occurrence of a series on its day.
import { timeZoneFromId } from '@listport/caml/embedding';
import { dateAt, DAY, entryOf, formatValue, millisecondsOf, type Context } from '@listport/core/adapter-kit';
import { readCalendar, startsOf, type CalendarEvent, type Recurrence } from '@listport/query';
import { formatMoment, MONTHS } from './format.js';
import type { Links } from './links.js';
import type { ListDisplay } from './list-display.js';
import { link, markup, separated, type Markup } from './markup.js';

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
  const note = describeRecurrence(recurrence);
  const own: Occurrence[] = [...changed].map(([was, each]) => ({
    event: each,
    start: each.start,
    note: `In place of ${dayText(was)}`,
  }));
  let count = 0;
  for (const at of startsOf(event, isEndless ? Math.max(present, start) + 366 * DAY : Infinity)) {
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

/** Returns the months in which a calendar has something, and the rule of each series in words, by its item's ID. */
export async function agendaOf(
  display: ListDisplay,
  report: Context['report'],
): Promise<{ months: AgendaMonth[]; rules: Map<number, string> }> {
  const { site, givenTimeZone, index } = display.site;
  const { events } = await readCalendar(site, display.list, { givenTimeZone, report, timeZoneFromId });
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
  const rules = events.flatMap(({ item, recurrence, deleted }) => {
    const but = deleted.length > 0 ? `. Not on ${deleted.map(dayText).join(', ')}` : '';
    return recurrence ? [[item.id, `${describeRecurrence(recurrence)}${but}.`] as const] : [];
  });
  return { months, rules: new Map(rules) };
}
