// The files that go with a template, and the names by which it knows them.
import { nativeOf, PathMapper, portableName, splitPath, type Carried, type Content } from '@listport/core/adapter-kit';
import { PNP } from '../format/package.js';
import type { Native } from '../format/schema.js';

/** The engine replaces tokens in a file's path, and decodes it as an address. */
const plainName = (name: string): string => portableName(name).replace(/[%{}#+~]/g, '_');

export class Files {
  readonly contents: Map<string, Content> = new Map();
  readonly #paths: PathMapper;
  readonly #ownPaths: PathMapper;
  /** The new paths of the files that came from a template, by their old ones and sizes. */
  readonly #kept = new Map<string, string>();

  /**
   * `folder` holds every file of a template that is no package, so that nothing else lies beside it. In a package, the
   * files that came from one keep their paths.
   */
  constructor(
    templateName: string,
    readonly folder?: string,
  ) {
    this.#paths = new PathMapper([], plainName);
    this.#ownPaths = new PathMapper([templateName, 'Content'], (name) => name);
  }

  /** Adds a file, and returns its path. `wanted` is for one that did not come from a template. */
  add(file: Carried & { content: Content }, wanted: string): string {
    const src = nativeOf<Native>(file, PNP)?.src;
    return src === undefined ? this.#add(wanted, file.content, this.folder ?? 'Content') : this.keep(src, file.content);
  }

  /** Adds a file of a template once, however often that names it. */
  keep(path: string, content: Content): string {
    const key = `${content.size} ${path}`;
    if (!this.#kept.has(key)) this.#kept.set(key, this.#place(path, content));
    return this.#kept.get(key)!;
  }

  #place(path: string, content: Content): string {
    const [, own = path] = /^(?:Content|[^/]*_files)\/(.*)$/s.exec(path) ?? [];
    if (this.folder !== undefined || path.startsWith('Content/'))
      return this.#add(own, content, this.folder ?? 'Content');
    const { folder, name } = splitPath(path);
    const mapped = this.#ownPaths.file(folder, name);
    this.contents.set(mapped, content);
    return mapped;
  }

  #add(wanted: string, content: Content, top: string): string {
    const { folder, name } = splitPath(wanted);
    const path = `${top}/${this.#paths.file(folder, name)}`;
    this.contents.set(path, content);
    return path;
  }
}

/** Returns the folder for the files of `site.xml`: `site_files`. */
export function folderBeside(templateName: string): string {
  return `${plainName(templateName.replace(/\.xml$/i, ''))}_files`;
}
