import {
  asRead,
  extrasOf,
  hashContent,
  joinPath,
  splitPath,
  surroundingsOf,
  UniqueNames,
  type Content,
  type Context,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { xmlPart, type NewMember } from '@listport/archive';
import { element, textElement, type XmlElement, type XmlNode } from '@listport/xml';
import { CAML, camlSources, listElement, templateOf } from '../schema/lists.js';
import { featureIdOf } from '../schema/template-names.js';
import { dataOf, MANIFEST, templateNative, type FileEntry } from '../template/native.js';
import { layOutContent, withData, type PlacedFile } from './rows.js';
import { carriedParts } from './carried-parts.js';

/** Says whether a site is one that SharePoint 2007 saved whole, which a `.stp` can hold with all its lists. */
export const isSavedSite = (site: Site): boolean => templateNative(site)?.part === 'Web';

/** Gives each file a member of the cabinet. Files that shared one still do, unless one of them has changed. */
async function namePayloads(
  files: readonly PlacedFile[],
  site: Site,
): Promise<{ sources: string[]; payloads: NewMember[] }> {
  const names = new UniqueNames(extrasOf(site, CAML).map(({ name }) => name));
  const numbered = (index: number): string => `${String(index).padStart(8, '0')}.000`;
  const contents = new Map<string, Content>();
  const sources: string[] = [];
  for (const [index, { file }] of files.entries()) {
    let name = templateNative(file)?.payload ?? numbered(index);
    const shared = templateNative(file)?.payload === undefined ? undefined : contents.get(name);
    if (!shared || (await hashContent(shared)) !== (await hashContent(file.content))) {
      name = names.claim(name, (attempt) => numbered(index + attempt));
      contents.set(name, file.content);
    }
    sources.push(name);
  }
  return { sources, payloads: [...contents].map(([path, content]) => ({ path, open: () => content.open() })) };
}

/** Lists the files as a tree of folders. A template that listed them by their whole paths does so again. */
function fileElements(files: readonly FileEntry[], site: Site): XmlNode[] {
  const native = templateNative(site);
  if (native?.shape === 'listTemplate' && !native.tree)
    return files.map(({ path, payload }) => element('File', { Name: path, Src: payload }));
  const top = element('Folder', { Name: '' });
  const folders = new Map([['', top]]);
  const folderAt = (path: string): XmlElement => {
    const known = folders.get(path);
    if (known) return known;
    const { folder, name } = splitPath(path);
    const made = element('Folder', { Name: name });
    folderAt(folder).children.push(made);
    folders.set(path, made);
    return made;
  };
  for (const { path, payload } of files) {
    const { folder, name } = splitPath(path);
    folderAt(folder).children.push(element('File', { Name: name, Src: payload }));
  }
  return isSavedSite(site) ? [top] : top.children;
}

function manifestElement(
  site: Site,
  first: List | undefined,
  files: readonly FileEntry[],
  lists: XmlElement[],
): XmlElement {
  const details = first && {
    TemplateDescription: first.description ?? '',
    TemplateTitle: (isSavedSite(site) && site.web.title) || first.title,
    ProductVersion: 4,
    Language: site.web.language ?? 1033,
    TemplateID: 1,
    Configuration: 0,
    FeatureId: `{${featureIdOf(first).toUpperCase()}}`,
    TemplateType: templateOf(first),
    BaseType: first.kind === 'library' ? 1 : 0,
  };
  return element('ListTemplate', { WebUrl: site.url }, [
    element(
      'Details',
      {},
      Object.entries(details ?? {}).map(([name, text]) => textElement(name, text)),
    ),
    element('Files', {}, fileElements(files, site)),
    element('UserLists', {}, lists),
  ]);
}

/** A list's address is the same in any letter case, and a file that has not moved keeps the case that it had. */
function spelledAsRead({ file }: PlacedFile, path: string): string {
  const target = templateNative(file)?.target;
  return target?.toLowerCase() === path.toLowerCase() ? target : path;
}

/** Returns the members of a `.stp`. */
export async function listTemplateMembers(site: Site, context: Context): Promise<NewMember[]> {
  const lists: XmlElement[] = [];
  const files: PlacedFile[] = isSavedSite(site)
    ? site.web.files.map((file) => ({ file, path: joinPath(file.folder, file.name) }))
    : [];
  for (const list of site.web.lists) {
    const content = await layOutContent(site, list, true, context);
    const generated = withData(listElement(list, {}), content.data);
    lists.push(camlSources.restore(list, generated, (was) => listElement(was, {}), 'saved'));
    for (const placed of content.files) {
      const path = isSavedSite(site) ? spelledAsRead(placed, joinPath(list.url, placed.path)) : placed.path;
      files.push({ ...placed, path });
    }
  }
  const { sources, payloads } = await namePayloads(files, site);
  const entries = files.map(({ path }, index) => ({ path, payload: sources[index]! }));
  const [first] = site.web.lists;
  const manifest = manifestElement(site, first, entries, lists);

  const reuse = templateNative(site)?.shape === 'listTemplate';
  const record = (reuse && extrasOf(site, CAML).map(dataOf).find(Boolean)) || {};
  const { files: entriesAsRead = [] } = surroundingsOf<{ files: FileEntry[] }>(record);
  const siteAsRead = { ...asRead(site), web: asRead(site.web) };
  const manifestAsRead = (): XmlElement => manifestElement(siteAsRead, first && asRead(first), entriesAsRead, []);
  return [
    xmlPart(MANIFEST, camlSources.restore(record, manifest, manifestAsRead)),
    ...payloads,
    ...carriedParts(site, reuse, context),
  ];
}
