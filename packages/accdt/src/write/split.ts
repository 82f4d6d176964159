// Divides a list that is too wide for one table among tables that are joined one to one.
import { MOST_COLUMNS, MOST_INDEXES, MOST_RECORD_BYTES } from '@listport/access';
import { counted, type Context } from '@listport/core/adapter-kit';
import { bytesOf, isComplex } from './limits.js';
import type { ColumnPlan, TablePlan } from './plan.js';

/** Each of these takes one of a table's indexes, and some are left for its key and its relationships. */
const MOST_COMPLEX_COLUMNS = MOST_INDEXES - 4;

/** The least that a column can take of a record, once any text that needs it has become a memo. */
const leastBytes = (column: ColumnPlan): number =>
  bytesOf({ ...column, jet: column.jet === 'text' ? 'memo' : column.jet });

export function fitsOneTable(columns: readonly ColumnPlan[], room: number = MOST_COLUMNS): boolean {
  return (
    columns.length <= room &&
    columns.filter(isComplex).length <= MOST_COMPLEX_COLUMNS &&
    columns.reduce((sum, column) => sum + leastBytes(column), 4) <= MOST_RECORD_BYTES
  );
}

/** Returns the columns of each table. What identifies an item, and its files, stay in the first. */
export function divideColumns({ list, columns }: TablePlan): ColumnPlan[][] {
  const isPinned = ({ field }: ColumnPlan): boolean =>
    field.shows !== undefined || field.type === 'attachments' || list.key?.includes(field.name) === true;
  const tables = [columns.filter(isPinned)];
  for (const column of columns.filter((each) => !isPinned(each))) {
    // A further table also has a column for the ID.
    if (!fitsOneTable([...tables.at(-1)!, column], MOST_COLUMNS - Number(tables.length > 1))) tables.push([]);
    tables.at(-1)!.push(column);
  }
  return tables.map((own) => columns.filter((column) => own.includes(column)));
}

export function reportSplit({ name, list: { fields } }: TablePlan, first: TablePlan, context: Context): void {
  const list = first.list.title;
  const message = `The list is too wide for one table. ${counted(fields.length, 'column')} went to "${name}", which is joined to "${first.name}" by its IDs.`;
  context.report('list-split', message, { place: { list } });
  for (const field of fields)
    context.report('list-split', `"${field.title}" is in the table "${name}".`, {
      place: { list, field: field.name },
      kind: 'note',
    });
}
