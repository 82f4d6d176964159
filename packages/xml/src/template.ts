import { escapeAttribute, escapeText } from './escape.js';
import type { XmlElement } from './tree.js';
import { writeXml } from './writer.js';

/** Stands for a text while the element is written. No name can hold this character, and V8 holds it in one byte. */
const HOLE = '\x7f';

/**
 * Writes an element once, with holes for two texts, and returns a function that fills them with escaped text. For a
 * million like elements that is several times quicker than making and writing each. The first hole must come first.
 */
export function xmlTemplate(
  make: (first: string, second: string) => XmlElement,
): (first: string, second: string) => string {
  const [start = '', middle = '', end = ''] = writeXml(make(HOLE, HOLE)).split(HOLE);
  const escaperAfter = (text: string): typeof escapeAttribute =>
    text.lastIndexOf('<') > text.lastIndexOf('>') ? escapeAttribute : escapeText;
  const [escapeFirst, escapeSecond] = [escaperAfter(start), escaperAfter(start + middle)];
  return (first, second) => start + escapeFirst(first, false) + middle + escapeSecond(second, false) + end;
}
