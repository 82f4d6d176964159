import { formatValue, textValue, type Field, type Value } from '@listport/core';
import type { Spelling } from './spellings.js';

/** A cell: text that may spell any type, a value whose type the file states, or nothing. */
export type Cell = string | Value | null;

export const cellText = (cell: Cell | undefined): string =>
  typeof cell === 'string' ? cell : formatValue(cell ?? undefined);

const kindOf = ({ type }: Value): string => (type === 'decimal' ? 'number' : type);

/** Works out the type of a column from its cells. It is text unless every cell fits one other type. */
export class ColumnGuess {
  filled = 0;
  /** The first cell that the remaining spellings read in different ways, with its line. */
  ambiguous: { text: string; line: number } | undefined;
  #spellings: Spelling[];
  readonly #seen = new Set<'long' | 'fraction' | 'large' | 'exact' | 'time'>();

  constructor(spellings: Spelling[]) {
    this.#spellings = spellings;
  }

  /** The choices that could be meant. There is one if the cells settle it. */
  get choices(): string[] {
    return this.#spellings.flatMap(({ choice }) => choice ?? []);
  }

  get kind(): Spelling['kind'] | undefined {
    return this.filled > 0 ? this.#spellings[0]?.kind : undefined;
  }

  add(cell: Cell, line: number): void {
    const text = cellText(cell);
    if (text.length > 255 || /[\r\n]/.test(text)) this.#seen.add('long');
    if (cell === null || (typeof cell === 'string' && text.trim() === '')) return;
    this.filled++;
    if (this.#spellings.length === 0) return;
    const values = this.#spellings.map((spelling) =>
      typeof cell === 'string' ? spelling.parse(text.trim()) : kindOf(cell) === spelling.kind ? cell : undefined,
    );
    this.#spellings = this.#spellings.filter((_, index) => values[index]);
    const [first, second] = values.filter((value) => value !== undefined);
    if (!second) this.ambiguous = undefined;
    else if (first?.value !== second.value) this.ambiguous ??= { text, line };
    for (const value of [first, second]) {
      if (value?.type === 'decimal') this.#seen.add('exact');
      if (value?.type === 'date' && value.zone !== 'day' && !value.value.endsWith('T00:00:00')) this.#seen.add('time');
      if (value?.type === 'date' && value.zone === 'utc') this.#seen.add('time');
      if (value?.type === 'number' && !(Number.isInteger(value.value) && Math.abs(value.value) < 2 ** 31))
        this.#seen.add('fraction');
    }
  }

  /** Settles an ambiguous column: by a choice that is known, or else as text. Says whether it was known. */
  settle(known: ReadonlySet<string>): boolean {
    const fitting = this.#spellings.filter(({ choice }) => known.has(choice ?? ''));
    this.#spellings = fitting.length === 1 ? fitting : [];
    return fitting.length === 1;
  }

  get type(): Field['type'] {
    if (this.kind === 'number')
      return this.#seen.has('exact') ? 'decimal' : this.#seen.has('fraction') ? 'number' : 'integer';
    if (this.kind === 'date') return this.#seen.has('time') ? 'dateTime' : 'date';
    return this.kind ?? (this.#seen.has('long') ? 'longText' : 'text');
  }

  value(cell: Cell | undefined): Value | undefined {
    if (cell === null || cell === undefined || cell === '') return undefined;
    if (!this.kind) return textValue(cellText(cell));
    const value = typeof cell === 'string' ? this.#spellings[0]?.parse(cell.trim()) : cell;
    return value?.type === 'date' && this.type === 'date'
      ? { type: 'date', value: value.value.replace(/T.*/, ''), zone: 'day' }
      : value;
  }
}
