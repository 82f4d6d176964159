// Finds the header among the first rows of a sheet. It is the first row, unless that is plainly a title.
import { spellingsFor } from '../spellings/index.js';
import { cellText, countFilled, isFilled, type Cell, type Row } from './cell.js';

const SPELLINGS = spellingsFor({});

/** What a cell looks like. A year has a look of its own, as years head columns of other numbers. */
function lookOf(cell: Cell | undefined): string {
  const text = cellText(cell).trim();
  if (/^(19|20)\d\d$/.test(text)) return 'year';
  if (/^(\S+@\S+\.\w+|https?:\/\/\S+)$/.test(text)) return 'address';
  if (typeof cell !== 'string') return cell?.type ?? 'text';
  return SPELLINGS.find((spelling) => spelling.parse(text))?.kind ?? (/^\d+$/.test(text) ? 'number' : 'text');
}

/** Compares a row with the columns below it that are not text: it has their look in some, and another in others. */
function compareWithBelow(row: Row, below: readonly Row[]): { isAlike: boolean; standsOut: boolean } {
  const verdicts = row.cells.flatMap((cell, index) => {
    const looks = below.flatMap(({ cells }) => (isFilled(cells[index]) ? lookOf(cells[index]) : []));
    const isTyped = looks.filter((look) => look !== 'text').length * 2 > looks.length;
    return isFilled(cell) && isTyped ? lookOf(cell) !== 'text' && looks.includes(lookOf(cell)) : [];
  });
  return { isAlike: verdicts.includes(true), standsOut: verdicts.includes(false) };
}

/** Says whether a row looks like one more of the rows below it, and not like their header. */
export function looksLikeRecord(rows: readonly Row[], index: number): boolean {
  const { isAlike, standsOut } = compareWithBelow(rows[index]!, rows.slice(index + 1));
  return isAlike && !standsOut;
}

export function looksLikeHeader(rows: readonly Row[], index: number): boolean {
  const row = rows[index];
  const { isAlike, standsOut } = row ? compareWithBelow(row, rows.slice(index + 1)) : {};
  return standsOut === true && !isAlike;
}

/** Says whether a header goes on in the next row, as merged cells show: "Q1" above "Plan" and "Actual". */
function goesOn(rows: readonly Row[], index: number): boolean {
  const [row, next] = [rows[index], rows[index + 1]];
  if (!row || !next || looksLikeRecord(rows, index + 1)) return false;
  // A title is one cell that starts at the left.
  const isTitle = countFilled(row) === 1 && isFilled(row.cells[0]);
  return !isTitle && (next.joinsAbove === true || (row.spans !== undefined && looksLikeHeader(rows, index + 1)));
}

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? 0;
}

/** Returns the index of the header's first row. */
export function findHeader(rows: readonly Row[]): number {
  const counts = rows.map(countFilled);
  // One row that is too wide does not make the table so.
  const width = counts.toSorted((a, b) => b - a)[1] ?? 0;
  const isTitle = (index: number): boolean => {
    const [count = 0, next = 0] = [counts[index], counts[index + 1]];
    if (goesOn(rows, index)) return false;
    return count * 2 <= width || (next > count && looksLikeHeader(rows, index + 1));
  };
  let start = 0;
  while (start < rows.length - 2 && isTitle(start)) start++;
  if (start === 0 || looksLikeRecord(rows, start)) return 0;
  const isWiderBelow = median(counts.slice(start + 1)) > Math.max(...counts.slice(0, start));
  return isWiderBelow || looksLikeHeader(rows, start) ? start : 0;
}

/** Returns the titles of the header that starts at a row, and the number of rows that it takes. */
export function readHeader(rows: readonly Row[], start: number): { titles: string[]; height: number } {
  let height = 1;
  while (goesOn(rows, start + height - 1)) height++;
  const parts: Set<string>[] = [];
  for (const { cells, spans = [] } of rows.slice(start, start + height)) {
    const texts = cells.map((cell) => cellText(cell).replace(/\s+/g, ' ').trim());
    for (const [first, last] of spans) for (let at = first + 1; at <= last; at++) texts[at] = texts[first] ?? '';
    for (let at = 0; at < texts.length; at++) (parts[at] ??= new Set()).add(texts[at] ?? '');
  }
  return { titles: parts.map((own) => [...own].filter(Boolean).join(' ')), height };
}

/** Says whether a cell of a row stands again in its column, as a header's would not. A repeated header does not count. */
export function recursBelow(rows: readonly Row[], index: number): boolean {
  const texts = rows[index]?.cells.map(cellText) ?? [];
  return rows.slice(index + 1).some(({ cells }) => {
    const same = texts.filter((text, column) => text !== '' && text === cellText(cells[column])).length;
    return same > 0 && same < texts.filter(Boolean).length;
  });
}
