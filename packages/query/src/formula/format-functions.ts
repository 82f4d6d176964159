// The functions that write a number or a day for people, in the language of the web.
import { format, getLocale } from 'numfmt';
import { roundTo } from './number-functions.js';
import {
  FormulaError,
  rounded,
  toBoolean,
  toNumber,
  toText,
  toWhole,
  type FormulaFunction,
  type Scalar,
  type Surroundings,
} from './scalars.js';

/** The letters that stand for year, month, day and hour in a pattern, by the primary language of a locale ID. */
const DATE_LETTERS: Readonly<Record<number, string>> = {
  0x05: 'rmdh', // Czech
  0x06: 'åmdt', // Danish
  0x07: 'jmth', // German
  0x0a: 'amdh', // Spanish
  0x0b: 'vkpt', // Finnish
  0x0c: 'amjh', // French
  0x0e: 'éhnó', // Hungarian
  0x10: 'amgh', // Italian
  0x13: 'jmdu', // Dutch
  0x14: 'åmdt', // Norwegian
  0x15: 'rmdg', // Polish
  0x16: 'amdh', // Portuguese
  0x19: 'гмдч', // Russian
  0x1d: 'åmdt', // Swedish
};
const ENGLISH_LETTERS = 'ymdh';
// What a pattern shows as it is, and its words.
const UNTRANSLATED = /("[^"]*"|\\.|\[[^\]]*\]|AM\/PM|A\/P|General)/i;

/** Returns the library's name for a language: Windows' number for it, or else for its main country. */
function localeOf(language: number | undefined): string | undefined {
  if (language === undefined) return undefined;
  // The library takes numbers as well as tags, though its types name only tags.
  const candidates = [language, 0x400 | (language & 0x3ff)] as unknown as string[];
  return candidates.find((candidate) => getLocale(candidate));
}

const hasDecimalComma = (language: number): boolean => getLocale(localeOf(language) ?? 'en')?.decimal === ',';

const UNITED_STATES = 1033;
const DAY_FIRST = /^\s*(\d\d?)([./-])(\d\d?)\2(\d{4}|\d\d)(?=\s|$)/;
const DECIMAL_COMMA = /^\s*[-+]?(\d+|\d{1,3}([. \u00a0]\d{3})+)(,\d+)?\s*%?\s*$/;

/** Respells a number or a day that is typed in a web's own language, as it is typed in the United States. */
export function typedInEnglish(value: Scalar, { language = UNITED_STATES }: Surroundings): Scalar {
  if (typeof value !== 'string' || language === UNITED_STATES) return value;
  if (hasDecimalComma(language) && DECIMAL_COMMA.test(value)) return value.replace(/[. \u00a0]/g, '').replace(',', '.');
  return value.replace(DAY_FIRST, '$3/$1/$4');
}

/** Turns a pattern in a web's own letters and signs into English ones. A pattern that is English already stays so. */
function inEnglish(pattern: string, language: number): string {
  const letters = DATE_LETTERS[language & 0x3ff] ?? ENGLISH_LETTERS;
  const pieces = pattern.split(UNTRANSLATED);
  const code = pieces.filter((_, index) => index % 2 === 0).join('');
  // `0.00` and `#,##0` can only be English. `#.##0,00` and `0,000` are the language's own.
  const isOwnNumber = hasDecimalComma(language) && !/0\.[#0]|#,##[#0]/.test(code);
  const numberSigns = (piece: string): string =>
    isOwnNumber ? piece.replace(/(?<=[#0])[,. \u00a0](?=[#0])/g, (sign) => (sign === ',' ? '.' : ',')) : piece;
  // In a day a dot or a comma is only itself, and must not become the language's decimal sign.
  const dateLetters = (piece: string): string =>
    piece
      .replace(/\p{L}/gu, (letter) => ENGLISH_LETTERS[letters.indexOf(letter.toLowerCase())] ?? letter)
      .replace(/[.,]/g, '\\$&');
  const translate = (piece: string): string => (/[#0]/.test(code) ? numberSigns(piece) : dateLetters(piece));
  return pieces.map((piece, index) => (index % 2 === 0 ? translate(piece) : piece)).join('');
}

function formatted(pattern: string, value: number | string, { language }: Surroundings): string {
  return format(pattern, value, { leap1900: false, locale: localeOf(language), nbsp: false });
}

/** Text that reads as a number is formatted as that number. Other text, and yes or no, stay as they are. */
function formattable(value: Scalar | undefined): number | string {
  try {
    return typeof value === 'boolean' ? toText(value) : rounded(toNumber(value));
  } catch (error) {
    if (error instanceof FormulaError) return toText(value);
    throw error;
  }
}

function fixed([value, places = 2, hasNoCommas = false]: Scalar[], sign: string, surroundings: Surroundings): string {
  const count = Math.min(toWhole(places), 30);
  const digits = `${sign}${toBoolean(hasNoCommas) ? '0' : '#,##0'}${count > 0 ? `.${'0'.repeat(count)}` : ''}`;
  return formatted(sign ? `${digits};(${digits})` : digits, roundTo(toNumber(value), count), surroundings);
}

export const FORMAT_FUNCTIONS: Readonly<Record<string, FormulaFunction>> = {
  TEXT([value, pattern], surroundings) {
    const given = toText(pattern).slice(0, 255);
    const { language } = surroundings;
    return given === ''
      ? ''
      : formatted(language ? inEnglish(given, language) : given, formattable(value), surroundings);
  },
  FIXED: (args, surroundings) => fixed(args, '', surroundings),
  DOLLAR: (args) => fixed(args.slice(0, 2), '$', {}),
  USDOLLAR: (args) => fixed(args.slice(0, 2), '$', {}),
};
