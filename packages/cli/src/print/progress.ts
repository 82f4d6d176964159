import type { Progress } from '@listport/core/adapter-kit';
import { printable } from './terminal.js';

const INTERVAL = 150;
let shownAt = Date.now();
let isShown = false;

/** Shows how far a job is, on a terminal only. */
export function showProgress({ phase, subject, done, total }: Progress): void {
  if (Date.now() - shownAt < INTERVAL || !process.stderr.isTTY) return;
  const line = `${Math.floor((done / Math.max(total, 1)) * 100)}% ${phase} ${printable(subject)}`;
  process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  [shownAt, isShown] = [Date.now(), true];
}

export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\x1b[K');
  isShown = false;
}
