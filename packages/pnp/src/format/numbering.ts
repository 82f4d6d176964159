// The engine ignores IDs. In a new list, each folder, row or file takes the next number as it is made: first the folders
// that the list declares, each before those inside it, then the files or the rows in the template's order.
import { splitPath } from '@listport/core/adapter-kit';

export class Numbering {
  /** The folders that were made, by their paths in lower case. */
  readonly folders: Map<string, { path: string; id: number }> = new Map();
  #last = 0;

  /** Makes a folder and its parents where they are missing, and returns its ID. */
  folder(path: string): number {
    if (path === '') return 0;
    const key = path.toLowerCase();
    if (!this.folders.has(key)) {
      this.folder(splitPath(path).folder);
      this.folders.set(key, { path, id: ++this.#last });
    }
    return this.folders.get(key)!.id;
  }

  /** Returns the ID of the next row, or of the next file in a folder. */
  next(folder: string = ''): number {
    this.folder(folder);
    return ++this.#last;
  }
}
