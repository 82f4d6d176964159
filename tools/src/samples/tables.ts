// Large CSV files, for the benchmark.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from './random.js';

const WORDS = ['quay', 'crane', 'survey', 'pilot', 'berth', 'dredger', 'ferry', 'channel'];

function table(header: string, count: number, line: (index: number) => string): string {
  return [header, ...Array.from({ length: count }, (_, index) => line(index)), ''].join('\r\n');
}

/** Makes a table whose IDs are in no order. Each prime gives the same rows in another order. */
export function shuffledTable(count: number, prime: number): string {
  const random = seededRandom(1);
  const words = (): string => Array.from({ length: 30 }, () => WORDS[random(WORDS.length)]).join(' ');
  const rows = Array.from({ length: count }, (_, index) => `${index + 1},Row ${index},${words()}`);
  return table('ID,Title,Notes', count, (index) => rows[(index * prime) % count]!);
}

/** Makes a table of short words and numbers. */
export function wideTable(rows: number, columns: number): string {
  const random = seededRandom(1);
  const cells = (cell: (column: number) => string | number): string =>
    Array.from({ length: columns }, (_, column) => cell(column)).join();
  return table(
    cells((column) => `Column${column}`),
    rows,
    () => cells((column) => (column % 2 === 0 ? WORDS[random(WORDS.length)]! : random(1e6))),
  );
}

/** Writes tables of which each looks up the next. */
export function writeLinkedTables(folder: string, count: number): void {
  mkdirSync(folder);
  for (let own = 0; own < count; own++) {
    const line = (index: number): string =>
      `${index + 1},Row ${index} of ${own},Row ${index} of ${(own + 1) % count},${index + 1}`;
    writeFileSync(join(folder, `Table ${own}.csv`), table('ID,Title,Next,Next ID', 40, line));
  }
}
