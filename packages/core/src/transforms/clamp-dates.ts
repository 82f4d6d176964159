import type { Transform } from '../adapter/adapter.js';
import { mapLists, allLists } from '../model/traverse.js';
import type { Items } from '../model/items.js';
import type { DateValue } from '../model/values.js';
import { spoolItems } from '../streams/item-spool.js';
import { yearOf } from '../values/dates.js';
import { mapCarriedStrings } from './map-carried.js';
import { mapRecords } from './map-records.js';

// The years that SharePoint's date columns accept.
const [FIRST_YEAR, LAST_YEAR] = [1900, 8900];
const CARRIED_DATES = [
  /^()(\d{4,})(-\d\d-\d\dT.*)$/,
  /^(\d\d?\/\d\d?\/)(\d{4,})( \d.*)$/,
  /^((?:\w{3}, )?\d\d? [A-Z][a-z]{2} )(\d{4,})( \d\d:.*)$/,
];

/**
 * Moves dates before 1900 or after 8900 to the nearest of those years, in values, stamps and property bags.
 *
 * @example convert({ …, transforms: [clampDates()] })
 */
export function clampDates(): Transform {
  return async (site, context) => {
    let moves = 0;
    const clampedYear = (year: number, text: string): number | undefined => {
      if (year >= FIRST_YEAR && year <= LAST_YEAR) return undefined;
      const clamped = year < FIRST_YEAR ? FIRST_YEAR : LAST_YEAR;
      moves++;
      context.report('repaired', `The date ${text} was moved to the year ${clamped}.`);
      return clamped;
    };
    const clamp = <T extends DateValue | undefined>(date: T): T => {
      const year = date && clampedYear(yearOf(date), date.value);
      if (!year) return date;
      return {
        ...date,
        value: (year === FIRST_YEAR ? `${year}-01-01` : `${year}-12-31`) + (date.zone === 'day' ? '' : 'T00:00:00'),
      };
    };
    const typed = mapRecords(site, {
      value: (value) => (value.type === 'date' ? clamp(value) : value),
      node: (node) => ({ ...node, created: clamp(node.created), modified: clamp(node.modified) }),
    });
    const clamped = mapCarriedStrings(typed, (text, key, owner) => {
      // A spelling kept beside a typed value gives way to that value by itself.
      if (key === 'Value' && !/time/i.test(String(owner.Type))) return text;
      const [, before, year, after] = CARRIED_DATES.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
      const moved = year && clampedYear(Number(year), text);
      return moved
        ? `${before}${moved}${after}`.replace(/(?<=^\d{4}-02-|^02\/)29|29(?= Feb)/, '28').replace(/^\w{3}, /, '')
        : text;
    });
    // One pass, so that each change is reported once however often a writer reads the items.
    const items = new Map<string, Items>();
    for (const list of allLists(clamped)) items.set(list.id, await spoolItems(list.items, context.scratch));
    if (moves === 0) context.report('option-unused', 'No date lies outside the years 1900 to 8900, so none was moved.');
    return mapLists(clamped, (list) => ({ ...list, items: items.get(list.id) ?? list.items }));
  };
}
