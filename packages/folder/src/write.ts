import {
  allWebs,
  extensionOf,
  itemPath,
  itemSpool,
  joinPath,
  mapCarried,
  mapWebs,
  millisecondsOf,
  PathMapper,
  splitPath,
  toUtc,
  UniqueNames,
  writeJsonForm,
  type Content,
  type Context,
  type File,
  type FileVersion,
  type Item,
  type ItemVersion,
  type List,
  type Output,
  type Site,
  type Stamps,
  type SupportFile,
  type Web,
} from '@listport/core';
import { METADATA_FILE, METADATA_FORMAT } from './metadata.js';

/** Writes the files of one list or web, and gives back their nodes with content that knows its path. */
class FileWriter {
  constructor(
    readonly root: string,
    readonly list: string | undefined,
    readonly paths: PathMapper,
    readonly located: WeakMap<Content, string>,
    readonly output: Output,
    readonly context: Context,
  ) {}

  async folder(path: string): Promise<void> {
    const mapped = this.paths.folder(joinPath(this.root, path));
    this.#reportChange(splitPath(path).name, splitPath(mapped).name);
    await this.output.makeFolder(mapped);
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

  async supportFiles(files: readonly SupportFile[]): Promise<SupportFile[]> {
    const written: SupportFile[] = [];
    for (const file of this.context.options.supportFiles ? files : []) written.push(await this.file(file, file.folder));
    return written;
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
      file: item.file && (await this.file(item.file, item.folder, item)),
    };
    const versions: ItemVersion[] = [];
    for (const [index, version] of (this.context.options.versions ? (item.versions ?? []) : []).entries())
      versions.push(await attach(version, `${folder}/version ${version.version ?? index + 1}`));
    return { ...current, versions: versions.length > 0 ? versions : undefined };
  }

  async #write<T extends FileVersion>(version: T, folder: string | undefined, name: string, owner: Stamps): Promise<T> {
    const path = this.paths.file(joinPath(this.root, folder), name);
    this.#reportChange(name, splitPath(path).name);
    const modified = version.modified ?? owner.modified;
    await this.output.writeMember(
      path,
      version.content.open(),
      modified && millisecondsOf(toUtc(modified, this.context.timeZone)),
    );
    const content = { size: version.content.size, open: () => version.content.open() };
    this.located.set(content, path);
    return { ...version, content };
  }

  #reportChange(name: string, written: string): void {
    if (name !== written && name !== '')
      this.context.report('file-renamed', `"${name}" is written as "${written}".`, { place: { list: this.list } });
  }
}

export async function writeFolder(given: Site, output: Output, context: Context): Promise<void> {
  const site = mapCarried(given, () => ({}));
  const paths = new PathMapper([METADATA_FILE]);
  const located = new WeakMap<Content, string>();
  const webs = new Map<string, Pick<Web, 'lists' | 'files'>>();
  await output.makeFolder('');
  for (const web of allWebs(site)) {
    const root = web === site.web ? '' : web.url.replace(site.web.url, '').replace(/^\//, '');
    const titles = new UniqueNames();
    const lists: List[] = [];
    for (const list of web.lists) {
      const writer = new FileWriter(
        joinPath(root, titles.claim(list.title.replaceAll('/', '_') || 'List')),
        list.title,
        paths,
        located,
        output,
        context,
      );
      for (const { path, system } of list.kind === 'library' ? list.folders : [])
        if (!system) await writer.folder(path);
      const items = itemSpool(context.scratch);
      for await (const item of list.items) items.add(await writer.item(item));
      lists.push({ ...list, items, files: await writer.supportFiles(list.files) });
    }
    webs.set(web.id, {
      lists,
      files: await new FileWriter(root, undefined, paths, located, output, context).supportFiles(web.files),
    });
  }
  const written = mapWebs(site, (web) => ({ ...web, ...webs.get(web.id) }));
  await output.writeMember(
    METADATA_FILE,
    writeJsonForm(written, { format: METADATA_FORMAT, locate: (content) => located.get(content) ?? '' }),
  );
}
