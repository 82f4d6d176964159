import { dateAt, numberOf, parseDate, textValue } from '@listport/core/adapter-kit';
import { childOf, childrenOf, decodeName, textOf, type XmlElement } from '@listport/xml';
import { LOCAL_CURRENCY, type Cell } from '../sheet/cell.js';
import { DAYS_BEFORE_1904, FIRST_TRUE_DAY, millisecondsOfSerial } from './format.js';

/** What a cell's number format says of its value. A number of digits means that it is padded with zeros. */
export type Look = 'date' | 'time' | number | { unit: string } | undefined;

// [ECMA-376] part 1, 18.8.30
function builtInLook(id: number): Look {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(18, 21) || within(45, 47)) return 'time';
  if (within(14, 22) || within(27, 36) || within(50, 58)) return 'date';
  if (within(5, 8) || id === 42 || id === 44) return { unit: LOCAL_CURRENCY };
  return within(9, 10) ? { unit: '%' } : undefined;
}

function lookOf(id: number, code: string | undefined): Look {
  if (code === undefined) return builtInLook(id);
  const bare = code.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/^00+$/.test(bare)) return bare.length;
  if (/[yd]/i.test(bare)) return 'date';
  if (/[hs]/i.test(bare)) return 'time';
  if (/m/i.test(bare)) return 'date';
  // [$€-407] names a currency, and [$-407] only a language.
  const currency = /\[\$([^\]-]+)/.exec(code)?.[1] ?? /\p{Sc}/u.exec(code.replace(/\[[^\]]*\]|_./g, ''))?.[0];
  const unit = bare.includes('%') ? '%' : currency;
  return unit === undefined ? undefined : { unit };
}

/** Returns the look of each style of a workbook. */
export function readLooks(styles: XmlElement | undefined): Look[] {
  const codes = new Map(
    childrenOf(childOf(styles, 'numFmts')).map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return childrenOf(childOf(styles, 'cellXfs')).map(({ attributes }) =>
    lookOf(Number(attributes.numFmtId), codes.get(attributes.numFmtId)),
  );
}

/** Returns the text of a string, plain or in runs, without its reading aids. */
export function stringOf(source: XmlElement | undefined): string {
  return decodeName([source, ...childrenOf(source, 'r')].map((run) => textOf(childOf(run, 't')) ?? '').join(''));
}

function numberCell(number: number, look: Look, counts1904: boolean): Cell {
  if (look === 'time' && number >= 0) {
    const seconds = Math.round(number * 86_400);
    return textValue(
      [seconds / 3600, (seconds / 60) % 60, seconds % 60]
        .map((part) => String(Math.floor(part)).padStart(2, '0'))
        .join(':'),
    );
  }
  if (look === 'date' && number >= 0 && number < 3e6) {
    const serial = counts1904 ? number + DAYS_BEFORE_1904 : number + Number(number < FIRST_TRUE_DAY - 1);
    return dateAt(millisecondsOfSerial(serial), Number.isInteger(number) ? 'day' : 'local');
  }
  if (typeof look === 'object') return { type: 'number', value: number, unit: look.unit };
  const isPadded = typeof look === 'number' && Number.isInteger(number) && number >= 0 && String(number).length < look;
  return isPadded ? textValue(String(number).padStart(look, '0')) : { type: 'number', value: number };
}

export function readCell(
  source: XmlElement,
  strings: readonly string[],
  looks: readonly Look[],
  counts1904: boolean,
): Cell {
  const { t: type, s: style } = source.attributes;
  const [stored = '', look] = [textOf(childOf(source, 'v')), looks[Number(style ?? 0)]];
  const number = type === undefined || type === 'n' ? numberOf(stored) : undefined;
  if (number !== undefined) return numberCell(number, look, counts1904);
  if (type === 'b') return { type: 'boolean', value: stored === '1' || stored === 'true' };
  if (type === 'd') return parseDate(stored, 'local') ?? stored;
  const text =
    type === 's'
      ? (strings[Number(stored)] ?? '')
      : type === 'inlineStr'
        ? stringOf(childOf(source, 'is'))
        : decodeName(stored);
  return text === '' ? null : textValue(text);
}
