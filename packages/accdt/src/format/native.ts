import { isLookup, nativeOf, type Carried, type Extra, type Field, type List } from '@listport/core/adapter-kit';
import type { Relationship } from '@listport/archive';
import type { XmlElement } from '@listport/xml';
import { Sources } from '@listport/xml/kept';
import { identifyByName, VERSION_1_WRITER } from '../version-1/writer.js';
import { type JetType } from '@listport/access';

export const ACCDT = 'accdt';
export const XSD = 'http://www.w3.org/2001/XMLSchema';
export const OFFICE_DATA = 'urn:schemas-microsoft-com:officedata';
export const PREFIXES = { 'xmlns:xsd': XSD, 'xmlns:od': OFFICE_DATA };

function identify(source: XmlElement, parent: XmlElement): string | undefined {
  // A schema defines one table, which stays the same table when it is renamed.
  const isTable = parent.name === 'schema' && source.name === 'element' && source.attributes.name !== 'dataroot';
  return isTable ? 'table' : identifyByName(source);
}

export const sources: Sources = new Sources(ACCDT, { identify }, VERSION_1_WRITER);

/** Where a part lies, and the relationships that lead to it. */
export interface PartPlace {
  part: string;
  contentType?: string;
  links: Relationship[];
}

/** What the nodes of the model carry about their tables and columns, beside their sources. */
export interface AccessNative {
  /** On a list or a field: the name of its table or column, and that name in XML. */
  name: string;
  element: string;
  /** On a list: its parts. */
  schemaPart: PartPlace;
  dataPart: PartPlace;
  metadataPart: PartPlace;
  /** On a list: its List Definition. */
  definitionPart: string;
  /** On a list from version 1 of the JSON form: a fingerprint of what that defines. */
  definition: string;
  /** On the site. */
  relationshipsPart: PartPlace;
  /** On the site: the names of its tables, in lower case. */
  tables: string[];
  /** On a field: the zone in which its moments in UTC were written. */
  timeZone: string;
  /** On a field: the column's type, which holds while the field keeps the type that it was read with. */
  jet: JetType;
  type: Field['type'];
  /** On a lookup: the field of the target whose value it stores, where that is not the ID. */
  keyField: string;
  /** On a lookup: it follows other columns, and has none of its own. */
  derived: boolean;
  /** On an attachment: its header in base64, where that is not the usual one. */
  header: string;
}

export const accessNative = (node: Carried | undefined): Partial<AccessNative> | undefined =>
  nativeOf<AccessNative>(node, ACCDT);

/** Says whether a list was read from a template or a database, and so has its own columns and key. */
export const isFromTable = (list: List): boolean => accessNative(list) !== undefined || list.table?.inDatabase === true;

/** Returns the field of a lookup's target whose value the lookup stores, where that may not be the ID. */
export function keyFieldOf(field: Field): string | undefined {
  const native = accessNative(field);
  return native || !isLookup(field) ? native?.keyField : field.relationship?.targetFields[0];
}

export const placeOf = (extra: Extra): PartPlace | undefined => extra.data as PartPlace | undefined;

/** What a column or a table cannot say for itself is kept in a custom property of this name, as JSON. */
export const HINT_PROPERTY = 'Listport';

/** What a column's custom property says. */
export interface ColumnHint extends Partial<
  Pick<Field, 'name' | 'type' | 'shows' | 'builtIn' | 'readOnly' | 'hidden'>
> {
  /** The column holds a library's files. */
  isFile?: boolean;
  /** The zone in which moments in UTC were written. */
  timeZone?: string;
  list?: string;
  listUrl?: string;
  showField?: string;
  typeName?: string;
}

/** What a table's custom property says. */
export interface TableHint extends Partial<
  Pick<List, 'id' | 'title' | 'url' | 'kind' | 'template' | 'hidden' | 'versioning'>
> {
  /** The table holds the site's people. */
  isUsers?: boolean;
  contentTypes?: [id: string, name: string][];
}
