import {
  carry,
  numberOf,
  parseGuid,
  type Field,
  type FieldBase,
  type FieldType,
  type ResultType,
  type Validation,
} from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, decodeName, descendantsOf, textOf, type XmlElement } from '@listport/xml';
import { modelType, PROPERTY_FIELDS } from './field-types.js';
import { displayText, listIdFromUrl, titleText, type ListNaming, type SchemaHost } from './host.js';
import { CAML_SCHEMA, flagOf, keyFor, schemaSources } from './spelling.js';

// Tables of the database, which are not lists.
const NOT_LISTS = new Set(['', 'self', 'docs', 'userinfo', 'appprincipals', 'solutions']);
// The ways to draw a person that all show their name.
const SHOWS_NAME = /^(|Title|ImnName|LinkTitle\w*|NameWith\w+|PictureOnly\w*|ContentTypeDisp)$/i;

function targetOf(source: XmlElement, host: SchemaHost): { list: string; listUrl?: string } | undefined {
  const name = displayText(host, attributeOf(source, 'List')) ?? '';
  const id = name.toLowerCase() === 'self' ? host.listId : parseGuid(name);
  if (id) return { list: id };
  return NOT_LISTS.has(name.toLowerCase()) ? undefined : { list: listIdFromUrl(name), listUrl: name };
}

function resultOf(source: XmlElement, isDay: boolean): ResultType {
  const type = modelType(attributeOf(source, 'ResultType') ?? 'Text');
  if (type === 'dateTime') return isDay ? 'date' : type;
  if (type === 'integer') return 'number';
  return type === 'number' || type === 'currency' || type === 'boolean' ? type : 'text';
}

function readType(source: XmlElement, name: string, host: SchemaHost): FieldType {
  const typeName = attributeOf(source, 'Type') ?? 'Text';
  const type = modelType(typeName);
  const number = (attribute: string): number | undefined => numberOf(attributeOf(source, attribute));
  const isMultiple = flagOf(source, 'Mult');
  const isDay = attributeOf(source, 'Format')?.toLowerCase() === 'dateonly';
  switch (type) {
    case 'text':
      return { type, maxLength: number('MaxLength') };
    case 'longText':
      return { type: flagOf(source, 'RichText') ? 'richText' : type, appendOnly: flagOf(source, 'AppendOnly') };
    case 'dateTime':
      return { type: isDay ? 'date' : type };
    case 'person':
    case 'people': {
      const shown = attributeOf(source, 'ShowField');
      return { type: isMultiple ? 'people' : type, showField: SHOWS_NAME.test(shown ?? '') ? undefined : shown };
    }
    case 'integer':
    case 'counter':
    case 'number':
    case 'decimal':
    case 'currency':
      return {
        type,
        decimals: number('Decimals'),
        min: number('Min'),
        max: number('Max'),
        percent: flagOf(source, 'Percentage'),
        currencyLocale: type === 'currency' ? number('LCID') : undefined,
      };
    case 'choice':
    case 'choices':
      return {
        type,
        choices: childrenOf(childOf(source, 'CHOICES'), 'CHOICE').map(
          (choice) => displayText(host, textOf(choice)) ?? '',
        ),
        fillIn: flagOf(source, 'FillInChoice'),
      };
    case 'lookup':
    case 'lookups': {
      const target = targetOf(source, host);
      if (!target) return { type: 'unknown', typeName };
      const onDelete = keyFor(
        { restrict: 'Restrict', cascade: 'Cascade' },
        attributeOf(source, 'RelationshipDeleteBehavior'),
      );
      const through = parseGuid(attributeOf(source, 'FieldRef'));
      return {
        type: isMultiple ? 'lookups' : type,
        ...target,
        showField: attributeOf(source, 'ShowField'),
        onDelete,
        through,
      };
    }
    case 'term':
    case 'terms':
      return { type: isMultiple ? 'terms' : type, ...targetOf(source, host) };
    case 'calculated':
      return { type, result: resultOf(source, isDay), formula: textOf(childOf(source, 'Formula'))?.trim() };
    case 'computed':
      return {
        type,
        sameAs: /^Link(Title|Filename)/.test(name)
          ? name.startsWith('LinkTitle')
            ? 'Title'
            : 'FileLeafRef'
          : undefined,
      };
    case 'unknown':
      return { type, typeName };
    default:
      return { type };
  }
}

