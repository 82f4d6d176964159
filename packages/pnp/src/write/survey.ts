// Finds what the server would refuse of a list's values. The engine would skip the row, and every later ID would shift.
import { calculateColumns } from '@listport/query';
import {
  createSite,
  createWeb,
  entryOf,
  isLookup,
  valueTexts,
  type Context,
  type Field,
  type Item,
  type List,
  type Validation,
} from '@listport/core/adapter-kit';
import { hasDefault, isChoice, type FieldColumn } from './columns.js';
import type { Order } from './order.js';
import { asideText, type CHANGES } from './values.js';

/** What the values of one column are like. */
export class ColumnFacts {
  hasValues = false;
  hasGaps = false;
  hasRepeats = false;
  isOutOfRange = false;
  hasOtherChoices = false;
  /** A lookup is set before the item that it points at is made. */
  pointsAhead = false;
  longest = 0;
  /** How many values the column cannot take, the first item with one, and the longest of them as text. */
  readonly refused: { count: number; item?: number; longest: number; hasTokens?: boolean } = { count: 0, longest: 0 };
  readonly changes: Map<keyof typeof CHANGES, { count: number; item: number }> = new Map();
  readonly #seen = new Set<string>();
  readonly #choices: Set<string> | undefined;

  constructor(
    readonly column: FieldColumn,
    /** Says whether the engine makes the target of a lookup after an item. */
    readonly isAhead: (list: string, id: number, item: Item) => boolean,
  ) {
    this.#choices = isChoice(column.field) ? new Set(column.field.choices) : undefined;
  }

  add(item: Item): void {
    const { field } = this.column;
    const [value, { text, isRefused, change } = {}] = [this.column.value(item), this.column.spell(item)];
    if (!text && !item.isFolder) this.hasGaps = true;
    if (!value) return;
    this.hasValues = true;
    if (isRefused) {
      this.refused.count++;
      this.refused.item ??= item.id;
      this.refused.hasTokens ||= asideText(value).includes('{');
      this.refused.longest = Math.max(this.refused.longest, asideText(value).length);
    }
    const told = text === '' && hasDefault(field) ? 'empty' : change;
    if (told)
      this.changes.set(told, {
        item: item.id,
        ...this.changes.get(told),
        count: (this.changes.get(told)?.count ?? 0) + 1,
      });
    if (!text) return;

    this.longest = Math.max(this.longest, text.length);
    // The server tells neither letter case nor spaces at the end apart.
    if (field.unique) this.hasRepeats ||= this.#seen.size === this.#seen.add(text.trim().toLowerCase()).size;
    if ('min' in field || 'max' in field)
      this.isOutOfRange ||= Number(text) < (field.min ?? -Infinity) || Number(text) > (field.max ?? Infinity);
    if (this.#choices) this.hasOtherChoices ||= valueTexts(value).some((choice) => !this.#choices!.has(choice));
    if (isLookup(field) && value.type === 'lookup')
      this.pointsAhead ||= value.value.some(({ id }) => this.isAhead(field.list, id, item));
  }
}

export async function surveyColumns(facts: readonly ColumnFacts[], { items, folderItems }: Order): Promise<void> {
  for (const item of folderItems.values()) for (const each of facts) each.add(item);
  for await (const item of items) for (const each of facts) each.add(item);
}

/** Returns the rules of a list and of its columns that some item breaks, or may break on the day that it is added. */
export async function brokenRules(list: List, context: Context): Promise<Set<Validation>> {
  const rules = [list, ...list.fields].flatMap((owner, index) => {
    const { validation } = owner;
    if (!validation) return [];
    const test: Field = {
      name: `\0rule${index}`,
      title: `\0rule${index}`,
      type: 'calculated',
      result: 'boolean',
      formula: validation.formula,
    };
    return [{ validation, test, column: 'name' in owner ? owner.name : undefined }];
  });
  const broken = new Set<Validation>();
  if (rules.length === 0 || list.items.count === 0) return broken;
  const tests = rules.map(({ test }) => test);
  const site = createSite(createWeb({ lists: [{ ...list, fields: [...list.fields, ...tests] }] }));
  const tested = await calculateColumns({ only: tests })(site, { ...context, report: () => undefined });
  const changes = ({ formula }: Validation): boolean => /\b(today|now)\b|\[me\]/i.test(formula.replace(/"[^"]*"/g, ''));
  for await (const { values, isFolder } of tested.web.lists[0]!.items) {
    for (const { validation, test, column } of isFolder ? [] : rules) {
      // The rule of a column is not applied to an empty value.
      if (column !== undefined && !entryOf(values, column)) continue;
      if (entryOf(values, test.name)?.value !== true || changes(validation)) broken.add(validation);
    }
  }
  return broken;
}
