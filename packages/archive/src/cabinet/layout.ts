/** The most bytes that one block of a folder unpacks to. */
export const BLOCK_BYTES = 32_768;
/** The most blocks of a folder, and the most files and folders of a cabinet. */
export const MOST_ENTRIES = 0xffff;

export const HEADER_BYTES = 36;
export const FOLDER_BYTES = 8;
export const FILE_BYTES = 16;
export const BLOCK_HEADER_BYTES = 8;

export const Flag = { previous: 1, next: 2, reserve: 4 } as const;
export const Method = { stored: 0, mszip: 1, quantum: 2, lzx: 3 } as const;
/** The folder numbers of files that span cabinets. */
export const Continued = { fromPrevious: 0xfffd, toNext: 0xfffe, both: 0xffff } as const;
export const UTF8_NAME = 0x80;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The checksum of a block's data and of its two sizes. */
export function blockChecksum(data: Uint8Array, unpackedSize: number): number {
  const view = viewOf(data);
  const whole = data.length & ~3;
  let sum = data.length | (unpackedSize << 16);
  for (let at = 0; at < whole; at += 4) sum ^= view.getInt32(at, true);
  // The last bytes go in the other order.
  let rest = 0;
  for (let at = whole; at < data.length; at++) rest = (rest << 8) | data[at]!;
  return (sum ^ rest) >>> 0;
}
