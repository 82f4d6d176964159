import type { Item } from '@listport/core';
import { type Column } from '@listport/query';
import { columnsOf } from '../sheet/write.js';
import type { SqlResult } from '../sql.js';
import { csvLine } from './cells.js';

/** Streams the results of a query as lines of CSV, laid out as a list's own file is. */
export async function* csvResults(
  columns: readonly Column[],
  items: AsyncIterable<Item> | Iterable<Item>,
  timeZone: string = 'UTC',
): AsyncGenerator<string> {
  const cells = columns.flatMap((column) => columnsOf(column, timeZone));
  yield csvLine(cells.map(({ header }) => header));
  for await (const item of items)
    yield csvLine(
      cells.map(({ read }) => read(item)),
      timeZone,
    );
}

/** Streams the result of SQL as lines of CSV. */
export function* csvRows({ columns, rows }: SqlResult): Generator<string> {
  yield csvLine(columns);
  for (const row of rows) yield csvLine(row);
}
