// What a field's own element holds beside the model, and that is true only of the field as it was read.
import { allWebs, asRead, isSameData, type Context, type Field, type Site } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { changeAttributes } from '@listport/xml/kept';
import { camlType } from '../schema/field-types.js';
import { schemaSources } from '../schema/spelling.js';

interface FieldSetting {
  repeats: (field: Field) => unknown;
  attributes?: readonly string[];
  children?: readonly string[];
}

const FIELD_SETTINGS: readonly FieldSetting[] = [
  {
    // The database column is chosen by the type, and SharePoint chooses a new one for a field that names none.
    repeats: (field) => [camlType(field), field.type === 'calculated' && field.result],
    attributes: ['ColName', 'ColName2', 'RowOrdinal', 'RowOrdinal2'],
  },
  {
    repeats: (field) => camlType(field),
    attributes: ['NumLines', 'UnlimitedLengthInDocumentLibrary', 'IsolateStyles', 'RestrictedMode', 'JSLink'],
    children: ['DisplayPattern', 'DisplayBidiPattern', 'Customization'],
  },
  { repeats: (field) => field.type === 'calculated' && field.formula, children: ['FormulaDisplayNames', 'FieldRefs'] },
  { repeats: (field) => 'choices' in field && field.choices, children: ['MAPPINGS'] },
];

/** Returns the settings in a `Field` element that an edit of the field has made untrue. */
function staleSettings(written: XmlElement, was: Field, now: Field): string[] {
  const present = new Set([
    ...Object.keys(written.attributes),
    ...written.children.map((child) => typeof child !== 'string' && child.name),
  ]);
  return FIELD_SETTINGS.filter(({ repeats }) => !isSameData(repeats(was), repeats(now)))
    .flatMap(({ attributes = [], children = [] }) => [...attributes, ...children])
    .filter((name) => present.has(name));
}

/** Returns a `Field` element without its stale settings. */
export function withoutStaleSettings(written: XmlElement, was: Field, now: Field): XmlElement {
  const stale = was === now ? [] : staleSettings(written, was, now);
  if (stale.length === 0) return written;
  return {
    ...changeAttributes(written, (value, name) => (stale.includes(name) ? undefined : value)),
    children: written.children.filter((child) => typeof child === 'string' || !stale.includes(child.name)),
  };
}

/** Reports the settings that `writeField` leaves out of a site's edited fields. */
export function reportStaleSettings(site: Site, context: Context): void {
  const holders = allWebs(site).flatMap((web) => [{ title: undefined, fields: web.fields }, ...web.lists]);
  for (const { title, fields } of holders) {
    for (const field of fields) {
      const source = schemaSources.of(field);
      // A formula gets its FieldRefs anew.
      const stale = (source ? staleSettings(source, asRead(field), field) : []).filter((name) => name !== 'FieldRefs');
      if (stale.length === 0) continue;
      context.report('copy-dropped', `Not written after an edit: ${stale.join(', ')} of "${field.title}".`, {
        place: { list: title, field: field.name },
      });
    }
  }
}
