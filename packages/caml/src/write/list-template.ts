import { extrasOf, joinPath, UniqueNames, type Context, type Site } from '@listport/core';
import { xmlPart, type NewMember } from '@listport/archive';
import { element, textElement, type XmlElement } from '@listport/xml';
import { CAML, camlResidues, listElement, templateOf } from '../schema/lists.js';
import { featureIdOf } from '../schema/template-names.js';
import { dataOf, MANIFEST, templateNative } from '../template/native.js';
import { layOutContent, withData, type Observer, type PlacedFile } from './rows.js';
import { carriedParts } from './solution.js';

/** Says whether a site is one that SharePoint 2007 saved whole, which a `.stp` can hold with all its lists. */
export const isSavedSite = (site: Site): boolean => templateNative(site)?.part === 'Web';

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
  const names = new UniqueNames(extrasOf(site, CAML).map(({ name }) => name));
  const numbered = (index: number): string => `${String(index).padStart(8, '0')}.000`;
  const payloads = files.map(({ file }, index) => ({
    path: names.claim(templateNative(file)?.payload ?? numbered(index), (attempt) => numbered(index + attempt)),
    open: () => file.content.open(),
  }));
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
    element(
      'Files',
      {},
      files.map(({ path }, index) => element('File', { Name: path, Src: payloads[index]?.path })),
    ),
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
