import type { Value } from '@listport/core';
import { damage } from './damage.js';
import type { ColumnDefinition } from './definition.js';
import { LongValue } from './long-values.js';
import type { Page, Pages, Slot } from './pages.js';
import { DECODERS, type Bytes } from './values.js';

/** A calculated value is wrapped: its length stands at this offset, and it follows. */
const CALCULATED_LENGTH_AT = 16;

/**
 * One row of a table. Its bytes are, in order: the number of its columns, those of fixed length, those that vary, the
 * offsets of the latter backwards, their number, and a bit for each column that is not null.
 * A row that is older than a column lacks it.
 */
export class Row {
  readonly page: Page;
  readonly #start: number;
  readonly #columnCount: number;
  readonly #maskAt: number;
  #offsets: number[] | undefined;

  constructor(
    readonly pages: Pages,
    readonly slot: Slot,
    /** Finds it again. */
    readonly pointer: number,
  ) {
    const { page, start, end } = pages.checked(slot, pages.layout.countSize);
    this.page = page;
    this.#start = start;
    this.#columnCount = this.#countAt(start);
    this.#maskAt = end - ((this.#columnCount + 7) >> 3);
    if (this.#maskAt < start + pages.layout.countSize) throw damage(page.number, 'has a row that is cut short');
  }

  /** Returns a column's value, or for a long one what reads it. */
  cell(column: ColumnDefinition): Value | LongValue | undefined {
    const { bytes, view } = this.page;
    const { number, result: type = column.type } = column;
    const isSet = number < this.#columnCount && ((bytes[this.#maskAt + (number >> 3)]! >> (number & 7)) & 1) === 1;
    // A yes or no has only that bit.
    if (type === 'yesno' && !column.isCalculated) return { type: 'boolean', value: isSet };
    if (!isSet) return undefined;
    let start: number | undefined, end: number | undefined;
    if (column.offset === undefined) {
      const offsets = (this.#offsets ??= this.#readOffsets());
      start = offsets[column.slot];
      end = offsets[column.slot + 1];
      if (start === undefined || end === undefined) return undefined;
    } else {
      start = this.#start + this.pages.layout.countSize + column.offset;
      end = start + column.length;
    }
    if (start > end || end > this.#maskAt) throw this.#misfit(column);
    if (type !== 'memo' && type !== 'oleobject') return this.decode(column, { bytes, view, start, end });
    return start === end ? undefined : new LongValue(this.pages, { bytes, view, start, end }, this.page.number);
  }

  /** Returns a column's value, even if it is long. */
  async value(column: ColumnDefinition): Promise<Value | undefined> {
    const cell = this.cell(column);
    return cell?.type === 'long' ? this.decode(column, cell.held() ?? (await cell.read())) : cell;
  }

  decode(column: ColumnDefinition, stored: Bytes): Value | undefined {
    const { type, result = type, isCalculated } = column;
    const decoder = DECODERS[isCalculated && result === 'decimal' ? 'calculatedDecimal' : result];
    let range = stored;
    if (isCalculated && stored.end - stored.start >= CALCULATED_LENGTH_AT + 4) {
      const start = stored.start + CALCULATED_LENGTH_AT + 4;
      range = { ...stored, start, end: Math.min(start + stored.view.getUint32(start - 4, true), stored.end) };
    }
    if (range.end - range.start >= decoder.size) return decoder.decode(range, column.scale, this.pages.text);
    if (isCalculated && range.end === range.start) return undefined;
    throw this.#misfit(column);
  }

  #misfit({ name }: ColumnDefinition): Error {
    return damage(this.page.number, `has a row whose "${name}" does not fit in it`);
  }

  #countAt(offset: number): number {
    return this.pages.layout.isJet3 ? this.page.view.getUint8(offset) : this.page.view.getUint16(offset, true);
  }

  /** Returns where each varying column starts, and where the last ends. */
  #readOffsets(): number[] {
    const { countSize, isJet3 } = this.pages.layout;
    const start = this.#start;
    const countAt = this.#maskAt - countSize;
    const count = this.#countAt(countAt);
    // Jet 3's offsets have one byte. A table of jumps names each column from which 256 more are to be added.
    const jumpBytes = isJet3 ? (this.slot.end - start - 1) >> 8 : 0;
    const firstAt = countAt - jumpBytes - countSize;
    if (firstAt - count * countSize < start) throw damage(this.page.number, 'has a row that is cut short');
    const jumps = Math.min(jumpBytes, (firstAt - start - count) >> 8);
    const offsets: number[] = [];
    for (let slot = 0, jumped = 0; slot <= count; slot++) {
      while (jumped < jumps && this.page.bytes[countAt - 1 - jumped] === slot) jumped++;
      offsets.push(start + this.#countAt(firstAt - slot * countSize) + jumped * 256);
    }
    return offsets;
  }
}
