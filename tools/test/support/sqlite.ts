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
    const sql = `select * from "${list.title.replaceAll('"', '""')}"`;
    return JSON.parse(succeed('sqlite3', ['-json', path, sql]) || '[]');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
