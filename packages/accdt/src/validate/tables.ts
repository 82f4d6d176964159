import { fromBase64, parseScalar, textValue } from '@listport/core/adapter-kit';
import { attributeOf, childrenOf, decodeName, descendantsOf } from '@listport/xml';
import { findNamed, isLegalName, JET_TYPES, MOST_COLUMNS, type StatedRelationship } from '@listport/access';
import type { Column } from '../format/columns.js';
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

/** Checks a table's columns, and its rows against them. */
export async function checkTable(table: TableSource, flag: Flag): Promise<void> {
  const { columns, name: list, dataPart: part } = table;
  if (columns.length > MOST_COLUMNS) flag('column-count', `The table has ${columns.length} columns.`, { list });
  for (const column of columns) {
    if (!isLegalName(column.name) || findNamed(table.columns, column.name) !== column)
      flag('object-name', `The column name "${column.name}" is illegal or is used twice.`, { list });
  }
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
