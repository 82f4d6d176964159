import { asDate, asNumber, asText, ifNumeric, isDate } from '../convert.js';
import { caseOf, derived, refuse, textConstant, type Typed } from '../typed.js';
import { formatDate } from './format-dates.js';
import { formatNumber } from './format-numbers.js';
import { fixedNumber, fixedText, taking, type Functions, type SqlFunction } from './signature.js';
import { TEXT_FUNCTIONS } from './texts.js';

/** The named formats, as Windows has them for the US. */
const NAMED = new Map([
  ['long date', 'dddd, mmmm d, yyyy'],
  ['medium date', 'dd-mmm-yy'],
  ['short date', 'm/d/yyyy'],
  ['long time', 'h:nn:ss AM/PM'],
  ['medium time', 'hh:nn AM/PM'],
  ['short time', 'hh:nn'],
  ['currency', '$#,##0.00;($#,##0.00)'],
  ['fixed', '0.00'],
  ['standard', '#,##0.00'],
  ['percent', '0.00%'],
  ['yes/no', '"Yes";"Yes";"No"'],
  ['true/false', '"True";"True";"False"'],
  ['on/off', '"On";"On";"Off"'],
]);

/** Text that is no number stays as it is. */
function formatNumericText(text: Typed, pattern: string): Typed {
  const number = ifNumeric(text, (sql) => sql);
  return derived('text', caseOf([[`${number.sql} IS NOT NULL`, formatNumber(number, pattern).sql]], text.sql), text);
}

function formatted(value: Typed, given: string, week: readonly Typed[]): Typed {
  const name = given.toLowerCase();
  if (name === '' || name === '@' || name === '&') return asText(value);
  if (name === 'general date' || name === 'c') return asText(asDate(value));
  if (name === 'general number') return asText(asNumber(value));
  if (name === '>' || name === '<') return TEXT_FUNCTIONS[name === '>' ? 'ucase' : 'lcase']!.translate(value);
  const pattern = NAMED.get(name) ?? given;
  const bare = pattern.replace(/"[^"]*"|\\./gs, '');
  if (/[@&<>!*[]/.test(bare) || name === 'scientific' || name === 'euro')
    refuse(`The format "${given}" has no translation.`);
  if (!/[0#;]/.test(bare) && (isDate(value) || /[dmyqwhns]/i.test(bare))) return formatDate(value, pattern, week);
  return value.type === 'text' && value.constant === undefined
    ? formatNumericText(value, pattern)
    : formatNumber(value, pattern);
}

/** Format gives empty text for Null. */
function format(value: Typed, pattern: Typed = textConstant(''), ...week: Typed[]): Typed {
  const text = formatted(value, fixedText(pattern, 'The pattern of Format'), week);
  return { ...derived('text', `coalesce(${text.sql}, '')`, text, pattern), isNeverNull: true };
}

function withDecimals(pattern: (digits: string) => string): SqlFunction {
  return taking(1, 2, (value, given) => {
    const count = fixedNumber(given, 'The number of decimals', -1);
    const decimals = count === 0 ? '' : `.${'0'.repeat(count < 0 ? 2 : Math.min(count, 15))}`;
    return format(value, textConstant(pattern(`#,##0${decimals}`)));
  });
}

export const FORMAT_FUNCTIONS: Functions = {
  format: taking(1, 4, format),
  formatnumber: withDecimals((digits) => digits),
  formatpercent: withDecimals((digits) => `${digits}%`),
  formatcurrency: withDecimals((digits) => `$${digits};($${digits})`),
};
