import { readXmlPart, rootOfPart, tryOpenArchive, validateOpc, verifyMembers } from '@listport/archive';
import { ruleReporter, type Context, type Input, type Site } from '@listport/core/adapter-kit';
import { readRelationships } from '../format/relationship-rows.js';
import { PART_KINDS, REL } from '../format/relationships.js';
import { readTemplate } from '../read/index.js';
import { readExportedTables, readTemplateTables } from '../read/sources.js';
import { Template } from '../read/template.js';
import { checkParts } from './parts.js';
import { RULES } from './rules.js';
import { checkIndexes, checkRelationships, checkTable } from './tables.js';

/** Reads the XML parts that a conversion only passes on, such as the navigation pane, to find those that are damaged. */
async function readKeptXml({ opc }: Template, context: Context): Promise<void> {
  for (const { type, target } of opc.relationships) {
    const member = opc.archive.find(target);
    if (!member || type === REL.data || !PART_KINDS.has(type) || !(await rootOfPart(member))) continue;
    await readXmlPart(member, context);
  }
}

export async function validateTemplate(input: Input, context: Context): Promise<Site> {
  const flag = ruleReporter('accdt', RULES, context);
  if (input.kind === 'file' && !(await tryOpenArchive(input, context))) {
    const tables = await readExportedTables(input, context, true);
    for (const table of tables) await checkTable(table, flag);
    checkIndexes(tables, [], flag);
  } else {
    const template = await Template.open(input, context);
    validateOpc(template.opc, context);
    await checkParts(template, flag);
    const tables = await readTemplateTables(template, true);
    for (const table of tables) await checkTable(table, flag);
    const part = template.target(template.start, REL.relationships);
    const relationships = readRelationships(part === undefined ? undefined : await template.xml(part));
    checkIndexes(tables, relationships, flag);
    checkRelationships(
      relationships,
      tables,
      template.objects.map(({ name }) => name),
      part,
      flag,
    );
    await readKeptXml(template, context);
    await verifyMembers(template.opc.parts, context);
  }
  return readTemplate(input, { ...context, keepNative: false });
}
