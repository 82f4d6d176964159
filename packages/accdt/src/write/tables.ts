import { LONGEST_NAME, mentions } from '@listport/access';
import { UNKNOWN_TIME } from '@listport/caml/embedding';
import { asRead, createList, guidFromName, truncate } from '@listport/core/adapter-kit';
import { element, inNamespace, textElement, writeXml, type XmlElement } from '@listport/xml';
import { accessNative, isFromTable, PREFIXES, sources, XSD, type TableHint } from '../format/native.js';
import { REL } from '../format/relationships.js';
import { USERS_LIST_ID } from '../format/users.js';
import { annotation, TYPE } from './annotations.js';
import { columnElement } from './columns.js';
import { expressionOf } from './expressions.js';
import { shortened, wantsIndex } from './limits.js';
import type { ColumnPlan, TablePlan } from './plan.js';

/** What a table must say, and the model does not. */
export const TABLE_DEFAULTS = { Orientation: 0, OrderByOn: 0, DefaultView: 2 };

function indexes({ list, columns }: TablePlan): XmlElement[] {
  const index = (name: string, key: ColumnPlan[], primary: boolean, unique: boolean): XmlElement =>
    element('index', {
      'index-name': truncate(name, LONGEST_NAME),
      'index-key': key.map((column) => `${column.element} `).join(''),
      primary: primary ? 'yes' : 'no',
      unique: unique ? 'yes' : 'no',
      clustered: 'no',
      order: 'asc',
    });
  const named = (names: readonly string[]): ColumnPlan[] =>
    names.flatMap((name) => columns.find(({ field }) => field.name === name) ?? []);
  const own = isFromTable(list) && list.key ? named(list.key) : undefined;
  const key = own ?? columns.filter(({ field }) => field.shows === 'id').slice(0, 1);
  const indexed = columns.filter((column) => wantsIndex(column) && !column.isUnindexed);
  return [
    ...(key.length > 0 ? [index('PrimaryKey', key, true, true)] : []),
    ...(list.indexes ?? []).map(({ name, fields, unique }) => index(name, named(fields), false, unique === true)),
    ...indexed.map((column) => index(column.name, [column], false, column.field.unique === true && !column.hasRepeats)),
  ];
}

function hintOf({ list, name }: TablePlan): TableHint {
  if (list.id === USERS_LIST_ID) return { isUsers: true };
  const { id, title, url, kind, template, hidden, versioning, contentTypes } = list;
  return {
    id: id === guidFromName(`table:${name}`) ? undefined : id,
    title: title === name ? undefined : title,
    url: url === createList({ title, kind }).url ? undefined : url,
    template,
    hidden,
    versioning,
    ...(kind === 'library' && { kind, contentTypes: contentTypes.map((type) => [type.id, type.name]) }),
  };
}

/** Returns one of a table's parts: its source with the list's edits, or a new one. */
export function restorePart(plan: TablePlan, slot: string, generate: (plan: TablePlan) => XmlElement): XmlElement {
  return sources.restore(plan.list, generate(plan), () => generate(plan.asRead ?? plan), slot);
}

/** A kept row source that has followed its table's new name needs no new one, and so keeps its order and its conditions. */
function withRenamedTarget(was: ColumnPlan, { field, target }: ColumnPlan): ColumnPlan {
  const source = sources.of(field);
  if (!source || !was.target || target?.asRead !== was.target) return was;
  return mentions(writeXml(source), was.target.name) ? was : { ...was, target: { ...was.target, name: target.name } };
}

function restoredColumn(column: ColumnPlan, plan: TablePlan): XmlElement {
  const generated = columnElement(column, plan);
  if (!accessNative(plan.list)) return generated;
  const table = plan.asRead ?? plan;
  const was = table.columns.find(({ field }) => field.name === asRead(column.field).name);
  return was
    ? sources.restore(column.field, generated, () => columnElement(withRenamedTarget(was, column), table))
    : generated;
}

function schemaElement(plan: TablePlan): XmlElement {
  const { list } = plan;
  const rule = expressionOf(plan, 'rule');
  const notes = annotation(
    'tableProperty',
    [
      ['Orientation', TYPE.byte, TABLE_DEFAULTS.Orientation],
      ['OrderByOn', TYPE.boolean, TABLE_DEFAULTS.OrderByOn],
      ['DefaultView', TYPE.byte, TABLE_DEFAULTS.DefaultView],
      ['Description', TYPE.text, shortened(list.description)],
      ['ValidationRule', TYPE.memo, rule],
      ['ValidationText', TYPE.text, rule && shortened(list.validation?.message)],
    ],
    hintOf(plan),
    indexes(plan),
  );
  const sequence = (children: XmlElement[], ...more: XmlElement[]): XmlElement =>
    element('complexType', {}, [element('sequence', {}, children), ...more]);
  const columns = plan.columns.map((column) => restoredColumn(column, plan));
  return inNamespace(
    XSD,
    element('schema', PREFIXES, [
      element('element', { name: 'dataroot' }, [
        sequence(
          [element('element', { ref: plan.element, minOccurs: 0, maxOccurs: 'unbounded' })],
          element('attribute', { name: 'generated', type: 'xsd:dateTime' }),
        ),
      ]),
      element('element', { name: plan.element }, [notes, sequence(columns)]),
    ]),
  );
}

export function restoredSchema(plan: TablePlan): XmlElement {
  return restorePart(plan, 'schema', schemaElement);
}

/** Makes a data part with no rows: the schema again, and the element that the rows go in. */
export function dataElement(plan: TablePlan): XmlElement {
  return element('root', PREFIXES, [
    { ...restoredSchema(plan), attributes: {} },
    element('dataroot', {
      'xmlns:xsi': `${XSD}-instance`,
      generated: accessNative(plan.list) ? undefined : UNKNOWN_TIME.value,
    }),
  ]);
}

export function objectMetadata(type: 'Table' | 'Query', name: string): XmlElement {
  return inNamespace(REL.metadata, element('AccessObject', {}, [textElement('Type', type), textElement('Name', name)]));
}
