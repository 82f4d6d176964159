// As the portable version. Node can copy the bytes of a string as it holds them, which is several times faster than UTF-8.

/** V8 answers this at once for a string that it holds in one byte for each character. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** The last byte is the number of bytes in a character. */
export function storeText(text: string): Uint8Array {
  const width = BEYOND_LATIN_1.test(text) ? 2 : 1;
  const bytes = Buffer.allocUnsafeSlow(text.length * width + 1);
  bytes[bytes.write(text, width === 1 ? 'latin1' : 'utf16le')] = width;
  return bytes;
}

export function loadText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length - 1).toString(
    bytes.at(-1) === 1 ? 'latin1' : 'utf16le',
  );
}
