import type { Field, ItemProperty, ResultType } from '@listport/core/adapter-kit';
import { ITEM_FIELDS } from '@listport/query';

type Kind = Field['type'];

/** The one table of field types: the model's, then CAML's. The first row of each serves for writing and for reading. */
const TYPES: readonly [Kind, string][] = [
  ['text', 'Text'],
  ['longText', 'Note'],
  ['richText', 'Note'],
  ['richText', 'HTML'],
  ['binary', 'Note'],
  ['integer', 'Integer'],
  ['counter', 'Counter'],
  ['number', 'Number'],
  ['decimal', 'Number'],
  ['currency', 'Currency'],
  ['boolean', 'Boolean'],
  ['dateTime', 'DateTime'],
  ['date', 'DateTime'],
  ['choice', 'Choice'],
  ['choices', 'MultiChoice'],
  ['lookup', 'Lookup'],
  ['lookups', 'LookupMulti'],
  ['person', 'User'],
  ['people', 'UserMulti'],
  ['link', 'URL'],
  ['guid', 'Guid'],
  ['calculated', 'Calculated'],
  ['computed', 'Computed'],
  ['attachments', 'Attachments'],
  ['term', 'TaxonomyFieldType'],
  ['terms', 'TaxonomyFieldTypeMulti'],
  ['text', 'File'],
  ['text', 'ContentTypeId'],
  ['text', 'ThreadIndex'],
  ['choice', 'OutcomeChoice'],
  ['longText', 'RelatedItems'],
  ['boolean', 'AllDayEvent'],
  ['boolean', 'Recurrence'],
  ['boolean', 'CrossProjectLink'],
  ['integer', 'ModStat'],
  ['integer', 'WorkflowStatus'],
  ['integer', 'WorkflowEventType'],
  ['integer', 'MaxItems'],
  ['number', 'AverageRating'],
  ['number', 'RatingCount'],
  ['number', 'Likes'],
  ['dateTime', 'PublishingScheduleStartDateFieldType'],
  ['dateTime', 'PublishingScheduleEndDateFieldType'],
];

const BY_NAME = new Map(TYPES.toReversed().map(([kind, name]) => [name.toLowerCase(), kind]));
const BY_KIND = new Map(TYPES.toReversed());

/** Returns the model's type for one of CAML's, before the attributes that refine it. */
export function modelType(camlType: string): Kind {
  return BY_NAME.get(camlType.trim().toLowerCase()) ?? 'unknown';
}

/** Returns CAML's name for a field's type. */
export function camlType(field: Field | { type: ResultType }): string {
  return field.type === 'unknown' ? field.typeName : (BY_KIND.get(field.type) ?? 'Text');
}

const CAML_TYPES_OF_ITEM_FIELDS: Record<string, string> = {
  ID: 'counter',
  ContentTypeId: 'contenttypeid',
  Created: 'datetime',
  Modified: 'datetime',
  Author: 'user',
  Editor: 'user',
  GUID: 'guid',
  _UIVersionString: 'text',
  FileLeafRef: 'file',
  FileDirRef: 'lookup',
  FSObjType: 'lookup',
  FileRef: 'lookup',
  File_x0020_Size: 'lookup',
  ContentType: 'computed',
};

/** The built-in fields that show a property of the item: its name, the CAML types it occurs with, and its type here. */
export const PROPERTY_FIELDS: readonly { name: string; shows: ItemProperty; camlTypes: string[]; type: Kind }[] =
  ITEM_FIELDS.map((field) => ({ ...field, camlTypes: [CAML_TYPES_OF_ITEM_FIELDS[field.name]!] }));
