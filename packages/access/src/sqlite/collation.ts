// Access compares text without regard to case or to spaces at its end, and sorts É beside E. SQLite's NOCASE knows only
// A to Z, and a view can add no collation. So a view replaces the other letters, and only those that its columns hold.
import { quoteText, type Typed } from './typed.js';

/** Matches, as a GLOB pattern, the texts that NOCASE can get wrong. */
export const SPECIAL_TEXT_PATTERNS: readonly string[] = ['*[^ -~]*', "*['-]*", '* '];
/** More calls of replace than this would be nested too deeply for older releases of SQLite. */
const LONGEST_CHAIN = 8;
const LIGATURES: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ı: 'i',
};

const textsOf = (values: readonly Typed[]): string[] =>
  [...new Set(values.flatMap(({ texts = [] }) => texts))].flatMap((texts) => texts());
const isAscii = (character: string): boolean => character < '\x80';
const withAsciiLowered = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function charactersOf(texts: readonly string[]): string[] {
  const all = new Set<string>();
  for (const text of texts) for (const character of text) all.add(character);
  return [...all].sort();
}

/** Returns the characters beyond ASCII that some values can hold. */
export function specialCharacters(...values: readonly Typed[]): string[] {
  return charactersOf(textsOf(values)).filter((character) => !isAscii(character));
}

/** Replaces each of some characters by what `change` makes of it. */
export function withReplaced(
  { sql, isTotal }: Pick<Typed, 'sql' | 'isTotal'>,
  characters: readonly string[],
  change: (character: string) => string,
): string {
  const pairs = characters.map((from) => [from, change(from)] as const).filter(([from, to]) => from !== to);
  const looped = pairs.length > LONGEST_CHAIN && !isTotal ? pairs.filter(([, to]) => [...to].length === 1) : [];
  const chained = pairs
    .filter((pair) => !looped.includes(pair))
    .reduce((inner, [from, to]) => `replace(${inner}, ${quoteText(from)}, ${quoteText(to)})`, sql);
  if (looped.length === 0) return chained;
  const [from, to] = [0, 1].map(
    (side) => `substr(${quoteText(looped.map((pair) => pair[side]).join(''))}, "#n" + 1, 1)`,
  );
  const steps = `SELECT ${chained}, 0 UNION ALL SELECT replace("#text", ${from}, ${to}), "#n" + 1 FROM "#steps" WHERE "#n" < ${looped.length}`;
  return `(WITH RECURSIVE "#steps"("#text", "#n") AS (${steps}) SELECT "#text" FROM "#steps" WHERE "#n" = ${looped.length})`;
}

function lower(character: string): string {
  const lowered = character.toLowerCase();
  return lowered.length === character.length ? lowered : character;
}

/** Returns the capitals that NOCASE would tell from small letters, where that would change a result. */
function troublesomeCapitals(values: readonly Typed[], isWhole: boolean): string[] {
  let texts = textsOf(values);
  if (isWhole) {
    const spellings = new Map<string, Set<string>>();
    for (const text of texts.map((each) => each.trimEnd())) {
      const key = text.toLowerCase();
      spellings.set(key, (spellings.get(key) ?? new Set<string>()).add(withAsciiLowered(text)));
    }
    texts = [...spellings.values()].filter(({ size }) => size > 1).flatMap((twins) => [...twins]);
  }
  const characters = charactersOf(texts).filter((character) => !isAscii(character));
  return characters.filter((character) => lower(character) !== character && characters.includes(lower(character)));
}

/** Returns some texts in small letters, to search for one in another. Each keeps its length. */
export function searchKeys(values: readonly Typed[]): string[] {
  const capitals = troublesomeCapitals(values, false);
  return values.map((value) => `lower(${withReplaced(value, capitals, lower)})`);
}

function trimmedIfNeeded(values: readonly Typed[]): Typed[] {
  const hasSpaces = (value: Typed): boolean => textsOf([value]).some((text) => text.endsWith(' '));
  return values.map((value) =>
    hasSpaces(value) || (value.isReworked && value.texts?.length) ? { ...value, sql: `rtrim(${value.sql})` } : value,
  );
}

/** Returns, for each of some texts, what is equal where Access finds them equal. */
export function equalityKeys(values: readonly Typed[]): string[] {
  const capitals = troublesomeCapitals(values, !values.some(({ isReworked }) => isReworked));
  return trimmedIfNeeded(values).map((value) => `${withReplaced(value, capitals, lower)} COLLATE NOCASE`);
}

/** Returns the letter that Access sorts a character with. It passes over hyphens and apostrophes. */
export function baseLetter(character: string): string {
  if (character === '-' || character === "'") return '';
  const small = lower(character);
  // Only Latin and Greek letters sort with their bases: Й is no И.
  const base = /[\p{Script=Latin}\p{Script=Greek}]/u.test(small)
    ? small.normalize('NFD').replace(/\p{M}/gu, '')
    : small;
  return LIGATURES[base] ?? base;
}

/** Returns, for each of some texts, what sorts as Access sorts it. Texts that differ only in accents come out equal. */
export function orderKeys(values: readonly Typed[]): string[] {
  const characters = charactersOf(textsOf(values)).filter((each) => !isAscii(each) || baseLetter(each) === '');
  return trimmedIfNeeded(values).map((value) => `${withReplaced(value, characters, baseLetter)} COLLATE NOCASE`);
}
