import { carry, ListportError, memberOf, splitPath, type Context, type FileInput } from '@listport/core/adapter-kit';
import { decodePartName, readXmlPart } from '@listport/archive';
import { attributeOf, childOf, element, type XmlElement } from '@listport/xml';
import { findNamed } from '@listport/access';
import { ACCDT, accessNative } from '../format/native.js';
import { REL } from '../format/relationships.js';
import { applyDefinition, definedName, tableFromDefinition } from './list-definition.js';
import { spoolRows } from './rows.js';
import { readTable, tableElements, type Table } from '../format/tables.js';
import type { AccessObject, Template } from './template.js';

/** A table, with the roots of the parts that it was read from. */
export interface TableSource extends Table {
  roots?: { schema?: XmlElement; data?: XmlElement; metadata?: XmlElement };
  dataPart?: string;
}

async function readObject(
  template: Template,
  object: AccessObject,
  schema: XmlElement | undefined,
  definition: XmlElement | undefined,
  positions: boolean,
): Promise<TableSource> {
  const dataPart = template.target(object.part, REL.data);
  const data =
    dataPart === undefined ? undefined : await spoolRows(template.member(dataPart), template.context, positions);
  const [source] = tableElements(schema ?? childOf(data?.root, 'schema'));
  if (!source && !definition)
    throw new ListportError('content-invalid', 'The schema defines no table.', {
      place: { part: object.part },
      remedy: 'Unzip the template, and restore or remove that part.',
    });
  const table = source
    ? readTable(source, object.name)
    : tableFromDefinition(definition!, object.name ?? definedName(definition!) ?? 'Table');
  for (const [name, { count }] of data?.rows ?? []) {
    if (name !== table.element)
      template.context.report('input-skipped', `The data of "${table.name}" has rows of another table, ${name}.`, {
        place: { part: dataPart },
        count,
      });
  }
  carry(table.list, ACCDT, {
    schemaPart: schema && template.place(object.part),
    dataPart: dataPart === undefined ? undefined : template.place(dataPart),
    metadataPart: object.metadata && template.place(object.metadata.part),
  });
  return {
    ...table,
    rows: data?.rows.get(table.element),
    dataPart,
    roots: { schema, data: data?.root, metadata: object.metadata?.root },
  };
}

/** Reads the tables of a template. A web table's schema and List Definition make one table. */
export async function readTemplateTables(template: Template, positions: boolean = false): Promise<TableSource[]> {
  const tables: TableSource[] = [];
  for (const object of template.objects) {
    if (
      object.relationship === REL.object &&
      (object.type === 'Table' || (object.type === undefined && /\.xsd$/i.test(object.part)))
    ) {
      tables.push(await readObject(template, object, await template.xml(object.part), undefined, positions));
    }
  }
  for (const object of template.objects.filter(({ relationship }) => relationship === REL.listDefinition)) {
    const definition = await template.xml(object.part);
    let table: TableSource | undefined = findNamed(tables, object.name ?? definedName(definition));
    if (!table || (!table.dataPart && template.target(object.part, REL.data))) {
      const own = await readObject(template, object, undefined, definition, positions);
      if (!table) tables.push((table = own));
      Object.assign(table, {
        rows: own.rows,
        dataPart: own.dataPart,
        roots: { ...table.roots, data: own.roots?.data },
      });
      carry(table.list, ACCDT, { dataPart: accessNative(own.list)?.dataPart });
    }
    applyDefinition(definition, table);
    carry(table.list, ACCDT, { definitionPart: object.part });
  }
  return tables;
}

async function siblingSchema(input: FileInput, root: XmlElement, context: Context): Promise<XmlElement | undefined> {
  const wanted = splitPath(
    decodePartName(attributeOf(root, 'noNamespaceSchemaLocation') ?? '').replaceAll('\\', '/'),
  ).name.toLowerCase();
  const name = (await input.siblings?.())?.find((sibling) => sibling.toLowerCase() === wanted);
  const file = name === undefined ? undefined : await input.openSibling?.(name);
  return file && readXmlPart(memberOf(file), context);
}

/** Reads tables that Access exported as XML, with their schema inside the file or beside it. */
export async function readExportedTables(
  input: FileInput,
  context: Context,
  positions: boolean = false,
): Promise<TableSource[]> {
  const { root, rows } = await spoolRows(memberOf(input), context, positions);
  const schema =
    root.name === 'schema' ? root : (childOf(root, 'schema') ?? (await siblingSchema(input, root, context)));
  if (!schema && root.name !== 'dataroot')
    throw new ListportError('content-invalid', 'This is not a table that Access exported: it has no <dataroot>.');
  const tables = tableElements(schema).map((source) => readTable(source));
  for (const name of rows.keys())
    if (!tables.some((table) => table.element === name)) tables.push(readTable(element('element', { name })));
  return tables.map((table) => ({ ...table, rows: rows.get(table.element) }));
}
