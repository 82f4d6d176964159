import type { Field, List } from '@listport/core';
import { element, type AttributeValues } from '@listport/xml';
import { readField } from './read-field.js';

type Row = readonly [id: string, name: string, type: string, title: string, attributes: AttributeValues];

const HIDDEN = { Hidden: 'TRUE', ReadOnly: 'TRUE' };
const READ_ONLY = { ReadOnly: 'TRUE' };
const document = (ShowField: string): AttributeValues => ({
  List: 'Docs',
  FieldRef: 'ID',
  ShowField,
  JoinColName: 'DoclibRowId',
  JoinRowOrdinal: 0,
  JoinType: 'INNER',
});

const COMMON: readonly Row[] = [
  [
    '1d22ea11-1e32-424e-89ab-9fedbadb6ce1',
    'ID',
    'Counter',
    'ID',
    { ...READ_ONLY, PrimaryKey: 'TRUE', ColName: 'tp_ID' },
  ],
  [
    '03e45e84-1992-4d42-9116-26f756012634',
    'ContentTypeId',
    'ContentTypeId',
    'Content Type ID',
    { ...HIDDEN, Sealed: 'TRUE', ColName: 'tp_ContentTypeId' },
  ],
  ['c042a256-787d-4a6f-8a8a-cf6ab767f12d', 'ContentType', 'Computed', 'Content Type', {}],
  ['fa564e0f-0c70-4ab9-b863-0177e6ddd247', 'Title', 'Text', 'Title', { Hidden: 'TRUE' }],
  [
    '8c06beca-0777-48f7-91c7-6da68bc07b69',
    'Created',
    'DateTime',
    'Created',
    { ...READ_ONLY, StorageTZ: 'TRUE', ColName: 'tp_Created' },
  ],
  [
    '1df5e554-ec7e-46a6-901d-d85a3881cb18',
    'Author',
    'User',
    'Created By',
    { ...READ_ONLY, List: 'UserInfo', ColName: 'tp_Author' },
  ],
  [
    '28cf69c5-fa48-462a-b5cd-27b6f9d2bd5f',
    'Modified',
    'DateTime',
    'Modified',
    { ...READ_ONLY, StorageTZ: 'TRUE', ColName: 'tp_Modified' },
  ],
  [
    'd31655d1-1d5b-4511-95a1-7a09e9b75bf2',
    'Editor',
    'User',
    'Modified By',
    { ...READ_ONLY, List: 'UserInfo', ColName: 'tp_Editor' },
  ],
  ['34ad21eb-75bd-4544-8c73-0e08330291fe', '_ModerationComments', 'Note', 'Approver Comments', HIDDEN],
  [
    'fdc3b2ed-5bf2-4835-a4bc-b885f3396a61',
    '_ModerationStatus',
    'ModStat',
    'Approval Status',
    { ...HIDDEN, ColName: 'tp_ModerationStatus' },
  ],
  ['39360f11-34cf-4356-9945-25c44e68dade', 'File_x0020_Type', 'Text', 'File Type', HIDDEN],
  [
    '26d0756c-986a-48a7-af35-bf18ab85ff4a',
    '_HasCopyDestinations',
    'Boolean',
    'Has Copy Destinations',
    { ...HIDDEN, ColName: 'tp_HasCopyDestinations' },
  ],
  [
    '6b4e226d-3d88-4a36-808d-a129bf52bccf',
    '_CopySource',
    'Text',
    'Copy Source',
    { ...HIDDEN, ColName: 'tp_CopySource' },
  ],
  [
    'd4e44a66-ee3a-4d02-88c9-4ec5ff3f4cd5',
    'owshiddenversion',
    'Integer',
    'owshiddenversion',
    { ...HIDDEN, ColName: 'tp_Version' },
  ],
  [
    'f1e020bc-ba26-443f-bf2f-b68715017bbc',
    'WorkflowVersion',
    'Integer',
    'Workflow Version',
    { ...HIDDEN, ColName: 'tp_WorkflowVersion' },
  ],
  [
    'de8beacf-5505-47cd-80a6-aa44e7ffe2f4',
    'WorkflowInstanceID',
    'Guid',
    'Workflow Instance ID',
    { ...HIDDEN, ColName: 'tp_WorkflowInstanceID' },
  ],
  [
    '7841bf41-43d0-4434-9f50-a673baef7631',
    '_UIVersion',
    'Integer',
    'UI Version',
    { ...HIDDEN, ColName: 'tp_UIVersion' },
  ],
  [
    'dce8262a-3ae9-45aa-aab4-83bd75fb738a',
    '_UIVersionString',
    'Text',
    'Version',
    { ...READ_ONLY, ColName: 'tp_UIVersionString' },
  ],
  [
    '50a54da4-1528-4e67-954a-e2d24f1e9efb',
    'InstanceID',
    'Integer',
    'Instance ID',
    { ...HIDDEN, ColName: 'tp_InstanceID' },
  ],
  ['ca4addac-796f-4b23-b093-d2a3f65c0774', 'Order', 'Number', 'Order', { Hidden: 'TRUE', ColName: 'tp_ItemOrder' }],
  ['ae069f25-3ac2-4256-b9c3-15dbc15da0e0', 'GUID', 'Guid', 'GUID', { ...HIDDEN, ColName: 'tp_GUID' }],
  ['43bdd51b-3c5b-4e78-90a8-fb2087f71e70', '_Level', 'Integer', 'Level', { ...HIDDEN, ColName: 'tp_Level' }],
  [
    'c101c3e7-122d-4d4d-bc34-58e94a38c816',
    '_IsCurrentVersion',
    'Boolean',
    'Is Current Version',
    { ...HIDDEN, ColName: 'tp_IsCurrentVersion' },
  ],
  ['94f89715-e097-4e8b-ba79-ea02aa8b7adb', 'FileRef', 'Lookup', 'URL Path', { ...HIDDEN, ...document('FullUrl') }],
  ['56605df6-8fa1-47e4-a04c-5b384d59609f', 'FileDirRef', 'Lookup', 'Path', { ...HIDDEN, ...document('DirName') }],
  ['30bb605f-5bae-48fe-b4e3-1f81d9772af9', 'FSObjType', 'Lookup', 'Item Type', { ...HIDDEN, ...document('FSType') }],
  ['4b7403de-8d94-43e8-9f0f-137a3e298126', 'UniqueId', 'Lookup', 'Unique Id', { ...HIDDEN, ...document('UniqueId') }],
  ['dddd2420-b270-4735-93b5-92b713d0944d', 'ScopeId', 'Lookup', 'ScopeId', { ...HIDDEN, ...document('ScopeId') }],
  ['c5c4b81c-f1d9-4b43-a6a2-090df32ebb68', 'ProgId', 'Lookup', 'ProgId', { ...HIDDEN, ...document('ProgId') }],
  [
    '687c7f94-686a-42d3-9b67-2782eac4b4f8',
    'MetaInfo',
    'Lookup',
    'Property Bag',
    { Hidden: 'TRUE', ...document('MetaInfo') },
  ],
];

