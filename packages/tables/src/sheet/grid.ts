import { Spool, type Context, type Place } from '@listport/core';
import { cellText, ColumnGuess, type Cell } from './infer.js';
import { spellingsFor, type Spelling } from './spellings.js';

const SAMPLE_ROWS = 30;

const filledIn = (cells: readonly Cell[]): number => cells.filter((cell) => cellText(cell).trim() !== '').length;

/** Takes the rows of a sheet as people lay them out, and finds its header and the types of its columns. */
export class Grid {
  readonly rows: Spool<Cell[]>;
  readonly guesses: ColumnGuess[] = [];
  headers: string[] | undefined;
  /** What stands above the header. */
  readonly preamble: string[] = [];
  /** Choices that the file itself implies, such as a decimal point where commas separate the cells. */
  readonly implied = new Set<string>();
  hidden: boolean | undefined;
  readonly #spellings: Spelling[];
  #sample: { cells: Cell[]; line: number }[] = [];

  constructor(
    readonly title: string,
    readonly place: Place,
    context: Context,
  ) {
    this.rows = new Spool<Cell[]>(context.scratch, { holdsContent: () => false });
    this.#spellings = spellingsFor(context.options.dateOrder, context.options.decimal);
  }

  add(cells: Cell[], line: number): void {
    if (!cells.some((cell) => cellText(cell).trim() !== '')) return;
    if (!this.headers) {
      if (this.#sample.push({ cells, line }) === SAMPLE_ROWS) this.finish();
      return;
    }
    cells.forEach((cell, index) => (this.guesses[index] ??= new ColumnGuess(this.#spellings)).add(cell, line));
    this.rows.add(cells);
  }

  finish(): this {
    if (this.headers) return this;
    const width = Math.max(0, ...this.#sample.map(({ cells }) => filledIn(cells)));
    // A title or a note fills a cell or two of a wider table.
    const start = Math.max(
      this.#sample.findIndex(({ cells }) => filledIn(cells) > 2 || filledIn(cells) * 2 > width),
      0,
    );
    for (const { cells } of this.#sample.slice(0, start))
      this.preamble.push(cells.map(cellText).filter(Boolean).join(' '));
    this.headers = this.#sample[start]?.cells.map((cell) => cellText(cell).replace(/\s+/g, ' ').trim()) ?? [];
    this.headers.forEach((_, index) => (this.guesses[index] = new ColumnGuess(this.#spellings)));
    for (const { cells, line } of this.#sample.slice(start + 1)) this.add(cells, line);
    this.#sample = [];
    return this;
  }
}
