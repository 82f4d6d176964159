import { ListportError, Spool, type Context } from '@listport/core/adapter-kit';
import { childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';
import type { Cell, Row } from '../sheet/cell.js';
import type { Grid } from '../sheet/grid.js';
import { columnIndex, columnLetters, MOST } from './format.js';
import { parseMerge, withMerges, type Merge } from './merges.js';

/** The formulas of one column. */
interface Formulas {
  /** The rows of those that have no saved result: the first, and their number. */
  unsaved?: { line: number; count: number };
  firstLine: number;
  areAllZero: boolean;
}

/** Gathers the rows of a worksheet. They wait in a spool, as the ranges of merged cells come after them. */
export class SheetReader {
  readonly #rows: Spool<Row>;
  readonly #merges: Merge[] = [];
  readonly #formulas = new Map<number, Formulas>();
  #line = 0;

  constructor(
    readonly grid: Grid,
    readonly readCell: (source: XmlElement) => Cell,
    readonly context: Context,
  ) {
    this.#rows = new Spool<Row>(context.scratch, { holdsContent: () => false });
  }

  /** Takes an element of the worksheet as it streams by, and says whether it did. */
  take(source: XmlElement): boolean {
    const merge = source.name === 'mergeCell' ? parseMerge(source.attributes.ref) : undefined;
    if (merge) this.#merges.push(merge);
    if (source.name === 'row') this.#addRow(source);
    return source.name === 'row' || source.name === 'mergeCell';
  }

  /** `isUncalculated` says that the workbook asks to be calculated when it is opened. */
  async finish(isUncalculated: boolean): Promise<void> {
    for await (const row of withMerges(this.#rows, this.#merges)) this.grid.add(row);
    const { place, headers } = this.grid.finish();
    const remedy = 'Open the workbook in Excel or LibreOffice, and save it again.';
    for (const [index, { unsaved, firstLine, areAllZero }] of this.#formulas) {
      const formulas = `The formulas in "${headers?.[index] || columnLetters(index)}"`;
      if (unsaved) {
        const details = { place: { ...place, line: unsaved.line }, count: unsaved.count, remedy };
        this.context.report('input-skipped', `${formulas} have no saved result, so their cells are empty.`, details);
      } else if (areAllZero && isUncalculated) {
        // Some programs that cannot calculate save 0 for each formula.
        const details = { place: { ...place, line: firstLine }, remedy };
        this.context.report(
          'value-ambiguous',
          `${formulas} are all saved as 0, and may have no saved result.`,
          details,
        );
      }
    }
    if (this.#formulas.size > 0)
      this.context.report('input-skipped', 'Formulas are read as their last results.', { place, kind: 'note' });
  }

  #addRow(row: XmlElement): void {
    const cells: Cell[] = [];
    this.#line = Number(row.attributes.r) || this.#line + 1;
    let index = -1;
    for (const source of childrenOf(row, 'c')) {
      const { r: reference } = source.attributes;
      index = reference === undefined ? index + 1 : columnIndex(reference);
      if (source.children.length === 0) continue;
      if (index < 0 || index >= MOST.columns)
        throw new ListportError('content-invalid', `"${reference}" is not a cell.`, { place: this.grid.place });
      while (cells.length < index) cells.push(null);
      cells[index] = this.readCell(source);
      if (childOf(source, 'f')) this.#noteFormula(source, index);
    }
    this.#rows.add({ cells, line: this.#line });
  }

  #noteFormula(source: XmlElement, index: number): void {
    const formulas = this.#formulas.get(index) ?? { firstLine: this.#line, areAllZero: true };
    this.#formulas.set(index, formulas);
    const result = textOf(childOf(source, 'v') ?? childOf(source, 'is'));
    formulas.areAllZero &&= result === '0';
    // Empty text is a result, and an empty number is none.
    const isSaved = result !== undefined && (result !== '' || /str/i.test(source.attributes.t ?? ''));
    if (!isSaved) (formulas.unsaved ??= { line: this.#line, count: 0 }).count++;
  }
}
