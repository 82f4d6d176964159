// A guess is certain, or it is reported with the option that overrules it.
import type { Context } from '@listport/core/adapter-kit';
import { FIRST_SHORT_YEAR } from '../spellings/dates.js';
import type { Candidate, Example } from './candidate.js';
import { cellText } from './cell.js';
import { columnTypeFlag, type ColumnType } from './column-types.js';
import type { Grid } from './grid.js';
import type { ColumnGuess } from './infer.js';

const TYPE_OF_KIND = { number: 'number', date: 'date', boolean: 'yesno' } as const satisfies Record<string, ColumnType>;
const WAYS: Partial<Record<string, string>> = {
  dmy: 'the day first',
  mdy: 'the month first',
  point: 'a decimal point',
  comma: 'a decimal comma',
};

// Versions and clauses count up from 1, where prices end in .50 and .99.
const LARGEST_MINOR_VERSION = 40;
const AMOUNT_TITLE = /price|cost|amount|total|fee|rate|weight|preis|betrag|precio|importe|prix|montant/i;

/** Why a column that fits a type may not have it. */
interface Doubt {
  example: Example;
  /** Ends the sentence that starts with the example. */
  cause: string;
  remedy?: string;
}

function numberDoubt(
  { title, isStated }: ColumnGuess,
  candidate: Candidate,
  grid: Grid,
  { options }: Context,
): Doubt | undefined {
  const { first, units, fractionLengths, groupMarks, textLengths, currencies, spelling } = candidate;
  const example = first.any!;
  if (currencies.length > 1 || (units.has('%') && units.size > 1 && !isStated))
    return { example, cause: 'is among cells of other units' };
  if (isStated || !units.has('') || units.size > 1) return undefined;
  const isCounterLike = candidate.largestFraction <= LARGEST_MINOR_VERSION && !AMOUNT_TITLE.test(title);
  if (first.padded && isCounterLike && fractionLengths.size > 1 && groupMarks.size === 1 && groupMarks.has(undefined))
    return { example: first.padded, cause: 'could be a version or a clause, whose last zero counts' };
  const isCodeLike = groupMarks.has(' ') || (groupMarks.has('.') && example.text.length > '999.999'.length);
  if (isCodeLike && fractionLengths.size === 0 && textLengths.size === 1)
    return { example, cause: 'could be a telephone number or a code' };
  const isListLike = spelling.choice === 'comma' && Math.max(...fractionLengths) === 1 && grid.isCommaSeparated;
  if (isListLike && options.decimal === undefined)
    return {
      example: first.respelled ?? example,
      cause: 'could be a list',
      remedy: 'For numbers, add --decimal comma.',
    };
  return undefined;
}

function doubtAbout(guess: ColumnGuess, candidate: Candidate, grid: Grid, context: Context): Doubt | undefined {
  if (guess.given) return undefined;
  if (candidate.spelling.kind === 'number') return numberDoubt(guess, candidate, grid, context);
  const example = candidate.first.shortYear;
  if (!example || context.options.dateOrder !== undefined) return undefined;
  const remedy = 'For dates, say their order with --date-order dmy, mdy or ymd.';
  return { example, cause: 'could be a code, or a date of either century', remedy };
}

class Settler {
  constructor(
    readonly grid: Grid,
    readonly context: Context,
  ) {}

  warn(guess: ColumnGuess, { text, line }: Example, rest: string, remedy: string): void {
    const place = { ...this.grid.place, line };
    this.context.report('value-ambiguous', `"${text}" in "${guess.title}" ${rest}.`, { place, remedy });
  }

  keepAsText(guess: ColumnGuess, { example, cause, remedy }: Doubt): void {
    const type = TYPE_OF_KIND[guess.chosen?.spelling.kind ?? 'number'];
    const flag = columnTypeFlag(guess.title, type);
    this.warn(guess, example, `${cause}, so the column is kept as text`, remedy ?? `To convert it, add ${flag}.`);
    guess.candidates = [];
  }

  dropIfDoubtful(guess: ColumnGuess): void {
    const { chosen } = guess;
    if (!chosen) return;
    const doubt = doubtAbout(guess, chosen, this.grid, this.context);
    if (doubt) this.keepAsText(guess, doubt);
    else if (chosen.spelling.kind === 'boolean' && !chosen.traits.has('sure') && !guess.given) guess.candidates = [];
  }

