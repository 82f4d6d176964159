import {
  closeSync,
  existsSync,
  futimesSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkOutputPath, ListportError, type Chunks, type FileInput, type Output } from '@listport/core/adapter-kit';
import { attempt, fileInput, giveTurn, writeAll } from '@listport/core/node';
import { Moves } from './moves.js';
import { createStage } from './stages.js';
import { checkTarget, realPath, type FileOutputOptions } from './targets.js';

/** Writes into a hidden folder beside the output, and moves the result into place at the end. */
class StagedOutput implements Output {
  readonly #path: string;
  #stage: string | undefined;
  /** The first folder on the way to the output that had to be made. */
  #madeParent: string | undefined;
  readonly #folders = new Set<string>();
  readonly #removed: string[] = [];
  #moves: Moves | undefined;

  constructor(
    readonly name: string,
    readonly options: FileOutputOptions,
  ) {
    // A link to a folder stands for that folder, which can be on another disk.
    const isFolder = this.#try(() => statSync(name, { throwIfNoEntry: false }))?.isDirectory();
    this.#path = isFolder ? realPath(name) : resolve(name);
  }

  async writeFile(chunks: Chunks, sibling: string = basename(this.#path)): Promise<void> {
    checkOutputPath(sibling, this);
    const target = this.#beside(sibling);
    checkTarget(target, this.options);
    if (this.#try(() => statSync(target, { throwIfNoEntry: false }))?.isDirectory()) {
      throw new ListportError('output-exists', 'The output is a folder, and this format writes a file.', {
        place: { file: target },
        remedy: 'Name the file to write.',
      });
    }
    const staged = join(this.#staged(), sibling);
    this.#try(() => mkdirSync(dirname(staged), { recursive: true }));
    await this.#write(staged, chunks);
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

  async openReplaced(): Promise<FileInput | undefined> {
    const status = this.#try(() => statSync(this.#path, { throwIfNoEntry: false }));
    return status?.isFile() ? fileInput(this.#path, status.size) : undefined;
  }

  removeSibling(name: string): void {
    checkOutputPath(name, this);
    this.#removed.push(name);
  }

  removeOlder(names: RegExp, proof: string): string[] {
    const isFolder = this.#try(() => statSync(this.#path, { throwIfNoEntry: false }))?.isDirectory();
    const found = (isFolder ? this.#try(() => readdirSync(this.#path)) : []).filter(
      (name) => names.test(name) && existsSync(join(this.#path, name, proof)),
    );
    this.#removed.push(...found.map((name) => join(basename(this.#path), name)));
    return found;
  }

  async commit(): Promise<void> {
    const staged = this.#staged();
    const names = readdirSync(staged);
    // Reading can have found more files to protect since the output was opened.
    for (const name of [...names, ...this.#removed]) checkTarget(this.#beside(name), this.options);
    const moves = (this.#moves = new Moves(dirname(staged)));
    this.#try(() => {
      for (const name of this.#removed) moves.remove(join(dirname(this.#path), name));
      for (const name of names) moves.place(join(staged, name), join(dirname(this.#path), name));
      moves.run();
    });
    this.#madeParent = undefined;
    this.#discard();
  }

  leftAlone(): string[] {
    return this.#moves?.leftAlone ?? [];
  }

  async abort(): Promise<void> {
    this.#discard();
  }

  readonly #discard = (): void => {
    process.off('exit', this.#discard);
    if (this.#stage && !this.#moves?.isHalfDone) rmSync(this.#stage, { recursive: true, force: true });
    for (
      let folder = dirname(this.#path);
      this.#madeParent && folder.length >= this.#madeParent.length;
      folder = dirname(folder)
    ) {
      if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
    }
    this.#stage = this.#madeParent = undefined;
  };

  /** Returns the path, as the user would write it, of the output or of a file beside it. */
  #beside(name: string): string {
    return name === basename(this.#path) ? this.name : join(dirname(this.name), name);
  }

  #try<T>(call: () => T): T {
    return attempt('output-failed', this.name, call);
  }

  /** Node's own recursive mkdir never returns where a folder exists and takes no others, as in /proc. */
  #makeParents(folder: string): void {
    if (existsSync(folder)) return;
    this.#makeParents(dirname(folder));
    mkdirSync(folder);
    this.#madeParent ??= folder;
  }

  #staged(): string {
    if (!this.#stage) {
      process.once('exit', this.#discard);
      this.#try(() => {
        this.#makeParents(dirname(this.#path));
        this.#stage = createStage(this.#path);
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
