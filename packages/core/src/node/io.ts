import { readSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const TURN_MILLISECONDS = 20;
let lastTurn = 0;

/** Blocking calls are several times faster than the thread pool. This gives signals and timers their turn between them. */
export async function giveTurn(): Promise<void> {
  if (Date.now() - lastTurn < TURN_MILLISECONDS) return;
  await setImmediate();
  lastTurn = Date.now();
}

/** Reads a range of a file. The result is shorter only at the file's end. */
export function readRange(descriptor: number, offset: number, length: number): Uint8Array {
  const bytes = Buffer.allocUnsafeSlow(length);
  let filled = 0;
  for (let count = -1; filled < length && count !== 0; filled += count)
    count = readSync(descriptor, bytes, filled, length - filled, offset + filled);
  return new Uint8Array(bytes.buffer, 0, filled);
}

/** Writes all of some bytes at the end of what was written before. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) written += writeSync(descriptor, bytes, written);
}
