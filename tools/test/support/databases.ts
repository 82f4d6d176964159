import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { buildDatabase } from '../../src/samples/database/index.js';
import { succeed, temporary } from './outside.js';
import { convertFile } from './sites.js';

export { fileData, harbourDatabase } from '../../src/samples/database/harbour.js';
export { numbers, PAGE_SIZE, rc4, toggleMask, wide } from '../../src/samples/database/file.js';
export { buildDatabase, columnsOf } from '../../src/samples/database/index.js';

/** Writes a database, from its bytes or its description, to a file that lasts for one test. */
export function databaseFile(database, name = 'a.accdb') {
  const path = temporary()(name);
  writeFileSync(path, Buffer.isBuffer(database) ? database : buildDatabase(database).bytes);
  return path;
}

/** Returns a table's rows as mdbtools reads them. */
export function mdbExport(path, table) {
  const flags = ['-b', 'hex', '-D', '%Y-%m-%dT%H:%M:%S', '-T', '%Y-%m-%dT%H:%M:%S'];
  return parse(succeed('mdb-export', [...flags, path, table]), { columns: true });
}

/** Converts to SQLite. `ask` gives rows as objects, from the sqlite3 program. */
export async function asSqlite(input, more = {}) {
  const path = temporary()('a.sqlite');
  const { diagnostics } = await convertFile(input, path, more);
  return {
    path,
    diagnostics,
    ask: (sql) => JSON.parse(succeed('sqlite3', ['-json', path], { input: `${sql};` }) || '[]'),
  };
}
