import { formatValue } from '@listport/core';
import { Cursor, viewOf } from './cursor.js';
import { damage } from './damage.js';
import { storedTypeOf } from './definition.js';
import type { LongValue } from './long-values.js';
import type { Pages } from './pages.js';
import { DECODERS } from './values.js';

/** The properties of an object that have a value, as text. */
export interface Properties {
  own: Map<string, string>;
  /** By the name of the column, in lower case. */
  columns: Map<string, Map<string, string>>;
}

const CHUNK = { own: 0, column: 1, names: 0x80 };
const SIGNATURE_BYTES = 4;

function textOfProperty(code: number, bytes: Uint8Array, pages: Pages): string {
  const decoder = DECODERS[storedTypeOf(code)];
  if (bytes.length < decoder.size || decoder === DECODERS.binary) return '';
  const value = decoder.decode({ bytes, view: viewOf(bytes), start: 0, end: bytes.length }, 0, pages.text);
  return value.type === 'boolean' ? String(Number(value.value)) : formatValue(value).replace(/\0+$/, '');
}

/** Reads `LvProp` of MSysObjects. One chunk lists the names of properties, and each other has those of one column. */
export async function readProperties(stored: LongValue | undefined): Promise<Properties> {
  const properties: Properties = { own: new Map(), columns: new Map() };
  if (!stored) return properties;
  const { pages, page } = stored;
  const cursorOf = (bytes: Uint8Array): Cursor =>
    new Cursor(bytes, () => damage(page, 'has properties that are cut short'));
  const nextText = (cursor: Cursor): string => pages.textOf(cursor.bytes(cursor.number(2)));
  const whole = cursorOf((await stored.read()).bytes.subarray(SIGNATURE_BYTES));
  const names: string[] = [];
  while (whole.left > 0) {
    // Each length counts its own bytes too.
    const chunk = cursorOf(whole.bytes(whole.number(4) - 4));
    const kind = chunk.number(2);
    while (kind === CHUNK.names && chunk.left > 0) names.push(nextText(chunk));
    if ((kind !== CHUNK.own && kind !== CHUNK.column) || chunk.left === 0) continue;
    const head = cursorOf(chunk.bytes(chunk.number(4) - 4));
    const column = head.left > 0 ? nextText(head).toLowerCase() : '';
    const values = column === '' ? properties.own : (properties.columns.get(column) ?? new Map<string, string>());
    if (column !== '') properties.columns.set(column, values);
    while (chunk.left > 0) {
      const entry = cursorOf(chunk.bytes(chunk.number(2) - 2));
      const [, code, name] = [entry.number(1), entry.number(1), names[entry.number(2)]];
      const text = textOfProperty(code, entry.bytes(entry.number(2)), pages);
      if (name && text) values.set(name, text);
    }
  }
  return properties;
}
