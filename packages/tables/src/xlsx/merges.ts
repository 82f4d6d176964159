import { isFilled, type Cell, type Row } from '../sheet/cell.js';
import { columnIndex, MOST } from './format.js';

/** A range of merged cells. Rows count from 1, and columns from 0. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Parses a range such as `A2:B4`. */
export function parseMerge(range: string = ''): Merge | undefined {
  const [, first = '', top, last = '', bottom] = /^([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)$/i.exec(range) ?? [];
  const merge = { top: Number(top), bottom: Number(bottom), left: columnIndex(first), right: columnIndex(last) };
  return merge.top <= merge.bottom && merge.left <= merge.right && merge.right < MOST.columns ? merge : undefined;
}

/** Gives each row the values that are merged into it from above. Only the first cell of a range holds its value. */
export async function* withMerges(rows: AsyncIterable<Row>, merges: readonly Merge[]): AsyncGenerator<Row> {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  let open: (Merge & { value: Cell })[] = [];
  for await (const row of rows) {
    const { cells, line } = row;
    for (let next = waiting.at(-1); next && next.top <= line; next = waiting.at(-1)) {
      open.push({ ...next, value: next.top === line ? (cells[next.left] ?? null) : null });
      waiting.pop();
    }
    open = open.filter(({ bottom, value }) => bottom >= line && isFilled(value));
    // A row with nothing of its own only makes the one above it taller.
    if (!cells.some(isFilled)) continue;
    for (const { top, left, right, value } of open) {
      while (cells.length <= left) cells.push(null);
      if (!isFilled(cells[left])) cells[left] = value;
      if (top < line) row.joinsAbove = true;
      if (right > left) (row.spans ??= []).push([left, right]);
    }
    yield row;
  }
}
