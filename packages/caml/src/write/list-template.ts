import type { NewMember } from '@listport/archive';
import {
  asRead,
  extrasOf,
  foldersAt,
  hashContent,
  isFromVersion1,
  joinPath,
  splitPath,
  surroundingsOf,
  UniqueNames,
  type Content,
  type Context,
  type File,
  type List,
  type Site,
  type View,
} from '@listport/core/adapter-kit';
import { element, textElement, type XmlElement, type XmlNode } from '@listport/xml';
import { withViewPages } from '../complete/views.js';
import { NEWEST_RELEASE } from '../releases/releases.js';
import { CAML, camlSources, listElement, templateOf } from '../schema/lists.js';
import { featureIdOf } from '../schema/template-names.js';
import { formPages, viewPage, type ListPage } from '../schema/web-parts.js';
import { FurtherRows } from '../template/long-rows.js';
import { dataOf, MANIFEST, templateNative, type FileEntry } from '../template/native.js';
import { carriedParts } from './carried-parts.js';
import { fileProperties, folderProperties, treeOf, type TreeEntry } from './file-tree.js';
import { likeSavedList, savedWebPart, webAddress, withSavedViews } from './like-real.js';
import { layOutContent, withData, type PlacedFile } from './rows.js';
import type { Finish } from './versions.js';

/** Says whether a site is one that SharePoint 2007 saved whole, which a `.stp` can hold with all its lists. */
export const isSavedSite = (site: Site): boolean => templateNative(site)?.part === 'Web';

/** Names the members of a cabinet that hold files. Files that shared one still do, unless one of them has changed. */
class Payloads {
  readonly #names: UniqueNames;
  readonly #contents = new Map<string, Content>();
  #count = 0;

  constructor(site: Site) {
    this.#names = new UniqueNames(extrasOf(site, CAML).map(({ name }) => name));
  }

