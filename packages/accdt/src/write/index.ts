import { zipChunks } from '@listport/archive';
import {
  encodeText,
  optionsIn,
  tableItems,
  truncate,
  type Context,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { calculateColumns } from '@listport/query';
import { element, inNamespace } from '@listport/xml';
import { accessNative, isFromTable, type PartPlace } from '../format/native.js';
import { ACCDT_OPTIONS } from '../format/options.js';
import { REL } from '../format/relationships.js';
import { reportChanges } from './changes.js';
import { withUpdatedCopies } from './copies.js';
import { expressionOf } from './expressions.js';
import { hasNewDefinition, listDefinitionElement } from './list-definition.js';
import { OBJECTS, PackageBuilder } from './package.js';
import { planTables, type TablePlan } from './plan.js';
import { addQueries } from './queries.js';
import { relationshipsPart } from './relationships.js';
import { dataText } from './rows.js';
import { objectMetadata, restoredSchema, restorePart } from './tables.js';

const AXL = 'http://schemas.microsoft.com/office/accessservices/2009/11/application';
const XML = 'application/xml';

function addTable(builder: PackageBuilder, plan: TablePlan, isWeb: boolean, context: Context): void {
  const { list } = plan;
  const own = accessNative(list);
  // A table from a second template can find its parts taken.
  const native = [own?.schemaPart, own?.dataPart, own?.metadataPart].every(
    (place) => !place || builder.isFree(place.part),
  )
    ? own
    : undefined;
  const stem = `table${truncate(plan.name.replace(/[^A-Za-z\d]/g, ''), 60)}`;
  const place = (
    known: PartPlace | undefined,
    path: string,
    contentType: string,
    source: string,
    type: string,
  ): PartPlace => known ?? builder.place(`${OBJECTS}/${path}`, contentType, source, type);

  const isDefinitionOnly = native?.definitionPart !== undefined && !native.schemaPart;
  const object = isDefinitionOnly
    ? native.definitionPart!
    : builder.addXml(
        place(native?.schemaPart, `${stem}.xsd`, 'text/xml', builder.start, REL.object),
        restoredSchema(plan),
      );
  const metadata = builder.addXml(
    place(native?.metadataPart, `properties/${stem}_Metadata.xml`, XML, object, REL.metadata),
    restorePart(plan, 'metadata', ({ name }) => objectMetadata('Table', name)),
  );
  if (native?.dataPart !== undefined || list.items.count > 0 || !native?.metadataPart) {
    const written = isFromTable(list)
      ? list.fields
      : [...plan.columns, ...(plan.movedColumns ?? [])].map(({ field }) => field);
    const items = own || plan.continues ? list.items : tableItems(list, written, context);
    builder.add(place(native?.dataPart, `sampleData/${stem}.xml`, XML, object, REL.data), () =>
      encodeText(dataText(plan, items, context)),
    );
  }

  if (native?.definitionPart) {
    if (hasNewDefinition(plan)) builder.replace(native.definitionPart, listDefinitionElement(plan));
  } else if (isWeb) {
    const definition = builder.addXml(
      place(undefined, `${stem}.caml`, XML, builder.start, REL.listDefinition),
      listDefinitionElement(plan),
    );
    const properties = inNamespace(AXL, element('ObjectMetadata', {}, [element('Properties'), element('SubObjects')]));
    builder.addXml(
      place(undefined, `properties/${stem}_Properties.axl`, XML, definition, REL.objectProperties),
      properties,
    );
    builder.link({ source: definition, type: REL.metadata, target: metadata });
  }
}

export async function writeTemplate(given: Site, output: Output, context: Context): Promise<void> {
  const site = await calculateColumns()(await withUpdatedCopies(given, context), context);
  const plans = await planTables(site, context);
  const isWeb = optionsIn(ACCDT_OPTIONS, context).access === 'web';
  const calculates = plans.some((plan) => plan.columns.some((column) => expressionOf(plan, 'calculation', column)));
  const builder = await PackageBuilder.from(site, isWeb || calculates ? 14 : 12, isWeb, context);
  const kept = new Set(plans.map(({ list }) => accessNative(list)?.definitionPart));
  for (const path of builder.pathsOfType(REL.listDefinition)) if (!kept.has(path)) builder.remove(path);
  for (const plan of plans) addTable(builder, plan, isWeb, context);
  addQueries(builder, site, plans, context);

  const native = accessNative(site);
  const relationships = relationshipsPart(site, plans);
  if (native?.relationshipsPart ?? (!native || relationships.children.length > 0)) {
    builder.addXml(
      native?.relationshipsPart ??
        builder.place('template/database/relationships.xml', XML, builder.start, REL.relationships),
      relationships,
    );
  }
  await reportChanges(plans, relationships, context);
  await output.writeFile(zipChunks(builder.members()));
}
