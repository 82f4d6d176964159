import { ListportError } from '@listport/core';

/** Decodes the text in a range of bytes. */
export type TextReader = (bytes: Uint8Array, start: number, end: number) => string;

const PIECE = 4096;

/**
 * Decodes UTF-16, or the compressed form that starts with FF FE. That has one byte for a character, and each zero
 * byte switches to two bytes or back: `FF FE 47 64 61 00 44 01 00 73 6B` is "Gdańsk".
 */
export function readUnicode(bytes: Uint8Array, start: number, end: number): string {
  const isCompressed = end - start >= 2 && bytes[start] === 0xff && bytes[start + 1] === 0xfe;
  let text = '';
  let units: number[] = [];
  let isNarrow = isCompressed;
  for (let at = isCompressed ? start + 2 : start; at < end;) {
    const low = bytes[at++]!;
    if (isCompressed && low === 0) isNarrow = !isNarrow;
    else if (isNarrow) units.push(low);
    else if (at < end) units.push(low | (bytes[at++]! << 8));
    if (units.length < PIECE) continue;
    text += String.fromCharCode(...units);
    units = [];
  }
  return text + String.fromCharCode(...units);
}

const LABELS: Record<number, string> = {
  0: 'windows-1252',
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

/** Returns the reader of a Windows code page, or of the encoding that the user has named. */
export function codePageReader(codePage: number, named?: string): TextReader {
  const label = named ?? LABELS[codePage] ?? `windows-${codePage}`;
  try {
    const decoder = new TextDecoder(label);
    // Some releases of Node take Windows-1252 for Latin-1 unless they stream.
    return (bytes, start, end) => decoder.decode(bytes.subarray(start, end), { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new ListportError('encoding-invalid', `The encoding "${label}" is not known.`, {
      remedy: 'Name the code page with --encoding, such as windows-1251.',
      cause,
    });
  }
}
