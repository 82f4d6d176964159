// The keys, indexes and relationships of a database's tables.
import { comparedKey } from '@listport/access';
import { quoteName } from '@listport/access/sqlite';
import {
  formatValue,
  isLookup,
  type Context,
  type Field,
  type Index,
  type List,
  type LookupField,
  type Reference,
  type SiteValues,
} from '@listport/core/adapter-kit';
import type { DatabaseBuilder } from './database.js';
import type { WrittenTable } from './written.js';

/** Returns the internal names of the fields of a list's primary key. */
export function keyNames({ key, fields }: List): string[] {
  return (
    key ??
    fields
      .filter(({ shows, column }) => shows === 'id' && column)
      .map(({ name }) => name)
      .slice(0, 1)
  );
}

/** Returns a list without its key if a row lacks or repeats that, as in a damaged database. */
export async function withSoundKey(list: List, values: SiteValues, context: Context): Promise<List> {
  const readers = list.fields
    .filter(({ name }) => keyNames(list).includes(name))
    .map((field) => values.stored(list, field));
  if (!list.table?.inDatabase || readers.length === 0) return list;
  const seen = new Set<string>();
  for await (const item of list.items) {
    const parts = readers
      .map((read) => read(item))
      .map((value) => (value?.type === 'lookup' ? value.value[0]?.key : undefined) ?? formatValue(value));
    if (!parts.includes('') && seen.size < seen.add(parts.map(comparedKey).join('\0')).size) continue;
    context.report(
      'row-doubtful',
      `The table has no primary key, as a row lacks its key or repeats it (${parts.join(', ')}).`,
      {
        place: { list: list.title, item: item.id },
      },
    );
    return { ...list, key: [] };
  }
  return list;
}

export function columnList({ columns }: WrittenTable, names: readonly string[]): string {
  return `(${names.map((name) => quoteName(columns.get(name)?.name ?? name)).join(', ')})`;
}

function indexesOf({ fields, indexes = [] }: List): Index[] {
  const single = fields.filter(({ indexed, unique }) => indexed ?? unique);
  return [
    ...single.map(({ name, title, column, unique }) => ({ name: column?.name ?? title, fields: [name], unique })),
    ...indexes,
  ];
}

/** Creates a table's indexes, once it has its rows. */
export function createIndexes(table: WrittenTable, builder: DatabaseBuilder, context: Context): void {
  for (const { name, fields, unique } of indexesOf(table.list)) {
    if (
      String(fields) === String(keyNames(table.list)) ||
      fields.some((own) => !table.columns.has(own) || table.columns.get(own)?.child)
    )
      continue;
    const index = `INDEX ${quoteName(builder.name(`${table.name} by ${name}`))} ON ${quoteName(table.name)} ${columnList(table, fields)}`;
    try {
      builder.database.run(`CREATE ${unique ? 'UNIQUE ' : ''}${index}`);
    } catch (error) {
      if (!/UNIQUE/.test(String(error))) throw error;
      builder.database.run(`CREATE ${index}`);
      context.report('definition-changed', `The index "${name}" is not unique, as two rows have one value.`, {
        place: { list: table.list.title },
        kind: 'warning',
      });
    }
  }
}

/** Returns what follows a foreign key's own columns, or nothing if SQLite can have no such key. */
export function referenceClause(
  field: LookupField,
  list: List,
  target: WrittenTable | undefined,
  context: Context,
): string | undefined {
  const targetFields = field.relationship?.targetFields ?? (target && keyNames(target.list));
  if (!target || !targetFields?.length) return undefined;
  const isKey = (names: readonly string[]): boolean => String(names.toSorted()) === String(targetFields.toSorted());
  if (!isKey(keyNames(target.list)) && !indexesOf(target.list).some(({ fields, unique }) => unique && isKey(fields))) {
    const message = `"${field.title}" is no foreign key, as what it matches in "${target.list.title}" is not unique.`;
    context.report('definition-changed', message, { place: { list: list.title, field: field.name }, kind: 'warning' });
    return undefined;
  }
  const actions = [
    field.onDelete === 'cascade' && ' ON DELETE CASCADE',
    field.relationship?.cascadesUpdates && ' ON UPDATE CASCADE',
  ];
  return `REFERENCES ${quoteName(target.name)} ${columnList(target, targetFields)}${actions.filter(Boolean).join('')}`;
}

/** Returns a function that gives the key that a lookup's column holds for each of its values. */
export async function keyReader(field: Field, values: SiteValues): Promise<(reference: Reference) => string | number> {
  const target = isLookup(field) ? values.target(field) : undefined;
  const matched = target?.fields.find(({ name }) => isLookup(field) && name === field.relationship?.targetFields[0]);
  const keys = new Map<number, string>();
  if (target && matched && matched.shows !== 'id') {
    const read = values.stored(target, matched);
    for await (const item of target.items) {
      const value = read(item);
      keys.set(
        item.id,
        value?.type === 'lookup' ? String(value.value[0]?.key ?? value.value[0]?.id) : formatValue(value),
      );
    }
  }
  // A value's own spelling stays, unless an edit has pointed it at another item.
  return ({ id, key }) => {
    const ofTarget = matched?.shows === 'id' && id !== 0 ? String(id) : keys.get(id);
    const isCurrent = key !== undefined && (ofTarget === undefined || comparedKey(ofTarget) === comparedKey(key));
    return isCurrent ? key : (ofTarget ?? id);
  };
}
