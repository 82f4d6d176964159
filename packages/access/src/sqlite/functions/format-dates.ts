import { MONTHS } from '../convert.js';
import { derived, quoteText, refuse, reusing, type Typed } from '../typed.js';
import { dayOrDate, nameAt, partOf, WEEKDAYS } from './dates.js';

const PIECE = /"[^"]*"|\\.|am\/pm|ampm|a\/p|yyyy|yy|y|m{1,4}|d{1,4}|ww|w|q|hh?|nn?|ss?|./gisu;
/** The pieces that SQLite writes just as Access does. */
const PADDED: Record<string, string> = { yyyy: '%Y', mm: '%m', dd: '%d', hh: '%H', nn: '%M', ss: '%S' };
const HALVES_OF_DAY = /^(am\/pm|ampm|a\/p)$/i;

/** After an hour, m and mm are minutes. */
function withMinutes(pieces: readonly string[]): string[] {
  let last = '';
  return pieces.map((piece) => {
    const isMinute = /^mm?$/i.test(piece) && /^h/i.test(last);
    if (/^[a-z]/i.test(piece)) last = piece;
    return isMinute ? 'n'.repeat(piece.length) : piece;
  });
}

function pieceOf(
  piece: string,
  date: Typed,
  hasHalves: boolean,
  week: readonly Typed[],
): { pattern: string } | { sql: string } {
  const code = piece.toLowerCase();
  const part = (interval: string): string => partOf(interval, date, ...week).sql;
  if (HALVES_OF_DAY.test(code)) {
    const [morning = '', evening = ''] = (code === 'ampm' ? 'AM/PM' : piece).split('/');
    return { sql: nameAt(`${part('h')} / 12 + 1`, [morning, evening], false) };
  }
  if (hasHalves && code.startsWith('h')) return { sql: `printf('%0${code.length}d', (${part('h')} + 11) % 12 + 1)` };
  if (Object.hasOwn(PADDED, code)) return { pattern: PADDED[code]! };
  if (code === 'yy') return { sql: `substr(strftime('%Y', ${date.sql}), 3)` };
  if (code.startsWith('mmm')) return { sql: nameAt(part('m'), MONTHS, code === 'mmm') };
  if (code.startsWith('ddd')) return { sql: nameAt(partOf('w', date).sql, WEEKDAYS, code === 'ddd') };
  if (/^([ymdqhns]|ww?)$/.test(code)) return { sql: part(code) };
  return { pattern: piece.replace(/^"(.*)"$|^\\(.)$/su, '$1$2').replaceAll('%', '%%') };
}

/** Writes a date by a pattern such as `d mmm yyyy`. `week` has the first day of the week and the first week. */
export function formatDate(given: Typed, pattern: string, week: readonly Typed[]): Typed {
  const pieces = withMinutes(pattern.match(PIECE) ?? []);
  if (/ddddd|ttttt/i.test(pattern) || pieces.some((piece) => /^[c;]$/i.test(piece)))
    refuse(`The format "${pattern}" has no translation.`);
  const hasHalves = pieces.some((piece) => HALVES_OF_DAY.test(piece));
  return reusing(dayOrDate(given), (date) => {
    // Each run of what strftime can write is one call. The first is there to give Null for Null.
    const terms: ({ pattern: string } | { sql: string })[] = [{ pattern: '' }];
    for (const term of pieces.map((piece) => pieceOf(piece, date, hasHalves, week))) {
      const last = terms.at(-1)!;
      if ('pattern' in term && 'pattern' in last) last.pattern += term.pattern;
      else terms.push(term);
    }
    const written = terms.map((term) => {
      if ('sql' in term) return term.sql;
      return term.pattern ? `strftime(${quoteText(term.pattern)}, ${date.sql})` : `substr(${date.sql}, 1, 0)`;
    });
    return derived('text', `(${written.join(' || ')})`, date);
  });
}
