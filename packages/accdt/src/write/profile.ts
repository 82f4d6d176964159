import { isExactHyperlink, JET_TYPES } from '@listport/access';
import { reportForbiddenCharacters } from '@listport/caml/embedding';
import {
  canonicalDecimal,
  formatValue,
  isMultiple,
  reportChangeOfClocks,
  textValue,
  type Context,
  type Item,
  type Value,
} from '@listport/core/adapter-kit';
import type { ColumnPlan, TablePlan } from './plan.js';

/** Returns the values that a column stores for one value of its field: several, if it repeats. */
export function storedValues(value: Value, { keys, field }: ColumnPlan): Value[] {
  if (value.type === 'choices' && isMultiple(field)) return value.value.map(textValue);
  if (value.type !== 'lookup' && value.type !== 'person') return [value];
  const stored = value.value.map(
    ({ id, key, text = key }): Value =>
      keys?.get(id) ?? (id === 0 && text ? textValue(text) : { type: 'number', value: id }),
  );
  return stored.length < 2 || isMultiple(field) ? stored : [textValue(stored.map(formatValue).join('; '))];
}

/** What one pass over a table's rows finds. */
export interface TableProfile {
  ids: Set<number>;
  hasAttachments: boolean;
  hasContentTypes: boolean;
  /** The IDs that each column of lookups or people points at, with their texts. */
  references: Map<ColumnPlan, Map<number, string | undefined>>;
}

function profileValue(value: Value, column: ColumnPlan, timeZone: string): void {
  if (value.type === 'date' && value.zone === 'utc') column.timeZone ??= timeZone;
  for (const stored of storedValues(value, column)) {
    let text = JET_TYPES[column.jet].encode(stored, timeZone);
    if (column.fallbacks.length > 1)
      column.fallbacks = column.fallbacks.filter(
        (jet) => jet === 'memo' || JET_TYPES[jet].encode(stored, timeZone) !== undefined,
      );
    while (text === undefined) {
      column.jet = column.fallbacks.shift() ?? 'memo';
      text = JET_TYPES[column.jet].encode(stored, timeZone);
    }
    column.longest = Math.max(column.longest, text.length);
    // A column that becomes decimal later must hold these digits too.
    if (column.jet !== 'decimal' && !column.fallbacks.includes('decimal')) continue;
    const [whole = '', fraction = ''] = (canonicalDecimal(text) ?? '').replace('-', '').split('.');
    column.scale = Math.max(column.scale, fraction.length);
    column.wholeDigits = Math.max(column.wholeDigits ?? 0, whole === '0' ? 0 : whole.length);
  }
}

/** Fits each column to its values: it is widened where they need it, and is required or unique only if they allow. */
export async function profileTable(plan: TablePlan, context: Context): Promise<TableProfile> {
  const { list, columns } = plan;
  const profile: TableProfile = {
    ids: new Set(),
    hasAttachments: false,
    hasContentTypes: false,
    references: new Map(),
  };
  const seen = new Map(columns.filter(({ field }) => field.unique).map((column) => [column, new Set<string>()]));
  const note = (item: Item, column: ColumnPlan): void => {
    const place = { list: list.title, field: column.field.name, item: item.id };
    const value = column.read(item);
    if (!value) {
      column.hasGaps = true;
      if (column.jet === 'yesno' && !column.field.shows)
        context.report(
          'values-changed',
          `Access has no empty yes or no. It will show the empty values of "${column.field.title}" as no.`,
          { place, kind: 'note' },
        );
      return;
    }
    profileValue(value, column, context.timeZone);
    if (value.type === 'date' && value.zone === 'utc') reportChangeOfClocks(value, place, context);
    if (seen.get(column)?.size === seen.get(column)?.add(formatValue(value).toLowerCase()).size && seen.has(column))
      column.hasRepeats = true;
    if (value.type === 'link' && !isExactHyperlink(value))
      context.report('values-changed', 'A hyperlink in Access cannot hold "#" in its text, or two in its address.', {
        place,
      });
    if (value.type !== 'lookup' && value.type !== 'person') return;
    const references = profile.references.get(column) ?? new Map<number, string | undefined>();
    for (const { id, text } of value.value) {
      references.set(id, text ?? references.get(id));
      column.longestText = Math.max(column.longestText ?? 0, text?.length ?? 0);
    }
    profile.references.set(column, references);
  };
  for await (const item of list.items) {
    profile.ids.add(item.id);
    profile.hasAttachments ||= Boolean(item.attachments?.length);
    profile.hasContentTypes ||= item.contentType !== undefined;
    reportForbiddenCharacters(list, item, context);
    for (const column of columns) if (column.field.type !== 'attachments') note(item, column);
  }
  return profile;
}
