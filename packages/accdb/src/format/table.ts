import { counted, survive, type Context } from '@listport/core/adapter-kit';
import { damage, inTable, isDamage } from './damage.js';
import { readDefinition, type ColumnDefinition, type TableDefinition } from './definition.js';
import { censusOf, mappedPages, ownerOf } from './page-maps.js';
import type { Pages, Slot } from './pages.js';
import { Row } from './row.js';

const MOST_MOVES = 16;

/** A table's rows, as its pages hold them. Damage is thrown, or reported and passed over when salvaging. */
export class StoredTable {
  /** The number of rows that can be read. `survey` finds it. */
  count = 0;
  #pageNumbers: number[] = [];
  /** Rows are read more than once, and each loss is told once. */
  readonly #told = new Set<string>();

  private constructor(
    readonly name: string,
    readonly definition: TableDefinition,
    readonly pages: Pages,
    readonly context: Context,
  ) {}

  static async open(name: string, page: number, pages: Pages, context: Context): Promise<StoredTable> {
    const definition = await readDefinition(pages, page).catch((error: unknown) => {
      throw inTable(error, name, pages.input.name);
    });
    return new StoredTable(name, definition, pages, context);
  }

  column(name: string): ColumnDefinition | undefined {
    return this.definition.columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  }

  /** Finds the table's pages and counts its rows. This comes before `rows`, and shows each row to `visit`. */
  async survey(visit?: (row: Row) => void): Promise<void> {
    const { page: own, pageMap, statedRows } = this.definition;
    const mapped = await mappedPages(this.pages, pageMap).catch((error: unknown) => {
      this.survive(error, 'Its pages are looked for in the whole file, so deleted rows may come back.');
      return this.#pagesInFile();
    });
    const strangers: number[] = [];
    const take = (number: number, rows: readonly Row[]): void => {
      this.#pageNumbers.push(number);
      this.count += rows.length;
      if (visit) rows.forEach(visit);
    };
    for (const [done, number] of mapped.entries()) {
      if (done % 256 === 0) this.context.progress({ phase: 'reading', subject: this.name, done, total: mapped.length });
      if (number < this.pages.count && ownerOf(await this.pages.page(number)) === own)
        take(number, await this.#rowsOfPage(number));
      else strangers.push(number);
    }
    // A map can name a page that the table has given up. That is damage only if rows are missing.
    if (this.count >= statedRows) return;
    for (const number of strangers) {
      const cause = number < this.pages.count ? 'should hold its rows, and does not' : 'is past the end of the file';
      this.survive(damage(number, cause), 'The rows there are lost.');
    }
    const known = new Set(mapped);
    for (const number of (await this.#pagesInFile()).filter((each) => !known.has(each))) {
      const rows = await this.#rowsOfPage(number);
      if (rows.length === 0 || this.count + rows.length > statedRows) continue;
      this.survive(damage(number, 'holds its rows, and is not in its map of pages'), 'They are read.');
      take(number, rows);
    }
    if (this.count >= statedRows) return;
    const message = `The table "${this.name}" states ${counted(statedRows, 'row')}, and ${this.count} can be read.`;
    this.context.report('row-doubtful', message, { remedy: 'Compare it with another copy of the file.' });
  }

  /** Gives the rows, a page at a time. */
  async *rows(): AsyncGenerator<Row[]> {
    for (const number of this.#pageNumbers) yield await this.#rowsOfPage(number);
  }

  async rowAt(pointer: number): Promise<Row> {
    return new Row(this.pages, await this.pages.slotAt(pointer, 0), pointer);
  }

  /** Throws damage with the table's name, unless it is being salvaged. `lost` says what it costs. */
  survive(error: unknown, lost: string): void {
    if (!isDamage(error)) throw error;
    const told = this.#told;
    if (this.context.salvage && told.size === told.add(error.message + lost).size) return;
    survive(this.context, inTable(error, this.name, this.pages.input.name), lost);
  }

  async #pagesInFile(): Promise<number[]> {
    return (await censusOf(this.pages)).byOwner.get(this.definition.page) ?? [];
  }

  async #rowsOfPage(number: number): Promise<Row[]> {
    const page = await this.pages.page(number);
    const rows: Row[] = [];
    let count = 0;
    try {
      count = this.pages.slotCount(page);
    } catch (error) {
      this.survive(error, 'The rows there are lost.');
    }
    for (let index = 0; index < count; index++) {
      const slot = this.pages.slot(page, index);
      // A row that has moved here is marked as deleted too, so that it is read only through its pointer.
      if (slot.isDeleted) continue;
      try {
        rows.push(slot.hasMoved ? await this.#follow(slot) : new Row(this.pages, slot, number * 256 + index));
      } catch (error) {
        this.survive(error, `Row ${index} of page ${number} is lost.`);
      }
    }
    return rows;
  }

  async #follow(first: Slot): Promise<Row> {
    let slot = first;
    for (let moves = 0; moves < MOST_MOVES; moves++) {
      const pointer = slot.page.view.getUint32(this.pages.checked(slot, 4).start, true);
      slot = await this.pages.slotAt(pointer, 0);
      if (ownerOf(slot.page) !== this.definition.page)
        throw damage(slot.page.number, 'should hold its rows, and does not');
      if (!slot.hasMoved) return new Row(this.pages, slot, pointer);
    }
    throw damage(first.page.number, 'is part of a loop of pages');
  }
}
