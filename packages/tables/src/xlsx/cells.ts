import { dateAt, numberOf, parseDate, textValue } from '@listport/core';
import { childOf, childrenOf, decodeName, textOf, type XmlElement } from '@listport/xml';
import type { Cell } from '../sheet/infer.js';
import { DAYS_BEFORE_1904, FIRST_TRUE_DAY, millisecondsOfSerial } from './format.js';
import { TEXT_FORMAT } from './styles.js';

/** What a cell's number format says of its value. A number of digits means that it is padded with zeros. */
export type Look = 'text' | 'date' | 'time' | number | undefined;

function lookOf(id: number, code: string | undefined): Look {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time';
    return id === TEXT_FORMAT
      ? 'text'
      : (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
        ? 'date'
        : undefined;
  }
  const bare = code.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|General/gi, '');
  if (/^00+$/.test(bare)) return bare.length;
  return bare === '@'
    ? 'text'
    : /[yd]/i.test(bare)
      ? 'date'
      : /[hs]/i.test(bare)
        ? 'time'
        : /m/i.test(bare)
          ? 'date'
          : undefined;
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
  // Text in a cell that is not marked as text is often a number or a date that was pasted in.
  return look === 'text' && text !== '' ? textValue(text) : text.trim();
}
