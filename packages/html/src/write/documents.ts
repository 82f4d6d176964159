// Writes documents and attachments under files/, before any page, so that each link knows where its file lies.
import {
  batchesOf,
  decodeHead,
  extensionOf,
  joinPath,
  millisecondsOf,
  PathMapper,
  splitPath,
  toUtc,
  type Content,
  type Context,
  type DateValue,
  type Item,
  type List,
} from '@listport/core/adapter-kit';
import { fileKind, filesOf, type ItemFile } from '../display/files.js';
import type { LooseFile } from '../display/site-index.js';
import type { ArchiveFiles } from './files.js';

/** A browser shows these as pages, and runs their scripts. From disk it does so even if the link asks for a download. */
const RUNS_SCRIPT = /\.([sex]?html?|xht|svgz?|xml|xslt?|xbl|rdf|rss|atom|mht(ml)?|hta)$/i;
/** By these starts a browser takes a file of no known type for a page. WHATWG's MIME Sniffing, section 7.1. */
const LOOKS_LIKE_A_PAGE =
  /^\s*<(!doctype html|html|head|script|iframe|h1|div|font|table|a|style|title|b|body|br|p|svg|!--|\?xml)\b/i;

async function isActive(name: string, content: Content): Promise<boolean> {
  if (RUNS_SCRIPT.test(name)) return true;
  if (!['file', 'page'].includes(fileKind(name))) return false;
  for await (const piece of content.open()) return LOOKS_LIKE_A_PAGE.test(decodeHead(piece.subarray(0, 512)));
  return false;
}

export class Documents {
  /** The paths of the files with no item, in the order of the site's index. */
  readonly loose: string[] = [];
  readonly #paths = new PathMapper();
  /** The paths of each item's files, in the order of `filesOf`, by list and item. */
  readonly #ofItems = new Map<string, Map<number, string[]>>();
  /** The small copies that the server made of pictures, by the paths of those. */
  readonly #previews = new Map<string, string>();

  constructor(
    readonly files: ArchiveFiles,
    readonly context: Context,
  ) {}

  pathOf(list: string, id: number, index: number): string | undefined {
    return this.#ofItems.get(list)?.get(id)?.[index];
  }

  thumbnailOf(path: string): string {
    return this.#previews.get(path) ?? path;
  }

  async addList(list: List, root: string): Promise<void> {
    const byItem = new Map<number, string[]>();
    this.#ofItems.set(list.id, byItem);
    const previews = new Map(list.files.map((file) => [joinPath(file.folder, file.name).toLowerCase(), file.content]));
    for await (const batch of batchesOf(list.items)) {
      for (const item of batch) {
        const paths: string[] = [];
        for (const file of filesOf(item)) paths.push(await this.#addFile(list, root, item, file));
        if (paths.length > 0 && !byItem.has(item.id)) byItem.set(item.id, paths);
        // The preview of "a.png" is "_t/a_png.jpg".
        const name = `${item.file?.name.replace(/\.(?=[^.]*$)/, '_')}.jpg`;
        const preview = item.file && previews.get(joinPath(item.folder, '_t', name).toLowerCase());
        if (preview)
          this.#previews.set(paths[0]!, await this.#write(joinPath(root, item.folder, '_t'), name, preview, list));
      }
    }
  }

  async addLoose({ folder, name, content, modified, versions = [] }: LooseFile): Promise<void> {
    const home = joinPath('Other files', folder);
    this.loose.push(await this.#write(home, name, content, undefined, modified));
    for (const [index, version] of versions.entries())
      await this.#write(
        home,
        versionName(name, version.version ?? String(index + 1)),
        version.content,
        undefined,
        version.modified,
      );
  }

  #addFile(
    list: List,
    root: string,
    item: Item,
    { kind, name, earlier, content, modified }: ItemFile,
  ): Promise<string> {
    const folder = joinPath(root, kind === 'document' ? item.folder : `Attachments/${item.id}`);
    return this.#write(
      folder,
      earlier === undefined ? name : versionName(name, earlier),
      content,
      list,
      modified ?? item.modified,
    );
  }

  async #write(folder: string, name: string, content: Content, list?: List, modified?: DateValue): Promise<string> {
    const { report, timeZone } = this.context;
    const place = { list: list?.title };
    const wanted = (await isActive(name, content)) ? `${name}.txt` : name;
    if (wanted !== name)
      report(
        'file-renamed',
        'Files that a browser would run as pages, such as .html and .svg, have .txt added to their names.',
        { place },
      );
    const path = `files/${this.#paths.file(folder, wanted)}`;
    if (splitPath(path).name !== wanted)
      report('file-renamed', `"${name}" is written as "${splitPath(path).name}".`, { place });
    await this.files.content(path, content, modified && millisecondsOf(toUtc(modified, timeZone)));
    return path;
  }
}

function versionName(name: string, version: string): string {
  const extension = extensionOf(name);
  return `${name.slice(0, name.length - extension.length)} (version ${version})${extension}`;
}
