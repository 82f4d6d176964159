// The lines of an iCalendar file, and the values in them. RFC 5545.
import { dateAt } from '@listport/core/adapter-kit';

const LONGEST_LINE = 75;
export const WEEKDAYS: readonly string[] = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

function bytesOf(character: string): number {
  const code = character.codePointAt(0)!;
  return 1 + Number(code >= 0x80) + Number(code >= 0x800) + Number(code >= 0x10000);
}

/** Ends a line, and folds it between characters into pieces of 75 bytes. Section 3.1. */
export function foldLine(line: string): string {
  let [folded, length] = ['', 0];
  for (const character of line) {
    if (length + bytesOf(character) > LONGEST_LINE) [folded, length] = [`${folded}\r\n `, 1];
    folded += character;
    length += bytesOf(character);
  }
  return `${folded}\r\n`;
}

/** Writes a text value. It can hold no control character but a tab and a line break. Section 3.3.11. */
export function textValue(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n\v\f]/g, '\\n')
    .replace(/[\0-\x08\x0e-\x1f\x7f]/g, '\ufffd');
}

/** Writes a time as `20240108T090000`. Section 3.3.5. */
export function timeValue(milliseconds: number): string {
  return dateAt(milliseconds, 'local').value.replace(/[-:]|\.\d+$/g, '');
}

export const dayValue = (milliseconds: number): string => timeValue(milliseconds).replace(/T.*/, '');

/** Writes a component with its lines. Those that are absent are left out. */
export function component(name: string, lines: readonly (string | false | undefined)[]): string[] {
  return [`BEGIN:${name}`, ...lines.filter((line): line is string => Boolean(line)), `END:${name}`];
}
