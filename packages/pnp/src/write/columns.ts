// The values that each row, file and folder is written with.
import {
  EVENT_TIMES,
  isAllDayEvent,
  isLookup,
  type Field,
  type Item,
  type List,
  type SiteValues,
  type Value,
} from '@listport/core/adapter-kit';
import { STAMP_FIELDS } from '../format/fields.js';
import { spellValue, type Spelling, type Targets } from './values.js';

/** A name in a template, and the text that each item gives it. */
export interface Column {
  name: string;
  text(item: Item): string | undefined;
}

/** A column that a field has. */
export interface FieldColumn extends Column {
  field: Field;
  value(item: Item): Value | undefined;
  spell(item: Item): Spelling | undefined;
}

/** An empty value keeps a default out of these. For other types the engine ignores one, or fails on it. */
export const TAKES_EMPTY: readonly Field['type'][] = [
  'text',
  'longText',
  'richText',
  'choice',
  'boolean',
  'integer',
  'number',
  'decimal',
  'currency',
];

export const isChoice = (field: Field): field is Field & { type: 'choice' | 'choices' } =>
  field.type === 'choice' || field.type === 'choices';

export const hasDefault = (field: Field): boolean => (field.default ?? field.defaultFormula) !== undefined;

function hasOwnValues(field: Field): boolean {
  if (field.shows) return Object.hasOwn(STAMP_FIELDS, field.shows);
  return !['calculated', 'computed', 'attachments'].includes(field.type) && !(isLookup(field) && field.through);
}

function columnOf(field: Field, list: List, values: SiteValues, targets: Targets): FieldColumn {
  const read = values.stored(list, field);
  const isEventTime = EVENT_TIMES.includes(field.name);
  // A changed occurrence of an event names its series by ID, in a column that is no lookup.
  const isSeries = field.name === 'MasterSeriesItemID';
  const spell = (item: Item): Spelling | undefined => {
    const value = read(item);
    if (isSeries && value?.type === 'number') return { text: targets.idOf(list.id, value.value)?.toString() };
    return value && spellValue(value, field, isEventTime && isAllDayEvent(item), targets);
  };
  const empty = hasDefault(field) && TAKES_EMPTY.includes(field.type) ? '' : undefined;
  const name = field.shows ? STAMP_FIELDS[field.shows as keyof typeof STAMP_FIELDS] : field.name;
  return { name, field, value: read, spell, text: (item) => spell(item)?.text ?? empty };
}

/** Returns a column for each field whose values the engine can set. */
export function columnsOf(list: List, values: SiteValues, targets: Targets): FieldColumn[] {
  return list.fields.filter(hasOwnValues).map((field) => columnOf(field, list, values, targets));
}
