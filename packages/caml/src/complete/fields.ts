import { guidFromName, nativeOf, UniqueNames, type Field, type List } from '@listport/core/adapter-kit';
import { decodeName, internalName } from '@listport/xml';
import { builtInFields, SERVER_FIELD_NAMES } from '../schema/built-in-fields.js';
import { CAML_SCHEMA } from '../schema/spelling.js';

export const LONGEST_TEXT = 255;

/** Says whether a field came from CAML, and so is one that SharePoint has. */
export const isFromCaml = (field: Field): boolean => nativeOf(field, CAML_SCHEMA) !== undefined;

/** Returns the nearest field that SharePoint has. `isLong` says that some value passes a line of text. */
function nearestField(field: Field, isLong: boolean): Field {
  const text = isLong ? 'longText' : 'text';
  if (field.shows === 'id' || field.type === 'counter')
    return { ...field, type: 'integer', shows: undefined, readOnly: undefined };
  if (field.type === 'calculated' && !field.formula)
    return { ...field, type: field.result === 'text' ? text : field.result, readOnly: undefined };
  // A term means nothing without the term store that defines it.
  if (field.type === 'term' || field.type === 'terms') return { ...field, type: text };
  // SharePoint enforces a relationship only through an index.
  if (field.type === 'lookup' && field.onDelete) return { ...field, indexed: true };
  if (field.type === 'binary') return { ...field, type: 'longText' };
  if (field.type === 'text' && (isLong || (field.maxLength ?? 0) > LONGEST_TEXT)) return { ...field, type: 'longText' };
  return field;
}

/**
 * Says what each field of a list becomes in SharePoint. A field that shows a property of the item gives way to the
 * built-in one. `added` are the built-in fields that nothing stood for.
 */
export function planFields(
  list: List,
  longFields: ReadonlySet<string>,
): { planned: Map<Field, Field>; added: Field[] } {
  const builtIn = builtInFields(list.kind);
  const unused = new Map(builtIn.map((field) => [field.name, field]));
  const planned = new Map<Field, Field>();
  const names = new UniqueNames([
    ...unused.keys(),
    ...SERVER_FIELD_NAMES,
    ...list.fields.filter(isFromCaml).map(({ name }) => name),
  ]);
  for (const field of list.fields) {
    let next = field;
    if (!isFromCaml(field)) {
      const standsFor = ({ name, shows, type }: Field): boolean =>
        field.type === 'attachments'
          ? type === 'attachments'
          : field.shows
            ? shows === field.shows && (shows !== 'id' || field.name === 'ID')
            : name === field.name &&
              !shows &&
              type === field.type &&
              name !== 'Title' &&
              (field.builtIn === true || name.startsWith('_'));
      const own = builtIn.find(standsFor);
      next = own
        ? { ...own, title: field.shows ? field.title : own.title }
        : nearestField(field, longFields.has(field.name));
      if (next.name === 'Title' && next.type === 'text') next = { ...next, id: unused.get('Title')?.id };
      else if (!own) {
        const legal = /^[A-Za-z_]\w*$/.test(next.name) ? next.name : internalName(decodeName(next.name)) || 'Field';
        next = {
          ...next,
          name: names.claim(legal, (attempt) => legal + (attempt - 2)),
        };
      }
    }
    if (!next.id) next = { ...next, id: unused.get(next.name)?.id ?? guidFromName(`field:${list.id}:${next.name}`) };
    unused.delete(next.name);
    planned.set(field, next);
  }
  return { planned, added: [...unused.values()] };
}
