import { closeSync, existsSync, lstatSync, openSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { memberOf, type FileInput, type Input, type Listing, type Member } from '../adapter/input.js';
import { ListportError } from '../diagnostics/error.js';
import { joinPath } from '../model/items.js';
import { isContainedPath } from '../text/paths.js';
import { attempt } from './errors.js';
import { giveTurn, readRange } from './io.js';
import { diskScratch } from './scratch.js';

/** Follows a path that may have been written on Windows, where letter case does not count. */
function findBelow(folder: string, path: string): string | undefined {
  if (!isContainedPath(path)) return undefined;
  let found = folder;
  try {
    for (const name of path.split(/[/\\]/)) {
      const isNamed = (other: string): boolean => other.normalize().toLowerCase() === name.normalize().toLowerCase();
      found = join(found, existsSync(join(found, name)) ? name : (readdirSync(found).find(isNamed) ?? name));
      const status = lstatSync(found);
      if (!status.isFile() && !status.isDirectory()) return undefined;
    }
    return found;
  } catch {
    // Its reader reports what is absent or cannot be reached.
    return undefined;
  }
}

export function fileInput(path: string, size: number): FileInput {
  const siblingsRead = new Set<string>();
  return {
    kind: 'file',
    name: path,
    size,
    createScratch: () => diskScratch(),
    async read(offset, length): Promise<Uint8Array> {
      await giveTurn();
      const wanted = Math.min(length, size - offset);
      if (wanted <= 0) return new Uint8Array();
      const bytes = attempt('input-unreadable', path, () => {
        const descriptor = openSync(path, 'r');
        try {
          return readRange(descriptor, offset, wanted);
        } finally {
          closeSync(descriptor);
        }
      });
      if (bytes.length < wanted)
        throw new ListportError('input-unreadable', 'The file changed while it was being read.', {
          place: { file: path },
        });
      return bytes;
    },
    async siblings(): Promise<string[]> {
      try {
        return readdirSync(dirname(path));
      } catch {
        // A file can be readable in a folder that cannot be listed.
        return [];
      }
    },
    siblingsRead: () => [...siblingsRead],
    async openSibling(name, { peek = false } = {}): Promise<FileInput> {
      const sibling = join(dirname(path), name);
      if (!peek) siblingsRead.add(sibling);
      return fileInput(sibling, attempt('input-unreadable', sibling, () => statSync(sibling)).size);
    },
    async openBelow(relative): Promise<Input | undefined> {
      const found = findBelow(dirname(path), relative);
      if (found === undefined) return undefined;
      siblingsRead.add(found);
      return openInput(found);
    },
  };
}

/** A folder can hold very many files, and an input takes a kilobyte. So a member has one only once it is asked for. */
function diskMember(root: string, path: string, size: number, modified: number): Member {
  let input: FileInput | undefined;
  return {
    path,
    size,
    modified,
    get input(): FileInput {
      return (input ??= fileInput(join(root, path), size));
    },
    open: () => memberOf(input ?? fileInput(join(root, path), size), path).open(),
  };
}

async function list(root: string, most: number): Promise<Listing> {
  const listing: Listing = { files: [], folders: [], skipped: [] };
  const waiting = [''];
  for (
    let folder = waiting.pop();
    folder !== undefined && listing.files.length + listing.folders.length <= most;
    folder = waiting.pop()
  ) {
    await giveTurn();
    const inner: string[] = [];
    const absolute = join(root, folder);
    for (const name of attempt('input-unreadable', absolute, () => readdirSync(absolute)).sort()) {
      const [path, file] = [joinPath(folder, name), join(absolute, name)];
      const status = attempt('input-unreadable', file, () => lstatSync(file));
      if (status.isDirectory()) inner.push(path);
      else if (status.isFile()) listing.files.push(diskMember(root, path, status.size, status.mtimeMs));
      else listing.skipped.push(path);
    }
    for (const path of inner) listing.folders.push(path);
    for (const path of inner.reverse()) waiting.push(path);
  }
  return listing;
}

/** Opens a file or a folder. Links inside a folder are never followed. */
export async function openInput(path: string): Promise<Input> {
  const status = attempt('input-unreadable', path, () => statSync(path));
  if (status.isDirectory())
    return { kind: 'folder', name: path, createScratch: () => diskScratch(), list: (most) => list(path, most) };
  if (status.isFile()) return fileInput(path, status.size);
  throw new ListportError('input-unreadable', 'This is a pipe or a device, and a package must be read out of order.', {
    place: { file: path },
    remedy: 'Save it to a file first.',
  });
}
