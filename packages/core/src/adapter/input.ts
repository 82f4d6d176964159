import type { Content } from '../model/carried.js';
import type { Scratch } from '../streams/scratch.js';
import { decodeHead } from '../text/decode.js';

interface InputBase {
  /** The path or name that messages use. */
  readonly name: string;
  /** Makes the scratch store that suits the place the input came from. */
  createScratch?(): Scratch;
}

/** A file that can be read at any offset. */
export interface FileInput extends InputBase {
  readonly kind: 'file';
  readonly size: number;
  /** Reads a range. The result is shorter only at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Lists the names of the files beside this one. */
  siblings?(): Promise<string[]>;
  /** Opens one of those files. `peek` is for a look at one that may turn out to be no part of the input. */
  openSibling?(name: string, options?: { peek?: boolean }): Promise<FileInput>;
  /**
   * Opens a file or a folder at a path below the folder of this one, in any letter case. It never leaves that folder
   * and follows no link. It gives `undefined` if there is nothing to open.
   */
  openBelow?(path: string): Promise<Input | undefined>;
  /** Returns the paths of the files that were opened as parts of this input. */
  siblingsRead?(): string[];
}

/** A file in a folder or an archive. */
export interface Member extends Content {
  /** Relative, with forward slashes. */
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly modified?: number;
  /** The same bytes, where they can be read at any offset. */
  readonly input?: FileInput;
}

/** What a folder holds, at every depth. */
export interface Listing {
  files: Member[];
  folders: string[];
  /** Links and devices, which are never followed. */
  skipped: string[];
}

/** A folder of files. */
export interface FolderInput extends InputBase {
  readonly kind: 'folder';
  /** Lists the folder, and stops once it has more than `most` entries. */
  list(most: number): Promise<Listing>;
}

/** What an adapter reads. */
export type Input = FileInput | FolderInput;

const READ_BYTES = 1 << 16;

/** Finds a file, or the files of a folder, among files that are known by their paths. */
function memoryEntry(path: string, files: ReadonlyMap<string, Uint8Array | Blob>): Input | undefined {
  const lower = path.toLowerCase();
  const data = files.get(path) ?? [...files].find(([name]) => name.toLowerCase() === lower)?.[1];
  if (data) return memoryInput(path, data);
  const inside = [...files].filter(([name]) => name.toLowerCase().startsWith(`${lower}/`));
  const members = inside.map(([name, own]) => memberOf(memoryInput(name, own), name.slice(path.length + 1)));
  return members.length > 0 ? memoryFolder(path, members) : undefined;
}

/** Makes an input from bytes, a `Blob` or a browser's `File`. `siblings` are the files beside it, such as further cabinets. */
export function memoryInput(
  name: string,
  data: Uint8Array | Blob,
  siblings: ReadonlyMap<string, Uint8Array | Blob> = new Map(),
): FileInput {
  return {
    kind: 'file',
    name,
    size: data instanceof Blob ? data.size : data.length,
    read: async (offset, length) =>
      data instanceof Blob
        ? new Uint8Array(await data.slice(offset, offset + length).arrayBuffer())
        : data.subarray(offset, offset + length),
    siblings: () => Promise.resolve([...siblings.keys()]),
    openSibling: (sibling) =>
      Promise.resolve(memoryInput(sibling, siblings.get(sibling) ?? new Uint8Array(), siblings)),
    openBelow: (path) => Promise.resolve(memoryEntry(path, siblings)),
  };
}

/** Makes a folder input from files that are already listed. */
export function memoryFolder(name: string, files: Member[], folders: string[] = []): FolderInput {
  return { kind: 'folder', name, list: () => Promise.resolve({ files, folders, skipped: [] }) };
}

/** Returns the last part of an input's or output's name. */
export function baseName(name: string): string {
  return name.split(/[/\\]/).findLast(Boolean) ?? name;
}

/** Presents a file as a member, so that it can be streamed. */
export function memberOf(input: FileInput, path: string = baseName(input.name)): Member {
  return {
    path,
    size: input.size,
    input,
    async *open(): AsyncGenerator<Uint8Array> {
      for (let at = 0; at < input.size; at += READ_BYTES) yield await input.read(at, READ_BYTES);
    },
  };
}

/** Returns the start of a file as text, or nothing for a folder. */
export async function headOf(input: Input): Promise<string> {
  return input.kind === 'file' ? decodeHead(await input.read(0, READ_BYTES)) : '';
}
