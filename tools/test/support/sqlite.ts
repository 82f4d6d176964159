import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { succeed } from './outside.js';

/** Asks the sqlite3 program for the rows of a list's table, for the conformance suite. */
export async function querySqlite(output, list) {
  const folder = mkdtempSync(join(tmpdir(), 'listport-test-'));
  try {
    const path = join(folder, 'output.sqlite');
    writeFileSync(path, output.files.get(output.name));
    const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
    // A database's table has its own column names, and the items' IDs as its row numbers.
    const own = list.fields.filter(({ type, column }) => column && !/^(attachments|choices|lookups)$/.test(type));
    const titled = ['rowid as ID', ...own.map(({ column, title }) => `${quoted(column.name)} as ${quoted(title)}`)];
    const sql = `select ${list.table?.inDatabase ? titled : '*'} from ${quoted(list.title)}`;
    return JSON.parse(succeed('sqlite3', ['-json', path, sql]) || '[]');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
