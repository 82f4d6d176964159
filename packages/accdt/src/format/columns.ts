import { numberOf, type Field, type FieldType } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, decodeName, type XmlElement } from '@listport/xml';
import { fieldOfColumn, fieldTypeOf, jetTypeOf, type AccessColumn } from '@listport/access';
import type { ColumnHint } from './native.js';
import { hintOf, isOneOf, isText, isTrue, propertiesOf } from './annotations.js';

/** A column with its XML. One that holds several values, or attachments, repeats its element in a row. */
export interface Column extends AccessColumn {
  element: string;
  hint: ColumnHint;
  source?: XmlElement;
}

const HINTS = {
  name: isText,
  list: isText,
  listUrl: isText,
  showField: isText,
  typeName: isText,
  builtIn: isTrue,
  readOnly: isTrue,
  hidden: isTrue,
  isFile: isTrue,
  timeZone: (value: unknown): boolean => value === 'UTC' || (isText(value) && isZone(String(value))),
  type: isOneOf('person', 'people', 'lookup', 'lookups', 'unknown'),
  shows: isOneOf(
    'id',
    'guid',
    'created',
    'modified',
    'author',
    'editor',
    'name',
    'folder',
    'path',
    'isFolder',
    'version',
    'contentType',
    'size',
  ),
};

function isZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** Returns the type that Listport's own property states, for a type that Access has no word for. */
function hintedType({ type, list, listUrl, showField, typeName }: ColumnHint): FieldType | undefined {
  if (type === 'person' || type === 'people') return { type };
  if ((type === 'lookup' || type === 'lookups') && list) return { type, list, listUrl, showField };
  return typeName ? { type: 'unknown', typeName } : undefined;
}

/** Reads a column's element. Lookups, and expressions that name other columns, are settled later. */
export function readColumn(source: XmlElement): Column {
  const element = attributeOf(source, 'name') ?? '';
  const name = decodeName(element);
  const properties = propertiesOf(source);
  const hint = hintOf<ColumnHint>(properties, HINTS);
  const parts = childrenOf(childOf(source, 'complexType', 'sequence'));
  const isAttachments =
    /Attachment/.test(attributeOf(source, 'jetComplexType') ?? '') ||
    parts.some((part) => attributeOf(part, 'name') === 'FileData');
  const typed = parts.find((part) => attributeOf(part, 'name') === 'Value') ?? source;
  const restriction = childOf(typed, 'simpleType', 'restriction');
  const jet =
    attributeOf(source, 'hyperlink') === 'yes'
      ? 'hyperlink'
      : jetTypeOf(attributeOf(typed, 'jetType'), attributeOf(typed, 'type') ?? attributeOf(restriction, 'base'));
  const repeats = isAttachments || typed !== source;

  const maxLength = numberOf(attributeOf(childOf(restriction, 'maxLength'), 'value'));
  const expression = attributeOf(source, 'expression');
  const isCalculated = Boolean(expression ?? properties.get('Expression'));
  const type: FieldType = isAttachments
    ? { type: 'attachments' }
    : (hintedType(hint) ?? fieldTypeOf({ jet, properties, maxLength, repeats, isCalculated }));

  const plain = fieldOfColumn({ name, jet, properties }, type);
  const { name: own = plain.name, shows, builtIn, hidden, readOnly = plain.readOnly } = hint;
  const field: Field = { ...plain, name: own, shows, builtIn, hidden, readOnly };
  return { name, element, jet, repeats, properties, expression, hint, field, source };
}
