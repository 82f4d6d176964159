import {
  extrasOf,
  hashContent,
  joinPath,
  splitPath,
  UniqueNames,
  type Content,
  type Context,
  type Site,
} from '@listport/core';
import { xmlPart, type NewMember } from '@listport/archive';
import { element, textElement, type XmlElement, type XmlNode } from '@listport/xml';
import { CAML, camlResidues, listElement, templateOf } from '../schema/lists.js';
import { featureIdOf } from '../schema/template-names.js';
import { dataOf, MANIFEST, templateNative } from '../template/native.js';
import { layOutContent, withData, type Observer, type PlacedFile } from './rows.js';
import { carriedParts } from './solution.js';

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
function fileEntries(files: readonly PlacedFile[], sources: readonly string[], site: Site): XmlNode[] {
  const native = templateNative(site);
  if (native?.shape === 'listTemplate' && !native.tree)
    return files.map(({ path }, index) => element('File', { Name: path, Src: sources[index] }));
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
  for (const [index, { path }] of files.entries()) {
    const { folder, name } = splitPath(path);
    folderAt(folder).children.push(element('File', { Name: name, Src: sources[index] }));
  }
  return isSavedSite(site) ? [top] : top.children;
}

/** Generates the manifest of a `.stp`, and names the parts that hold its files. */
export async function layOutListTemplate(
  site: Site,
  context: Context,
  observe?: Observer,
): Promise<{ manifest: XmlElement; payloads: NewMember[] }> {
  const lists: XmlElement[] = [];
  const files: PlacedFile[] = isSavedSite(site)
    ? site.web.files.map((file) => ({ file, path: joinPath(file.folder, file.name) }))
    : [];
  for (const list of site.web.lists) {
    const content = await layOutContent(site, list, true, context);
    const generated = withData(listElement(list, {}), content.data);
    observe?.(list, generated, 'saved');
    lists.push(camlResidues.restore(list, generated, 'saved'));
    for (const placed of content.files)
      files.push({ ...placed, path: joinPath(isSavedSite(site) ? list.url : '', placed.path) });
  }
  const { sources, payloads } = await namePayloads(files, site);
  const [first] = site.web.lists;
  const details = first && {
    TemplateDescription: first.description ?? '',
    TemplateTitle: first.title,
    ProductVersion: 4,
    Language: site.web.language ?? 1033,
    TemplateID: 1,
    Configuration: 0,
    FeatureId: `{${featureIdOf(first).toUpperCase()}}`,
    TemplateType: templateOf(first),
    BaseType: first.kind === 'library' ? 1 : 0,
  };
  const manifest = element('ListTemplate', { WebUrl: site.url }, [
    element(
      'Details',
      {},
      Object.entries(details ?? {}).map(([name, text]) => textElement(name, text)),
    ),
    element('Files', {}, fileEntries(files, sources, site)),
    element('UserLists', {}, lists),
  ]);
  return { manifest, payloads };
}

/** Returns the members of a `.stp`. */
export async function listTemplateMembers(site: Site, context: Context): Promise<NewMember[]> {
  const reuse = templateNative(site)?.shape === 'listTemplate';
  const { manifest, payloads } = await layOutListTemplate(site, context);
  const record = reuse ? extrasOf(site, CAML).map(dataOf).find(Boolean) : undefined;
  return [
    xmlPart(MANIFEST, camlResidues.restore(record, manifest)),
    ...payloads,
    ...carriedParts(site, reuse, context),
  ];
}
