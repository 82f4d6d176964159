import { findNamed, readExpressions, type AccessTable } from '@listport/access';
import {
  addExtra,
  carry,
  createList,
  guidFromName,
  UniqueNames,
  type Attachment,
  type Context,
  type Spool,
} from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, decodeName, element, type XmlElement } from '@listport/xml';
import { annotationsOf, hintOf, isOneOf, isText, isTrue, propertiesOf } from './annotations.js';
import { readColumn, type Column } from './columns.js';
import { ACCDT, type TableHint } from './native.js';

/** A row as it was written, with its files taken out of it. */
export interface Row {
  element: XmlElement;
  line?: number;
  files?: { column: string; file: Attachment }[];
}

/** A table with its XML. */
export interface Table extends AccessTable<Column> {
  element: string;
  hint: TableHint;
  indexCount: number;
  rows?: Spool<Row>;
}

const HINTS = {
  id: isText,
  title: isText,
  url: isText,
  hidden: isTrue,
  isUsers: isTrue,
  kind: isOneOf('library'),
  versioning: isOneOf('major', 'minor'),
  template: Number.isInteger,
  contentTypes: (value: unknown): boolean =>
    Array.isArray(value) &&
    value.every(
      (entry) => Array.isArray(entry) && entry.length === 2 && entry.every((text) => typeof text === 'string'),
    ),
};

/** Returns the elements of a schema that define tables. */
export function tableElements(schema: XmlElement | undefined): XmlElement[] {
  return childrenOf(schema, 'element').filter((source) => attributeOf(source, 'name') !== 'dataroot');
}

/** Adds a column to a table, with a field name that no other has. */
export function addColumn(table: Table, column: Column): Column {
  const { field, name, element: own, jet } = column;
  field.name = new UniqueNames(table.list.fields.map((other) => other.name)).claim(
    field.name || 'Field',
    (attempt) => field.name + attempt,
  );
  table.columns.push(column);
  if (!column.hint.isFile)
    table.list.fields.push(carry(field, ACCDT, { name, element: own, jet, timeZone: column.hint.timeZone }));
  return column;
}

/** Adds a text column that the rows have and the schema lacks. */
export function addUndeclaredColumn(table: Table, name: string, context: Context): Column {
  context.report('definition-unread', `The schema lacks the column "${decodeName(name)}", which is read as text.`, {
    place: { list: table.list.title },
  });
  return addColumn(table, { ...readColumn(element('element', { name, jetType: 'memo' })), source: undefined });
}

/** Reads a table's element. `name` is the one in its metadata. */
export function readTable(source: XmlElement, name: string = decodeName(attributeOf(source, 'name') ?? '')): Table {
  const properties = propertiesOf(source);
  const hint = hintOf<TableHint>(properties, HINTS);
  const { id = guidFromName(`table:${name}`), title = name, url, kind, template, hidden, versioning } = hint;
  const contentTypes =
    hint.contentTypes?.map(([typeId, typeName]) => ({ id: typeId, name: typeName, fields: [] })) ?? [];
  const list = createList({
    id,
    title,
    url,
    kind,
    template,
    hidden,
    versioning,
    contentTypes,
    description: properties.get('Description'),
    table: { name },
  });
  const table: Table = {
    name,
    element: attributeOf(source, 'name') ?? '',
    columns: [],
    key: [],
    hint,
    list,
    indexCount: annotationsOf(source, 'index').length,
  };
  carry(list, ACCDT, { name, element: table.element });
  for (const column of childrenOf(childOf(source, 'complexType', 'sequence'), 'element'))
    if (attributeOf(column, 'name')) addColumn(table, readColumn(column));

  for (const index of annotationsOf(source, 'index')) {
    const columns = (attributeOf(index, 'index-key') ?? '')
      .trim()
      .split(/\s+/)
      .flatMap((key) => findNamed(table.columns, decodeName(key)) ?? []);
    if (attributeOf(index, 'primary') === 'yes') table.key = columns;
    else if (columns.length === 1)
      Object.assign(columns[0]!.field, {
        indexed: true,
        unique: attributeOf(index, 'unique') === 'yes' || columns[0]!.field.unique,
      });
    else
      addExtra(list, {
        format: ACCDT,
        kind: 'index of several columns',
        name: attributeOf(index, 'index-name') ?? '',
        plumbing: attributeOf(index, 'unique') !== 'yes',
      });
  }
  readExpressions(table, properties, ACCDT);
  return table;
}
