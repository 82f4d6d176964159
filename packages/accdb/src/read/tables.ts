import {
  fieldOfColumn,
  fieldTypeOf,
  findNamed,
  readExpressions,
  type AccessColumn,
  type AccessTable,
  type JetType,
} from '@listport/access';
import { addExtra, createList, guidFromName, UniqueNames, type Field } from '@listport/core/adapter-kit';
import { storedTypeOf, type ColumnDefinition } from '../format/definition.js';
import { ACCDB } from '../format/options.js';
import type { StoredTable } from '../format/table.js';
import type { Catalog, DatabaseObject, SystemRow } from './catalog.js';
import { ComplexValues } from './complex.js';

export interface Column extends AccessColumn {
  stored: ColumnDefinition;
  complex?: ComplexValues;
}

export interface Table extends AccessTable<Column> {
  stored: StoredTable;
  /** The append-only column, with the column that holds the key of its earlier texts. */
  history?: { column: Column; key: ColumnDefinition; values: ComplexValues };
}

const HIDDEN_OR_SYSTEM = 0x8000000a;
/** The properties that say how values are shown or typed. The model has a word for few of them. */
const DISPLAY_SETTINGS = { Format: 'display format', InputMask: 'input mask' };

function jetOf({ type, result = type, isCounter, isHyperlink }: ColumnDefinition): JetType {
  if (result === 'extendedDate') return 'datetime';
  if (result === 'unknown' || result === 'complex') return 'binary';
  if (result === 'longinteger' && isCounter) return 'autonumber';
  return result === 'memo' && isHyperlink ? 'hyperlink' : result;
}

async function readColumn(
  stored: ColumnDefinition,
  own: Map<string, string>,
  complex: ComplexValues | undefined,
  catalog: Catalog,
): Promise<Column> {
  // The hidden table's column has the type of the values, and their row source.
  const inner = complex && (await catalog.properties(complex.object)).columns.get('value');
  const properties = new Map([...(inner ?? []), ...own]);
  const { name, isCalculated } = stored;
  if (isCalculated && properties.has('ResultType')) stored.result = storedTypeOf(Number(properties.get('ResultType')));
  const typed = complex?.table.column(complex.kind === 'values' ? 'Value' : 'FileData') ?? stored;
  const [jet, repeats] = [jetOf(typed), complex !== undefined];
  const maxLength =
    jet === 'text' && !isCalculated ? Math.ceil(typed.length / catalog.pages.layout.countSize) : undefined;
  const type =
    jet === 'oleobject'
      ? ({ type: 'attachments' } as const)
      : fieldTypeOf({ jet, properties, maxLength, repeats, isCalculated });
  const field: Field = { ...fieldOfColumn({ name, jet, properties }, type), hidden: stored.isHidden || undefined };
  if (type.type === 'attachments' && repeats) field.column = { name, type: 'attachment' };
  for (const [property, kind] of Object.entries(DISPLAY_SETTINGS)) {
    const text = properties.get(property);
    if (text) addExtra(field, { format: ACCDB, kind, name: text, plumbing: true });
  }
  return { name, jet, repeats, properties, hint: {}, field, stored, complex };
}

function addIndexes(table: Table): void {
  for (const { name, isPrimary, isUnique, columns: stored } of table.stored.definition.indexes) {
    const columns = stored.flatMap(
      (own) => table.columns.find((column) => column.stored === own && !column.repeats) ?? [],
    );
    const [first, second] = columns.map(({ field }) => field);
    if (!first || columns.length < stored.length) continue;
    if (isPrimary) table.key = columns;
    else if (!second) Object.assign(first, { indexed: true, unique: isUnique || first.unique });
    else
      (table.list.indexes ??= []).push({
        name,
        fields: columns.map(({ field }) => field.name),
        unique: isUnique || undefined,
      });
  }
}

function addHistory(table: Table, key: ColumnDefinition, values: ComplexValues): void {
  // The hidden table's column keeps its name when the table's own is renamed.
  const name = values.table.definition.columns.find(({ type }) => type === 'memo')?.name;
  const column =
    table.columns.find(({ properties }) => properties.get('AppendOnly') === '1') ?? findNamed(table.columns, name);
  if (column?.field.type !== 'longText' && column?.field.type !== 'richText') {
    values.table.context.report(
      'input-skipped',
      'The history of a column that is not plain or rich text is not read.',
      { place: { list: table.name } },
    );
    return;
  }
  column.field.appendOnly = true;
  table.list.versioning = 'major';
  table.history = { column, key, values };
}

/** Reads a table's definition as a list with no items yet. `described` are the rows of MSysComplexColumns. */
export async function readTable(
  object: DatabaseObject,
  described: readonly SystemRow[],
  catalog: Catalog,
): Promise<Table | undefined> {
  const { name, flags } = object;
  const stored = await catalog.table(object);
  if (!stored) return undefined;
  const properties = await catalog.properties(object);
  const list = createList({
    id: guidFromName(`table:${name}`),
    title: name,
    description: properties.own.get('Description'),
    hidden: (flags & HIDDEN_OR_SYSTEM) !== 0 || /^(~|USys)/.test(name) || undefined,
    table: { name, inDatabase: true },
  });
  const table: Table = { name, columns: [], key: [], hint: {}, list, stored };
  const [names, histories] = [new UniqueNames(), [] as [ColumnDefinition, ComplexValues][]];
  for (const own of stored.definition.columns) {
    const complex =
      own.type === 'complex' ? await ComplexValues.open(own, `${name}.${own.name}`, described, catalog) : undefined;
    const place = { list: name };
    if (own.type === 'unknown')
      catalog.context.report('definition-unread', `"${own.name}" has a type that is not known, and is read as bytes.`, {
        place,
      });
    if (own.type === 'complex' && !complex)
      catalog.context.report('input-skipped', `The hidden table with the values of "${own.name}" is missing.`, {
        place,
      });
    else if (complex?.kind === 'history') histories.push([own, complex]);
    else {
      const column = await readColumn(
        own,
        properties.columns.get(own.name.toLowerCase()) ?? new Map<string, string>(),
        complex,
        catalog,
      );
      const { field } = column;
      field.name = names.claim(field.name || 'Field', (attempt) => field.name + attempt);
      table.columns.push(column);
      list.fields.push(field);
    }
  }
  for (const [key, values] of histories) addHistory(table, key, values);
  addIndexes(table);
  readExpressions(table, properties.own, ACCDB);
  if (object.row?.long('LvExtra')?.size) addExtra(list, { format: ACCDB, kind: 'data macro set', name, unread: true });
  return table;
}
