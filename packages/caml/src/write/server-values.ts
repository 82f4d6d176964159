// A server saves more in a row than the item holds: its address, its state, and whatever a view could draw of it.
import {
  entryOf,
  guidFromName,
  joinPath,
  type Field,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { baseNameOf, encodedAddress, leafName, versionNumber } from '@listport/query';
import { element, type XmlElement } from '@listport/xml';
import { isKeptByServer } from '../built-in/fields.js';
import { camlType } from '../schema/field-types.js';
import { schemaSources } from '../schema/spelling.js';
import type { Property } from '../values/properties.js';

const FULL_CONTROL = '0x7fffffffffffffff';

/** The values that a row of a site template has, where the item says nothing else. */
function featureValues(item: Item): Record<string, string> {
  return {
    _ModerationStatus: '0',
    Order: String(item.id * 100),
    FSObjType: item.isFolder ? '1' : '0',
    FileLeafRef: leafName(item),
    MetaInfo: `${item.id};#`,
  };
}

/** The values of a saved list's row. A field that shows a column of the table of documents starts with the item's ID. */
function savedValues(
  item: Item,
  own: ReadonlyMap<string, string>,
  list: List,
  site: Site,
): Map<string, string | undefined> {
  const [id, leaf] = [String(item.id), leafName(item)];
  const folder = joinPath(site.web.url, list.url, item.folder);
  const guid = (name: string): string => `{${guidFromName(name).toUpperCase()}}`;
  const ofDocument = {
    FileRef: joinPath(folder, leaf).slice(1),
    FileDirRef: folder.slice(1),
    FileLeafRef: leaf,
    FSObjType: Number(item.isFolder === true),
    SortBehavior: Number(item.isFolder === true),
    Last_x0020_Modified: own.get('Modified') ?? '',
    Created_x0020_Date: own.get('Created') ?? '',
    File_x0020_Size: item.file?.content.size ?? '',
    UniqueId: guid(`document:${list.id}:${id}`),
    ScopeId: guid(`scope:${list.id}`),
    ProgId: '',
    SyncClientId: '',
    MetaInfo: '',
  };
  const values = new Map<string, string | undefined>([
    ['ContentType', list.contentTypes.find((type) => type.id === item.contentType)?.name],
    ['GUID', own.get('GUID') ?? guid(`item:${list.id}:${id}`)],
    ['_UIVersionString', item.version ?? '1.0'],
    ['_UIVersion', String(versionNumber(item))],
    ['Attachments', item.attachments?.length ? '1' : '0'],
    ['PermMask', FULL_CONTROL],
    ['BaseName', baseNameOf(item)],
    ['ServerUrl', joinPath(folder, leaf)],
    ['EncodedAbsUrl', encodedAddress(site, joinPath(folder, leaf))],
  ]);
  for (const [name, text] of Object.entries(ofDocument)) values.set(name, `${id};#${text}`);
  for (const name of ['LinkTitle', 'LinkTitle2', 'LinkTitleNoMenu']) values.set(name, own.get('Title'));
  for (const name of ['LinkFilename', 'LinkFilename2', 'LinkFilenameNoMenu', '_EditMenuTableStart'])
    values.set(name, leaf);
  for (const name of ['SelectTitle', 'SelectFilename', '_EditMenuTableStart2', '_EditMenuTableEnd'])
    values.set(name, id);
  for (const name of ['owshiddenversion', 'WorkflowVersion', '_Level', '_IsCurrentVersion']) values.set(name, '1');
  return values;
}

/** Returns a function that adds those values to a row. It adds only fields that the list has, and keeps the list's order. */
export function serverValuesAdder(
  list: List,
  site: Site,
  isSaved: boolean,
): (item: Item, properties: Property[]) => Property[] {
  const isServers = (field: Field): boolean => isKeptByServer(field) || field.shows !== undefined;
  const fields = list.fields.map((field) => ({ name: field.name, isServers: isServers(field) }));
  const defined = new Set(fields.map(({ name }) => name));
  return (item, properties) => {
    const own = new Map(properties);
    const [defaults, fixed] = [featureValues(item), isSaved ? savedValues(item, own, list, site) : undefined];
    const values = properties.filter(([name]) => !defined.has(name));
    for (const { name, isServers: takesAny } of fields) {
      const text = takesAny ? (fixed?.get(name) ?? own.get(name) ?? entryOf(defaults, name)) : own.get(name);
      if (text !== undefined) values.push([name, text]);
    }
    return values;
  };
}

/** How a saved list describes the columns of its rows, by the type of their values. */
const DATA_TYPES: Partial<Record<Field['type'], [type: string, length: number]>> = {
  longText: ['string', 1_073_741_823],
  richText: ['string', 1_073_741_823],
  integer: ['i4', 4],
  counter: ['i4', 4],
  number: ['float', 8],
  decimal: ['float', 8],
  currency: ['float', 8],
  boolean: ['boolean', 1],
  attachments: ['boolean', 1],
  date: ['datetime', 8],
  dateTime: ['datetime', 8],
  guid: ['string', 38],
};

/** A server leaves these undeclared. Declared, they mean the same to it, and any parser takes them. */
export const ROW_SCHEMA_PREFIXES = {
  'xmlns:s': 'uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882',
  'xmlns:dt': 'uuid:C2F41010-65B3-11d1-A29F-00AA00C14882',
  'xmlns:rs': 'urn:schemas-microsoft-com:rowset',
};

/** Describes the columns of a saved list's rows, as SharePoint has done since 2010. */
export function rowSchema({ fields }: List): XmlElement[] {
  return fields.map((field, index) => {
    const [type, length] = DATA_TYPES[field.type] ?? ['string', 512];
    const isReference = /^(Lookup|User)/.test(camlType(field)) || schemaSources.of(field)?.attributes.List === 'Docs';
    return element('s:AttributeType', { name: field.name, 'rs:name': field.title, 'rs:number': index + 1 }, [
      element('s:datatype', { 'dt:type': type, 'dt:lookup': isReference || undefined, 'dt:maxLength': length }),
    ]);
  });
}
