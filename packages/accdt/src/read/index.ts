import {
  addExtra,
  carry,
  createSite,
  createWeb,
  factsOf,
  itemSpool,
  rememberAsRead,
  type Context,
  type Input,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { contentOfPart, decodePartName, tryOpenArchive } from '@listport/archive';
import { childOf, textOf } from '@listport/xml';
import { readRelationships } from '../format/relationship-rows.js';
import { ACCDT, accessNative, sources } from '../format/native.js';
import { PART_KINDS, REL } from '../format/relationships.js';
import { ItemBuilder } from './items.js';
import { linkTables } from '@listport/access';
import { readQueries, type TemplateQueries } from './queries.js';
import { readExportedTables, readTemplateTables, type TableSource } from './sources.js';
import { Template } from './template.js';
import { isUsersTable, readUsers } from './users.js';

const UNKNOWN_PART = 'unknown part';

async function carryParts(
  template: Template,
  claimed: ReadonlySet<string | undefined>,
  { saved }: TemplateQueries,
  site: Site,
): Promise<void> {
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
      // The model has a query's SQL, and its part adds only how Access draws it.
      plumbing: plumbing || saved.has(member.path),
      saveAs: kind === UNKNOWN_PART ? decodePartName(member.path) : undefined,
      content: contentOfPart(member),
      data,
    });
  }
}

async function keepTable({ list, columns, rows, roots = {} }: TableSource, context: Context): Promise<void> {
  const defined = columns.filter(({ field, source }) => source && list.fields.includes(field));
  for (const { field, source } of defined) sources.keep(field, source!);
  const { schema, data, metadata } = roots;
  if (schema) sources.keep(list, schema, { slot: 'schema', apart: defined.map(({ source }) => source!) });
  if (data) sources.keep(list, data, { slot: 'data' });
  if (metadata) sources.keep(list, metadata, { slot: 'metadata' });
  rememberAsRead(list);
  if (!rows || !context.keepNative) return;
  const items = itemSpool(context.scratch);
  for await (const item of list.items) items.add(sources.keep(item, (await rows.at(items.count)).element));
  list.items = items;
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
  const queries = await readQueries(template || undefined);
  await new ItemBuilder(linkTables(tables, readRelationships(relationships), queries.shapes, ACCDT), context).build(
    tables,
  );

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
    await carryParts(template, new Set([relationshipsPart, ...generated]), queries, site);
    if (queries.saved.size > 0) site.web.queries = [...queries.saved.values()];
    carry(site, ACCDT, {
      tables: tables.map(({ name }) => name.toLowerCase()),
      relationshipsPart: relationshipsPart === undefined ? undefined : template.place(relationshipsPart),
    });
  }
  for (const table of tables) if (table !== people) await keepTable(table, context);
  if (relationships) sources.keep(site, relationships, { slot: 'relationships' });
  rememberAsRead(site.web);
  // A lookup's column names the table that it points at, even after that table is gone.
  return rememberAsRead(site, { lists: site.web.lists.map(factsOf) });
}
