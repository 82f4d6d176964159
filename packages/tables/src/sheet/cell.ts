import { formatValue, type Value } from '@listport/core';

/** A cell: text that may spell any type, a value whose type the file states, or nothing. `unit` is `%` or a currency's sign. */
export type Cell = string | (Value & { unit?: string }) | null;

/** A row of a sheet. */
export interface Row {
  cells: Cell[];
  /** Its line in a CSV file, or its number in a workbook. */
  line: number;
  /** The first and last column of each cell that is merged across columns. */
  spans?: [first: number, last: number][];
  /** Some cell is merged with the one above it. */
  joinsAbove?: boolean;
}

/** The unit of a built-in format of currency, which shows the sign of the machine that opens it. */
export const LOCAL_CURRENCY = '¤';

/** Writes a cell as text, with the unit that its format shows. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  const text = formatValue(cell ?? undefined);
  if (!cell?.unit || cell.unit === LOCAL_CURRENCY) return text;
  return cell.unit === '%'
    ? `${Number((Number(text) * 100).toPrecision(15))}%`
    : text.replace(/^-?/, (sign) => sign + cell.unit);
}

export const isFilled = (cell: Cell | undefined): boolean => cellText(cell).trim() !== '';

export const countFilled = ({ cells }: Row): number => cells.filter(isFilled).length;

/** Writes a row for a message. */
export const rowText = ({ cells }: Row): string => cells.filter(isFilled).map(cellText).join(' ');
