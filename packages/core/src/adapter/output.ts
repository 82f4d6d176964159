import { ListportError } from '../diagnostics/error.js';
import { contentOf, readBytes, type Chunks } from '../streams/bytes.js';
import { extensionOf } from '../text/names.js';
import { isContainedPath } from '../text/paths.js';
import { baseName, memoryFolder, memoryInput, type FileInput, type Input, type Member } from './input.js';

/** Where an adapter writes: one file, a series of files, or a folder. Nothing appears before `commit`. */
export interface Output {
  readonly name: string;
  /** Writes the output as a file. With `sibling`, writes a file at that path beside it. */
  writeFile(chunks: Chunks, sibling?: string): Promise<void>;
  /** Writes a file into the output as a folder. `modified` is in milliseconds since 1970. */
  writeMember(path: string, chunks: Chunks, modified?: number): Promise<void>;
  /** Makes a folder in the output. An empty path is the output itself. */
  makeFolder(path: string): Promise<void>;
  /** Opens the file that the output will replace, if there is one. */
  openReplaced?(): Promise<FileInput | undefined>;
  /** Has `commit` remove a file beside the output that belongs to what is replaced. */
  removeSibling?(name: string): void;
  /** Has `commit` remove what has such a name at the top of the replaced folder, if the path `proof` from it exists. Returns the names. */
  removeOlder?(names: RegExp, proof: string): string[];
  commit(): Promise<void>;
  /** After `commit`, names what an output folder held before and still holds. */
  leftAlone?(): string[];
  abort(): Promise<void>;
}

/** An output that is kept in memory. */
export interface MemoryOutput extends Output {
  /** The file and its siblings, by name. */
  readonly files: Map<string, Uint8Array>;
  readonly members: Member[];
  readonly folders: string[];
  /** Opens what was written. */
  toInput(): Input;
}

/** Returns an output's extension in lower case, with its dot. */
export function outputExtension(output: Pick<Output, 'name'>): string {
  return extensionOf(output.name).toLowerCase();
}

/** Throws unless a path stays inside its output. */
export function checkOutputPath(path: string, output: Pick<Output, 'name'>): void {
  if (isContainedPath(path)) return;
  throw new ListportError('path-unsafe', `The path "${path}" would lie outside the output.`, {
    place: { file: output.name },
  });
}

/** Makes an output that is kept in memory. */
export function memoryOutput(name: string): MemoryOutput {
  const [files, members, folders] = [new Map<string, Uint8Array>(), [] as Member[], [] as string[]];
  return {
    name,
    files,
    members,
    folders,
    async writeFile(chunks, sibling): Promise<void> {
      files.set(sibling ?? baseName(name), await readBytes(chunks));
    },
    async writeMember(path, chunks, modified): Promise<void> {
      checkOutputPath(path, { name });
      members.push({ ...contentOf(await readBytes(chunks)), path, modified });
    },
    async makeFolder(path): Promise<void> {
      if (path === '') return;
      checkOutputPath(path, { name });
      folders.push(path);
    },
    commit: () => Promise.resolve(),
    async abort(): Promise<void> {
      files.clear();
      members.length = folders.length = 0;
    },
    toInput(): Input {
      const bytes = files.get(baseName(name));
      return bytes ? memoryInput(name, bytes, files) : memoryFolder(name, members, folders);
    },
  };
}
