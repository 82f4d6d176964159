import type { Value } from '../model/values.js';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
/** The form that `canonicalDecimal` gives, which most numbers have already. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/;
/** A double holds any number of so many digits. */
const SURE_LENGTH = 15;

/** Writes a number exactly, with no exponent and no needless zeros. Returns `undefined` for other text. */
export function canonicalDecimal(text: string): string | undefined {
  if (PLAIN_NUMBER.test(text) && text !== '-0') return text;
  const match = NUMBER.exec(text.trim());
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  let end = digits.length;
  while (end > Math.max(point, 0) && digits[end - 1] === '0') end--;
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(point, 0), end);
  const magnitude = after ? `${before}.${after}` : before;
  return sign === '-' && magnitude !== '0' ? `-${magnitude}` : magnitude;
}

/** Parses a number. It becomes a decimal if `exact` is set, or if a double would lose digits. */
export function parseNumber(text: string, exact: boolean = false): Value | undefined {
  const number = Number(text);
  if (!exact && text.length <= SURE_LENGTH && PLAIN_NUMBER.test(text) && text !== '-0')
    return { type: 'number', value: number };
  if (!exact && String(number) === text && Number.isFinite(number)) return { type: 'number', value: number };
  const decimal = canonicalDecimal(text);
  if (decimal === undefined) return undefined;
  const fits = !exact && canonicalDecimal(String(number)) === decimal;
  return fits ? { type: 'number', value: number + 0 } : { type: 'decimal', value: decimal };
}

/** Parses the spellings of yes and no that SharePoint, Access and spreadsheets use. */
export function parseBoolean(text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === '1' || word === '-1' || word === 'yes') return true;
  return word === 'false' || word === '0' || word === 'no' ? false : undefined;
}

/** Parses a finite number, or returns `undefined`. */
export function numberOf(text: string | undefined): number | undefined {
  return text !== undefined && NUMBER.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}
