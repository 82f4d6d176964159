import { nativeOf, type Field, type Item, type List } from '@listport/core/adapter-kit';
import { inheritsFrom, writeField } from '@listport/caml';
import { camlType, PROPERTY_FIELDS, propertyWriter } from '@listport/caml/embedding';
import { element, textElement, type XmlElement } from '@listport/xml';
import { CONTENT_TYPES, DOCSET } from '../format/package.js';

// The package's own layout says these.
const POSITIONAL = new Set(['FileDirRef', 'FSObjType']);
const STANDARD_TYPES: Record<string, string> = {
  counter: 'Counter',
  contenttypeid: 'ContentTypeId',
  datetime: 'DateTime',
  user: 'User',
  guid: 'Guid',
  text: 'Text',
  file: 'File',
};

export const isSet = (item: Item): boolean =>
  item.isFolder === true && inheritsFrom(item.contentType, CONTENT_TYPES.set[0]);

function typeOf(field: Field): string {
  return field.type === 'calculated' ? camlType({ type: field.result }) : (writeField(field).attributes.Type ?? 'Text');
}

/** Returns a function that makes the property manifest of an item. `withId` says that its ID would otherwise be lost. */
export function manifestWriter(
  list: List,
  names: ReadonlyMap<number, string>,
  timeZone: string,
): (item: Item, withId: boolean) => XmlElement {
  const propertiesOf = propertyWriter(list, names, timeZone);
  const types = new Map([
    ...PROPERTY_FIELDS.map(({ name, camlTypes }) => [name, STANDARD_TYPES[camlTypes[0]!]] as const),
    ...list.fields.filter(({ shows }) => !shows).map((field) => [field.name, typeOf(field)] as const),
  ]);
  return (item, withId) => {
    const [standardId, standardName] = CONTENT_TYPES[isSet(item) ? 'set' : item.isFolder ? 'folder' : 'file'];
    const contentType = item.contentType ?? standardId;
    const hasId =
      item.id > 0 &&
      (nativeOf<{ hasId: boolean }>(item, DOCSET)
        ? nativeOf<{ hasId: boolean }>(item, DOCSET)?.hasId === true
        : withId);
    const properties = propertiesOf({ ...item, contentType }).filter(
      ([name]) => !POSITIONAL.has(name) && (name !== 'ID' || hasId),
    );
    return element('Properties', {}, [
      textElement('ContentType', contentType),
      textElement('ContentTypeName', list.contentTypes.find(({ id }) => id === contentType)?.name ?? standardName),
      ...properties.map(([name, text]) =>
        element('Property', {}, [
          textElement('Name', name),
          textElement('Value', text),
          textElement('Type', types.get(name)),
        ]),
      ),
    ]);
  };
}
