// An item as a plain object: what a person saw in each column, under the column's title.
import { isMultiple, type Field } from '../model/fields.js';
import type { Item } from '../model/items.js';
import type { List } from '../model/site.js';
import type { Value } from '../model/values.js';
import { UniqueNames } from '../text/names.js';
import type { SiteValues } from './field-values.js';
import { tableFields } from './table-fields.js';

/** An item, a person, a term or a link that a cell points at. */
export interface Target {
  /** What the screen showed. A lookup into a list that is not among the inputs can lack it. */
  text?: string;
  /** The ID of an item or a person. */
  id?: number;
  url?: string;
  /** The ID of a term. */
  guid?: string;
}

/** It lets `cell?.text` be written for any cell. */
type NoTarget = { [Key in keyof Target]?: undefined };

/** A date, an exact number such as a price, and bytes are texts: ISO 8601, digits and base64. */
export type Cell = Target | ((string | number | boolean | string[] | Target[]) & NoTarget);

/** The cells of an item, by their columns' titles. An empty cell has no entry. */
export type Row = { [title: string]: Cell | undefined };

function cellOf(value: Value, field: Field): Cell | undefined {
  const oneOrAll = (targets: Target[]): Cell | undefined => (isMultiple(field) ? targets : targets[0]);
  switch (value.type) {
    case 'date':
      return value.zone === 'utc' ? `${value.value}Z` : value.value;
    case 'link':
      return { url: value.value, text: value.text ?? value.value };
    case 'lookup':
    case 'person':
      return value.value.length > 1 ? value.value : oneOrAll(value.value);
    case 'terms':
      return oneOrAll(value.value.map(({ label, guid }) => ({ text: label, guid })));
    default:
      return value.value;
  }
}

/** Returns a function that makes the row of an item. Columns that share a title are numbered, as in a CSV file. */
export async function rowMaker(list: List, values: SiteValues, allFields: boolean): Promise<(item: Item) => Row> {
  const titles = new UniqueNames();
  const columns = await Promise.all(
    tableFields(list, allFields).map(async (field) => ({
      field,
      title: titles.claim(field.title),
      read: await values.shown(list, field),
    })),
  );
  return (item) => {
    const cells = columns.map(({ field, title, read }) => {
      const value = read(item);
      return [title, value && cellOf(value, field)] as const;
    });
    return Object.fromEntries(cells.filter(([, cell]) => cell !== undefined));
  };
}
