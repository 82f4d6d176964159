import { writeField } from '@listport/caml';
import { writeValidation } from '@listport/caml/embedding';
import { guidFromName, isLookup, mapFormulas, type Field } from '@listport/core/adapter-kit';
import { element, inNamespace, textElement, writeXml, type XmlElement } from '@listport/xml';
import { accessNative } from '../format/native.js';
import { withColumnNames } from './expressions.js';
import type { ColumnPlan, TablePlan } from './plan.js';

const SOAP = 'http://schemas.xmlsoap.org/soap/envelope/';
const LISTS = 'http://schemas.microsoft.com/sharepoint/soap/';

function request(body: XmlElement): (XmlElement | undefined)[] {
  return [
    textElement('SoapMethod', LISTS + body.name),
    inNamespace(SOAP, element('Envelope', {}, [element('Body', {}, [inNamespace(LISTS, body)])])),
  ];
}

function definedField({ field, name, jet, target }: ColumnPlan): XmlElement {
  const isWidened = jet === 'memo' && field.type !== 'richText' && field.type !== 'calculated';
  const own = {
    ...field,
    title: name,
    native: undefined,
    id: undefined,
    builtIn: undefined,
    ...(isWidened && { type: 'longText' }),
  } as Field;
  const { attributes, children } = writeField(
    isLookup(own) || !target
      ? own
      : { ...own, type: own.type === 'people' ? 'lookups' : 'lookup', list: target.list.id },
    { nameList: () => target?.name },
  );
  return element('Field', { ...attributes, Name: undefined, StaticName: undefined }, children);
}

/** The titles that Access gives to SharePoint's own fields, so that a table's columns can have the usual ones. */
const BUILT_IN_TITLES = [
  { Name: 'Editor', Type: 'User', List: 'UserInfo', DisplayName: 'SharePointEditor' },
  { Name: 'Author', Type: 'User', List: 'UserInfo', DisplayName: 'SharePointAuthor' },
  { Name: 'Modified', Type: 'DateTime', DisplayName: 'SharePointModifiedDate' },
  { Name: 'Created', Type: 'DateTime', DisplayName: 'SharePointCreatedDate' },
];
const OWN_FIELD = { SourceID: 'http://schemas.microsoft.com/sharepoint/v3', Calculated: 'FALSE' };

/** A list has a Title from the start, and it is required. A table's own takes it over. Without one it is put out of the way. */
function builtInUpdates(title: XmlElement | undefined): XmlElement[] {
  const own = title?.attributes ?? { Type: 'Text', DisplayName: 'SharePointTitle', Hidden: 'TRUE' };
  const fixed = { Name: 'Title', StaticName: 'Title', ColName: 'nvarchar1', FromBaseType: 'FALSE' };
  return [
    element('Field', { ...OWN_FIELD, Required: 'FALSE', ...own, ...fixed }, title?.children),
    ...BUILT_IN_TITLES.map((attributes) =>
      element('Field', { ...OWN_FIELD, ...attributes, StaticName: attributes.Name, ReadOnly: 'TRUE' }),
    ),
  ];
}

/**
 * Makes the List Definition of a web table: the requests that would create its list. Version 1 of the JSON form knows a
 * definition by its fingerprint, and there the built-in fields and the names in formulas were left alone.
 */
export function listDefinitionElement(plan: TablePlan, isVersion1: boolean = false): XmlElement {
  const { list, name } = plan;
  let method = 0;
  const update = (
    added: XmlElement[],
    updated: XmlElement[] = [],
    validation?: XmlElement,
  ): (XmlElement | undefined)[] => {
    const section = (holder: string, fields: XmlElement[] = []): XmlElement => {
      const AddToView = holder === 'newFields' ? '' : undefined;
      return element(holder, {}, [
        element(
          'Fields',
          {},
          fields.map((field) => element('Method', { ID: ++method, AddToView }, [field])),
        ),
      ]);
    };
    return request(
      element('UpdateList', {}, [
        textElement('listName', `{${guidFromName(`definition:${name}`).toUpperCase()}}`),
        element('listProperties', {}, [element('List', {}, [validation])]),
        section('newFields', added),
        section('updateFields', updated),
        section('deleteFields'),
        textElement('listVersion', 0),
      ]),
    );
  };
  // The fields get their names from the columns.
  const rename = (formula: string): string => (isVersion1 ? formula : withColumnNames(plan, formula));
  const define = (column: ColumnPlan): XmlElement =>
    definedField({ ...column, field: mapFormulas(column.field, rename) });

  // A list has its ID and its attachments from the start.
  const columns = plan.columns.filter(
    ({ field, jet }, index) => jet !== 'autonumber' && field.type !== 'attachments' && !(plan.continues && index === 0),
  );
  const title = isVersion1
    ? undefined
    : columns.find((column) => /^title$/i.test(column.name) && define(column).attributes.Type === 'Text');
  const calculated = columns.filter(({ field }) => field.type === 'calculated');
  const { validation } = list;
  return element('Root', {}, [
    ...request(
      element('AddList', {}, [
        textElement('listName', name),
        textElement('description', list.description ?? ''),
        textElement('templateID', 100),
      ]),
    ),
    ...(isVersion1 ? [] : update([], builtInUpdates(title && define(title)))),
    ...update(columns.filter((column) => column !== title && !calculated.includes(column)).map(define)),
    ...(calculated.length > 0 ? update(calculated.map(define)) : []),
    ...update([], [], writeValidation(validation && { ...validation, formula: rename(validation.formula) })),
  ]);
}

/** Says whether a table has changed since its List Definition was read. */
export function hasNewDefinition(plan: TablePlan): boolean {
  const fingerprint = accessNative(plan.list)?.definition;
  if (fingerprint !== undefined) return fingerprint !== guidFromName(writeXml(listDefinitionElement(plan, true)));
  return writeXml(listDefinitionElement(plan)) !== writeXml(listDefinitionElement(plan.asRead ?? plan));
}
