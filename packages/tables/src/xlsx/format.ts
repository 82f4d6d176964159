import { DAY, millisecondsOfParts } from '@listport/core/adapter-kit';

export const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** Excel's limits. */
export const MOST = { rows: 1_048_576, columns: 16_384, cell: 32_767, sheetName: 31, digits: 15 } as const;

const EPOCH = millisecondsOfParts([1899, 12, 30]);
/** Excel counts a 29 February 1900, so its days before this one are off by one. */
export const FIRST_TRUE_DAY = 61;
export const DAYS_BEFORE_1904 = 1462;

export const serialOf = (milliseconds: number): number => (milliseconds - EPOCH) / DAY;
export const millisecondsOfSerial = (serial: number): number => Math.round(serial * DAY) + EPOCH;

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

export function columnIndex(reference: string): number {
  return (
    [...(/^[A-Z]{0,4}/i.exec(reference)?.[0] ?? '').toUpperCase()].reduce(
      (index, letter) => index * 26 + letter.charCodeAt(0) - 64,
      0,
    ) - 1
  );
}
