import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { ListportError, type Input } from '@listport/core';
import { attempt } from '@listport/core/node';

/** What a file output may replace. */
export interface FileOutputOptions {
  /** Replace the files that are written where they exist. A folder's other files stay. */
  force?: boolean;
  /** What is never replaced or written into, even with `force`. An input stands for every file that it has read. */
  protect?: readonly (string | Input)[];
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute
      ? absolute
      : resolve(realPath(dirname(absolute)), absolute.slice(dirname(absolute).length).replace(/^[/\\]/, ''));
  }
}

const isWithin = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);

function pathsOf(source: string | Input): string[] {
  if (typeof source === 'string') return [source];
  return source.kind === 'file' ? [source.name, ...(source.siblingsRead?.() ?? [])] : [source.name];
}

/** Throws unless a path may be written. */
export function checkTarget(path: string, { force = false, protect = [] }: FileOutputOptions): void {
  const refuse = (message: string, remedy: string = 'Choose another output.'): never => {
    throw new ListportError('output-exists', message, { place: { file: path }, remedy });
  };
  const real = realPath(path);
  for (const input of protect.flatMap(pathsOf).map(realPath)) {
    if (isWithin(input, real)) refuse('The output is an input, or holds one.');
    if (isWithin(real, input) && existsSync(path)) refuse('The output is a part of an input.');
  }
  attempt('output-failed', path, () => {
    const status = lstatSync(path, { throwIfNoEntry: false });
    if (!status) return;
    if (isWithin(realPath('.'), real))
      refuse('The output is the working folder, or holds it.', 'Name a folder inside it.');
    const target = statSync(path, { throwIfNoEntry: false });
    if (target && !target.isFile() && !target.isDirectory()) refuse('The output is a device or a pipe.');
    if (force) return;
    if (!target?.isDirectory()) refuse('The output exists.', 'Add --force to replace it.');
    if (readdirSync(path).length > 0)
      refuse(
        'The output exists, and is a folder that holds files.',
        'Name a new folder, or add --force to write into it. That replaces only files with the same names.',
      );
  });
}
