import { isLookup } from '@listport/core/adapter-kit';
import { RELATIONSHIP, type Link } from './lookups.js';
import type { AccessColumn, AccessTable } from './tables.js';

/** Returns the column whose values are the IDs of a table's items, if they turn out distinct and positive. */
export function idCandidate<Column extends AccessColumn>({ key, columns }: AccessTable<Column>): Column | undefined {
  const column = key.length === 0 ? columns.find(({ jet }) => jet === 'autonumber') : key[0];
  return key.length < 2 && column && ['counter', 'integer'].includes(column.field.type) ? column : undefined;
}

/** Makes a column the item's ID. Without one, items are numbered and the table's key stays in ordinary fields. */
export function settleKey<Table extends AccessTable>(
  table: Table,
  idColumn: AccessColumn | undefined,
  links: readonly Link<Table>[],
): void {
  if (idColumn) Object.assign(idColumn.field, { shows: 'id', type: 'counter' });
  // The name ID always means the item's ID.
  for (const { field } of table.columns) {
    if (field.name !== 'ID' || field.shows === 'id') continue;
    field.name = 'ID_';
    for (const index of table.list.indexes ?? [])
      index.fields = index.fields.map((name) => (name === 'ID' ? field.name : name));
    for (const { field: other, target } of links)
      if (target === table && isLookup(other) && other.showField === 'ID') other.showField = field.name;
  }
  if (!idColumn && table.key.length > 0) table.list.key = table.key.map(({ field }) => field.name);
}

/** Says on each lookup by which keys it finds its item. The fields must have their final names. */
export function noteRelationships(links: readonly Link<AccessTable>[]): void {
  const names = (columns: readonly AccessColumn[]): string[] => columns.map(({ field }) => field.name);
  for (const { field, columns, targetColumns, stated } of links) {
    const has = (bit: number): true | undefined => ((stated?.flags ?? 0) & bit) !== 0 || undefined;
    if (!isLookup(field)) continue;
    field.relationship = {
      name: stated?.name,
      fields: columns[0]?.field === field ? undefined : names(columns),
      targetFields: names(targetColumns),
      cascadesUpdates: has(RELATIONSHIP.cascadesUpdates),
      oneToOne: has(RELATIONSHIP.oneToOne),
    };
  }
}

/** Returns what is the same in all the spellings of a key that Access takes for one. */
export function comparedKey(key: string): string {
  return key.trimEnd().toLowerCase();
}
