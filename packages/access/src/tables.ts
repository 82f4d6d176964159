import { parseBoolean, type Field, type FieldType, type List } from '@listport/core/adapter-kit';
import { internalName } from '@listport/xml';
import type { JetType } from './jet-types.js';

/** A column of a table, and the field that it is read as. */
export interface AccessColumn {
  name: string;
  jet: JetType;
  /** It holds several values, or attachments. */
  repeats: boolean;
  properties: Map<string, string>;
  /** What it calculates, where that is not among its properties. */
  expression?: string;
  /** What Listport noted when it wrote the column. */
  hint: { showField?: string };
  field: Field;
}

/** A table, and the list that it is read as. */
export interface AccessTable<Column extends AccessColumn = AccessColumn> {
  name: string;
  columns: Column[];
  /** The columns of the primary key. */
  key: Column[];
  /** What Listport noted when it wrote the table. */
  hint: { isUsers?: boolean };
  list: List;
}

/** Finds a table or a column by its name. Access ignores letter case. */
export function findNamed<T extends { name: string }>(all: readonly T[], name: string | undefined): T | undefined {
  return all.find((each) => each.name.toLowerCase() === name?.toLowerCase());
}

/** Makes the field that a column is read as. */
export function fieldOfColumn(
  { name, jet, properties }: Pick<AccessColumn, 'name' | 'jet' | 'properties'>,
  type: FieldType,
): Field {
  return {
    name: internalName(name),
    title: properties.get('Caption') ?? name,
    description: properties.get('Description'),
    required: parseBoolean(properties.get('Required')) || undefined,
    readOnly: type.type === 'calculated' || undefined,
    column: { name, type: jet },
    ...type,
  };
}
