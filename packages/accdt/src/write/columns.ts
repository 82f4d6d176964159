import {
  JET_TYPES,
  LONGEST_DESCRIPTION,
  LONGEST_TEXT,
  MOST_DECIMAL_PLACES,
  MOST_DIGITS,
  quoted,
  type JetType,
} from '@listport/access';
import { isFromVersion1, isLookup, isMultiple, numberOf, valueTypeOf } from '@listport/core/adapter-kit';
import { element, internalName, type AttributeValues, type XmlElement } from '@listport/xml';
import { accessNative, keyFieldOf, type ColumnHint } from '../format/native.js';
import { annotation, TYPE, type Property } from './annotations.js';
import { expressionOf } from './expressions.js';
import { isComplex, shortened } from './limits.js';
import type { ColumnPlan, TablePlan } from './plan.js';

const CONTROL = { checkBox: 106, comboBox: 111, attachment: 126 } as const;
const ATTACHMENT_PARTS: [string, JetType][] = [
  ['FileData', 'oleobject'],
  ['FileFlags', 'longinteger'],
  ['FileName', 'text'],
  ['FileTimeStamp', 'datetime'],
  ['FileType', 'text'],
  ['FileURL', 'memo'],
];

/** Makes an element of a Jet type. */
function typed(
  name: string,
  jet: JetType,
  more: AttributeValues = {},
  first?: XmlElement,
  limits: { maxLength?: number; scale?: number } = {},
): XmlElement {
  const { sql, xsd, maxLength } = JET_TYPES[jet];
  const facets =
    jet === 'decimal'
      ? [element('totalDigits', { value: MOST_DIGITS }), element('fractionDigits', { value: limits.scale ?? 0 })]
      : maxLength === undefined
        ? []
        : [element('maxLength', { value: limits.maxLength ?? maxLength })];
  const attributes = {
    name,
    minOccurs: 0,
    'od:jetType': jet,
    'od:sqlSType': sql,
    'od:hyperlink': jet === 'hyperlink' ? 'yes' : undefined,
    ...more,
    type: facets.length > 0 ? undefined : `xsd:${xsd}`,
  };
  return element('element', attributes, [
    first,
    facets.length > 0 && element('simpleType', {}, [element('restriction', { base: `xsd:${xsd}` }, facets)]),
  ]);
}

/** Returns the column of a table that a lookup stores, and the one that it shows. */
export function lookupColumns(
  { field, target }: ColumnPlan,
  keyField: string | undefined,
): [key: ColumnPlan | undefined, shown: ColumnPlan | undefined] {
  const named = (name: string | undefined): ColumnPlan | undefined =>
    target?.columns.find((column) => column.field.name === name);
  const key = named(keyField) ?? target?.columns.find((column) => column.field.shows === 'id');
  return [
    key,
    named(isLookup(field) ? (field.showField ?? 'Title') : 'Name') ?? target?.columns.find(({ jet }) => jet === 'text'),
  ];
}

function listProperties(column: ColumnPlan): Property[] {
  const { field, target } = column;
  const [key, shown] = lookupColumns(column, keyFieldOf(field));
  const box = (kind: string, source: string, count: number, limited: boolean): Property[] => [
    ['DisplayControl', TYPE.integer, CONTROL.comboBox],
    ['RowSourceType', TYPE.text, kind],
    ['RowSource', TYPE.memo, source],
    ['BoundColumn', TYPE.integer, 1],
    ['ColumnCount', TYPE.integer, count],
    ['ColumnWidths', TYPE.text, count > 1 ? '0' : undefined],
    ['LimitToList', TYPE.boolean, Number(limited)],
    ['AllowMultipleValues', TYPE.boolean, Number(isMultiple(field))],
  ];
  if (target && key)
    return box(
      'Table/Query',
      `SELECT ${[key, shown].flatMap((each) => (each ? `[${target.name}].[${each.name}]` : [])).join(', ')} FROM [${target.name}];`,
      shown ? 2 : 1,
      true,
    );
  if (field.type !== 'choice' && field.type !== 'choices') return [];
  const entries = field.choices.flatMap((choice, index) =>
    field.labels ? [choice, field.labels[index] ?? ''] : [choice],
  );
  return box('Value List', entries.map(quoted).join(';'), field.labels ? 2 : 1, !field.fillIn);
}

function defaultOf(column: ColumnPlan, plan: TablePlan): string | undefined {
  const { field, jet } = column;
  if (field.default === undefined) return expressionOf(plan, 'default', column);
  if (quoted(field.default).length > LONGEST_DESCRIPTION) return undefined;
  if (field.default.toLowerCase() === '[today]') return 'Date()';
  if (JET_TYPES[jet].xsd === 'string') return quoted(field.default);
  return numberOf(field.default) === undefined ? undefined : field.default;
}

