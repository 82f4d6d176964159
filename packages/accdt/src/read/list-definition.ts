import { findNamed, jetCandidates } from '@listport/access';
import { readField } from '@listport/caml';
import { flagOf, readValidation } from '@listport/caml/embedding';
import { isLookup, type Field } from '@listport/core/adapter-kit';
import { attributeOf, childOf, descendantsOf, element, internalName, textOf, type XmlElement } from '@listport/xml';
import { elementName } from '../format/element-names.js';
import { addColumn, readTable, type Table } from '../format/tables.js';

export function definedName(definition: XmlElement): string | undefined {
  return textOf(childOf(descendantsOf(definition, 'AddList')[0], 'listName'));
}

/** Returns the fields that a List Definition adds, each as its last request leaves it. */
function definedFields(definition: XmlElement): Field[] {
  const fields = new Map<string | undefined, XmlElement>();
  for (const holder of descendantsOf(definition).filter(
    ({ name }) => name === 'newFields' || name === 'updateFields',
  )) {
    for (const source of descendantsOf(holder, 'Field')) {
      const title = attributeOf(source, 'DisplayName');
      // A table's own Title takes over the one that every list has.
      const isOwnTitle = attributeOf(source, 'Name') === 'Title' && !flagOf(source, 'Hidden');
      if (holder.name === 'newFields' || fields.has(title) || isOwnTitle)
        fields.set(title, { ...source, attributes: { ...source.attributes, Name: internalName(title ?? '') } });
    }
  }
  // Access adds _OldID to keep keys while it publishes.
  fields.delete('_OldID');
  return [...fields.values()].map((source) => readField(source));
}

/** Makes a table from a List Definition alone, for a web table with no schema. */
export function tableFromDefinition(definition: XmlElement, name: string): Table {
  const id = element('element', { name: 'ID', jetType: 'autonumber' });
  const table = readTable(
    element('element', { name: elementName(name) }, [element('complexType', {}, [element('sequence', {}, [id])])]),
    name,
  );
  for (const field of definedFields(definition)) {
    addColumn(table, {
      name: field.title,
      element: elementName(field.title),
      jet: jetCandidates(field.type)[0]!,
      repeats: false,
      properties: new Map(),
      hint: {},
      field: isLookup(field) ? { name: field.name, title: field.title, type: 'integer' } : field,
    });
  }
  return table;
}

/** Fills in from a web table's List Definition what its schema did not say, or said in a way that does not translate. */
export function applyDefinition(definition: XmlElement, table: Table): void {
  table.list.description ??= textOf(descendantsOf(definition, 'description')[0]) || undefined;
  table.list.validation ??= readValidation(
    descendantsOf(definition, 'listProperties')
      .map((properties) => childOf(properties, 'List', 'Validation'))
      .findLast(Boolean),
  );
  for (const defined of definedFields(definition)) {
    const field = findNamed(table.columns, defined.title)?.field;
    if (!field) continue;
    field.description ??= defined.description;
    field.validation ??= defined.validation;
    if (field.type === 'calculated' && defined.type === 'calculated') field.formula ??= defined.formula;
    if (field.type === 'choice' && defined.type === 'choice' && field.choices.length === 0)
      field.choices = defined.choices;
  }
}
