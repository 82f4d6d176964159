import { addExtra, carry, joinPath, type Context, type Member, type Site } from '@listport/core';
import { contentOfPart, readXmlPart, resolvePartName, type Archive } from '@listport/archive';
import { attributeOf, childOf, childrenOf, textOf } from '@listport/xml';
import { CAML, camlResidues, readListDefinition } from '../schema/lists.js';
import { PART_KIND, type TemplateData } from '../template/native.js';
import { layOutListTemplate } from '../write/list-template.js';
import { TemplateSource } from './source.js';

/** Reads a `.stp`: a saved list, or a site that SharePoint 2007 saved. */
export async function readListTemplatePackage(archive: Archive, manifest: Member, context: Context): Promise<Site> {
  const root = await readXmlPart(manifest, context);
  const source = new TemplateSource({ report: context.report }, context);
  const { site } = source;
  const schemas = new Map(
    childrenOf(childOf(root, 'UserLists'), 'List').map((schema) => [
      carry(readListDefinition(schema, undefined, source.host), CAML, { rows: true }),
      schema,
    ]),
  );
  for (const [list, schema] of schemas) source.addList(list).addRows(schema);

  const claimed = new Set([manifest.path]);
  const base = root.name === 'Web' ? '' : site.web.lists[0]?.url;
  for (const entry of childrenOf(childOf(root, 'Files'), 'File')) {
    const member = archive.find(attributeOf(entry, 'Src') ?? '');
    if (!member || claimed.has(member.path)) continue;
    const { file } = source.addFile(
      joinPath(base, resolvePartName('', attributeOf(entry, 'Name') ?? '')),
      contentOfPart(member),
    );
    carry(file, CAML, { payload: member.path });
    claimed.add(member.path);
  }
  for (const member of archive.members.filter(({ path }) => !claimed.has(path))) {
    addExtra(site, {
      format: CAML,
      kind: PART_KIND,
      name: member.path,
      plumbing: true,
      content: contentOfPart(member),
    });
  }
  source.finish();

  const data: TemplateData = { part: manifest.path };
  if (root.name === 'Web') site.web.title = textOf(childOf(root, 'Details', 'TemplateTitle')) ?? '';
  addExtra(carry(site, CAML, { shape: 'listTemplate', part: root.name }), {
    format: CAML,
    kind: PART_KIND,
    name: manifest.path,
    plumbing: true,
    data,
  });
  const layout = await layOutListTemplate(
    site,
    { ...context, timeZone: 'UTC', report: () => undefined },
    (node, generated) => {
      const original = [...schemas].find(([list]) => list === node)?.[1];
      if (original) camlResidues.keep(node, original, generated, 'saved');
    },
  );
  camlResidues.keep(data, root, layout.manifest);
  return site;
}
