import { chmodSync, chownSync, lstatSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { joinPath, ListportError } from '@listport/core/adapter-kit';

interface Move {
  from: string;
  to: string;
}

const PERMISSION_BITS = 0o777;

/** Gives a new file the permissions of the one that it replaces, so that a private file stays private. */
function inheritPermissions(staged: string, target: string): void {
  const old = statSync(target, { throwIfNoEntry: false });
  if (!old?.isFile()) return;
  try {
    chownSync(staged, old.uid, old.gid);
  } catch {
    // Only an administrator may give a file away.
  }
  chmodSync(staged, old.mode & PERMISSION_BITS);
}

function clash(target: string, message: string): ListportError {
  return new ListportError('output-exists', message, {
    place: { file: target },
    remedy: 'Move it away, or choose another output.',
  });
}

/**
 * The renames that put staged files in place. All are planned before one is made, so a clash changes nothing.
 * What is replaced is moved aside and not deleted, so that a failure can be undone.
 */
export class Moves {
  /** What the target folders hold beside the staged files, relative to the output. */
  readonly leftAlone: string[] = [];
  readonly #planned: Move[] = [];
  readonly #made: Move[] = [];
  readonly #removed = new Set<string>();

  /** `aside` is the folder that takes what is replaced. */
  constructor(readonly aside: string) {}

  /** True if a failure could not be undone, so that `aside` holds the only copy of something. */
  get isHalfDone(): boolean {
    return this.#made.length > 0;
  }

  remove(target: string): void {
    this.#removed.add(target);
    this.#planned.push({ from: target, to: join(this.aside, `old${this.#planned.length}`) });
  }

  /** Plans to put a file or a folder in place. A folder that exists is merged into. `path` is its name in the output. */
  place(staged: string, target: string, path: string = ''): void {
    const old = this.#removed.has(target) ? undefined : lstatSync(target, { throwIfNoEntry: false });
    if (old && lstatSync(staged).isDirectory()) {
      if (!old.isDirectory()) throw clash(target, 'This is a file or a link, and a folder would take its place.');
      this.#merge(staged, target, path);
      return;
    }
    if (old?.isDirectory()) throw clash(target, 'This is a folder, and a file would take its place.');
    if (old) {
      inheritPermissions(staged, target);
      this.remove(target);
    }
    this.#planned.push({ from: staged, to: target });
  }

  /** Makes every rename, or undoes those that it made and throws. */
  run(): void {
    try {
      for (const move of this.#planned) {
        renameSync(move.from, move.to);
        this.#made.push(move);
      }
    } catch (error) {
      this.#undo();
      throw error;
    }
    this.#made.length = 0;
  }

  #merge(staged: string, target: string, path: string): void {
    const names = new Set(readdirSync(staged));
    for (const name of readdirSync(target))
      if (!names.has(name) && !this.#removed.has(join(target, name))) this.leftAlone.push(joinPath(path, name));
    for (const name of names) this.place(join(staged, name), join(target, name), joinPath(path, name));
  }

  #undo(): void {
    try {
      for (const { from, to } of this.#made.toReversed()) renameSync(to, from);
    } catch (cause) {
      throw new ListportError('output-failed', 'The output could not be put in place, nor the old files put back.', {
        remedy: `They are kept in ${this.aside}.`,
        cause,
      });
    }
    this.#made.length = 0;
  }
}
