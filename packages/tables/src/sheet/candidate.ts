import { formatValue, type Field } from '@listport/core';
import type { Reading, Spelling } from '../spellings/spelling.js';
import { cellText, LOCAL_CURRENCY, type Cell } from './cell.js';

/** A cell that shows something about its column. */
export interface Example {
  text: string;
  line: number;
}

/** One spelling that a column may have, and what its cells look like when they are read that way. */
export class Candidate {
  fits = 0;
  /** The largest of the numbers after the decimal mark: 10 for 4.10. */
  largestFraction = 0;
  /** The first cell that it cannot read. */
  misfit: Example | undefined;
  /** The first cell of each kind that bears on the column's type, or casts doubt on it. */
  readonly first: Partial<Record<'any' | 'shortYear' | 'namedShortYear' | 'padded' | 'respelled', Example>> = {};
  /** The units of the cells. The empty one stands for none. */
  readonly units = new Set<string>();
  readonly fractionLengths = new Set<number>();
  readonly groupMarks = new Set<string | undefined>();
  readonly textLengths = new Set<number>();
  readonly traits = new Set<'fraction' | 'exact' | 'time' | 'sure'>();

  /** `readsText` has it read the cells that a workbook marks as text, too. */
  constructor(
    readonly spelling: Spelling,
    readonly readsText: boolean,
  ) {}

  read(cell: NonNullable<Cell>): Reading | undefined {
    if (typeof cell === 'string') return this.spelling.parse(cell.trim());
    const { unit, ...value } = cell;
    if ((value.type === 'decimal' ? 'number' : value.type) === this.spelling.kind) return { value, unit };
    return this.readsText ? this.spelling.parse(cellText(cell).trim()) : undefined;
  }

  add(cell: NonNullable<Cell>, line: number): Reading | undefined {
    const reading = this.read(cell);
    const example = { text: cellText(cell).trim(), line };
    if (!reading) {
      this.misfit ??= example;
      return undefined;
    }
    const { value, unit = '', fraction, groupMark, shortYear } = reading;
    this.fits++;
    this.first.any ??= example;
    this.units.add(unit);
    this.groupMarks.add(groupMark);
    this.textLengths.add(example.text.length);
    this.largestFraction = Math.max(this.largestFraction, Number(fraction ?? 0));
    if (fraction) this.fractionLengths.add(fraction.length);
    if (fraction && fraction.length > 1 && fraction.endsWith('0')) this.first.padded ??= example;
    if (shortYear) this.first[shortYear === 'named' ? 'namedShortYear' : 'shortYear'] ??= example;
    if (typeof cell === 'string' && example.text !== formatValue(value)) this.first.respelled ??= example;
    if (value.type === 'decimal') this.traits.add('exact');
    if (value.type === 'number' && !(Number.isInteger(value.value) && Math.abs(value.value) < 2 ** 31))
      this.traits.add('fraction');
    if (value.type === 'date' && (value.zone === 'utc' || /T(?!00:00:00$)/.test(value.value))) this.traits.add('time');
    // "NO" alone can be Norway.
    if (value.type === 'boolean' && example.text.toLowerCase() !== 'no') this.traits.add('sure');
    return reading;
  }

  /** The signs of currencies among the cells. */
  get currencies(): string[] {
    return [...this.units].filter((unit) => unit !== '' && unit !== '%' && unit !== LOCAL_CURRENCY);
  }

  get type(): Field['type'] {
    if (this.spelling.kind === 'date') return this.traits.has('time') ? 'dateTime' : 'date';
    if (this.spelling.kind === 'boolean') return 'boolean';
    if (this.currencies.length > 0 || this.units.has(LOCAL_CURRENCY)) return 'currency';
    if (this.traits.has('exact')) return 'decimal';
    return this.traits.has('fraction') || this.units.has('%') ? 'number' : 'integer';
  }
}
