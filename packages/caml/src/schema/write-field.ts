import {
  asRead,
  isMultiple,
  surroundingsOf,
  valueTypeOf,
  type Field,
  type Validation,
} from '@listport/core/adapter-kit';
import { element, groupElement, textElement, type AttributeValues, type XmlElement } from '@listport/xml';
import { withoutStaleSettings } from '../copies/field-settings.js';
import { camlType } from './field-types.js';
import { listIdFromUrl, type ListNaming, type SchemaHost } from './host.js';
import { braced, flagText, schemaSources } from './spelling.js';

function listName(host: SchemaHost, id: string, url?: string): string | undefined {
  if (!host.nameList) return braced(id);
  return url !== undefined && listIdFromUrl(url) === id
    ? url
    : (host.nameList(id) ?? url?.replace(/^\//, '') ?? braced(id));
}

function typeAttributes(field: Field, host: SchemaHost): AttributeValues {
  switch (field.type) {
    case 'text':
      return { MaxLength: field.maxLength };
    case 'longText':
      return { AppendOnly: flagText(field.appendOnly) };
    case 'richText':
      return { RichText: 'TRUE', RichTextMode: 'FullHtml', AppendOnly: flagText(field.appendOnly) };
    case 'integer':
    case 'counter':
    case 'number':
    case 'decimal':
    case 'currency':
      return {
        Decimals: field.decimals,
        Min: field.min,
        Max: field.max,
        Percentage: flagText(field.percent),
        LCID: field.currencyLocale,
      };
    case 'choice':
    case 'choices':
      return { FillInChoice: flagText(field.fillIn) };
    case 'lookup':
    case 'lookups':
      return {
        List: listName(host, field.list, field.listUrl),
        ShowField: field.showField,
        FieldRef: field.through,
        RelationshipDeleteBehavior: field.onDelete && (field.onDelete === 'cascade' ? 'Cascade' : 'Restrict'),
      };
    case 'term':
    case 'terms':
      return { List: field.list && listName(host, field.list, field.listUrl) };
    case 'person':
    case 'people':
      return { List: 'UserInfo', ShowField: field.showField };
    case 'calculated':
      return { ResultType: camlType({ type: field.result }) };
    default:
      return {};
  }
}

/** Makes a `Validation` element. */
export function writeValidation(validation: Validation | undefined): XmlElement | undefined {
  return validation && element('Validation', { Message: validation.message }, [validation.formula]);
}

/** Makes the element that the model alone gives for a field. */
function fieldElement(field: Field, host: SchemaHost): XmlElement {
  const attributes = {
    ID: braced(field.id),
    Type: camlType(field),
    Name: field.name,
    StaticName: field.name,
    DisplayName: field.title,
    Description: field.description,
    Group: field.group,
    Required: flagText(field.required),
    Hidden: flagText(field.hidden),
    ReadOnly: flagText(field.readOnly),
    EnforceUniqueValues: flagText(field.unique),
    Indexed: flagText(field.indexed),
    FromBaseType: flagText(field.builtIn),
    Mult: flagText(isMultiple(field) && field.type !== 'choices'),
    Format: valueTypeOf(field) === 'date' ? 'DateOnly' : undefined,
    ...typeAttributes(field, host),
  };
  return element('Field', attributes, [
    textElement('Default', field.default),
    textElement('DefaultFormula', field.defaultFormula),
    (field.type === 'choice' || field.type === 'choices') &&
      groupElement(
        'CHOICES',
        field.choices.map((choice) => element('CHOICE', {}, [choice])),
      ),
    field.type === 'calculated' && textElement('Formula', field.formula),
    writeValidation(field.validation),
  ]);
}

/** Writes a field as a `Field` element, with whatever it carries from the CAML it was read from. */
export function writeField(field: Field, host: SchemaHost = {}): XmlElement {
  const { namesListsByUrl, targetUrl } = surroundingsOf<ListNaming>(field);
  const hostAsRead: SchemaHost = { nameList: namesListsByUrl && (() => targetUrl) };
  const written = schemaSources.restore(field, fieldElement(field, host), (was) => fieldElement(was, hostAsRead));
  return withoutStaleSettings(written, asRead(field), field);
}