const NAME_ID = '8553196d-ec8d-4564-9861-3dbe931050c8';
const BY_KIND: Record<List['kind'], readonly Row[]> = {
  list: [
    [NAME_ID, 'FileLeafRef', 'File', 'Name', { Hidden: 'TRUE', ...document('LeafName') }],
    [
      '67df98f4-9dec-48ff-a553-29bece9c5bf4',
      'Attachments',
      'Attachments',
      'Attachments',
      { ColName: 'tp_HasAttachment' },
    ],
  ],
  library: [
    [NAME_ID, 'FileLeafRef', 'File', 'Name', { Required: 'TRUE', ...document('LeafName') }],
    [
      '8fca95c0-9b7d-456f-8dae-b41ee2728b85',
      'File_x0020_Size',
      'Lookup',
      'File Size',
      { ...HIDDEN, ...document('SizeInKB') },
    ],
  ],
};

/** Built-in names that the server supplies by itself. A user's field may not take one. */
export const SERVER_FIELD_NAMES: readonly string[] = [
  'Edit',
  'LinkTitle',
  'LinkTitleNoMenu',
  'LinkFilename',
  'LinkFilenameNoMenu',
  'DocIcon',
  'ServerUrl',
  'EncodedAbsUrl',
  'BaseName',
  'PermMask',
  'SelectTitle',
  'SortBehavior',
  'ItemChildCount',
  'FolderChildCount',
  'AppAuthor',
  'AppEditor',
  'Attachments',
];

/** Returns the fields that SharePoint stores for every list, or for every library. */
export function builtInFields(kind: List['kind']): Field[] {
  return [...COMMON, ...BY_KIND[kind]].map(([id, Name, Type, DisplayName, attributes]) =>
    readField(
      element('Field', {
        ID: `{${id}}`,
        Type,
        Name,
        StaticName: Name,
        DisplayName,
        ...attributes,
        SourceID: 'http://schemas.microsoft.com/sharepoint/v3',
        FromBaseType: 'TRUE',
      }),
    ),
  );
}
