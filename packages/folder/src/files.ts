import {
  extensionOf,
  isServerFile,
  itemPath,
  joinPath,
  millisecondsOf,
  splitPath,
  toUtc,
  unplacedFiles,
  type Carried,
  type Content,
  type Context,
  type Extra,
  type File,
  type FileVersion,
  type Item,
  type ItemVersion,
  type List,
  type Output,
  type PathMapper,
  type Stamps,
  type SupportFile,
} from '@listport/core/adapter-kit';

/** Where the bytes go that the reader could not place. */
const UNPLACED_FOLDER = 'Other files';

/** What the writers of all lists share. */
export interface Destination {
  output: Output;
  paths: PathMapper;
  /** The path at which each content was written. */
  located: WeakMap<Content, string>;
}

/** Writes the files of one list or web, and gives back their nodes with content that knows its path. */
export class FileWriter {
  readonly #folders = new Set<string>(['']);

  constructor(
    readonly root: string,
    readonly list: List | undefined,
    readonly destination: Destination,
    readonly context: Context,
  ) {}

  async folder(path: string): Promise<void> {
    await this.destination.output.makeFolder(this.#mapFolder(joinPath(this.root, path)));
  }

  async file<T extends File>(file: T, folder: string | undefined, owner: Stamps = {}): Promise<T> {
    const current = await this.#write(file, folder, file.name, owner);
    const versions: FileVersion[] = [];
    const extension = extensionOf(file.name);
    for (const [index, version] of (this.context.options.versions ? (file.versions ?? []) : []).entries()) {
      versions.push(
        await this.#write(
          version,
          folder,
          `${file.name.slice(0, file.name.length - extension.length)} (version ${version.version ?? index + 1})${extension}`,
          {},
        ),
      );
    }
    return { ...current, versions: versions.length > 0 ? versions : undefined };
  }

  /** Writes the files that have no item. SharePoint's own are written only on request. */
  async supportFiles(files: readonly SupportFile[]): Promise<SupportFile[]> {
    const written: SupportFile[] = [];
    for (const file of files) {
      if (this.context.options.supportFiles || !isServerFile(file, this.list))
        written.push(await this.file(file, file.folder));
    }
    return written;
  }

  async unplaced(node: Carried): Promise<Extra[] | undefined> {
    const written: Extra[] = [];
    for (const extra of unplacedFiles(node)) {
      const { folder, name } = splitPath(extra.saveAs);
      written.push(await this.#write(extra, joinPath(UNPLACED_FOLDER, folder), name, {}));
    }
    return written.length > 0 ? written : undefined;
  }

  async item(item: Item): Promise<Item> {
    const attach = async <T extends ItemVersion>(state: T, folder: string): Promise<T> => {
      const attachments: File[] = [];
      for (const file of state.attachments ?? []) attachments.push(await this.file(file, folder, state));
      return { ...state, attachments: state.attachments && attachments };
    };
    if (item.isFolder && item.name) await this.folder(itemPath(item));
    const folder = `Attachments/${item.id}`;
    const current = {
      ...(await attach(item, folder)),
      extras: await this.unplaced(item),
      file: item.file && (await this.file(item.file, item.folder, item)),
    };
    const versions: ItemVersion[] = [];
    for (const [index, version] of (this.context.options.versions ? (item.versions ?? []) : []).entries())
      versions.push(await attach(version, `${folder}/version ${version.version ?? index + 1}`));
    return { ...current, versions: versions.length > 0 ? versions : undefined };
  }

  async #write<T extends FileVersion>(version: T, folder: string | undefined, name: string, owner: Stamps): Promise<T> {
    const { output, paths, located } = this.destination;
    this.#mapFolder(joinPath(this.root, folder));
    const path = paths.file(joinPath(this.root, folder), name);
    this.#reportChange(name, splitPath(path).name);
    const modified = version.modified ?? owner.modified;
    const time = modified && millisecondsOf(toUtc(modified, this.context.timeZone));
    await output.writeMember(path, version.content.open(), time);
    const content = { size: version.content.size, open: () => version.content.open() };
    located.set(content, path);
    return { ...version, content };
  }

  /** Maps a folder, and reports each name on its path that changes. */
  #mapFolder(path: string): string {
    const mapped = this.destination.paths.folder(path);
    if (!this.#folders.has(path)) {
      this.#folders.add(path);
      this.#mapFolder(splitPath(path).folder);
      this.#reportChange(splitPath(path).name, splitPath(mapped).name);
    }
    return mapped;
  }

  #reportChange(name: string, written: string): void {
    if (name === written || name === '') return;
    this.context.report('file-renamed', `"${name}" is written as "${written}".`, { place: { list: this.list?.title } });
  }
}
