import { optionsIn, type Context, type FileInput } from '@listport/core/adapter-kit';
import { viewOf } from './cursor.js';
import { damage } from './damage.js';
import { pageCipher, wrongPassword } from './encryption/index.js';
import { readHeader, type Header } from './header.js';
import { PAGE_KIND, type Layout } from './layouts.js';
import { ACCDB_OPTIONS } from './options.js';
import { codePageReader, readUnicode, type TextReader } from './text.js';

export interface Page {
  number: number;
  bytes: Uint8Array;
  view: DataView;
}

/** The bytes of one row of a page. Long values and maps of pages are stored as such rows too. */
export interface Slot {
  page: Page;
  start: number;
  end: number;
  isDeleted: boolean;
  /** The row has outgrown its page, and this holds only a pointer to it. */
  hasMoved: boolean;
}

/** Pages are read in runs, as a table's mostly follow each other. */
const [PAGES_IN_RUN, RUNS_KEPT] = [16, 64];
const SLOT = { offset: 0x1fff, moved: 0x4000, deleted: 0x8000 };

/** The pages of a database. They are read on demand, and few are kept. */
export class Pages {
  readonly layout: Layout;
  readonly count: number;
  readonly text: TextReader;
  readonly #runs = new Map<number, { bytes: Uint8Array; pages: Page[] }>();

  private constructor(
    readonly input: FileInput,
    readonly header: Header,
    readonly decrypt: Awaited<ReturnType<typeof pageCipher>>,
    encoding: string | undefined,
  ) {
    this.layout = header.layout;
    this.count = Math.floor(input.size / this.layout.pageSize);
    this.text = this.layout.isJet3 ? codePageReader(header.codePage, encoding) : readUnicode;
  }

  static async open(input: FileInput, context: Context): Promise<Pages> {
    const { password, encoding } = optionsIn(ACCDB_OPTIONS, context);
    const header = await readHeader(input);
    const pages = new Pages(input, header, await pageCipher(header, password), encoding);
    const own = pages.textOf(header.password).replace(/\0.*/s, '');
    if (password && own && password !== own)
      throw wrongPassword('The password of an .mdb encrypts nothing, so the file also opens without one.');
    return pages;
  }

  textOf(bytes: Uint8Array): string {
    return this.text(bytes, 0, bytes.length);
  }

  async page(number: number): Promise<Page> {
    if (number >= this.count) throw damage(number, `is past the end of the file, which has ${this.count} pages`);
    const { pageSize } = this.layout;
    const first = number - (number % PAGES_IN_RUN);
    const run = this.#runs.get(first) ?? {
      bytes: await this.input.read(first * pageSize, PAGES_IN_RUN * pageSize),
      pages: [],
    };
    // A map keeps its order, so the run that was asked for longest ago comes first.
    this.#runs.delete(first);
    if (this.#runs.set(first, run).size > RUNS_KEPT) this.#runs.delete(this.#runs.keys().next().value!);
    return this.heldPage(number)!;
  }

  /** Returns a page if that needs no reading. */
  heldPage(number: number): Page | undefined {
    const [{ pageSize }, index] = [this.layout, number % PAGES_IN_RUN];
    const run = number < this.count ? this.#runs.get(number - index) : undefined;
    return (
      run &&
      (run.pages[index] ??= this.#decrypted(number, run.bytes.subarray(index * pageSize, (index + 1) * pageSize)))
    );
  }

  #decrypted(number: number, stored: Uint8Array): Page {
    const bytes = this.decrypt && number > 0 ? this.decrypt(number, stored) : stored;
    return { number, bytes, view: viewOf(bytes) };
  }

  slotCount({ number, view }: Page): number {
    const { rowCountAt, pageSize } = this.layout;
    const count = view.getUint16(rowCountAt, true);
    if (rowCountAt + 2 + count * 2 > pageSize) throw damage(number, `claims ${count} rows`);
    return count;
  }

  /** Rows fill a page from its end, so each ends where the one before it starts. */
  slot(page: Page, index: number): Slot {
    const { rowCountAt, pageSize } = this.layout;
    if (index >= this.slotCount(page)) throw damage(page.number, `has no row ${index}`);
    const entry = page.view.getUint16(rowCountAt + 2 + index * 2, true);
    const start = entry & SLOT.offset;
    const end = index === 0 ? pageSize : page.view.getUint16(rowCountAt + index * 2, true) & SLOT.offset;
    return { page, start, end, isDeleted: (entry & SLOT.deleted) !== 0, hasMoved: (entry & SLOT.moved) !== 0 };
  }

  /** Returns a slot if it lies within its page and has some bytes. */
  checked(slot: Slot, least: number): Slot {
    const { page, start, end } = slot;
    if (start <= this.layout.rowCountAt || end > page.bytes.length || end - start < least)
      throw damage(page.number, 'has a row with impossible bounds');
    return slot;
  }

  /** A pointer has the number of a row in its low byte, and that of its page above. */
  async slotAt(pointer: number, least: number): Promise<Slot> {
    return this.slotIn(await this.page(pointer >>> 8), pointer, least);
  }

  slotIn(page: Page, pointer: number, least: number): Slot {
    if (page.bytes[0] !== PAGE_KIND.rows) throw damage(page.number, 'should hold rows, and does not');
    return this.checked(this.slot(page, pointer & 0xff), least);
  }
}
