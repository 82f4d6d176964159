import type { Value } from '@listport/core';
import { cellText, isFilled, type Row } from './cell.js';
import type { Grid } from './grid.js';

const WORD =
  '((grand|sub)[ -]?)?(totals?|sum|summe|gesamt(summe)?|totaal|totale|totalt|summa|suma|somme|razem|итого|всего|合计|总计|合計)';
const ONLY_THE_WORD = new RegExp(`^${WORD} ?:?$`, 'iu');
// "Total 2024" and "North total", but also "Total Recall".
const WITH_THE_WORD = new RegExp(String.raw`^${WORD}\s|\s${WORD}$`, 'iu');

/** Watches the rows of a sheet for totals, which are read as items and would be counted twice. */
export class TotalWatch {
  readonly #sums: { sum: number; addends: number }[] = [];

  constructor(readonly grid: Grid) {}

  /** `values` are the row's, by column. */
  add(row: Row, values: readonly (Value | undefined)[], isLast: boolean): void {
    let [hasNumber, hasSum] = [false, false];
    for (const [index, value] of values.entries()) {
      if (value?.type !== 'number' && value?.type !== 'decimal') continue;
      const above = (this.#sums[index] ??= { sum: 0, addends: 0 });
      const number = Number(value.value);
      hasNumber = true;
      hasSum ||= above.addends > 1 && Math.abs(above.sum - number) <= Math.abs(number) * 1e-9;
      above.sum += number;
      above.addends += Number(number !== 0);
    }
    const label = cellText(row.cells.find(isFilled)).trim();
    const hasDigits = hasNumber || (isLast && /\d/.test(row.cells.map(cellText).join()));
    const signs = [WITH_THE_WORD.test(label), hasSum, isLast && this.#lacksWhatOthersHave(row)];
    // Any one sign can be chance.
    if (hasDigits && (ONLY_THE_WORD.test(label) || signs.filter(Boolean).length > 1))
      this.grid.doubt(row, 'looks like a total, and is read as an item', 'If it is one, remove it from the file.');
  }

  #lacksWhatOthersHave({ cells }: Row): boolean {
    const { guesses, rows } = this.grid;
    return guesses.some(({ filled }, index) => filled === rows.count - 1 && !isFilled(cells[index]));
  }
}
