import { inflateBlock } from '#deflate';
import type { FileInput } from '@listport/core/adapter-kit';
import type { FileEntry } from './library.js';

/** The library sets up a chain of streams for each member. For one this small, that takes longer than unpacking it. */
const SMALL_BYTES = 1 << 18;

// APPNOTE 4.3.7, the local header, and 4.4.5, the methods.
const HEADER = { signature: 0x04034b50, nameLength: 26, extraLength: 28, bytes: 30 };
const [STORED, DEFLATED] = [0, 8];

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

function crc32(bytes: Uint8Array): number {
  let value = -1;
  for (let at = 0; at < bytes.length; at++) value = CRC_TABLE[(value ^ bytes[at]!) & 0xff]! ^ (value >>> 8);
  return ~value >>> 0;
}

function unpacked(entry: FileEntry, packed: Uint8Array): Uint8Array | undefined {
  if (entry.compressionMethod === STORED) return new Uint8Array(packed);
  if (entry.compressionMethod !== DEFLATED) return undefined;
  try {
    return inflateBlock(packed, new Uint8Array(), entry.uncompressedSize);
  } catch {
    return undefined;
  }
}

/** Unpacks a small, sound member in one step. Any other is left to the library, which says what is wrong with it. */
export async function readSmallMember(input: FileInput, entry: FileEntry): Promise<Uint8Array | undefined> {
  if (Math.max(entry.uncompressedSize, entry.compressedSize) > SMALL_BYTES || entry.offset < 0) return undefined;
  const header = await input.read(entry.offset, HEADER.bytes);
  const view = new DataView(header.buffer, header.byteOffset, header.length);
  if (header.length < HEADER.bytes || view.getUint32(0, true) !== HEADER.signature) return undefined;
  const skipped = HEADER.bytes + view.getUint16(HEADER.nameLength, true) + view.getUint16(HEADER.extraLength, true);
  const bytes = unpacked(entry, await input.read(entry.offset + skipped, entry.compressedSize));
  return bytes?.length === entry.uncompressedSize && crc32(bytes) === entry.signature ? bytes : undefined;
}
