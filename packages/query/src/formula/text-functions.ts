// The functions of text. They count from 1, and know the letters of every alphabet.
import { fail, toText, toWhole, type FormulaFunction, type Scalar } from './scalars.js';

/** The characters 128 to 159 of Windows-1252, which are not Unicode's. */
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const atLeast = (least: number, value: Scalar | undefined): number =>
  toWhole(value) < least ? fail('#VALUE!') : toWhole(value);

/** Changes the case letter by letter. One that would become two, as ß would, stays. */
function recase(text: string, change: (letter: string) => string): string {
  return [...text].map((letter) => (change(letter).length === letter.length ? change(letter) : letter)).join('');
}
const upper = (text: string): string => recase(text, (letter) => letter.toUpperCase());
const lower = (text: string): string => recase(text, (letter) => letter.toLowerCase());

function character(value: Scalar | undefined): string {
  const code = atLeast(1, value);
  return code > 255 ? fail('#VALUE!') : (WINDOWS_CHARACTERS[code - 128] ?? String.fromCharCode(code));
}

function codeOf(text: string): number {
  const [first = fail('#VALUE!')] = text;
  if (WINDOWS_CHARACTERS.includes(first)) return 128 + WINDOWS_CHARACTERS.indexOf(first);
  return first.charCodeAt(0) < 256 ? first.charCodeAt(0) : '?'.charCodeAt(0);
}

/** Finds a pattern in which `?` is any character, `*` any text, and `~` takes the meaning from either. */
function findPattern(pattern: string, text: string, from: number): number {
  const pieces: (string | undefined)[][] = [[]];
  for (const [token, escaped] of pattern.matchAll(/~([*?~])|[^]/g)) {
    if (token === '*') pieces.push([]);
    else pieces.at(-1)!.push(token === '?' ? undefined : (escaped ?? token));
  }
  // The first place of each piece leaves the most room for the rest, so nothing is tried twice.
  const starts: number[] = [];
  let at = from;
  for (const piece of pieces) {
    const fits = (start: number): boolean =>
      piece.every((unit, index) => unit === undefined || text[start + index] === unit);
    while (at + piece.length <= text.length && !fits(at)) at++;
    if (at + piece.length > text.length) return -1;
    starts.push(at);
    at += piece.length;
  }
  return starts[0]!;
}

function position(
  [wanted, within, start = 1]: Scalar[],
  find: (wanted: string, text: string, from: number) => number,
): number {
  const [text, from] = [toText(within), atLeast(1, start) - 1];
  const found = from > text.length ? -1 : find(toText(wanted), text, from);
  return found < 0 ? fail('#VALUE!') : found + 1;
}

function substitute([text, old, replacement, instance]: Scalar[]): string {
  if (toText(old) === '') return toText(text);
  const pieces = toText(text).split(toText(old));
  if (instance === undefined) return pieces.join(toText(replacement));
  const count = atLeast(1, instance);
  if (count >= pieces.length) return toText(text);
  return pieces.slice(0, count).join(toText(old)) + toText(replacement) + pieces.slice(count).join(toText(old));
}

const BY_CHARACTER: Record<string, FormulaFunction> = {
  LEN: ([text]) => toText(text).length,
  LEFT: ([text, count = 1]) => toText(text).slice(0, atLeast(0, count)),
  RIGHT: ([text, count = 1]) => toText(text).slice(Math.max(toText(text).length - atLeast(0, count), 0)),
  MID: ([text, start, count]) =>
    toText(text)
      .slice(atLeast(1, start) - 1)
      .slice(0, atLeast(0, count)),
  FIND: (args) => position(args, (wanted, text, from) => text.indexOf(wanted, from)),
  SEARCH: (args) => position(args, (wanted, text, from) => findPattern(lower(wanted), lower(text), from)),
  REPLACE([text, start, count, replacement]) {
    const from = atLeast(1, start) - 1;
    return toText(text).slice(0, from) + toText(replacement) + toText(text).slice(from + atLeast(0, count));
  },
};

export const TEXT_FUNCTIONS: Readonly<Record<string, FormulaFunction>> = {
  ...BY_CHARACTER,
  // LENB and its kin count bytes only in a web whose language has characters of two.
  ...Object.fromEntries(Object.entries(BY_CHARACTER).map(([name, call]) => [`${name}B`, call])),
  CONCATENATE: (args) => args.map(toText).join(''),
  EXACT: ([a, b]) => toText(a) === toText(b),
  UPPER: ([text]) => upper(toText(text)),
  LOWER: ([text]) => lower(toText(text)),
  PROPER: ([text]) => lower(toText(text)).replace(/(?<![\p{L}\p{M}])\p{L}/gu, upper),
  TRIM: ([text]) => toText(text).split(' ').filter(Boolean).join(' '),
  CLEAN: ([text]) => toText(text).replace(/[\0-\x1f]/g, ''),
  ASC: ([text]) => toText(text).replace(/[\uff01-\uff5e\u3000]/g, (wide) => wide.normalize('NFKC')),
  CHAR: ([code]) => character(code),
  CODE: ([text]) => codeOf(toText(text)),
  SUBSTITUTE: substitute,
  REPT: ([text, times]) =>
    toText(text).length * atLeast(0, times) > 32_767 ? fail('#VALUE!') : toText(text).repeat(toWhole(times)),
  T: ([value]) => (typeof value === 'string' ? value : ''),
};
