import { extensionOf, truncate, UniqueNames } from './names.js';

/** The one check that a path stays below the folder it is joined to, on any system. */
export function isContainedPath(path: string): boolean {
  return !/^[a-z]:|\0/i.test(path) && path.split(/[/\\]/).every((part) => part !== '' && !/^\.{1,2} *$/.test(part));
}

const LONGEST_NAME_BYTES = 240;
const encoder = new TextEncoder();

/** Changes a name as little as it takes for Windows, macOS and Linux to accept it. */
export function portableName(name: string): string {
  const legal = name
    .replace(/[<>:"/\\|?*\p{Cc}\p{Cs}]/gu, '_')
    .replace(/^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(\.|$))/i, '$1_');
  const extension = extensionOf(legal);
  let stem = truncate(legal.slice(0, legal.length - extension.length), LONGEST_NAME_BYTES);
  while (encoder.encode(stem + extension).length > LONGEST_NAME_BYTES) stem = truncate(stem, stem.length - 1);
  return (stem + extension).replace(/[. ]$/, '_') || '_';
}

/** Maps paths to ones that are legal and that differ in more than letter case. */
export class PathMapper {
  readonly #folders = new Map<string, string>([['', '']]);
  readonly #names = new Map<string, UniqueNames>();
  readonly #legalName: (name: string, isFolder: boolean) => string;

  /** `reserved` names are never given out in the top folder. */
  constructor(reserved: Iterable<string> = [], legalName: (name: string, isFolder: boolean) => string = portableName) {
    this.#names.set('', new UniqueNames(reserved));
    this.#legalName = legalName;
  }

  /** Maps a folder. The same path always gives the same folder. */
  folder(path: string): string {
    let [source, mapped] = ['', ''];
    for (const name of path.split('/').filter(Boolean)) {
      source += `/${name}`;
      mapped = this.#folders.get(source) ?? this.#claim(mapped, name, true);
      this.#folders.set(source, mapped);
    }
    return mapped;
  }

  /** Maps a file. Each call gives a path of its own. */
  file(folder: string, name: string): string {
    return this.#claim(this.folder(folder), name, false);
  }

  #claim(parent: string, name: string, isFolder: boolean): string {
    const names = this.#names.get(parent) ?? new UniqueNames();
    this.#names.set(parent, names);
    return (parent && `${parent}/`) + names.claimFile(this.#legalName(name, isFolder));
  }
}
