import { numberOf, parseBoolean, type Field, type FieldType, type ResultType } from '@listport/core';
import { internalName } from '@listport/caml';
import { attributeOf, childOf, childrenOf, decodeName, type XmlElement } from '@listport/xml';
import { JET_TYPES, jetTypeOf, LONGEST_TEXT, type JetType } from './jet-types.js';
import type { ColumnHint } from './native.js';
import { hintOf, isOneOf, isText, isTrue, propertiesOf } from './annotations.js';

/** A column of a table, and the field that it is read as. */
export interface Column {
  name: string;
  element: string;
  jet: JetType;
  /** A multi-value column repeats its element, and so does an attachment column. */
  repeats: boolean;
  properties: Map<string, string>;
  hint: ColumnHint;
  field: Field;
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

/** Parses a value list: `"a";"b"`, or `a;b`. */
function parseValueList(text: string): string[] {
  const entries = [
    ...text.replace(/;\s*$/, '').matchAll(/(?:^|;)\s*(?:"((?:[^"]|"")*)"\s*|'([^']*)'\s*(?=;|$)|([^;]*))/g),
  ];
  return text.trim() === ''
    ? []
    : entries.map(([, double, single, bare]) => double?.replaceAll('""', '"') ?? single ?? bare?.trim() ?? '');
}

function choiceType(properties: ReadonlyMap<string, string>, repeats: boolean): FieldType {
  const entries =
    properties.get('RowSourceType') === 'Value List' ? parseValueList(properties.get('RowSource') ?? '') : [];
  const count = Math.max(numberOf(properties.get('ColumnCount')) ?? 1, 1);
  const bound = Math.min(Math.max((numberOf(properties.get('BoundColumn')) ?? 1) - 1, 0), count - 1);
  const column = (index: number): string[] => entries.filter((_, at) => at % count === index);
  const labels = count > 1 ? column(bound === 0 ? 1 : 0) : undefined;
  return {
    type: repeats ? 'choices' : 'choice',
    choices: column(bound),
    labels,
    fillIn: !parseBoolean(properties.get('LimitToList')) || undefined,
  };
}

function plainType(jet: JetType, properties: ReadonlyMap<string, string>, maxLength: number | undefined): FieldType {
  const format = properties.get('Format') ?? '';
  const type = JET_TYPES[jet].model;
  if (type === 'text')
    return (maxLength ?? Infinity) > LONGEST_TEXT && maxLength !== undefined
      ? { type: 'longText' }
      : { type, maxLength: maxLength === LONGEST_TEXT ? undefined : maxLength };
  if (type === 'longText') return { type: properties.get('TextFormat') === '1' ? 'richText' : type };
  if (type === 'dateTime') return { type: /^(Short|Medium|Long) Date$/i.test(format) ? 'date' : type };
  const places = numberOf(properties.get('DecimalPlaces'));
  const isNumber = type === 'integer' || type === 'number' || type === 'decimal' || type === 'currency';
  return isNumber
    ? { type, decimals: places === 255 ? undefined : places, percent: format === 'Percent' || undefined }
    : ({ type } as FieldType);
}

function resultOf({ type }: FieldType): ResultType {
  if (type === 'integer' || type === 'decimal') return 'number';
  return type === 'number' || type === 'currency' || type === 'boolean' || type === 'date' || type === 'dateTime'
    ? type
    : 'text';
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

  let type = plainType(jet, properties, numberOf(attributeOf(childOf(restriction, 'maxLength'), 'value')));
  if (isAttachments) type = { type: 'attachments' };
  else if (hint.type === 'person' || hint.type === 'people') type = { type: hint.type };
  else if ((hint.type === 'lookup' || hint.type === 'lookups') && hint.list)
    type = { type: hint.type, list: hint.list, listUrl: hint.listUrl, showField: hint.showField };
  else if (hint.typeName) type = { type: 'unknown', typeName: hint.typeName };
  else if (attributeOf(source, 'expression') ?? properties.get('Expression'))
    type = { type: 'calculated', result: resultOf(type) };
  else if (
    repeats ||
    (properties.get('RowSourceType') === 'Value List' &&
      properties.has('RowSource') &&
      !['yesno', 'datetime'].includes(jet))
  )
    type = choiceType(properties, repeats);

  const field = {
    name: hint.name ?? internalName(name),
    title: properties.get('Caption') ?? name,
    description: properties.get('Description'),
    required: parseBoolean(properties.get('Required')) || undefined,
    shows: hint.shows,
    builtIn: hint.builtIn,
    hidden: hint.hidden,
    readOnly: hint.readOnly ?? (type.type === 'calculated' || undefined),
    ...type,
  } as Field;
  return { name, element, jet, repeats, properties, hint, field, source };
}
