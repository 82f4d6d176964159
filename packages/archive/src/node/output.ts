import {
  closeSync,
  futimesSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkOutputPath, ListportError, type Chunks, type Output } from '@listport/core';
import { attempt } from './errors.js';
import { giveTurn, writeAll } from './io.js';
import { checkTarget, type FileOutputOptions } from './targets.js';

/** Writes into a hidden folder beside the output, and moves the result into place at the end. */
class StagedOutput implements Output {
  readonly #path: string;
  #stage: string | undefined;
  /** The first folder on the way to the output that had to be made. */
  #madeParent: string | undefined;
  readonly #folders = new Set<string>();

  constructor(
    readonly name: string,
    readonly options: FileOutputOptions,
  ) {
    this.#path = resolve(name);
  }

  async writeFile(chunks: Chunks, sibling: string = basename(this.#path)): Promise<void> {
    checkOutputPath(sibling, this);
    const target = join(dirname(this.name), sibling);
    checkTarget(target, this.options);
    if (this.#try(() => lstatSync(target, { throwIfNoEntry: false }))?.isDirectory()) {
      throw new ListportError('output-exists', 'The output is a folder, and this format writes a file.', {
        place: { file: target },
        remedy: 'Name the file to write.',
      });
    }
    await this.#write(join(this.#staged(), sibling), chunks);
  }

  async writeMember(path: string, chunks: Chunks, modified?: number): Promise<void> {
    checkOutputPath(path, this);
    await this.makeFolder(path.slice(0, Math.max(path.lastIndexOf('/'), 0)));
    await this.#write(join(this.#staged(), basename(this.#path), path), chunks, modified);
  }

  async makeFolder(path: string): Promise<void> {
    if (this.#folders.has(path)) return;
    if (path !== '') checkOutputPath(path, this);
    this.#try(() => mkdirSync(join(this.#staged(), basename(this.#path), path), { recursive: true }));
    this.#folders.add(path);
  }

  async commit(): Promise<void> {
    const staged = this.#staged();
    const names = readdirSync(staged);
    for (const name of names) checkTarget(join(dirname(this.name), name), this.options);
    const moves: [from: string, to: string][] = [];
    const move = (from: string, to: string): void => {
      renameSync(from, to);
      moves.unshift([from, to]);
    };
    try {
      for (const [index, name] of names.entries()) {
        const target = join(dirname(this.#path), name);
        this.#try(() => {
          if (lstatSync(target, { throwIfNoEntry: false })) move(target, join(dirname(staged), `old${index}`));
          move(join(staged, name), target);
        });
      }
    } catch (error) {
      for (const [from, to] of moves) renameSync(to, from);
      throw error;
    }
    this.#madeParent = undefined;
    this.#discard();
  }

  async abort(): Promise<void> {
    this.#discard();
  }

  readonly #discard = (): void => {
    process.off('exit', this.#discard);
    if (this.#stage) rmSync(this.#stage, { recursive: true, force: true });
    for (
      let folder = dirname(this.#path);
      this.#madeParent && folder.length >= this.#madeParent.length;
      folder = dirname(folder)
    ) {
      if (readdirSync(folder).length === 0) rmdirSync(folder);
    }
    this.#stage = this.#madeParent = undefined;
  };

  #try<T>(call: () => T): T {
    return attempt('output-failed', this.name, call);
  }

  #staged(): string {
    if (!this.#stage) {
      process.once('exit', this.#discard);
      this.#try(() => {
        this.#madeParent = mkdirSync(dirname(this.#path), { recursive: true });
        this.#stage = mkdtempSync(join(dirname(this.#path), '.listport-'));
        mkdirSync(join(this.#stage, 'new'));
      });
    }
    return join(this.#stage!, 'new');
  }

  async #write(path: string, chunks: Chunks, modified?: number): Promise<void> {
    const descriptor = this.#try(() => openSync(path, 'wx'));
    try {
      for await (const chunk of chunks) {
        this.#try(() => writeAll(descriptor, chunk));
        await giveTurn();
      }
      if (modified !== undefined) this.#try(() => futimesSync(descriptor, new Date(modified), new Date(modified)));
    } finally {
      this.#try(() => closeSync(descriptor));
    }
  }
}

/** Makes an output on disk. It appears whole or not at all, and throws at once if it may not be written. */
export function fileOutput(path: string, options: FileOutputOptions = {}): Output {
  checkTarget(path, options);
  return new StagedOutput(path, options);
}
