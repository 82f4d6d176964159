import { guidFromName, isLookup, type Field } from '@listport/core/adapter-kit';
import { writeField } from '@listport/caml';
import { writeValidation } from '@listport/caml/embedding';
import { element, inNamespace, textElement, writeXml, type XmlElement } from '@listport/xml';
import { accessNative } from '../format/native.js';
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

/** Makes the List Definition of a web table: the requests that would create its list. */
export function listDefinitionElement(plan: TablePlan): XmlElement {
  const { list, name } = plan;
  let method = 0;
  const update = (columns: ColumnPlan[], validation?: XmlElement): (XmlElement | undefined)[] => {
    const fields = (holder: string, own: ColumnPlan[] = []): XmlElement =>
      element(holder, {}, [
        element(
          'Fields',
          {},
          own.map((column) => element('Method', { ID: ++method, AddToView: '' }, [definedField(column)])),
        ),
      ]);
    const listName = textElement('listName', `{${guidFromName(`definition:${name}`).toUpperCase()}}`);
    return request(
      element('UpdateList', {}, [
        listName,
        element('listProperties', {}, [element('List', {}, [validation])]),
        fields('newFields', columns),
        fields('updateFields'),
        fields('deleteFields'),
        textElement('listVersion', 0),
      ]),
    );
  };
  // A list has its ID and its attachments from the start.
  const columns = plan.columns.filter(({ field, jet }) => jet !== 'autonumber' && field.type !== 'attachments');
  const calculated = columns.filter(({ field }) => field.type === 'calculated');
  return element('Root', {}, [
    ...request(
      element('AddList', {}, [
        textElement('listName', name),
        textElement('description', list.description ?? ''),
        textElement('templateID', 100),
      ]),
    ),
    ...update(columns.filter((column) => !calculated.includes(column))),
    ...(calculated.length > 0 ? update(calculated) : []),
    ...update([], writeValidation(list.validation)),
  ]);
}

/** Says whether a table has changed since its List Definition was read. */
export function hasNewDefinition(plan: TablePlan): boolean {
  const text = writeXml(listDefinitionElement(plan));
  const fingerprint = accessNative(plan.list)?.definition;
  if (fingerprint !== undefined) return fingerprint !== guidFromName(text);
  return text !== writeXml(listDefinitionElement(plan.asRead ?? plan));
}
