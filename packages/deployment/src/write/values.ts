import { formatFieldValue } from '@listport/caml';
import { isKeptByServer, storeTermLabels } from '@listport/caml/embedding';
import {
  entryOf,
  isMultiple,
  toUtc,
  type Context,
  type DateValue,
  type Field,
  type Item,
  type List,
  type Reference,
  type Value,
  type Values,
} from '@listport/core/adapter-kit';
import { element, type XmlElement } from '@listport/xml';
import { MODERATION_FIELD } from '../format/moderation.js';

// The built-in fields that an export lists for each item, with a value or without.
const ALWAYS_LISTED = new Set(['Title', '_ModerationComments', 'File_x0020_Type']);

function formatMoment(date: DateValue, timeZone: string): string {
  const [year, month, day, time] = toUtc(date, timeZone).value.split(/[-T]/);
  return `${month}/${day}/${year} ${time}`;
}

function formatReferences(references: readonly Reference[], field: Field, list: string | undefined): string {
  // A reference with no ID has nothing but its text.
  const parts = references.map(({ id, text }) =>
    id === 0 && text
      ? `0;#${text.replaceAll(';', ';;')}`
      : isMultiple(field) || references.length > 1
        ? `${id};# `
        : String(id),
  );
  return parts.join(';#') + (list ? `;${list}` : '');
}

/** Spells a value as a manifest does. */
function formatManifestValue(value: Value, field: Field, timeZone: string): string {
  const list = 'list' in field ? field.list : undefined;
  switch (value.type) {
    case 'boolean':
      return value.value ? 'True' : 'False';
    case 'date':
      return formatMoment(value, timeZone);
    case 'link':
      return value.value;
    case 'person':
      return formatReferences(value.value, field, 'UserInfo');
    case 'lookup':
      return formatReferences(value.value, field, list);
    case 'terms':
      return 'labelField' in field && field.labelField && value.value.every(({ id }) => id)
        ? formatReferences(
            value.value.map(({ id = 0 }) => ({ id })),
            field,
            list,
          )
        : formatFieldValue(value);
    default:
      return formatFieldValue(value);
  }
}

/** Returns a function that makes the `Fields` element of an item. What a server works out is written only where an export had it. */
export function fieldsWriter(list: List, timeZone: string): (values: Values, isFromExport: boolean) => XmlElement {
  const storeLabels = storeTermLabels(list.fields);
  const serversOwn = new Set(list.fields.filter((field) => field.type === 'calculated' || isKeptByServer(field)));
  return (given, isFromExport) => {
    const values = storeLabels(given);
    const fields = list.fields.map((field) => {
      const value = entryOf(values, field.name);
      const isListed =
        !field.shows &&
        field.type !== 'computed' &&
        field.type !== 'attachments' &&
        field.type !== 'calculated' &&
        (!field.builtIn || ALWAYS_LISTED.has(field.name));
      if (!isListed && (!value || (!isFromExport && serversOwn.has(field)))) return undefined;
      const Value = value && formatManifestValue(value, field, timeZone);
      return element('Field', {
        Name: field.name,
        Value,
        Value2: value?.type === 'link' ? value.text : undefined,
        FieldId: field.id,
      });
    });
    return element('Fields', {}, fields);
  };
}

/** A manifest holds the formula of a calculated field and not its results, which a formula need not give again. */
export function reportStoredResults(list: List, calculated: readonly Field[], item: Item, context: Context): void {
  for (const { name, title } of calculated.filter((field) => entryOf(item.values, field.name))) {
    context.report('values-dropped', `Not written: the stored results of "${title}". Its formula is written.`, {
      place: { list: list.title, field: name },
      remedy: 'A .stp, a .wsp and the tables keep them.',
    });
  }
}

/** An approval and an order become attributes of the item, and do not read back as the values that they were. */
export function reportAttributeValues(list: List, item: Item, context: Context): void {
  for (const field of [MODERATION_FIELD, 'Order']) {
    if (!entryOf(item.values, field) || !list.fields.some(({ name, builtIn }) => name === field && builtIn)) continue;
    context.report('values-changed', `The values of ${field} are written as an attribute of each item.`, {
      place: { list: list.title, field },
      kind: 'note',
    });
  }
}
