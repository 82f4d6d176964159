import { baseLetter, equalityKeys, orderKeys, searchKeys, specialCharacters } from './collation.js';
import { asDate, asNumber, asText, isDate, parseAccessDate } from './convert.js';
import { derived, NULL, quoteText, refuse, type Typed } from './typed.js';

const isText = ({ type }: Typed): boolean => type === 'text' || type === 'variant';

/** Converts values to the type in which Access compares them. */
function comparable(values: readonly Typed[]): Typed[] {
  const known = values.filter(({ type }) => type !== 'null');
  if (known.some(isDate)) return values.map(asDate);
  if (known.every(({ type }) => type === 'binary' || type === 'variant')) return [...values];
  return values.map(known.every(isText) ? asText : asNumber);
}

/** Returns what is equal for two rows where Access finds their values equal. */
export function groupKey(value: Typed): string {
  if (isText(value)) return equalityKeys([value])[0]!;
  return isDate(value) ? asDate(value).sql : value.sql;
}

/** Returns the keys by which a value sorts. Yes comes before No. */
export function sortKeys(value: Typed): string[] {
  if (value.type === 'text') return [...new Set([orderKeys([value])[0]!, groupKey(value)])];
  return [value.type === 'boolean' ? asNumber(value).sql : groupKey(value)];
}

/** Returns the sides of a test for equality. */
export function equalSides(values: readonly Typed[]): string[] {
  const sides = comparable(values);
  return sides.some(isText) ? equalityKeys(sides) : sides.map(({ sql }) => sql);
}

export function compare(operator: string, left: Typed, right: Typed): Typed {
  const sides = comparable([left, right]);
  let [a, b] = equalSides(sides);
  if (operator !== '=' && operator !== '<>' && sides.every(({ type }) => type === 'text')) {
    const [first, second] = orderKeys(sides);
    if (first !== a || second !== b) [a, b] = [`(${first}, ${a})`, `(${second}, ${b})`];
  }
  return derived('boolean', `(${a} ${operator} ${b})`, left, right);
}

/** Access takes the two bounds in either order. */
export function between(value: Typed, first: Typed, second: Typed): Typed {
  const within = (least: Typed, most: Typed): string =>
    `(${compare('>=', value, least).sql} AND ${compare('<=', value, most).sql})`;
  const [, a, b] = comparable([value, first, second]) as [Typed, Typed, Typed];
  if (a.constant === undefined || b.constant === undefined || a.type === 'text')
    return derived('boolean', `(${within(first, second)} OR ${within(second, first)})`, value, first, second);
  return derived('boolean', a.constant <= b.constant ? within(first, second) : within(second, first), value);
}

export function among(value: Typed, options: readonly Typed[]): Typed {
  const [own, ...others] = equalSides([value, ...options]);
  return derived(
    'boolean',
    `(${own} IN (${others.map((sql) => sql.replace(/ COLLATE NOCASE$/, '')).join(', ')}))`,
    value,
    ...options,
  );
}

/** Says whether a constant text is a date, for `IsDate`. */
export const isDateText = (text: string): boolean => parseAccessDate(text) !== undefined;

const bothCases = (character: string): string[] =>
  [character, character.toLowerCase(), character.toUpperCase()].filter((each) => each.length === character.length);

/** Writes a set of characters for GLOB, which has no escapes: `]` must come first, `-` last, and `^` anywhere but first. */
function globSet(characters: readonly string[], isNegated: boolean = false): string {
  const rank = (character: string): number => ({ ']': 0, '^': 2, '-': 3 })[character] ?? 1;
  const sorted = [...new Set(characters)].sort((a, b) => rank(a) - rank(b));
  if (!isNegated && sorted.length === 1 && !'*?['.includes(sorted[0]!)) return sorted[0]!;
  if (!isNegated && sorted[0] === '^') sorted.reverse();
  return `[${isNegated ? '^' : ''}${sorted.join('')}]`;
}

/** A range such as `a-e` holds what sorts between its ends, and so holds é too. */
function membersOf(list: string, special: readonly string[]): string[] {
  const candidates = [...Array.from({ length: 95 }, (_, code) => String.fromCharCode(code + 32)), ...special];
  const key = (character: string): string => baseLetter(character)[0] ?? character;
  return [...list.matchAll(/(.)-(.)|./gsu)].flatMap(([one, first, last]) =>
    first && last ? candidates.filter((each) => key(each) >= key(first) && key(each) <= key(last)) : bothCases(one),
  );
}

function globOf(pattern: string, isAnsi: boolean, special: readonly string[]): string {
  const wildcards: Record<string, string> = isAnsi ? { '%': '*', _: '?' } : { '*': '*', '?': '?', '#': '[0-9]' };
  return pattern.replace(/\[([!^]?)([^\]]*)\]|./gsu, (piece, sign: string | undefined, list: string | undefined) => {
    if (list === undefined)
      return piece === '['
        ? refuse(`The pattern "${pattern}" has a [ with no ].`)
        : (wildcards[piece] ?? globSet(bothCases(piece)));
    const isNegated = list !== '' && (sign === '!' || (isAnsi && sign === '^'));
    const members = membersOf(isNegated ? list : sign + list, special);
    return members.length === 0 ? '' : globSet(members, isNegated);
  });
}

/** `Like` has the wildcards `*`, `?`, `#` and `[a-z]`. `ALike` has SQL's `%` and `_`. */
export function like(given: Typed, givenPattern: Typed, isAnsi: boolean): Typed {
  const [text, pattern] = [asText(given), asText(givenPattern)];
  if (pattern.type === 'null') return { ...NULL, type: 'boolean' };
  if (pattern.constant !== undefined)
    return derived(
      'boolean',
      `(${text.sql} GLOB ${quoteText(globOf(String(pattern.constant), isAnsi, specialCharacters(text)))})`,
      text,
    );
  const [haystack, needle] = searchKeys([text, pattern]);
  if (isAnsi) return derived('boolean', `(${haystack} LIKE ${needle})`, text, pattern);
  const glob = `replace(replace(replace(${needle}, '[!', '[^'), '#', '[0-9]'), '[[0-9]]', '#')`;
  return derived('boolean', `(${haystack} GLOB ${glob})`, text, pattern);
}
