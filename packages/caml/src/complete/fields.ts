// What each field of another format becomes in SharePoint.
import { guidFromName, nativeOf, UniqueNames, type Field, type List } from '@listport/core/adapter-kit';
import { decodeName, internalName } from '@listport/xml';
import { builtInFields, templateFields } from '../built-in/fields.js';
import type { Release } from '../releases/releases.js';
import { camlType } from '../schema/field-types.js';
import { CAML_SCHEMA, schemaSources } from '../schema/spelling.js';
import type { ValueFacts } from './survey.js';

export const LONGEST_TEXT = 255;
const MOST_INDEXES = 20;
const INDEXABLE = [
  'text',
  'choice',
  'integer',
  'number',
  'decimal',
  'currency',
  'date',
  'dateTime',
  'lookup',
  'person',
  'guid',
  'term',
];
/** Names that the server takes in any list, beside those of the fields that this list gets. */
const RESERVED_NAMES = ['Attachments', 'LinkTitle', 'LinkTitleNoMenu', 'IconOverlay'];

/** Says whether a field came from CAML, and so is one that SharePoint has. */
export const isFromCaml = (field: Field): boolean => nativeOf(field, CAML_SCHEMA) !== undefined;

/** Returns a field of a type that holds all its values. */
function widened(field: Field, { isLong, misfit }: ValueFacts): Field {
  const text = isLong ? 'longText' : 'text';
  if (misfit === 'fraction') return { ...field, type: 'number' };
  if (misfit === 'several' && field.type === 'lookup') return { ...field, type: 'lookups', onDelete: undefined };
  if (misfit === 'several' && field.type === 'person') return { ...field, type: 'people' };
  if (misfit) return { ...field, type: text, validation: undefined, defaultFormula: undefined };
  return field.type === 'text' && isLong ? { ...field, type: text } : field;
}

/** Returns the nearest field that SharePoint has. */
function nearestField(field: Field, values: ValueFacts): Field {
  const text = values.isLong ? 'longText' : 'text';
  if (field.shows === 'id' || field.type === 'counter')
    return { ...field, type: 'integer', shows: undefined, readOnly: undefined };
  if (field.type === 'calculated' && !field.formula)
    return widened({ ...field, type: field.result, readOnly: undefined }, values);
  // A term means nothing without the term store that defines it.
  if (field.type === 'term' || field.type === 'terms') return { ...field, type: text };
  if (field.type === 'binary') return { ...field, type: 'longText' };
  if (field.type === 'text' && (field.maxLength ?? 0) > LONGEST_TEXT) return { ...field, type: 'longText' };
  return widened(field, values);
}

const needsIndex = (field: Field): boolean =>
  field.unique === true || (field.type === 'lookup' && field.onDelete !== undefined);

/** SharePoint enforces uniqueness and relationships only through an index, and a list has twenty. */
function withIndexes(fields: readonly Field[]): Field[] {
  const indexable = fields.filter(({ type }) => INDEXABLE.includes(type));
  const wanted = [...indexable.filter(needsIndex), ...indexable.filter(({ indexed }) => indexed)];
  const chosen = new Set([...new Set(wanted)].slice(0, MOST_INDEXES));
  return fields.map((field) => {
    if (chosen.has(field)) return field.indexed ? field : { ...field, indexed: true };
    if (isFromCaml(field) || !(field.indexed || needsIndex(field))) return field;
    return { ...field, indexed: undefined, unique: undefined, ...(field.type === 'lookup' && { onDelete: undefined }) };
  });
}

/** Says whether a field of another format means the same as a built-in one. */
function standsFor(field: Field, { name, shows, type }: Field): boolean {
  if (field.type === 'attachments') return type === 'attachments';
  if (field.shows) return shows === field.shows && (shows !== 'id' || field.name === 'ID');
  const isServers = field.builtIn === true || name.startsWith('_');
  return name === field.name && name !== 'Title' && !shows && type === field.type && isServers;
}

/**
 * Says what each field of a list becomes in SharePoint. A field that shows a property of the item gives way to the
 * built-in one. `added` are the server's own fields that nothing stood for.
 */
export function planFields(
  list: List,
  valuesOf: (field: Field) => ValueFacts,
  release: Release,
): { planned: Map<Field, Field>; added: Field[] } {
  const builtIn = builtInFields(list.kind, release);
  // A list that a server saved has the fields of its template, but for those that its users removed.
  const isSaved = list.fields.some((field) => field.name === 'ID' && schemaSources.of(field));
  const known = [...builtIn, ...(isSaved ? [] : templateFields(list, release))];
  const unused = new Map(known.map((field) => [field.name, field]));
  const names = new UniqueNames([
    ...[...builtIn, ...list.fields.filter(isFromCaml)].map(({ name }) => name),
    ...RESERVED_NAMES,
  ]);

  const convert = (field: Field): Field => {
    if (isFromCaml(field)) return field.builtIn ? field : widened(field, valuesOf(field));
    const own = builtIn.find((each) => standsFor(field, each));
    if (own) return { ...own, title: field.shows ? field.title : own.title };
    const next = nearestField(field, valuesOf(field));
    if (next.name === 'Title' && next.type === 'text') return { ...next, id: unused.get('Title')?.id };
    const legal = /^[A-Za-z_]\w*$/.test(next.name) ? next.name : internalName(decodeName(next.name)) || 'Field';
    return { ...next, name: names.claim(legal, (attempt) => legal + (attempt - 2)) };
  };
  const identified = (field: Field): Field => {
    const namesake = unused.get(field.name);
    unused.delete(field.name);
    if (field.id) return field;
    const isSame = namesake && (namesake.builtIn || camlType(namesake) === camlType(field));
    return { ...field, id: isSame ? namesake.id : guidFromName(`field:${list.id}:${field.name}`) };
  };

  const fields = withIndexes(list.fields.map((field) => identified(convert(field))));
  const ids = new Set(fields.map(({ id }) => id));
  const taken = new UniqueNames(fields.map(({ name }) => name));
  return {
    planned: new Map(list.fields.map((field, index) => [field, fields[index]!])),
    added: [...unused.values()].filter(({ id, name }) => !ids.has(id) && !taken.has(name)),
  };
}