  /** Chooses between two spellings by what the other columns show, or by the separator, or else keeps the text. */
  choose(guess: ColumnGuess, example: Example, settled: readonly ColumnGuess[]): void {
    const choices = guess.candidates.map(({ spelling }) => spelling.choice ?? '');
    const flag = guess.chosen?.spelling.kind === 'date' ? '--date-order' : '--decimal';
    const remedy = `Say which with ${choices.map((choice) => `${flag} ${choice}`).join(' or ')}.`;
    const cause = `can be read with ${choices.map((choice) => WAYS[choice]).join(' or with ')}`;
    const witnesses = settled.filter(({ chosen }) => choices.includes(chosen?.spelling.choice ?? ''));
    const shown = new Set(witnesses.map(({ chosen }) => chosen?.spelling.choice));
    // Read so, 1.234 is written as 1.234 again, and 1.000 is not.
    const isHarmless = this.grid.impliesPoint && example.text.includes('.') && !guess.chosen?.first.padded;
    const [choice] = shown.size === 0 && isHarmless && choices.includes('point') ? ['point'] : shown;
    const taken = guess.candidates.find(({ spelling }) => spelling.choice === choice);
    if (!taken || shown.size > 1 || (taken.first.shortYear && !guess.given)) {
      this.keepAsText(guess, { example, cause, remedy });
      return;
    }
    guess.candidates = [taken];
    const reason = witnesses[0] ? `as "${witnesses[0].title}" has it` : 'as is usual with this separator';
    this.warn(guess, example, `${cause}. It is read with ${WAYS[choice ?? '']}, ${reason}`, remedy);
  }

  /** Keeps a column as text if two of its cells that differ would become one value. */
  async keepCellsApart(): Promise<void> {
    const columns = this.grid.guesses
      .map((guess, index) => ({ guess, index, read: guess.reader(), texts: new Map<unknown, string>() }))
      .filter(({ guess }) => !guess.given && guess.chosen?.first.respelled);
    for await (const { cells, line } of columns.length > 0 ? this.grid.rows : []) {
      for (const { guess, index, read, texts } of columns) {
        const [value, text] = [guess.chosen && read(cells[index])?.value, cellText(cells[index]).trim()];
        if (value === undefined) continue;
        const other = texts.get(value) ?? text;
        texts.set(value, text);
        if (other !== text)
          this.keepAsText(guess, { example: { text, line }, cause: `would become the same value as "${other}"` });
      }
    }
  }

  reportOutcome(guess: ColumnGuess): void {
    const { chosen, title, given } = guess;
    if (!chosen) return;
    const { place } = this.grid;
    const shortYear = chosen.first.shortYear ?? chosen.first.namedShortYear;
    if (shortYear) {
      const rest = `has no century, so its years are read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}`;
      this.warn(guess, shortYear, rest, `Write the years in full, or add ${columnTypeFlag(title, 'text')}.`);
    }
    if (chosen.misfit) {
      const message = `"${chosen.misfit.text}" in "${title}" is not of the type ${given}. Such cells are kept as text.`;
      const count = guess.filled - chosen.fits;
      this.context.report('value-unparsed', message, { place: { ...place, line: chosen.misfit.line }, count });
    }
    if (chosen.currencies.length > 0) {
      const message = `"${title}" is read as amounts, without the sign ${chosen.currencies.join(' or ')}.`;
      this.context.report('value-read', message, { place, remedy: `${columnTypeFlag(title, 'text')} keeps it.` });
    }
  }
}

/** Settles the type of each column of a sheet, and reports each guess that is not certain. */
export async function settleColumns(grid: Grid, context: Context): Promise<void> {
  const settler = new Settler(grid, context);
  for (const guess of grid.guesses) guess.finish();
  for (const guess of grid.guesses.filter(({ ambiguous }) => !ambiguous)) settler.dropIfDoubtful(guess);
  const settled = grid.guesses.filter(({ candidates, filled }) => candidates.length === 1 && filled > 0);
  for (const guess of grid.guesses) if (guess.ambiguous) settler.choose(guess, guess.ambiguous, settled);
  await settler.keepCellsApart();
  for (const guess of grid.guesses) settler.reportOutcome(guess);
}
