import { parseBoolean, type Options } from '@listport/core/adapter-kit';
import { dateSpelling, type DateOrder } from './dates.js';
import { numberSpelling } from './numbers.js';
import type { Reading, Spelling } from './spelling.js';

function booleanSpelling(isLenient: boolean): Spelling {
  const parse = (text: string): Reading | undefined => {
    if (!isLenient && !/^(true|false|yes|no)$/i.test(text)) return undefined;
    const value = parseBoolean(text.replace(/^y$/i, 'yes').replace(/^n$/i, 'no'));
    return value === undefined ? undefined : { value: { type: 'boolean', value } };
  };
  return { kind: 'boolean', parse };
}

/** Returns the spellings to try, given the options that settle which of two is meant, and the kind if the user names it. */
export function spellingsFor({ dateOrder, decimal }: Options, kind?: Spelling['kind']): Spelling[] {
  const isLenient = kind !== undefined;
  const marks = (['point', 'comma'] as const).filter((mark) => (decimal ?? mark) === mark);
  const orders: DateOrder[] = dateOrder === undefined ? ['dmy', 'mdy'] : [dateOrder as DateOrder];
  return [
    booleanSpelling(isLenient),
    ...marks.map((mark) => numberSpelling(mark, isLenient)),
    ...orders.map((order) => dateSpelling(order, isLenient)),
  ].filter((spelling) => (kind ?? spelling.kind) === spelling.kind);
}
