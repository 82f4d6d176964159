import {
  counted,
  ListportError,
  Spool,
  truncate,
  type Context,
  type Field,
  type Place,
} from '@listport/core/adapter-kit';
import { cellText, isFilled, rowText, type Row } from './cell.js';
import { columnTypeOf, type ColumnTypes } from './column-types.js';
import { findHeader, looksLikeHeader, looksLikeRecord, readHeader, recursBelow } from './find-header.js';
import { ColumnGuess } from './infer.js';

const SAMPLE_ROWS = 30;
const QUOTED_CHARACTERS = 60;

function headerRowOption({ options }: Context): number | undefined {
  const { headerRow } = options;
  if (headerRow === undefined) return undefined;
  if (/^\d+$/.test(String(headerRow))) return Number(headerRow);
  throw new ListportError('usage', `"${String(headerRow)}" is not the number of a row.`, {
    remedy: 'Rows count from 1, and 0 says that there is no header.',
  });
}

/** Takes the rows of a sheet as people lay them out, and finds its header and the types of its columns. */
export class Grid {
  readonly rows: Spool<Row>;
  readonly guesses: ColumnGuess[] = [];
  readonly place: Place;
  /** The titles in the header. It is absent until the header is found. */
  headers: string[] | undefined;
  /** What stands above the header. */
  readonly preamble: string[] = [];
  /** What separates the cells of a CSV file. A workbook has nothing. */
  separator: string | undefined;
  hidden: boolean | undefined;
  /** The fields that the file itself defines. */
  stated: readonly Field[] = [];
  #headerRow: number | undefined;
  #sample: Row[] = [];
  /** The number of cells in the header and in the first item. Either can end in empty ones. */
  #widths: number[] = [];

  constructor(
    readonly title: string,
    place: Place,
    readonly types: ColumnTypes,
    readonly context: Context,
  ) {
    this.place = { ...place, list: title };
    this.rows = new Spool<Row>(context.scratch, { holdsContent: () => false });
    this.#headerRow = headerRowOption(context);
  }

  get isCommaSeparated(): boolean {
    return this.separator === ',';
  }

  /** Where the decimal mark is a comma, semicolons separate the cells. */
  get impliesPoint(): boolean {
    return [',', '\t', '|'].includes(this.separator ?? '');
  }

  get isEmpty(): boolean {
    return this.guesses.length === 0;
  }

  /** Takes the fields of a file that defines them. Its header is then no guess. */
  stateFields(fields: readonly Field[], headerLine: number): void {
    this.stated = fields;
    this.#headerRow ??= headerLine;
  }

  /** Returns the field that the file defines for a column, unless the user has given that a type. */
  statedField(title: string): Field | undefined {
    const byTitle = this.stated.filter((field) => field.title === title);
    const field =
      byTitle.find(({ type }) => type !== 'computed') ?? this.stated.find(({ name }) => name === title) ?? byTitle[0];
    return this.types.of(title) === undefined ? field : undefined;
  }

  add(row: Row): void {
    if (!row.cells.some(isFilled)) return;
    if (this.headers) this.#addRecord(row);
    else if (row.line < (this.#headerRow ?? 0)) this.#skip(row);
    else if (this.#sample.push(row) === SAMPLE_ROWS) this.finish();
  }

  finish(): this {
    if (this.headers) return this;
    const sample = this.#sample;
    if (sample.length === 0 && this.preamble.length > 0)
      throw new ListportError('usage', `There is nothing at or below row ${this.#headerRow} to be the header.`, {
        place: this.place,
      });
    const start = this.#headerRow === undefined ? findHeader(sample) : 0;
    const { titles, height } = this.#headerRow === 0 ? { titles: [], height: 0 } : readHeader(sample, start);
    for (const row of sample.slice(0, start)) this.#skip(row);
    const isLikeItem = (): boolean =>
      looksLikeRecord(sample, start) || (recursBelow(sample, start) && !looksLikeHeader(sample, start));
    if (this.#headerRow === undefined && sample[start] && height === 1 && isLikeItem())
      this.doubt(
        sample[start],
        'is taken for the header, and looks like an item',
        'If there is no header, add --header-row 0.',
      );
    const firstItem = sample[start + height];
    // One row of words above two or more of numbers would make all those columns text.
    if (firstItem && sample.length > start + height + 2 && looksLikeHeader(sample, start + height))
      this.doubt(
        firstItem,
        'looks like units or a second header, and is read as an item',
        'If it is none, remove it from the file, or check --header-row.',
      );
    this.headers = titles;
    this.#widths = [titles.length || (sample[0]?.cells.length ?? 0), firstItem?.cells.length ?? 0];
    titles.forEach((_, index) => this.#guessAt(index));
    for (const row of sample.slice(start + height)) this.#addRecord(row);
    this.#sample = [];
    return this;
  }

  /** Warns of a row. `what` goes on from its number and its text. */
  doubt(row: Row, what: string, remedy: string, kind?: 'note'): void {
    const text = rowText(row);
    const quoted = text.length > QUOTED_CHARACTERS ? `${truncate(text, QUOTED_CHARACTERS)}…` : text;
    const place = { ...this.place, line: row.line };
    this.context.report('row-doubtful', `Row ${row.line} ("${quoted}") ${what}.`, { place, remedy, kind });
  }

  #skip(row: Row): void {
    this.preamble.push(rowText(row));
    const what = "stands above the header. It is no item, and goes into the list's description";
    this.doubt(row, what, 'Name the header with --header-row.', this.#headerRow === undefined ? undefined : 'note');
  }

  #guessAt(index: number): ColumnGuess {
    const title = this.headers?.[index] || `Column ${index + 1}`;
    return (this.guesses[index] ??= new ColumnGuess(
      title,
      this.types.of(title) ?? columnTypeOf(this.statedField(title)),
      this.context.options,
    ));
  }

  #addRecord(row: Row): void {
    this.#checkShape(row);
    row.cells.forEach((cell, index) => this.#guessAt(index).add(cell, row.line));
    this.rows.add({ cells: row.cells, line: row.line });
  }

  #checkShape(row: Row): void {
    const { cells } = row;
    const [width = 0, firstWidth] = this.#widths;
    const titles = this.headers ?? [];
    if (titles.length > 1 && titles.every((title, index) => title === cellText(cells[index])))
      this.doubt(row, 'repeats the header, and is read as an item', 'If it is none, remove it from the file.');
    const isPastHeader = cells.slice(width).some(isFilled);
    if (this.separator === undefined) {
      if (isPastHeader && titles.length > 0)
        this.doubt(row, 'has a cell in a column with no header', 'Give the column a header, or check --header-row.');
      return;
    }
    // Some programs end each item, and not the header, with a separator.
    if (cells.length === width || (cells.length > width && cells.length === firstWidth && !isPastHeader)) return;
    const what = `has ${counted(cells.length, 'cell')} in place of ${width}, so they may be in the wrong columns`;
    this.doubt(row, what, 'Quote each cell that holds the separator, or check --separator and --header-row.');
  }
}