/** Reads a `Validation` element. */
export function readValidation(source: XmlElement | undefined): Validation | undefined {
  const formula = textOf(source)?.trim();
  return formula ? { formula, message: attributeOf(source, 'Message') || undefined } : undefined;
}

/** Reads a `Field` element. What the model has no word for, rendering included, is carried for `writeField`. */
export function readField(source: XmlElement, host: SchemaHost = {}): Field {
  const text = (attribute: string, translation?: string): string | undefined =>
    displayText(host, attributeOf(source, attribute), translation);
  const name = attributeOf(source, 'Name') ?? attributeOf(source, 'StaticName') ?? text('DisplayName') ?? '';
  const typeName = attributeOf(source, 'Type')?.toLowerCase() ?? '';
  const property = PROPERTY_FIELDS.find((known) => known.name === name && known.camlTypes.includes(typeName));
  const base: FieldBase = {
    name,
    title: titleText(host, attributeOf(source, 'DisplayName'), `_FieldTitle${name}`) ?? decodeName(name),
    id: parseGuid(attributeOf(source, 'ID')),
    description: text('Description', `_FieldDesc${name}`),
    group: text('Group'),
    required: flagOf(source, 'Required'),
    hidden: flagOf(source, 'Hidden'),
    readOnly: flagOf(source, 'ReadOnly'),
    unique: flagOf(source, 'EnforceUniqueValues'),
    indexed: flagOf(source, 'Indexed'),
    builtIn: flagOf(source, 'FromBaseType'),
    shows: property?.shows,
    default: displayText(host, textOf(childOf(source, 'Default'))),
    defaultFormula: textOf(childOf(source, 'DefaultFormula')) || undefined,
    validation: readValidation(childOf(source, 'Validation')),
  };
  const field = { ...base, ...(property ? { type: property.type } : readType(source, name, host)) } as Field;
  if (host.keepNative === false) return carry(field, CAML_SCHEMA, {});
  const target = 'list' in field ? field.list : undefined;
  const surroundings: ListNaming | undefined =
    target !== undefined && host.nameList ? { namesListsByUrl: true, targetUrl: host.nameList(target) } : undefined;
  return schemaSources.keep(field, { ...source, namespace: undefined }, { surroundings });
}

function labelFieldOf(source: XmlElement, field: Field, fields: readonly Field[]): string | undefined {
  const setting = descendantsOf(source, 'Property').find(
    (property) => textOf(childOf(property, 'Name')) === 'TextField',
  );
  const id = parseGuid(textOf(childOf(setting, 'Value')));
  // SharePoint names the hidden field after the ID of the visible one, with a letter for a leading digit.
  const isNamedAfter = ({ name, title }: Field): boolean =>
    title === `${field.title}_0` ||
    name.startsWith(`${field.name}TaxHTField`) ||
    (field.id !== undefined && name.slice(1) === field.id.replaceAll('-', '').slice(1));
  return (
    fields.find((other) => id !== undefined && other.id === id) ??
    fields.find((other) => other.type === 'longText' && isNamedAfter(other))
  )?.name;
}

/** Reads the fields of a list, and joins each term field to the hidden one that holds its labels. */
export function readFields(sources: readonly XmlElement[], host: SchemaHost = {}): Field[] {
  const fields = sources.map((source) => readField(source, host));
  fields.forEach((field, index) => {
    if (field.type === 'term' || field.type === 'terms')
      field.labelField = labelFieldOf(sources[index]!, field, fields);
  });
  return fields;
}
