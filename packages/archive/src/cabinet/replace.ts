import {
  baseName,
  counted,
  listed,
  ListportError,
  type Context,
  type FileInput,
  type Output,
} from '@listport/core/adapter-kit';
import { readDirectory, type Directory } from './directory.js';
import { holds, isAnotherExport, isExportVolume, LAST_PART, volumeName } from './series.js';

async function cabinetBeside(first: FileInput, name: string): Promise<Directory | undefined> {
  try {
    const input = await first.openSibling?.(name, { peek: true });
    return input && (await readDirectory(input));
  } catch (error) {
    // What is absent, or is no cabinet, is no part of a series.
    if (error instanceof ListportError) return undefined;
    throw error;
  }
}

/** Counts the cabinets that surely make one series. It stops at a gap, and at the part that ends an export. */
async function countVolumes(first: FileInput): Promise<number> {
  const name = baseName(first.name);
  let count = 0;
  for (;;) {
    const volume = await cabinetBeside(first, volumeName(name, count));
    if (!volume) return count;
    const isLinked = volume.next !== undefined || volume.previous !== undefined;
    if (!isLinked && !isExportVolume(volume)) return count;
    count++;
    if (holds(volume, LAST_PART) && volume.next === undefined) return count;
  }
}

/** Has an output that takes `written` cabinets remove the further ones of the series that it replaces. */
export async function removeOlderVolumes(output: Output, written: number, context: Context): Promise<void> {
  const replaced = await output.openReplaced?.();
  if (!replaced) return;
  const nameAt = (index: number): string => volumeName(baseName(output.name), index);
  const count = await countVolumes(replaced);
  const removed = Array.from({ length: Math.max(count - written, 0) }, (_, index) => nameAt(written + index));
  for (const name of removed) output.removeSibling?.(name);
  if (removed.length > 0) {
    const message = `Removed ${counted(removed.length, 'further cabinet')} of the older series: ${listed(removed)}.`;
    context.report('volumes-removed', message, { count: removed.length });
    return;
  }
  const stranger = await cabinetBeside(replaced, nameAt(written));
  if (stranger && !isAnotherExport(stranger))
    context.report(
      'files-left',
      `${nameAt(written)} was not written by this run, and would be read as the next cabinet.`,
      {
        kind: 'warning',
        remedy: 'Move it away.',
      },
    );
}
