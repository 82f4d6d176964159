import { printable } from './terminal.js';

const WIDEST = 48;

const ASCII = /^[ -~]*$/;

type WidthOf = (text: string) => number;

/** CJK letters and emoji take two columns of a terminal, and accents none. The library that knows this is slow to load. */
async function measurerFor(texts: readonly string[]): Promise<WidthOf> {
  if (texts.every((text) => ASCII.test(text))) return (text) => text.length;
  const { default: stringWidth } = await import('string-width');
  return (text) => (ASCII.test(text) ? text.length : stringWidth(text));
}

function cut(text: string, widthOf: WidthOf): string {
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (widthOf(kept + segment) >= WIDEST) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** Lays rows out in columns. A long cell is cut, with a mark. */
export async function tableLines(rows: readonly (readonly string[])[], indent: string = ''): Promise<string[]> {
  const texts = rows.map((row) => row.map(printable));
  const widthOf = await measurerFor(texts.flat());
  const cells = texts.map((row) =>
    row.map((cell, index) => (widthOf(cell) > (index < row.length - 1 ? 1 : 4) * WIDEST ? cut(cell, widthOf) : cell)),
  );
  const widths = (cells[0] ?? []).map((_, index) =>
    cells.reduce((most, row) => Math.max(most, widthOf(row[index] ?? '')), 0),
  );
  const padded = (cell: string, index: number): string =>
    cell + ' '.repeat(Math.max((widths[index] ?? 0) - widthOf(cell), 0));
  return cells.map((row) => (indent + row.map(padded).join('  ')).trimEnd());
}
