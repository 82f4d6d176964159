// What the suite can check of a format that its adapter does not read.
import type { MemoryOutput } from '../adapter/output.js';
import type { Difference } from '../compare/difference.js';
import type { List, Site } from '../model/site.js';
import { allLists } from '../model/traverse.js';
import { entryOf } from '../model/values.js';
import { isUserField } from '../values/table-fields.js';

/** Asks an outside program for a list's rows in an output: `ID`, and each value under its field's title. */
export type RowQuery = (output: MemoryOutput, list: List) => Promise<Record<string, unknown>[]>;

const isEmpty = ({ files, members }: MemoryOutput): boolean =>
  members.length === 0 && [...files.values()].every(({ length }) => length === 0);

async function* differencesOfRows(list: List, rows: Record<string, unknown>[]): AsyncGenerator<Difference> {
  const byId = new Map(rows.map((row) => [Number(row.ID), row]));
  // Fields that share a title get columns with other names, which only the writer knows.
  const titles = list.fields.map(({ title }) => title.toLowerCase());
  const fields = list.fields.filter(
    (field) => isUserField(field) && titles.filter((title) => title === field.title.toLowerCase()).length === 1,
  );
  for await (const { id, values } of list.items) {
    const row = byId.get(id);
    const place = { list: list.title, item: id };
    if (!row) yield { aspect: 'items', change: 'removed', ...place, subject: `item ${id}` };
    for (const { name, title } of row ? fields : []) {
      const value = entryOf(values, name);
      if (value?.type !== 'text' && value?.type !== 'number' && value?.type !== 'boolean') continue;
      const found = row?.[title];
      const isSame =
        value.type === 'text' ? found === value.value : found != null && Number(found) === Number(value.value);
      if (!isSame) yield { aspect: 'values', change: 'changed', ...place, field: name, subject: title };
    }
  }
}

/** Finds the items, texts, numbers and flags that an output lacks. Without a query it finds only an empty output. */
export async function differencesOfOutput(site: Site, output: MemoryOutput, query?: RowQuery): Promise<Difference[]> {
  const differences: Difference[] = [];
  for (const list of allLists(site)) {
    if (isEmpty(output))
      differences.push({ aspect: 'lists', change: 'removed', list: list.title, subject: list.title });
    else if (query) for await (const each of differencesOfRows(list, await query(output, list))) differences.push(each);
  }
  return differences;
}
