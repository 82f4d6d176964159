// What an edit of a field, or of a value, means for the values of a list's items.
import type { Context } from '../adapter/context.js';
import { asRead, isSameData } from '../model/as-read.js';
import { valueTypeOf, type Field } from '../model/fields.js';
import { calculationOf, namesInFormula } from '../model/formulas.js';
import { mapItems, type Item, type ItemVersion } from '../model/items.js';
import type { List } from '../model/site.js';
import { entryOf, type Value } from '../model/values.js';

/**
 * Takes out each stored result whose formula, or one of whose inputs, was edited. Formats that need it calculate it again.
 * `given` is the list before its formulas followed their fields' new names, which changes no result.
 */
export function withoutStaleResults(list: List, given: List, context: Context): List {
  const calculated = list.fields.flatMap((field, index) => {
    const formula = calculationOf(field);
    if (!formula) return [];
    const inputs = namesInFormula(formula, list.fields).used.filter((input) => input !== field);
    return { field, isRewritten: calculationOf(asRead(field)) !== calculationOf(given.fields[index]!), inputs };
  });
  if (calculated.length === 0 || asRead(list) === list) return list;
  const update = (item: Item): Item => {
    const was = asRead(item);
    const isEdited = (field: Field): boolean =>
      !isSameData(
        entryOf(was.values, field.name) ?? entryOf(was.values, asRead(field).name),
        entryOf(item.values, field.name),
      );
    const stale = new Set<Field>();
    for (let size = -1; size !== stale.size;) {
      size = stale.size;
      for (const { field, isRewritten, inputs } of calculated) {
        const hasNewInput = inputs.some((input) => stale.has(input) || isEdited(input));
        if ((isRewritten || hasNewInput) && !isEdited(field)) stale.add(field);
      }
    }
    const dropped = [...stale].filter(({ name }) => entryOf(item.values, name));
    if (dropped.length === 0) return item;
    const values = { ...item.values };
    for (const { name, title } of dropped) {
      delete values[name];
      context.report('copy-dropped', `The stored results of "${title}" no longer follow from its formula.`, {
        place: { list: list.title, field: name },
        kind: 'note',
      });
    }
    return { ...item, values };
  };
  return { ...list, items: mapItems(list.items, update) };
}

/** Moves values that are still under a field's old name. */
export function withRenamedValues(list: List, names: ReadonlyMap<string, string | undefined>): List {
  const rename = <T extends ItemVersion>(state: T): T => {
    const entries = Object.entries(state.values).map(([name, value]): [string, Value] => {
      const next = names.get(name);
      return [next === undefined || Object.hasOwn(state.values, next) ? name : next, value];
    });
    return { ...state, values: Object.fromEntries(entries) };
  };
  return {
    ...list,
    items: mapItems(list.items, (item) => ({ ...rename(item), versions: item.versions?.map(rename) })),
  };
}

const NUMBERS = ['number', 'decimal'];
/** The values that each type of field can hold. A type that is not here, such as text, can spell any. */
const FITTING: Partial<Record<Field['type'], readonly string[]>> = {
  integer: NUMBERS,
  number: NUMBERS,
  decimal: NUMBERS,
  currency: NUMBERS,
  boolean: ['boolean'],
  date: ['date'],
  dateTime: ['date'],
  lookup: ['lookup'],
  lookups: ['lookup'],
  person: ['person'],
  people: ['person'],
};

/** Warns, as the items stream by, of each value that its field's new type cannot hold. */
export function withMisfitsReported(list: List, context: Context): List {
  const retyped = list.fields.filter((field) => valueTypeOf(asRead(field)) !== valueTypeOf(field));
  if (retyped.length === 0) return list;
  const reported = new Set<string>();
  const check = (item: Item): Item => {
    for (const field of retyped) {
      const value = entryOf(item.values, field.name);
      if (!value || reported.has(field.name) || FITTING[valueTypeOf(field)]?.includes(value.type) !== false) continue;
      reported.add(field.name);
      context.report(
        'value-unparsed',
        `"${field.title}" has values that are not of its new type, ${valueTypeOf(field)}.`,
        {
          place: { list: list.title, field: field.name, item: item.id },
          remedy: 'Edit the values too.',
        },
      );
    }
    return item;
  };
  return { ...list, items: mapItems(list.items, check) };
}
