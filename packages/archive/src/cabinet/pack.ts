import { deflateBlock } from '#deflate';
import { concatBytes, type Scratch, type Stored } from '@listport/core/adapter-kit';
import { toDosTime } from '../dos-time.js';
import type { NewMember } from '../archive.js';
import {
  BLOCK_BYTES,
  BLOCK_HEADER_BYTES,
  blockChecksum,
  FILE_BYTES,
  FOLDER_BYTES,
  UTF8_NAME,
  viewOf,
} from './layout.js';

const ARCHIVE_ATTRIBUTE = 0x20;
const STORE_BYTES = 1 << 16;
const STORED_HEADER_BYTES = 5;
/** So many blocks are being packed while the next are made. */
const BLOCKS_AT_ONCE = 16;

/**
 * Wraps bytes as one deflate block that is not compressed ([RFC 1951] 3.2.4). [MS-MCI] allows a block 32,780 bytes, and zlib
 * passes that on data that does not compress.
 */
function storedBlock(plain: Uint8Array): Uint8Array {
  const header = new Uint8Array(STORED_HEADER_BYTES);
  const view = viewOf(header);
  view.setUint8(0, 1);
  view.setUint16(1, plain.length, true);
  view.setUint16(3, ~plain.length, true);
  return concatBytes([header, plain]);
}

/** A block depends on the plain bytes before it, and not on their packing, so several can be packed at once. */
async function packedBlock(plain: Uint8Array, history: Uint8Array): Promise<Uint8Array> {
  const packed = await deflateBlock(plain, history);
  const block = concatBytes([
    new Uint8Array(BLOCK_HEADER_BYTES),
    Uint8Array.of(0x43, 0x4b),
    packed.length > plain.length + STORED_HEADER_BYTES ? storedBlock(plain) : packed,
  ]);
  const view = viewOf(block);
  view.setUint32(0, blockChecksum(block.subarray(BLOCK_HEADER_BYTES), plain.length), true);
  view.setUint16(4, block.length - BLOCK_HEADER_BYTES, true);
  view.setUint16(6, plain.length, true);
  return block;
}

/** Compresses members into one MSZIP folder, whose blocks wait in the scratch store for their cabinet's tables. */
export class FolderPacker {
  readonly files: { path: string; name: Uint8Array; offset: number; size: number; modified: number }[] = [];
  readonly data: Stored[] = [];
  blocks = 0;
  packedSize = 0;
  unpackedSize = 0;
  readonly #scratch: Scratch;
  #block = new Uint8Array(BLOCK_BYTES);
  #filled = 0;
  #history: Uint8Array = new Uint8Array();
  readonly #packing: Promise<Uint8Array>[] = [];
  #waiting: Uint8Array[] = [];
  #storedSize = 0;

  constructor(scratch: Scratch) {
    this.#scratch = scratch;
  }

  /** The bytes that the folder adds to a cabinet, with its entries in the tables. */
  get size(): number {
    return this.files.reduce((sum, { name }) => sum + FILE_BYTES + name.length + 1, FOLDER_BYTES + this.packedSize);
  }

  async add(member: NewMember): Promise<void> {
    const offset = this.unpackedSize;
    for await (let chunk of member.open()) {
      this.unpackedSize += chunk.length;
      while (chunk.length > 0) {
        const part = chunk.subarray(0, BLOCK_BYTES - this.#filled);
        this.#block.set(part, this.#filled);
        this.#filled += part.length;
        chunk = chunk.subarray(part.length);
        if (this.#filled === BLOCK_BYTES) this.#pack();
        if (this.#packing.length > BLOCKS_AT_ONCE) await this.#collect();
      }
    }
    const name = new TextEncoder().encode(member.path.replaceAll('/', '\\'));
    this.files.push({
      path: member.path,
      name,
      offset,
      size: this.unpackedSize - offset,
      modified: toDosTime(member.modified),
    });
  }

  async finish(): Promise<this> {
    if (this.#filled > 0) this.#pack();
    while (this.#packing.length > 0) await this.#collect();
    this.#store();
    this.#block = this.#history = new Uint8Array();
    return this;
  }

  /** The folder's entries in the table of files. */
  fileEntries(folderIndex: number): Uint8Array[] {
    return this.files.map(({ name, offset, size, modified }) => {
      const entry = new Uint8Array(FILE_BYTES + name.length + 1);
      const view = viewOf(entry);
      view.setUint32(0, size, true);
      view.setUint32(4, offset, true);
      view.setUint16(8, folderIndex, true);
      view.setUint16(10, modified >>> 16, true);
      view.setUint16(12, modified & 0xffff, true);
      view.setUint16(14, ARCHIVE_ATTRIBUTE | (name.some((byte) => byte > 127) ? UTF8_NAME : 0), true);
      entry.set(name, FILE_BYTES);
      return entry;
    });
  }

  #pack(): void {
    const plain = this.#block.subarray(0, this.#filled);
    this.#packing.push(packedBlock(plain, this.#history));
    this.blocks++;
    [this.#history, this.#block, this.#filled] = [plain, new Uint8Array(BLOCK_BYTES), 0];
  }

  /** Takes the oldest block, once it is packed. */
  async #collect(): Promise<void> {
    const block = await this.#packing.shift()!;
    this.#waiting.push(block);
    this.packedSize += block.length;
    if (this.packedSize - this.#storedSize >= STORE_BYTES) this.#store();
  }

  #store(): void {
    if (this.#waiting.length > 0) this.data.push(this.#scratch.put(concatBytes(this.#waiting)));
    [this.#waiting, this.#storedSize] = [[], this.packedSize];
  }
}