  get members(): NewMember[] {
    return [...this.#contents].map(([path, content]) => ({ path, open: () => content.open() }));
  }

  /** A page that the server supplies has a name all the same, and no member. */
  unusedName(wanted?: string): string {
    const index = this.#count++;
    const numbered = (number: number): string => `${String(number).padStart(8, '0')}.000`;
    return this.#names.claim(wanted ?? numbered(index), (attempt) => numbered(index + attempt));
  }

  async add(file: File): Promise<string> {
    const kept = templateNative(file)?.payload;
    const shared = this.#contents.get(kept ?? '');
    if (kept && shared && (await hashContent(shared)) === (await hashContent(file.content))) return kept;
    const name = this.unusedName(kept);
    this.#contents.set(name, file.content);
    return name;
  }
}

/** Lists the files as a tree of folders. A template that listed them by their whole paths does so again. */
function fileElements(entries: readonly TreeEntry[], site: Site, isKept: boolean): XmlNode[] {
  if (isKept && !templateNative(site)?.tree)
    return entries.flatMap(({ path, payload }) => (payload ? element('File', { Name: path, Src: payload }) : []));
  const top = treeOf(entries);
  return isSavedSite(site) ? [top] : top.children;
}

/** What a manifest holds beside its details. */
interface Contents {
  entries: readonly TreeEntry[];
  lists: XmlElement[];
  webParts?: XmlElement[];
  /** The manifest has a source. */
  isKept: boolean;
}

function manifestElement(
  site: Site,
  first: List | undefined,
  { entries, lists, webParts, isKept }: Contents,
): XmlElement {
  const details = first && {
    TemplateDescription: first.description ?? '',
    TemplateTitle: (isSavedSite(site) && site.web.title) || first.title,
    ProductVersion: NEWEST_RELEASE.productVersion,
    Language: site.web.language ?? 1033,
    TemplateID: 1,
    Configuration: 0,
    FeatureId: `{${featureIdOf(first).toUpperCase()}}`,
    TemplateType: templateOf(first),
    BaseType: first.kind === 'library' ? 1 : 0,
  };
  return element('ListTemplate', { WebUrl: isKept ? site.url : webAddress(site) }, [
    element(
      'Details',
      {},
      Object.entries(details ?? {}).map(([name, text]) => textElement(name, text)),
    ),
    element('Files', {}, fileElements(entries, site, isKept)),
    element('UserLists', {}, lists),
    webParts && element('WebParts', {}, webParts),
  ]);
}

/** A list's address is the same in any letter case, and a file that has not moved keeps the case that it had. */
function spelledAsRead(file: File, path: string): string {
  const target = templateNative(file)?.target;
  return target?.toLowerCase() === path.toLowerCase() ? target : path;
}

/** Returns the files, the pages and, for a list from another format, the folders of a list. */
async function entriesOf(
  list: List,
  files: readonly PlacedFile[],
  pages: readonly ListPage[],
  base: string,
  payloads: Payloads,
): Promise<TreeEntry[]> {
  const isNew = !templateNative(list);
  const waiting = new Map(pages.map((page) => [page.path.toLowerCase(), page]));
  const entries: TreeEntry[] = [];
  for (const { file, path } of files) {
    const page = waiting.get(path.toLowerCase());
    waiting.delete(path.toLowerCase());
    const whole = base ? spelledAsRead(file, joinPath(base, path)) : path;
    entries.push({
      path: whole,
      payload: await payloads.add(file),
      properties: isNew ? fileProperties(file, page) : undefined,
    });
  }
  for (const page of waiting.values())
    entries.push({
      path: joinPath(base, page.path),
      payload: payloads.unusedName(),
      properties: fileProperties(undefined, page),
    });
  if (!isNew) return entries;
  const holders = [...files, ...pages].map(({ path }) => splitPath(path).folder);
  const folders = foldersAt([
    list.kind === 'list' ? 'Attachments' : 'Forms',
    ...holders,
    ...list.folders.map(({ path }) => path),
  ]);
  const known = new Map(list.folders.map((folder) => [folder.path, folder]));
  return [
    ...entries,
    ...folders.map(({ path }) => ({ path: joinPath(base, path), properties: folderProperties(known.get(path) ?? {}) })),
  ];
}

/** Returns a list's element, and the pages that the template does not have yet. */
function savedList(given: List, data: XmlElement | undefined): { schema: XmlElement; pages: ListPage[] } {
  const isNew = (view: View): boolean => !templateNative(given) || !templateNative(view);
  const list = templateNative(given) ? withViewPages(given, isNew) : given;
  const host = { encodesDocuments: !isFromVersion1(list) || !templateNative(list) };
  const generated = withSavedViews(withData(listElement(list, host), data), list, isNew);
  const pages = list.views.filter(isNew).map(viewPage);
  if (!templateNative(list)) return { schema: likeSavedList(generated, list), pages: [...pages, ...formPages(list)] };
  return { schema: camlSources.restore(list, generated, (was) => listElement(was, host), 'saved'), pages };
}

/** Returns the members of a `.stp`. `finish` is given the manifest before it is written. */
export async function listTemplateMembers(site: Site, finish: Finish, context: Context): Promise<NewMember[]> {
  const [payloads, further] = [new Payloads(site), new FurtherRows()];
  const entries: TreeEntry[] = [];
  const [lists, webParts]: [XmlElement[], XmlElement[]] = [[], []];
  for (const file of isSavedSite(site) ? site.web.files : [])
    entries.push({ path: joinPath(file.folder, file.name), payload: await payloads.add(file) });
  for (const list of site.web.lists) {
    const { data, files } = await layOutContent(site, list, true, further, context);
    const { schema, pages } = savedList(list, data);
    lists.push(schema);
    webParts.push(...pages.map((page) => savedWebPart(page, list)));
    for (const entry of await entriesOf(list, files, pages, isSavedSite(site) ? list.url : '', payloads))
      entries.push(entry);
  }

  const [first] = site.web.lists;
  const isKept =
    templateNative(site)?.shape === 'listTemplate' && (isSavedSite(site) || templateNative(first!) !== undefined);
  const record = (isKept && extrasOf(site, CAML).map(dataOf).find(Boolean)) || {};
  const hasNewParts = webParts.length > 0 && !isFromVersion1(record);
  const manifest = manifestElement(site, first, {
    entries,
    lists,
    webParts: hasNewParts ? webParts : undefined,
    isKept,
  });
  const manifestAsRead = (): XmlElement =>
    manifestElement({ ...asRead(site), web: asRead(site.web) }, first && asRead(first), {
      entries: surroundingsOf<{ files: FileEntry[] }>(record).files ?? [],
      lists: [],
      webParts: hasNewParts ? [] : undefined,
      isKept,
    });
  return [
    further.part(MANIFEST, camlSources.restore(record, manifest, manifestAsRead), (root) => finish(root, !isKept)),
    ...payloads.members,
    ...carriedParts(site, isKept, context),
  ];
}
