import stringWidth from 'string-width';
import { printable } from './terminal.js';

const WIDEST = 48;

/** CJK letters and emoji take two columns of a terminal, and accents none. Most text is ASCII, which is quick to tell. */
const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

function cut(text: string): string {
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (widthOf(kept + segment) >= WIDEST) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** Lays rows out in columns. A long cell is cut, with a mark. */
export function tableLines(rows: readonly (readonly string[])[], indent: string = ''): string[] {
  const cells = rows.map((row) =>
    row
      .map(printable)
      .map((cell, index) => (widthOf(cell) > (index < row.length - 1 ? 1 : 4) * WIDEST ? cut(cell) : cell)),
  );
  const widths = (cells[0] ?? []).map((_, index) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[index] ?? '')), 0),
  );
  const padded = (cell: string, index: number): string =>
    cell + ' '.repeat(Math.max((widths[index] ?? 0) - widthOf(cell), 0));
  return cells.map((row) => (indent + row.map(padded).join('  ')).trimEnd());
}
