import { asNumber } from '../convert.js';
import { caseOf, derived, quoteText, refuse, reusing, type Typed } from '../typed.js';

const PIECE = /"[^"]*"|\\.|./gsu;
const isPlaceholder = (piece: string): boolean => piece === '0' || piece === '#';
const literalOf = (pieces: readonly string[]): string =>
  pieces.map((piece) => piece.replace(/^"(.*)"$|^\\(.)$/su, '$1$2')).join('');
const zerosIn = (places: readonly string[]): number => places.filter((piece) => piece === '0').length;

/** Writes digits with text between them, as in `(000) 000-0000`. The first place takes all that the others leave. */
function spacedDigits(number: string, pieces: readonly string[]): string[] {
  let left = zerosIn(pieces);
  const padded = `printf('%0${left}d', ${number})`;
  return pieces.map((piece, index) => {
    if (piece !== '0') return quoteText(literalOf([piece]));
    return index === 0 ? `substr(${padded}, 1, length(${padded}) - ${--left})` : `substr(${padded}, -${left--}, 1)`;
  });
}

function wholePart(number: string, pieces: readonly string[], pattern: string): string[] {
  if (pieces.some((piece) => !isPlaceholder(piece) && piece !== ','))
    return pieces.includes('#') ? refuse(`The format "${pattern}" has no translation.`) : spacedDigits(number, pieces);
  const least = pieces.includes('0') ? pieces.slice(pieces.indexOf('0')).filter(isPlaceholder).length : 0;
  const digits = `printf('%${pieces.includes(',') ? ',' : ''}.${least}d', ${number})`;
  return [least === 0 ? `ltrim(${digits}, '0')` : digits];
}

/** Writes a number without its sign, by one section of a pattern. `shown` is the number of its last place. */
function section(number: string, pieces: readonly string[], pattern: string): { sql: string; shown: string } {
  const isNumeral = (piece: string): boolean => isPlaceholder(piece) || piece === '.';
  if (!pieces.some(isPlaceholder)) return { sql: quoteText(literalOf(pieces)), shown: `abs(${number})` };
  const [first, last] = [pieces.findIndex(isNumeral), pieces.findLastIndex(isNumeral)];
  const body = pieces.slice(first, last + 1);
  const point = body.includes('.') ? body.indexOf('.') : body.length;
  const [whole, fraction] = [body.slice(0, point), body.slice(point + 1)];
  if (
    !fraction.every(isPlaceholder) ||
    /e[+-]/i.test(body.join('')) ||
    pieces[last + 1] === ',' ||
    whole.at(-1) === ','
  )
    refuse(`The format "${pattern}" has no translation.`);
  const scale = 10 ** fraction.length;
  // Unlike Round, this takes a half away from zero.
  const shown = `CAST(round(abs(${number}) * ${scale * (pieces.includes('%') ? 100 : 1)}, 6) + 0.5 AS INTEGER)`;
  const decimals = `printf('%0${fraction.length}d', ${shown} % ${scale})`;
  const fixed = fraction.lastIndexOf('0') + 1;
  const terms = [
    quoteText(literalOf(pieces.slice(0, first))),
    ...wholePart(scale === 1 ? shown : `${shown} / ${scale}`, whole, pattern),
    point < body.length ? "'.'" : "''",
    fixed > 0 ? `substr(${decimals}, 1, ${fixed})` : "''",
    fixed < fraction.length ? `rtrim(substr(${decimals}, ${fixed + 1}), '0')` : "''",
    quoteText(literalOf(pieces.slice(last + 1))),
  ];
  return { sql: terms.filter((term) => term !== "''").join(' || '), shown };
}

/** Writes a number by a pattern such as `#,##0.00`. Further sections are for negative numbers, zero and Null. */
export function formatNumber(given: Typed, pattern: string): Typed {
  const sections: string[][] = [[]];
  for (const piece of pattern.match(PIECE) ?? []) {
    if (piece === ';') sections.push([]);
    else sections.at(-1)?.push(piece);
  }
  const [positive = [], negative = [], zero = [], none] = sections;
  return reusing(asNumber(given), ({ sql: number }) => {
    const usual = section(number, positive, pattern);
    const own = (pieces: readonly string[], otherwise: string): string =>
      pieces.length > 0 ? section(number, pieces, pattern).sql : otherwise;
    const branches: [string, string][] = [[`${number} IS NULL`, quoteText(literalOf(none ?? []))]];
    if (zero.length > 0) branches.push([`${usual.shown} = 0`, own(zero, usual.sql)]);
    // What rounds to zero has no sign.
    branches.push([`${number} < 0 AND ${usual.shown} > 0`, own(negative, `'-' || ${usual.sql}`)]);
    return derived('text', caseOf(branches, usual.sql), given);
  });
}
