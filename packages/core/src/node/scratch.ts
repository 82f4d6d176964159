import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Scratch, Stored } from '../streams/scratch.js';
import { attempt } from './errors.js';
import { giveTurn, readRange, writeAll } from './io.js';

/**
 * A scratch store that keeps `budget` bytes in memory and the rest in a temporary file. The file loses its name as
 * soon as it is open, so that nothing is left of it however the process ends.
 */
export function diskScratch(budget: number = 8 << 20): Scratch {
  let descriptor: number | undefined;
  let leftOver: string | undefined;
  const place = tmpdir();
  let size = 0;
  let isClosed = false;
  const open = (): number => {
    const folder = mkdtempSync(join(place, 'listport-'));
    try {
      return openSync(join(folder, 'scratch'), 'w+', 0o600);
    } finally {
      try {
        rmSync(folder, { recursive: true });
      } catch {
        // Older versions of Windows keep the name of an open file.
        leftOver = folder;
      }
    }
  };
  const file = (): number => {
    if (isClosed) throw new Error('The scratch store is closed. A site can be used only as long as its context.');
    return (descriptor ??= open());
  };
  return {
    put(bytes): Stored {
      const { length } = bytes;
      if (bytes.buffer.byteLength <= budget) {
        budget -= bytes.buffer.byteLength;
        return inMemory(bytes);
      }
      attempt('output-failed', place, () => writeAll(file(), bytes));
      size += length;
      return onDisk(file, place, size - length, length);
    },
    close(): void {
      if (descriptor !== undefined && !isClosed) closeSync(descriptor);
      if (leftOver) rmSync(leftOver, { recursive: true, force: true });
      isClosed = true;
    },
  };
}

// These two stand apart from `put`, so that a closure for the disk does not keep the bytes alive.
function inMemory(bytes: Uint8Array): Stored {
  return async () => {
    await giveTurn();
    return bytes;
  };
}

function onDisk(file: () => number, place: string, offset: number, length: number): Stored {
  return async () => {
    await giveTurn();
    return attempt('output-failed', place, () => readRange(file(), offset, length));
  };
}
