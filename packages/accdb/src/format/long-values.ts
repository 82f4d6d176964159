import { readBytes } from '@listport/core/adapter-kit';
import { viewOf } from './cursor.js';
import { damage } from './damage.js';
import { ownerOf } from './page-maps.js';
import type { Page, Pages } from './pages.js';
import type { Bytes } from './values.js';

const HEADER_BYTES = 12;
const [IN_ROW, IN_ONE_PAGE, LENGTH] = [0x80000000, 0x40000000, 0x3fffffff];
/** "LVAL", which stands in the place of a page's owner. */
const LONG_VALUES = 0x4c41564c;

/** A memo or an OLE object. It lies in its row, in one row of another page, or in a chain of such rows. */
export class LongValue {
  readonly type = 'long';
  readonly size: number;
  readonly #inRow: Bytes | undefined;
  readonly #pointer: number;
  /** Each piece of a chain starts with a pointer to the next. */
  readonly #linkSize: number;

  constructor(
    readonly pages: Pages,
    { bytes, view, start, end }: Bytes,
    /** The page of its row. */
    readonly page: number,
  ) {
    if (end - start < HEADER_BYTES) throw damage(page, 'has a long value that is cut short');
    const [flags, first] = [view.getUint32(start, true), start + HEADER_BYTES];
    this.size = flags & IN_ROW ? Math.min(flags & LENGTH, end - first) : flags & LENGTH;
    this.#inRow = flags & IN_ROW ? { bytes, view, start: first, end: first + this.size } : undefined;
    this.#pointer = view.getUint32(start + 4, true);
    this.#linkSize = flags & IN_ONE_PAGE ? 0 : 4;
  }

  /** Returns its bytes if that needs no reading, as is so for most. */
  held(): Bytes | undefined {
    const page = this.#inRow || this.size === 0 ? undefined : this.pages.heldPage(this.#pointer >>> 8);
    const piece = page && this.#piece(page, this.#pointer, this.size);
    return piece && piece.end - piece.start === this.size ? piece : this.#inRow;
  }

  async *open(): AsyncGenerator<Uint8Array> {
    if (this.#inRow) {
      yield this.#inRow.bytes.subarray(this.#inRow.start, this.#inRow.end);
      return;
    }
    const seen = new Set<number>();
    let last = this.page;
    for (let pointer = this.#pointer, left = this.size; left > 0;) {
      if (pointer === 0) throw damage(last, 'ends a long value too soon');
      last = pointer >>> 8;
      if (seen.size === seen.add(pointer).size) throw damage(last, 'is part of a loop of pages');
      const { bytes, view, start, end } = this.#piece(await this.pages.page(last), pointer, left);
      pointer = this.#linkSize > 0 ? view.getUint32(start - this.#linkSize, true) : 0;
      left -= end - start;
      yield bytes.subarray(start, end);
    }
  }

  async read(): Promise<Bytes> {
    const bytes = await readBytes(this.open());
    return { bytes, view: viewOf(bytes), start: 0, end: bytes.length };
  }

  #piece(page: Page, pointer: number, most: number): Bytes {
    const slot = this.pages.slotIn(page, pointer, this.#linkSize);
    if (ownerOf(page) !== LONG_VALUES) throw damage(page.number, 'should hold long values, and does not');
    const start = slot.start + this.#linkSize;
    return { bytes: page.bytes, view: page.view, start, end: Math.min(slot.end, start + most) };
  }
}
