import {
  addExtra,
  carry,
  createSite,
  createWeb,
  itemSpool,
  type Context,
  type Input,
  type Member,
  type Site,
} from '@listport/core';
import { contentOfPart, decodePartName, tryOpenArchive } from '@listport/archive';
import { childOf, textOf, type XmlElement } from '@listport/xml';
import { ACCDT, accessNative, residues } from '../format/native.js';
import { PART_KINDS, REL } from '../format/relationships.js';
import { columnElement } from '../write/columns.js';
import { definitionFingerprint } from '../write/list-definition.js';
import { planTables } from '../write/plan.js';
import { relationshipsElement } from '../write/relationships.js';
import { rowElement } from '../write/rows.js';
import { dataElement, metadataElement, schemaElement } from '../write/tables.js';
import { ItemBuilder } from './items.js';
import { linkTables, readRelationships } from './lookups.js';
import { parseSavedQuery, type QueryShape } from './queries.js';
import { readExportedTables, readTemplateTables, type TableSource } from './sources.js';
import { Template } from './template.js';
import { isUsersTable, readUsers } from './users.js';

async function savedQueries(template: Template): Promise<Map<string, QueryShape>> {
  const queries = new Map<string, QueryShape>();
  for (const { type, name, part } of template.objects) {
    if (type === 'Query' && name && template.opc.archive.find(part))
      queries.set(name.toLowerCase(), parseSavedQuery(await template.text(part)));
  }
  return queries;
}

const UNKNOWN_PART = 'unknown part';

async function carryParts(template: Template, claimed: ReadonlySet<string | undefined>, site: Site): Promise<void> {
  const { archive, parts } = template.opc;
  // A zip can hold one name twice. Only the first is the part that the name stands for.
  const isTwin = (member: Member): boolean => archive.find(member.path) !== member;
  for (const member of parts.filter((part) => !claimed.has(part.path) || isTwin(part))) {
    const data = isTwin(member) ? { part: member.path, links: [] } : template.place(member.path);
    const object = template.objects.find(({ part }) => part === member.path);
    const type = data.links[0]?.type ?? (/^template\/icon\//i.test(member.path) ? REL.icon : '');
    const [kind, plumbing] = PART_KINDS.get(type) ?? [UNKNOWN_PART, false];
    const namePart = template.target(member.path, REL.resourceName);
    const name =
      object?.name ??
      (namePart && template.opc.archive.find(namePart) ? (await template.text(namePart)).trim() : member.path);
    const own = object?.type?.toLowerCase().replace(/^(sql)?link$/, 'linked table');
    addExtra(site, {
      format: ACCDT,
      kind: kind === 'object' ? (own ?? kind) : kind,
      name,
      plumbing,
      saveAs: kind === UNKNOWN_PART ? decodePartName(member.path) : undefined,
      content: contentOfPart(member),
      data,
    });
  }
}

async function keepResidues(
  site: Site,
  tables: readonly TableSource[],
  relationships: XmlElement | undefined,
  context: Context,
): Promise<void> {
  const plans = await planTables(site, { ...context, timeZone: 'UTC', report: () => undefined }, false);
  if (relationships) residues.keep(site, relationships, relationshipsElement(plans), 'relationships');
  for (const { list, columns, rows, roots } of tables) {
    const plan = plans.find((each) => each.list === list);
    if (!plan) continue;
    for (const column of plan.columns) {
      const source = columns.find(({ field }) => field === column.field)?.source;
      if (source) residues.keep(column.field, source, columnElement(column, plan));
    }
    carry(list, ACCDT, { definition: definitionFingerprint(plan) });
    if (roots?.schema) residues.keep(list, roots.schema, schemaElement(plan), 'schema');
    if (roots?.data) residues.keep(list, roots.data, dataElement(plan), 'data');
    if (roots?.metadata) residues.keep(list, roots.metadata, metadataElement(plan), 'metadata');
    if (!rows || !context.keepNative) continue;
    const items = itemSpool(context.scratch);
    for await (const item of list.items)
      items.add(residues.keep(item, (await rows.at(items.count)).element, rowElement(item, plan)));
    list.items = items;
  }
}

export async function readTemplate(input: Input, context: Context): Promise<Site> {
  const template = (await tryOpenArchive(input, context)) && (await Template.open(input, context));
  const tables = template
    ? await readTemplateTables(template)
    : input.kind === 'file'
      ? await readExportedTables(input, context)
      : [];
  const relationshipsPart = template?.target(template.start, REL.relationships);
  const relationships = relationshipsPart === undefined ? undefined : await template?.xml(relationshipsPart);
  for (const table of tables) table.hint.isUsers = isUsersTable(table);
  await new ItemBuilder(
    linkTables(tables, readRelationships(relationships), template ? await savedQueries(template) : new Map()),
    context,
  ).build(tables);

  const people = tables.find(({ hint }) => hint.isUsers);
  const site = createSite(createWeb({ lists: tables.filter((table) => table !== people).map(({ list }) => list) }), {
    users: people ? await readUsers(people) : [],
  });
  if (template) {
    const corePart = template.target('', REL.core);
    const core =
      corePart !== undefined && template.opc.archive.find(corePart) ? await template.xml(corePart) : undefined;
    Object.assign(site.web, {
      title: textOf(childOf(core, 'title')) ?? '',
      description: textOf(childOf(core, 'description')) || undefined,
    });
    const generated = tables
      .map(({ list }) => accessNative(list))
      .flatMap((native) => [native?.schemaPart?.part, native?.dataPart?.part, native?.metadataPart?.part]);
    await carryParts(template, new Set([relationshipsPart, ...generated]), site);
    carry(site, ACCDT, {
      tables: tables.map(({ name }) => name.toLowerCase()),
      relationshipsPart: relationshipsPart === undefined ? undefined : template.place(relationshipsPart),
    });
  }
  await keepResidues(site, tables, relationships, context);
  return site;
}