function hintOf({ field, name, target, isFile, timeZone, jet }: ColumnPlan): ColumnHint {
  const isPerson = field.type === 'person' || field.type === 'people';
  const isAbsent = isLookup(field) && !target;
  const isOwnId = field.shows === 'id' && jet === 'autonumber';
  if (isOwnId) return { name: field.name === internalName(name) ? undefined : field.name };
  return {
    name: field.name === internalName(name) ? undefined : field.name,
    type: isPerson || isAbsent ? field.type : undefined,
    shows: field.shows === 'id' ? undefined : field.shows,
    builtIn: field.builtIn,
    hidden: field.hidden,
    readOnly: field.type === 'calculated' ? undefined : field.readOnly,
    isFile,
    timeZone: jet === 'datetime' ? timeZone : undefined,
    typeName: field.type === 'unknown' ? field.typeName : undefined,
    ...(isLookup(field) && {
      showField: target?.columns.some((column) => column.field.name === field.showField) ? undefined : field.showField,
    }),
    ...(isAbsent && { list: field.list, listUrl: field.listUrl }),
  };
}

/** With this, most text takes one byte a character in place of two. Version 1 of the JSON form was stored without it. */
function isCompressed({ field, jet }: ColumnPlan): boolean {
  return (
    ['text', 'memo', 'hyperlink'].includes(jet) &&
    field.type !== 'attachments' &&
    !(isFromVersion1(field) && accessNative(field))
  );
}

/** Makes the element that defines a column. */
export function columnElement(column: ColumnPlan, plan: TablePlan): XmlElement {
  const { field, name, jet } = column;
  const isRequired =
    jet === 'autonumber' || (field.required === true && !column.hasGaps && field.type !== 'attachments');
  const expression = expressionOf(plan, 'calculation', column);
  const rule = expressionOf(plan, 'rule', column);
  const format =
    valueTypeOf(field) === 'date' && jet === 'datetime'
      ? 'Short Date'
      : 'percent' in field && field.percent
        ? 'Percent'
        : undefined;
  const notes = annotation(
    'fieldProperty',
    [
      ['Caption', TYPE.memo, field.title === name ? undefined : field.title],
      ['Description', TYPE.text, shortened(field.description)],
      ['Required', TYPE.boolean, jet === 'autonumber' ? undefined : Number(isRequired)],
      [
        'AllowZeroLength',
        TYPE.boolean,
        JET_TYPES[jet].xsd === 'string' && field.type !== 'attachments' ? 1 : undefined,
      ],
      ['UnicodeCompression', TYPE.boolean, isCompressed(column) ? 1 : undefined],
      ['Format', TYPE.text, format],
      [
        'DecimalPlaces',
        TYPE.byte,
        'decimals' in field && field.decimals !== undefined ? Math.min(field.decimals, MOST_DECIMAL_PLACES) : undefined,
      ],
      ['TextFormat', TYPE.byte, field.type === 'richText' ? 1 : undefined],
      ['DefaultValue', TYPE.memo, defaultOf(column, plan)],
      ['ValidationRule', TYPE.memo, rule],
      ['ValidationText', TYPE.text, rule && shortened(field.validation?.message)],
      ['Expression', TYPE.memo, expression],
      [
        'DisplayControl',
        TYPE.integer,
        field.type === 'attachments' ? CONTROL.attachment : jet === 'yesno' ? CONTROL.checkBox : undefined,
      ],
      ...listProperties(column),
    ],
    hintOf(column),
  );

  const limit = field.type === 'text' && jet === 'text' ? (field.maxLength ?? LONGEST_TEXT) : undefined;
  const limits = {
    maxLength: limit !== undefined && limit >= column.longest && limit <= LONGEST_TEXT ? limit : undefined,
    scale: column.scale,
  };
  if (isComplex(column)) {
    const [complex, parts] =
      field.type === 'attachments'
        ? ['Attachment', ATTACHMENT_PARTS.map(([part, type]) => typed(part, type))]
        : [JET_TYPES[jet].complex ?? 'Text', [typed('Value', jet, {}, undefined, limits)]];
    const attributes = {
      name: column.element,
      minOccurs: 0,
      'od:jetType': 'complex',
      'od:jetComplexType': `MSysComplexType_${complex}`,
      maxOccurs: 'unbounded',
    };
    return element('element', attributes, [notes, element('complexType', {}, [element('sequence', {}, parts)])]);
  }
  const more = {
    minOccurs: Number(isRequired),
    'od:autoUnique': jet === 'autonumber' ? 'yes' : undefined,
    'od:nonNullable': isRequired ? 'yes' : undefined,
    'od:expression': expression,
  };
  return typed(column.element, jet, more, notes, limits);
}
