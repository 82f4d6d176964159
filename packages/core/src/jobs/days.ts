import type { Context } from '../adapter/context.js';
import { valueTypeOf, type Field } from '../model/fields.js';
import type { Item } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { entryOf } from '../model/values.js';
import { listed } from '../text/names.js';
import { formatDate } from '../values/dates.js';
import { readDay, timeZoneOf } from '../values/days.js';
import { formatOffset } from '../values/time-zones.js';

const REMEDY = "Name the site's zone with --timezone.";

/** Tells the user how sure the days of a site's date-only values are. It is shown each item once. */
export class DayCheck {
  readonly #offsets = new Set<number>();

  constructor(
    readonly site: Site,
    readonly context: Context,
  ) {}

  /** Returns the check for the items of one list, or nothing if it has no date-only field. */
  forList(list: List): ((item: Item) => void) | undefined {
    const fields = list.fields.filter((field) => valueTypeOf(field) === 'date' && !field.shows && !field.hidden);
    const timeZone = timeZoneOf(this.site, list, this.context.givenTimeZone);
    const examples = new Map<Field, string>();
    const check = (item: Item, field: Field): void => {
      const value = entryOf(item.values, field.name);
      if (value?.type !== 'date' || value.zone !== 'utc') return;
      const { date, impliedOffset, isDoubtful, hasTime } = readDay(value, timeZone);
      const place = { list: list.title, field: field.name, item: item.id };
      if (impliedOffset !== undefined) this.#offsets.add(impliedOffset);
      if (hasTime) {
        const message = `"${field.title}" shows days, and the times of day that it also holds are not written.`;
        this.context.report('values-changed', message, { place, kind: 'plumbing' });
      }
      if (!isDoubtful) return;
      const taken = date.zone === 'day' ? `is taken as ${date.value}` : 'is left as it is';
      if (!examples.has(field)) examples.set(field, `${formatDate(value)} ${taken}`);
      const cause = timeZone === undefined ? 'No time zone is known' : `They are not midnight in ${timeZone}`;
      const message = `"${field.title}" has values that could be either of two days. ${cause}, and ${examples.get(field)}.`;
      const remedy = this.context.givenTimeZone ? 'Check that --timezone is the zone that they were saved in.' : REMEDY;
      this.context.report('day-ambiguous', message, { place, remedy });
    };
    return fields.length === 0 ? undefined : (item) => fields.forEach((field) => check(item, field));
  }

  /** Says once which offsets the nearest midnights implied. */
  finish(): void {
    if (![...this.#offsets].some((offset) => offset !== 0)) return;
    const offsets = listed([...this.#offsets].sort((a, b) => a - b).map((offset) => `UTC${formatOffset(offset)}`));
    const message = `No time zone is known, so days are taken at the nearest midnight, which implies ${offsets}.`;
    this.context.report('day-assumed', message, { remedy: REMEDY });
  }
}

/** Reports how sure the days of one list are. A conversion and a description do this by themselves. */
export async function checkDays(site: Site, list: List, context: Context): Promise<void> {
  const days = new DayCheck(site, context);
  const check = days.forList(list);
  if (check) for await (const item of list.items) check(item);
  days.finish();
}
