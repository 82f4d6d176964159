import type { FileInput } from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { fromDosTime } from '../dos-time.js';
import { Cursor } from './cursor.js';
import { FILE_BYTES, Flag, FOLDER_BYTES, HEADER_BYTES, UTF8_NAME } from './layout.js';

/** The blocks of a folder that lie in one cabinet. */
export interface Segment {
  input: FileInput;
  offset: number;
  blocks: number;
  /** The method in the low four bits, and LZX's window in the high byte. */
  compression: number;
  /** The reserved bytes in each block's header. */
  reserve: number;
}

export interface FileEntry {
  path: string;
  size: number;
  /** Where the file starts in its unpacked folder. */
  offset: number;
  folder: number;
  modified: number;
}

/** The tables at the start of a cabinet. */
export interface Directory {
  input: FileInput;
  statedSize: number;
  previous?: string;
  next?: string;
  folders: Segment[];
  files: FileEntry[];
}

async function linkedName(cursor: Cursor): Promise<string> {
  const name = await cursor.name();
  // The name of its disk.
  await cursor.name();
  return name;
}

export async function readDirectory(input: FileInput): Promise<Directory> {
  const cursor = new Cursor(input, 0);
  const header = await cursor.view(HEADER_BYTES);
  if (header.getUint32(0) !== 0x4d534346) throw damaged('The file is not a cabinet.');
  const flags = header.getUint16(30, true);
  const reserves = flags & Flag.reserve ? await cursor.view(4) : new DataView(new ArrayBuffer(4));
  cursor.offset += reserves.getUint16(0, true);
  const previous = flags & Flag.previous ? await linkedName(cursor) : undefined;
  const next = flags & Flag.next ? await linkedName(cursor) : undefined;

  const folders: Segment[] = [];
  while (folders.length < header.getUint16(26, true)) {
    const entry = await cursor.view(FOLDER_BYTES + reserves.getUint8(2));
    folders.push({
      input,
      offset: entry.getUint32(0, true),
      blocks: entry.getUint16(4, true),
      compression: entry.getUint16(6, true),
      reserve: reserves.getUint8(3),
    });
  }

  const files: FileEntry[] = [];
  cursor.offset = header.getUint32(16, true);
  while (files.length < header.getUint16(28, true)) {
    const entry = await cursor.view(FILE_BYTES);
    const name = await cursor.name((entry.getUint16(14, true) & UTF8_NAME) !== 0);
    files.push({
      path: name.replaceAll('\\', '/').replace(/^\/+/, ''),
      size: entry.getUint32(0, true),
      offset: entry.getUint32(4, true),
      folder: entry.getUint16(8, true),
      modified: fromDosTime(entry.getUint16(10, true) * 0x10000 + entry.getUint16(12, true)),
    });
  }
  return { input, statedSize: header.getUint32(8, true), previous, next, folders, files };
}
