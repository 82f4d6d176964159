import { contentOfPart, decodePartName, resolvePartName, type Archive } from '@listport/archive';
import {
  addExtra,
  carry,
  joinPath,
  numberOf,
  rememberAsRead,
  type Context,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';
import { CAML, camlSources, partsOfList, readListDefinition } from '../schema/lists.js';
import { timeZoneFromId } from '../schema/time-zones.js';
import { readPartWithRows, rowsIn } from '../template/long-rows.js';
import { PART_KIND, type FileEntry, type TemplateData } from '../template/native.js';
import { TemplateSource } from './source.js';

/** Lists the `File` elements below an element, each with its path through the `Folder` elements around it. */
export function fileEntries(holder: XmlElement | undefined, folder: string): { path: string; entry: XmlElement }[] {
  return childrenOf(holder).flatMap((entry) => {
    const path = joinPath(folder, resolvePartName('', attributeOf(entry, 'Name') ?? ''));
    if (entry.name === 'Folder') return fileEntries(entry, path);
    return entry.name === 'File' ? [{ path, entry }] : [];
  });
}

/** A page that was never changed has no bytes in the package. It comes from the server's own files. */
export function isSuppliedByServer(path: string, entry: XmlElement): boolean {
  const keys = childrenOf(childOf(entry, 'MetaInfo')).map((key) => attributeOf(key, 'Name'));
  return keys.includes('vti_setuppath') || /\.(aspx|master)$|(^|\/)Forms\/[^/]+$/i.test(path);
}

/** Reads a `.stp`: a saved list, or a site that SharePoint 2007 saved. */
export async function readListTemplatePackage(archive: Archive, manifest: Member, context: Context): Promise<Site> {
  const root = await readPartWithRows(manifest, context);
  const source = new TemplateSource({ report: context.report, encodesDocuments: true }, context);
  const { site } = source;
  const schemas = new Map(
    childrenOf(childOf(root, 'UserLists'), 'List').map((schema) => [
      carry(readListDefinition(schema, undefined, source.host), CAML, { rows: true }),
      schema,
    ]),
  );
  const webPath = decodePartName(attributeOf(root, 'WebUrl') ?? '').replace(/^https?:\/\/[^/]*\/?|\/$/gi, '');
  for (const [list, schema] of schemas) await source.addList(list).addRows(schema, webPath);

  const base = root.name === 'Web' ? '' : (site.web.lists[0]?.url ?? '');
  const entries = fileEntries(childOf(root, 'Files'), base);
  const claimed = new Set([manifest]);
  const files: FileEntry[] = [];
  for (const { path, entry } of entries) {
    const member = archive.find(attributeOf(entry, 'Src') ?? '');
    if (member && member !== manifest) {
      carry(source.addFile(path, contentOfPart(member)).file, CAML, { payload: member.path, target: path });
      files.push({ path: path.slice(base ? base.length + 1 : 0), payload: member.path });
      claimed.add(member);
    } else if (!isSuppliedByServer(path, entry)) {
      context.report('input-skipped', `The template names the file ${path}, and does not hold it.`, {
        place: { file: archive.name },
        kind: 'warning',
      });
    }
  }
  for (const member of archive.members.filter((each) => !claimed.has(each))) {
    const file = { name: member.path, saveAs: member.path, content: contentOfPart(member) };
    addExtra(site, { format: CAML, kind: 'unnamed file', ...file });
  }
  await source.finish();

  const tree = !entries.some(({ entry }) => attributeOf(entry, 'Name')?.includes('/'));
  const data: TemplateData = { part: manifest.path };
  site.web.language = numberOf(textOf(childOf(root, 'Details', 'Language')));
  if (root.name === 'Web') {
    site.web.title = textOf(childOf(root, 'Details', 'TemplateTitle')) ?? '';
    site.web.timeZone = timeZoneFromId(textOf(childOf(root, 'Details', 'TimeZone')));
  }
  addExtra(carry(site, CAML, { shape: 'listTemplate', part: root.name, tree }), {
    format: CAML,
    kind: PART_KIND,
    name: manifest.path,
    plumbing: true,
    data,
  });
  for (const [list, schema] of schemas) {
    camlSources.keep(list, schema, { slot: 'saved', apart: [...partsOfList(schema), ...rowsIn(schema)] });
  }
  camlSources.keep(data, root, { apart: [...schemas.values()], surroundings: { files } });
  rememberAsRead(site.web);
  return rememberAsRead(site);
}
