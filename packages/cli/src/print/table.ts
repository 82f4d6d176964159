import { truncate } from '@listport/core/adapter-kit';
import { printable } from './terminal.js';

const WIDEST = 48;

/** Lays rows out in columns. A long cell is cut, with a mark. */
export function tableLines(rows: readonly (readonly string[])[], indent: string = ''): string[] {
  const cells = rows.map((row) =>
    row
      .map(printable)
      .map((cell, index) =>
        cell.length > WIDEST && (index < row.length - 1 || cell.length > 4 * WIDEST)
          ? `${truncate(cell, WIDEST - 1)}…`
          : cell,
      ),
  );
  const widths = (cells[0] ?? []).map((_, index) =>
    cells.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0),
  );
  return cells.map((row) => (indent + row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  ')).trimEnd());
}
