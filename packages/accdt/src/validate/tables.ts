import {
  cellBytes,
  findNamed,
  isLegalName,
  JET_TYPES,
  LONGEST_DESCRIPTION,
  LONGEST_EXPRESSION,
  MOST_COLUMNS,
  MOST_DIGITS,
  MOST_INDEXES,
  MOST_RECORD_BYTES,
  RELATIONSHIP,
  type StatedRelationship,
} from '@listport/access';
import { fromBase64, numberOf, parseBoolean, parseScalar, textValue } from '@listport/core/adapter-kit';
import { attributeOf, childrenOf, decodeName, descendantsOf } from '@listport/xml';
import type { Column } from '../format/columns.js';
import type { Row } from '../format/tables.js';
import { keyOf } from '../read/items.js';
import { cellTexts } from '../read/rows.js';
import type { TableSource } from '../read/sources.js';
import type { Flag } from './rules.js';

function fitter({ jet, source }: Column): (text: string) => boolean {
  const { model, xsd } = JET_TYPES[jet];
  const longest = Number(attributeOf(descendantsOf(source, 'maxLength')[0], 'value') ?? Infinity);
  return (text) => {
    if (xsd === 'base64Binary') return fromBase64(text) !== undefined;
    if (xsd === 'string') return text.length <= longest || [...text].length <= longest;
    const value = parseScalar(text, model, 'local');
    return (
      value !== undefined &&
      (['double', 'float', 'decimal'].includes(xsd) ||
        JET_TYPES[jet].encode(value.type === 'number' ? textValue(text) : value, 'UTC') !== undefined)
    );
  };
}

const LONGEST_PROPERTIES = {
  Description: LONGEST_DESCRIPTION,
  ValidationText: LONGEST_DESCRIPTION,
  ValidationRule: LONGEST_EXPRESSION,
  Expression: LONGEST_EXPRESSION,
};

function checkSettings({ name: list, columns, list: { description = '' } }: TableSource, flag: Flag): void {
  if (description.length > LONGEST_DESCRIPTION)
    flag('column-settings', `The table's description has ${description.length} characters.`, { list });
  for (const { name, properties, source } of columns) {
    for (const [property, longest] of Object.entries(LONGEST_PROPERTIES)) {
      const { length } = properties.get(property) ?? '';
      if (length > longest) flag('column-settings', `The ${property} of "${name}" has ${length} characters.`, { list });
    }
    const [digits = 0, scale = 0] = ['totalDigits', 'fractionDigits'].map((facet) =>
      numberOf(attributeOf(descendantsOf(source, facet)[0], 'value')),
    );
    if (digits > MOST_DIGITS || scale > MOST_DIGITS)
      flag('column-settings', `"${name}" has more than ${MOST_DIGITS} digits.`, { list });
  }
}

function recordBytes(row: Row, columns: readonly Column[]): number {
  return columns.reduce((sum, column) => {
    const isCompressed = parseBoolean(column.properties.get('UnicodeCompression')) === true;
    return sum + cellBytes({ ...column, isCompressed }, cellTexts(row, column.element)[0]);
  }, 0);
}

/** Checks that no table has too many indexes. An enforced relationship has one at each end. */
export function checkIndexes(
  tables: readonly TableSource[],
  relationships: readonly StatedRelationship[],
  flag: Flag,
): void {
  const ends = relationships
    .filter(({ flags }) => !(flags & RELATIONSHIP.notEnforced))
    .flatMap(({ table, target }) => [table, target]);
  for (const table of tables) {
    const count = table.indexCount + ends.filter((name) => findNamed(tables, name) === table).length;
    if (count > MOST_INDEXES)
      flag('index-count', `The table has ${count} indexes, with those of its relationships.`, { list: table.name });
  }
}

/** Checks a table's columns, and its rows against them. */
export async function checkTable(table: TableSource, flag: Flag): Promise<void> {
  const { columns, name: list, dataPart: part } = table;
  if (columns.length > MOST_COLUMNS) flag('column-count', `The table has ${columns.length} columns.`, { list });
  for (const column of columns) {
    if (!isLegalName(column.name) || findNamed(table.columns, column.name) !== column)
      flag('object-name', `The column name "${column.name}" is illegal or is used twice.`, { list });
  }
  checkSettings(table, flag);
  const fitters = new Map(columns.map((column) => [column.element, fitter(column)]));
  const keys = new Set<string | undefined>();
  for await (const row of table.rows ?? []) {
    const place = { part, line: row.line, list };
    for (const { name } of childrenOf(row.element))
      if (!fitters.has(name)) flag('data-column', `The table has no column "${decodeName(name)}".`, place);
    for (const { element, name, source, repeats, field, jet } of columns) {
      const texts = cellTexts(row, element);
      const at = { ...place, field: field.name };
      if (texts.length === 0 && source && attributeOf(source, 'minOccurs') !== '0')
        flag('data-required', `"${name}" is required and has no value.`, at);
      if (texts.length > 1 && !repeats) flag('data-column', `"${name}" occurs more than once in a row.`, at);
      const misfit = field.type === 'attachments' ? undefined : texts.find((text) => !fitters.get(element)?.(text));
      if (misfit !== undefined)
        flag('data-type', `"${misfit.slice(0, 60)}" does not fit "${name}", which is of the type ${jet}.`, at);
    }
    if (recordBytes(row, columns) > MOST_RECORD_BYTES) flag('record-size', 'A row is too large for a record.', place);
    const key = table.key.length > 0 ? keyOf(row, table.key) : undefined;
    if (key !== undefined && keys.size === keys.add(key).size)
      flag('data-key', `Two rows have the key ${key.replaceAll('\0', ', ')}.`, place);
  }
}

/** Checks the columns of relationships. One with a linked table or a query at an end cannot be checked. */
export function checkRelationships(
  relationships: readonly StatedRelationship[],
  tables: readonly TableSource[],
  others: readonly (string | undefined)[],
  part: string | undefined,
  flag: Flag,
): void {
  for (const { name, table, target, pairs } of relationships) {
    [table, target].forEach((tableName, end) => {
      const found = findNamed(tables, tableName);
      const isWhole = found
        ? pairs.every((pair) => findNamed(found.columns, pair[end]))
        : others.includes(tableName) || /^MSys/i.test(tableName);
      if (!isWhole)
        flag(
          'relationship',
          `The relationship "${name}" names a table or a column that is not there: ${tableName}.${pairs.map((pair) => pair[end]).join()}.`,
          { part },
        );
    });
  }
}
