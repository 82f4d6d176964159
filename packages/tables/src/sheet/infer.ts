import { canonicalDecimal, textValue, type FieldType, type Options, type Value } from '@listport/core/adapter-kit';
import { spellingsFor } from '../spellings/index.js';
import { Candidate, type Example } from './candidate.js';
import { cellText, type Cell } from './cell.js';
import { COLUMN_TYPES, type ColumnType } from './column-types.js';
import { needsArray, parseArray, splitSeveral } from './several.js';

const LONGEST_LINE = 255;

/** Works out the type of a column from its cells. It is text unless every cell fits one other type, or the user names one. */
export class ColumnGuess {
  filled = 0;
  /** The spellings that are still possible. The first is the one that is used. */
  candidates: Candidate[];
  /** The first cell that two of them read in different ways. */
  ambiguous: Example | undefined;
  /** Some cell's type is stated by the file, which is then no guess. */
  isStated = false;
  readonly #seen = new Set<'long' | 'array' | 'needless array' | 'plain' | 'semicolon'>();

  constructor(
    readonly title: string,
    readonly given: ColumnType | undefined,
    options: Options,
  ) {
    const spellings = given === 'text' ? [] : spellingsFor(options, given && COLUMN_TYPES[given]);
    this.candidates = spellings.map((spelling) => new Candidate(spelling, given !== undefined));
  }

  /** The spelling that is used, or nothing for text. */
  get chosen(): Candidate | undefined {
    return this.filled > 0 || this.given ? this.candidates[0] : undefined;
  }

  add(cell: Cell, line: number): void {
    const text = cellText(cell);
    if (text.length > LONGEST_LINE || /[\r\n]/.test(text)) this.#seen.add('long');
    if (cell === null || text.trim() === '') return;
    this.filled++;
    this.#noteArray(text);
    if (this.candidates.length === 0) return;
    this.isStated ||= typeof cell !== 'string' && cell.type !== 'text';
    const [first, second] = this.candidates.flatMap((candidate) => candidate.add(cell, line) ?? []);
    if (first && second && first.value.value !== second.value.value) this.ambiguous ??= { text, line };
    if (!this.given && this.candidates.some(({ misfit }) => misfit))
      this.candidates = this.candidates.filter(({ misfit }) => !misfit);
  }

  /** Ends the reading of cells. Of the spellings of a given type, those that fit most cells stay. */
  finish(): void {
    const most = Math.max(...this.candidates.map(({ fits }) => fits));
    this.candidates = this.candidates.filter(({ fits }) => fits === most);
    if (this.candidates.length < 2) this.ambiguous = undefined;
  }

  get fieldType(): FieldType {
    const { chosen, given } = this;
    if (!chosen) {
      if (this.#holdsChoices) return { type: 'choices', choices: [], fillIn: true };
      return { type: this.#seen.has('long') ? 'longText' : 'text' };
    }
    if (given === 'datetime') return { type: 'dateTime' };
    if (given === 'currency') return { type: 'currency' };
    if (given === 'percent' || chosen.units.has('%')) return { type: 'number', percent: true };
    return { type: given === 'number' && chosen.type === 'currency' ? 'number' : chosen.type } as FieldType;
  }

  /** Returns a reader of the column's cells, once its type is settled. */
  reader(): (cell: Cell | undefined) => Value | undefined {
    const { chosen, fieldType } = this;
    return (cell) => {
      const text = cellText(cell);
      if (!cell || text === '' || (fieldType.type === 'choices' && text.trim() === '')) return undefined;
      if (fieldType.type === 'choices') return { type: 'choices', value: splitSeveral(text) };
      if (!chosen) return textValue(text);
      const value = chosen.read(cell)?.value;
      if (!value) return text.trim() === '' ? undefined : textValue(text);
      if (value.type === 'number' && fieldType.type === 'currency')
        return { type: 'decimal', value: canonicalDecimal(String(value.value)) ?? '0' };
      const isDay = value.type === 'date' && fieldType.type === 'date';
      return isDay ? { type: 'date', value: value.value.replace(/T.*/, ''), zone: 'day' } : value;
    };
  }

  #noteArray(text: string): void {
    const parts = parseArray(text);
    if (parts) this.#seen.add(needsArray(parts) ? 'array' : 'needless array');
    else this.#seen.add(/;(?! )/.test(text) ? 'semicolon' : 'plain');
  }

  /** SharePoint writes each cell of several choices as an array. We write only those so that need it. */
  get #holdsChoices(): boolean {
    if (this.given || this.#seen.has('semicolon')) return false;
    return this.#seen.has('needless array') ? !this.#seen.has('plain') : this.#seen.has('array');
  }
}
