// Keeps tables within Access's limits: the size of a record, the digits of a decimal, descriptions and indexes.
import {
  cellBytes,
  JET_TYPES,
  LONGEST_DESCRIPTION,
  LONGEST_TEXT,
  MOST_DIGITS,
  MOST_INDEXES,
  MOST_RECORD_BYTES,
  RELATIONSHIP,
} from '@listport/access';
import {
  asRead,
  factsOf,
  isMultiple,
  isSameData,
  listed,
  truncate,
  type Context,
  type Item,
} from '@listport/core/adapter-kit';
import { accessNative } from '../format/native.js';
import type { ColumnPlan, TablePlan } from './plan.js';
import { storedValues } from './profile.js';
import { relationshipsOf } from './relationships.js';

/** Says whether a column holds several values, or attachments, which Access keeps in a hidden table. */
export function isComplex({ field }: ColumnPlan): boolean {
  return field.type === 'attachments' || (isMultiple(field) && field.type !== 'terms');
}

export function bytesOf(column: ColumnPlan, text?: string): number {
  return cellBytes({ jet: column.jet, repeats: isComplex(column), isCompressed: true }, text);
}

export function wantsIndex(column: ColumnPlan): boolean {
  const { field, jet } = column;
  return (
    Boolean(field.indexed ?? field.unique) &&
    !['memo', 'hyperlink', 'oleobject'].includes(jet) &&
    field.type !== 'attachments'
  );
}

/** Cuts a description or a rule's message to what Access takes. */
export function shortened(text: string | undefined): string | undefined {
  return text && truncate(text, LONGEST_DESCRIPTION);
}

function reportShortened({ list, columns }: TablePlan, context: Context): void {
  for (const owner of [list, ...columns.map(({ field }) => field)]) {
    const field = 'type' in owner ? owner.name : undefined;
    for (const [what, text] of Object.entries({
      description: owner.description,
      "rule's message": owner.validation?.message,
    })) {
      if (shortened(text) === text) continue;
      context.report(
        'definition-changed',
        `The ${what} of "${owner.title}" is cut to the ${LONGEST_DESCRIPTION} characters that Access takes.`,
        {
          place: { list: list.title, field },
          kind: 'warning',
        },
      );
    }
  }
}

/** Makes memos of the longest texts of each row that is too large. Returns the columns that it changed. */
async function widenForRows({ list, columns, timeZone }: TablePlan): Promise<ColumnPlan[]> {
  const textOf = (column: ColumnPlan, item: Item): string | undefined => {
    const value = column.jet === 'text' && !isComplex(column) ? column.read(item) : undefined;
    const [stored] = value ? storedValues(value, column) : [];
    return stored && JET_TYPES.text.encode(stored, timeZone);
  };
  const widened: ColumnPlan[] = [];
  for await (const item of list.items) {
    const cells = columns.map((column) => ({ column, bytes: bytesOf(column, textOf(column, item)) }));
    let total = cells.reduce((sum, { bytes }) => sum + bytes, 0);
    if (total <= MOST_RECORD_BYTES) continue;
    // A memo cannot be a key, and loses its index.
    const cost = ({ column }: (typeof cells)[number]): number =>
      Number(wantsIndex(column) || list.key?.includes(column.field.name) === true);
    const texts = cells.filter(({ column }) => column.jet === 'text' && !isComplex(column));
    for (const { column, bytes } of texts.sort((a, b) => cost(a) - cost(b) || b.bytes - a.bytes)) {
      if (total <= MOST_RECORD_BYTES) break;
      column.jet = 'memo';
      total += bytesOf(column) - bytes;
      widened.push(column);
    }
  }
  return widened;
}

/** Widens the columns that Access could not hold as they are. */
export async function fitTable(plan: TablePlan, context: Context): Promise<void> {
  reportShortened(plan, context);
  for (const column of plan.columns) {
    // Each value fits by itself, and the column must hold the longest whole part beside the longest fraction.
    if (column.jet === 'decimal' && column.scale + (column.wholeDigits ?? 0) > MOST_DIGITS) column.jet = 'text';
  }
  const most = plan.columns.reduce(
    (sum, column) => sum + bytesOf(column, '\u0100'.repeat(Math.min(column.longest, LONGEST_TEXT))),
    0,
  );
  if (most <= MOST_RECORD_BYTES) return;
  // An empty memo takes more than an empty text, so an earlier row can have grown.
  const widened: ColumnPlan[] = [];
  for (let more = await widenForRows(plan); more.length > 0; more = await widenForRows(plan)) widened.push(...more);
  if (widened.length === 0) return;
  const names = listed(widened.map(({ name }) => `"${name}"`));
  context.report(
    'definition-changed',
    `Some rows are too large for a record of Access, so these columns are long text: ${names}.`,
    {
      place: { list: (plan.continues ?? plan).list.title },
      kind: 'warning',
    },
  );
}

function reportUnindexable(plan: TablePlan, context: Context): void {
  for (const column of plan.columns) {
    const { field, jet } = column;
    if (jet !== 'memo' || field.type === 'longText' || !(field.indexed ?? field.unique)) continue;
    const lost = field.unique ? 'its index, and its values need not be unique' : 'its index';
    context.report('field-settings-dropped', `"${field.title}" is long text, so it loses ${lost}.`, {
      place: { list: (plan.continues ?? plan).list.title, field: field.name },
      kind: 'warning',
    });
  }
}

/**
 * Shares out each table's 32 indexes. Its key and each column of several values take one, and an enforced relationship one
 * at each end. What a table was read with comes first, then unique columns, relationships, and other indexes.
 */
export function shareIndexes(plans: readonly TablePlan[], context: Context): void {
  for (const plan of plans) reportUnindexable(plan, context);
  const used = new Map(plans.map((plan) => [plan, 1 + plan.columns.filter(isComplex).length]));
  const wishes = plans.flatMap((plan) => [
    ...plan.columns
      .filter(wantsIndex)
      .map((column) => ({ plan, column, ends: [plan], rank: column.field.unique ? 1 : 3 })),
    ...relationshipsOf(plan)
      .filter(({ flags }) => !(flags & RELATIONSHIP.notEnforced))
      .map(({ column, target, flags }) => ({
        plan,
        column,
        ends: [plan, target],
        rank: flags & RELATIONSHIP.oneToOne ? 0 : 2,
      })),
  ]);
  const isSettled = ({ column: { field }, rank }: (typeof wishes)[number]): boolean =>
    rank === 0 || (accessNative(field) !== undefined && isSameData(factsOf(asRead(field)), factsOf(field)));

  for (const wish of wishes.toSorted((a, b) => Number(isSettled(b)) - Number(isSettled(a)) || a.rank - b.rank)) {
    const { plan, column, ends } = wish;
    const full = ends.find((end) => used.get(end)! + ends.filter((other) => other === end).length > MOST_INDEXES);
    if (!full || isSettled(wish)) {
      for (const end of ends) used.set(end, used.get(end)! + 1);
      continue;
    }
    column[ends.length > 1 ? 'isUnenforced' : 'isUnindexed'] = true;
    const outcome = ends.length > 1 ? 'relationship is not enforced' : 'column has no index';
    context.report(
      'definition-changed',
      `"${full.name}" has the ${MOST_INDEXES} indexes that Access allows, so this ${outcome}.`,
      {
        place: { list: (plan.continues ?? plan).list.title, field: column.field.name },
        kind: 'warning',
      },
    );
  }
}
