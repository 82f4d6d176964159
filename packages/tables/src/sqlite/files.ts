import { readBytes, type File } from '@listport/core/adapter-kit';
import type { DatabaseBuilder, SqlValue } from './database.js';

/** Adds a file to a table of them. `item` is the key of the row that has it. */
export type FileInserter = (item: SqlValue, file: File) => Promise<void>;

/** Creates a table of files. `itemType` declares its column `Item`. */
export function createFileTable(builder: DatabaseBuilder, name: string, itemType: string): FileInserter {
  const insert = builder.create(name, [
    ['ID', 'INTEGER PRIMARY KEY'],
    ['Item', `${itemType} NOT NULL`],
    ['Name', 'TEXT NOT NULL'],
    ['Content', 'BLOB NOT NULL'],
  ]);
  return async (item, { name: own, content }) => {
    insert([null, item, own, builder.readsFiles ? await readBytes(content.open()) : new Uint8Array()]);
  };
}
