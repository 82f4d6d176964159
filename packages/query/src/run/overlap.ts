import {
  DAY,
  entryOf,
  formatValue,
  millisecondsOfParts,
  type Filter,
  type Item,
  type Operand,
  type Value,
} from '@listport/core/adapter-kit';
import { DELETED_OCCURRENCE, seriesSpan } from '../calendar/events.js';
import { occurrences, parseRecurrence } from '../calendar/recurrence.js';
import type { Columns } from './columns.js';
import type { Environment } from './environment.js';
import { keysOf, startOfDay } from './keys.js';
import { momentOf } from './operands.js';

// A calendar's month view shows the days around the month as well.
const MONTH_MARGIN = 6 * DAY;

function periodOf(operand: Operand, environment: Environment): [from: number, to: number] | undefined {
  const now = new Date(environment.now);
  const [year, month] = [now.getUTCFullYear(), now.getUTCMonth() + 1];
  const sunday = startOfDay(environment.now) - now.getUTCDay() * DAY;
  if (operand.kind === 'now')
    return [startOfDay(environment.now), millisecondsOfParts([year + 2, month, now.getUTCDate() + 1])];
  if (operand.kind === 'week') return [sunday, sunday + 7 * DAY];
  if (operand.kind === 'month')
    return [
      millisecondsOfParts([year, month, 1]) - MONTH_MARGIN,
      millisecondsOfParts([year, month + 1, 1]) + MONTH_MARGIN,
    ];
  if (operand.kind === 'year') return [millisecondsOfParts([year, 1, 1]), millisecondsOfParts([year + 1, 1, 1])];
  const moment = momentOf(operand, environment);
  if (moment === undefined)
    return environment.refuse(
      operand,
      '<DateRangesOverlap> needs a period.',
      'Use <Now/>, <Today/>, <Week/>, <Month/>, <Year/> or a date.',
    );
  return [startOfDay(moment), startOfDay(moment) + DAY];
}

/** Compiles `DateRangesOverlap`. A recurring event matches if one of its occurrences does. */
export async function compileOverlap(
  filter: Extract<Filter, { op: 'dateRangesOverlap' }>,
  columns: Columns,
  environment: Environment,
): Promise<(item: Item) => boolean> {
  const [starts, ends] = [
    await columns.find(filter.fields[0] ?? '', filter),
    await columns.find(filter.fields[1] ?? '', filter),
  ];
  const period = periodOf(filter.operand, environment);
  if (!starts || !ends || !period) return () => false;
  const [from, to] = period;
  const text = (item: Item, name: string): string => formatValue(entryOf(item.values, name));
  // An all-day event is stored as the same days in every zone.
  const moment = (item: Item, value: Value | undefined): number | undefined =>
    keysOf(value, 'date', text(item, 'fAllDayEvent') === 'true' ? 'UTC' : environment.timeZone)[0] as
      | number
      | undefined;

  // An occurrence that was moved or deleted is an item of its own, and leaves its series.
  const replaced = new Set<string>();
  if (columns.list.fields.some(({ name }) => name === 'MasterSeriesItemID')) {
    for await (const item of columns.list.items) {
      const original = moment(item, entryOf(item.values, filter.fields[2] ?? 'RecurrenceID'));
      if (original !== undefined) replaced.add(`${text(item, 'MasterSeriesItemID')} ${startOfDay(original)}`);
    }
  }

  return (item) => {
    const start = moment(item, starts.read(item));
    if (start === undefined || text(item, 'EventType') === DELETED_OCCURRENCE) return false;
    const end = moment(item, ends.read(item));
    const overlaps = (a: number, b: number): boolean => a < to && (b > from || a >= from);
    const recurrence =
      text(item, 'fRecurrence') === 'false'
        ? undefined
        : parseRecurrence(text(item, 'RecurrenceData'), environment.timeZone);
    if (!recurrence) return overlaps(start, end ?? start);
    const { duration, last } = seriesSpan(item, start, end ?? start);
    for (const at of occurrences(recurrence, start, from - duration, Math.min(to, last))) {
      if (overlaps(at, at + duration) && !replaced.has(`${item.id} ${startOfDay(at)}`)) return true;
    }
    return false;
  };
}
