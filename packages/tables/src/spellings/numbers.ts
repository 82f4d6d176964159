import { parseNumber } from '@listport/core/adapter-kit';
import type { Reading, Spelling } from './spelling.js';

// More digits than a spreadsheet keeps make an account number, not an amount.
const MOST_WHOLE_DIGITS = 15;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|kr\.?|zł|Kč|CHF|EUR|GBP|USD`;
// -$5, $-5, 5 €, 12%. The digits are looked at afterwards.
const AMOUNT = new RegExp(
  String.raw`^([-−+]?)(?:(${CURRENCY})\s?)?([-−]?)([\d.,](?:.*\d)?)(?:\s?(${CURRENCY}|%))?$`,
  'u',
);
const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d)`;
const IP_ADDRESS = new RegExp(String.raw`^(?:${BYTE}|\d\d?)(?:\.${BYTE}){3}$`);

/** `isLenient` is for a column that the user calls a number: it also takes `+5` and `007`. */
export function numberSpelling(choice: 'point' | 'comma', isLenient: boolean): Spelling {
  const [mark, rival] = choice === 'point' ? ['.', ','] : [',', '.'];
  const whole = String.raw`${isLenient ? '\\d*' : '0|[1-9]\\d*|'}|[1-9]\d{0,2}([${rival}' \u00a0\u202f’])\d{3}(?:\2\d{3})*`;
  const digits = new RegExp(String.raw`^(${whole})(?:[${mark}](\d+))?([eE][+-]\d{1,3})?$`);

  const parse = (text: string): Reading | undefined => {
    // Accountants write a negative amount in brackets.
    const inBrackets = /^\((.*)\)$/.exec(text)?.[1];
    const [, sign = '', before, laterSign = '', body = '', after] = AMOUNT.exec(inBrackets ?? text) ?? [];
    const [, integer, groupMark, fraction, exponent = ''] = digits.exec(body) ?? [];
    if (integer === undefined || (before && after)) return undefined;
    const unit = before ?? after;
    const signs = [sign, laterSign, inBrackets].filter(Boolean).length;
    const bare = groupMark ? integer.replaceAll(groupMark, '') : integer;
    if (signs > 1) return undefined;
    if (!isLenient) {
      const isFootnote = inBrackets !== undefined && (unit ?? fraction ?? groupMark) === undefined;
      // No one who writes dollars or pounds first means 1.234 by $1,234.
      const isThousands = mark === ',' && /[$£¥]/.test(before ?? '') && fraction?.length === 3 && !groupMark;
      const isCode = sign === '+' || bare.length > MOST_WHOLE_DIGITS || IP_ADDRESS.test(text);
      if (isFootnote || isThousands || isCode) return undefined;
    }
    const power = Number(exponent.slice(1)) - (unit === '%' ? 2 : 0);
    const minus = signs === 1 && sign !== '+' ? '-' : '';
    const value = parseNumber(`${minus}${bare}${fraction ? `.${fraction}` : ''}${power ? `e${power}` : ''}`);
    return value && { value, unit, fraction: exponent ? undefined : fraction, groupMark };
  };
  return { kind: 'number', choice, parse };
}
