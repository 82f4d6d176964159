// The fields that every list, or every library, has. The facts are those of SharePoint 2013's own exports and templates.
// The server draws computed fields from its own files, so their rendering CAML is not here.
import type { List } from '@listport/core/adapter-kit';
import { MODERATION_STATES } from '@listport/query';
import type { AttributeValues } from '@listport/xml';
import { fact, since, type FieldFacts } from './facts.js';

const HIDDEN = 'Hidden ReadOnly';
const UPGRADED = 'DisplaceOnUpgrade';

/** A field that the server keeps in a column of its own of each item's row. */
function system(
  id: string,
  name: string,
  type: string,
  title: string,
  column: string,
  words: string,
  more: AttributeValues = {},
): FieldFacts {
  return fact(id, name, type, title, words, { ColName: `tp_${column}`, RowOrdinal: 0, ...more });
}

/** A field that shows a column of the server's table of documents. */
function document(
  id: string,
  name: string,
  title: string,
  ShowField: string,
  words: string,
  more: AttributeValues = {},
): FieldFacts {
  const join = {
    List: 'Docs',
    FieldRef: 'ID',
    ShowField,
    JoinColName: 'DoclibRowId',
    JoinRowOrdinal: 0,
    JoinType: 'INNER',
  };
  return fact(id, name, 'Lookup', title, `${UPGRADED} ${words}`, { ...join, ...more });
}

/** A field that is drawn from others. */
function computed(
  id: string,
  name: string,
  title: string,
  uses: string,
  words: string,
  more: AttributeValues = {},
): FieldFacts {
  return { ...fact(id, name, 'Computed', title, `${UPGRADED} ${words}`, more), uses: uses.split(' ').filter(Boolean) };
}

const PERSON = { List: 'UserInfo' };
const APP = { List: 'AppPrincipals', ShowField: 'Title', JoinColName: 'Id' };
const UNLISTED = `${HIDDEN} !ShowInFileDlg`;
const MENU = { ClassInfo: 'Menu' };
const ICON = { ClassInfo: 'Icon', AuthoringInfo: '' };
const SELECTOR = { Dir: '', AuthoringInfo: '', HeaderImage: 'blank.gif' };
const SELECTS = `${HIDDEN} CanToggleHidden !Sortable !Filterable`;
const AS_TEXT = `${HIDDEN} RenderXMLUsingPattern !Filterable`;
const linkTo = (field: string): AttributeValues => ({ DisplayNameSrcField: field, AuthoringInfo: '' });
const plainLink = (field: string): AttributeValues => ({
  ...linkTo(field),
  ListItemMenuAllowed: 'Prohibited',
  LinkToItemAllowed: 'Prohibited',
});
const menuLink = (field: string): AttributeValues => ({
  ...plainLink(field),
  ...MENU,
  ListItemMenuAllowed: 'Required',
});
const FILE_KIND = 'File_x0020_Type FSObjType FileRef FileLeafRef HTML_x0020_File_x0020_Type PermMask';

// oxfmt-ignore
const COMMON: readonly FieldFacts[] = [
  system('1d22ea11-1e32-424e-89ab-9fedbadb6ce1', 'ID', 'Counter', 'ID', 'ID', 'ReadOnly PrimaryKey'),
  system('03e45e84-1992-4d42-9116-26f756012634', 'ContentTypeId', 'ContentTypeId', 'Content Type ID', 'ContentTypeId', `${HIDDEN} Sealed ${UPGRADED}`),
  computed('c042a256-787d-4a6f-8a8a-cf6ab767f12d', 'ContentType', 'Content Type', 'ContentTypeId', 'RenderXMLUsingPattern !Sortable',
    { Group: '_Hidden', PITarget: 'MicrosoftWindowsSharePointServices', PIAttribute: 'ContentTypeID' }),
  system('8c06beca-0777-48f7-91c7-6da68bc07b69', 'Created', 'DateTime', 'Created', 'Created', 'ReadOnly StorageTZ'),
  system('1df5e554-ec7e-46a6-901d-d85a3881cb18', 'Author', 'User', 'Created By', 'Author', 'ReadOnly', PERSON),
  system('28cf69c5-fa48-462a-b5cd-27b6f9d2bd5f', 'Modified', 'DateTime', 'Modified', 'Modified', 'ReadOnly StorageTZ'),
  system('d31655d1-1d5b-4511-95a1-7a09e9b75bf2', 'Editor', 'User', 'Modified By', 'Editor', 'ReadOnly', PERSON),
  fact('34ad21eb-75bd-4544-8c73-0e08330291fe', '_ModerationComments', 'Note', 'Approver Comments', `${HIDDEN} CanToggleHidden !Filterable !Sortable`, { ColName: 'ntext1' }),
  {
    ...system('fdc3b2ed-5bf2-4835-a4bc-b885f3396a61', '_ModerationStatus', 'ModStat', 'Approval Status', 'ModerationStatus', `${HIDDEN} CanToggleHidden !Required`),
    choices: MODERATION_STATES.map((state, number) => `${number};#${state}`),
  },
  system('26d0756c-986a-48a7-af35-bf18ab85ff4a', '_HasCopyDestinations', 'Boolean', 'Has Copy Destinations', 'HasCopyDestinations', `${HIDDEN} Sealed ${UPGRADED}`),
  system('6b4e226d-3d88-4a36-808d-a129bf52bccf', '_CopySource', 'Text', 'Copy Source', 'CopySource', `${HIDDEN} Sealed ${UPGRADED}`),
  system('d4e44a66-ee3a-4d02-88c9-4ec5ff3f4cd5', 'owshiddenversion', 'Integer', 'owshiddenversion', 'Version', HIDDEN, { SetAs: 'owshiddenversion' }),
  system('f1e020bc-ba26-443f-bf2f-b68715017bbc', 'WorkflowVersion', 'Integer', 'Workflow Version', 'WorkflowVersion', `${HIDDEN} ${UPGRADED}`),
  system('de8beacf-5505-47cd-80a6-aa44e7ffe2f4', 'WorkflowInstanceID', 'Guid', 'Workflow Instance ID', 'WorkflowInstanceID', `${HIDDEN} ${UPGRADED}`),
  system('7841bf41-43d0-4434-9f50-a673baef7631', '_UIVersion', 'Integer', 'UI Version', 'UIVersion', `${HIDDEN} CanToggleHidden !Required ${UPGRADED}`),
  system('dce8262a-3ae9-45aa-aab4-83bd75fb738a', '_UIVersionString', 'Text', 'Version', 'UIVersionString', `ReadOnly CanToggleHidden !Required ${UPGRADED}`),
  system('50a54da4-1528-4e67-954a-e2d24f1e9efb', 'InstanceID', 'Integer', 'Instance ID', 'InstanceID', `${HIDDEN} Filterable Sortable`, { Min: 0, Max: 99991231 }),
  system('ca4addac-796f-4b23-b093-d2a3f65c0774', 'Order', 'Number', 'Order', 'ItemOrder', 'Hidden'),
  system('ae069f25-3ac2-4256-b9c3-15dbc15da0e0', 'GUID', 'Guid', 'GUID', 'GUID', HIDDEN),
  system('43bdd51b-3c5b-4e78-90a8-fb2087f71e70', '_Level', 'Integer', 'Level', 'Level', `${HIDDEN} !Required ${UPGRADED}`),
  system('c101c3e7-122d-4d4d-bc34-58e94a38c816', '_IsCurrentVersion', 'Boolean', 'Is Current Version', 'IsCurrentVersion', `${HIDDEN} !Required ${UPGRADED}`),

  document('94f89715-e097-4e8b-ba79-ea02aa8b7adb', 'FileRef', 'URL Path', 'FullUrl', HIDDEN),
  document('56605df6-8fa1-47e4-a04c-5b384d59609f', 'FileDirRef', 'Path', 'DirName', HIDDEN),
  document('173f76c8-aebd-446a-9bc9-769a2bd2c18f', 'Last_x0020_Modified', 'Modified', 'TimeLastModified', `${HIDDEN} Format`),
  document('998b5cff-4a35-47a7-92f3-3914aa6aa4a2', 'Created_x0020_Date', 'Created', 'TimeCreated', `${HIDDEN} Format`),
  document('30bb605f-5bae-48fe-b4e3-1f81d9772af9', 'FSObjType', 'Item Type', 'FSType', UNLISTED),
  document('4b7403de-8d94-43e8-9f0f-137a3e298126', 'UniqueId', 'Unique Id', 'UniqueId', UNLISTED),
  document('dddd2420-b270-4735-93b5-92b713d0944d', 'ScopeId', 'ScopeId', 'ScopeId', UNLISTED),
  document('c5c4b81c-f1d9-4b43-a6a2-090df32ebb68', 'ProgId', 'ProgId', 'ProgId', UNLISTED),
  document('687c7f94-686a-42d3-9b67-2782eac4b4f8', 'MetaInfo', 'Property Bag', 'MetaInfo', 'Hidden !ShowInFileDlg'),

  computed('503f1caa-358e-4918-9094-4a2cdc4bc034', 'Edit', 'Edit', '', 'ReadOnly !Sortable !Filterable', ICON),
  computed('081c6e4c-5c14-4f20-b23e-1a71ceb6a67c', 'DocIcon', 'Type', FILE_KIND, 'ReadOnly TextOnly', ICON),
  computed('b1f7969b-ea65-42e1-8b54-b588292635f2', 'SelectTitle', 'Select', 'ID', SELECTS, SELECTOR),
  computed('ba3c27ee-4791-4867-8821-ff99000bac98', 'PermMask', 'Effective Permissions Mask', 'ID', `${UNLISTED} RenderXMLUsingPattern`),
  computed('3c6303be-e21f-4366-80d7-d6d0a3b22c7a', '_EditMenuTableStart', 'Edit Menu Table Start', `ID ${FILE_KIND} FileDirRef ServerUrl ContentTypeId`, HIDDEN, MENU),
  computed('2ea78cef-1bf9-4019-960a-02c41636cb47', '_EditMenuTableEnd', 'Edit Menu Table End', 'ID', HIDDEN, MENU),
  computed('105f76ce-724a-4bba-aece-f81f2fce58f5', 'ServerUrl', 'Server Relative URL', 'FileRef', AS_TEXT),
  computed('7177cfc7-f399-4d4d-905d-37dd51bc90bf', 'EncodedAbsUrl', 'Encoded Absolute URL', 'FileRef', AS_TEXT),
  computed('7615464b-559e-4302-b8e2-8f440b913101', 'BaseName', 'File Name', 'FileLeafRef FSObjType', AS_TEXT),

  ...since(2010, [
    document('423874f8-c300-4bfb-b7a1-42e2159e3b19', 'SortBehavior', 'Sort Type', 'SortBehavior', UNLISTED),
    document('6d2c4fde-3605-428e-a236-ce5f3dc2b4d4', 'SyncClientId', 'Client Id', 'SyncClientId', UNLISTED),
    document('b824e17e-a1b3-426e-aecf-f0184d900485', 'ItemChildCount', 'Item Child Count', 'ItemChildCount', 'ReadOnly !ShowInFileDlg'),
    document('960ff01f-2b6d-4f1b-9c3f-e19ad8927341', 'FolderChildCount', 'Folder Child Count', 'FolderChildCount', 'ReadOnly !ShowInFileDlg'),
    computed('1344423c-c7f9-4134-88e4-ad842e2d723c', '_EditMenuTableStart2', 'Edit Menu Table Start', 'ID', HIDDEN, MENU),
    computed('224ba411-da77-4050-b0eb-62d422f13d3e', 'LinkFilename2', 'Name', 'LinkFilenameNoMenu _EditMenuTableStart _EditMenuTableEnd', `${HIDDEN} !Filterable`, { ...linkTo('FileLeafRef'), ...MENU }),
  ]),
  ...since(2013, [
    system('6bfaba20-36bf-44b5-a1b2-eb6346d49716', 'AppAuthor', 'Lookup', 'App Created By', 'AppAuthor', 'ReadOnly !Hidden', APP),
    system('e08400f3-c779-4ed2-a18c-ab7f34caa318', 'AppEditor', 'Lookup', 'App Modified By', 'AppEditor', 'ReadOnly !Hidden', APP),
  ]),
];

/** The name of a file, and the links to it. A list has them too, hidden. */
// oxfmt-ignore
const fileNames = (words: string, ofName: string): FieldFacts[] => [
  { ...document('8553196d-ec8d-4564-9861-3dbe931050c8', 'FileLeafRef', 'Name', 'LeafName', `${ofName} !ShowInFileDlg !ShowInVersionHistory`, { AuthoringInfo: '' }), type: 'File' },
  computed('9d30f126-ba48-446b-b8f9-83745f322ebe', 'LinkFilenameNoMenu', 'Name', `${FILE_KIND} Created_x0020_Date ContentTypeId`, `${words} !Filterable`, plainLink('FileLeafRef')),
  computed('5cc6dc79-3710-4374-b433-61cb4a686c12', 'LinkFilename', 'Name', 'FileLeafRef LinkFilenameNoMenu _EditMenuTableStart2 _EditMenuTableEnd', `${words} !Filterable`, menuLink('FileLeafRef')),
];

// Title is hidden until a list has one of its own, which takes its place.
const title = (ColName: string): FieldFacts =>
  fact('fa564e0f-0c70-4ab9-b863-0177e6ddd247', 'Title', 'Text', 'Title', 'Hidden !Required', { ColName });
const fileType = (ColName: string): FieldFacts =>
  fact('39360f11-34cf-4356-9945-25c44e68dade', 'File_x0020_Type', 'Text', 'File Type', `${HIDDEN} ${UPGRADED}`, {
    ColName,
  });

// oxfmt-ignore
export const BASE_FIELDS: Readonly<Record<List['kind'], readonly FieldFacts[]>> = {
  list: [
    ...COMMON,
    ...fileNames(HIDDEN, 'Hidden'),
    title('nvarchar1'),
    fileType('nvarchar2'),
    system('67df98f4-9dec-48ff-a553-29bece9c5bf4', 'Attachments', 'Attachments', 'Attachments', 'HasAttachment', ''),
    computed('4ef1b78f-fdba-48dc-b8ab-3fa06a0c9804', 'HTML_x0020_File_x0020_Type', 'HTML File Type', 'File_x0020_Type', HIDDEN),
    computed('bc91a437-52e7-49e1-8c4e-4698904b2b6d', 'LinkTitleNoMenu', 'Title', 'Title LinkFilenameNoMenu', 'ReadOnly EnableLookup', { ...plainLink('Title'), Dir: '' }),
    computed('82642ec8-ef9b-478f-acf9-31f7d45fbc31', 'LinkTitle', 'Title', 'Title LinkTitleNoMenu _EditMenuTableStart2 _EditMenuTableEnd', 'ReadOnly', menuLink('Title')),
    ...since(2010, [
      computed('5f190d91-3dbc-4489-9878-3c092caf35b6', 'LinkTitle2', 'Title', 'Title LinkTitleNoMenu _EditMenuTableStart _EditMenuTableEnd', HIDDEN, { ...linkTo('Title'), ...MENU }),
    ]),
  ],
  library: [
    ...COMMON,
    ...fileNames('ReadOnly', 'Required'),
    title('nvarchar7'),
    fileType('nvarchar3'),
    fact('822c78e3-1ea9-4943-b449-57863ad33ca9', 'Modified_x0020_By', 'Text', 'Document Modified By', HIDDEN, { ColName: 'nvarchar1' }),
    fact('4dd7e525-8d6b-4cb4-9d3e-44ee25f973eb', 'Created_x0020_By', 'Text', 'Document Created By', HIDDEN, { ColName: 'nvarchar2' }),
    fact('0c5e0085-eb30-494b-9cdd-ece1d3c649a2', 'HTML_x0020_File_x0020_Type', 'Text', 'HTML File Type', `${HIDDEN} ${UPGRADED}`, { ColName: 'nvarchar4' }),
    fact('c63a459d-54ba-4ab7-933a-dcf1c6fadec2', '_SourceUrl', 'Text', 'Source URL', 'Hidden !ShowInFileDlg', { ColName: 'nvarchar5' }),
    fact('034998e9-bf1c-4288-bbbd-00eacfc64410', '_SharedFileIndex', 'Text', 'Shared File Index', 'Hidden !ShowInFileDlg', { ColName: 'nvarchar6' }),
    system('3881510a-4e4a-4ee8-b102-8ee8e2d0dd4b', 'CheckoutUser', 'User', 'Checked Out To', 'CheckoutUserId', `ReadOnly ${UPGRADED}`, PERSON),
    document('8fca95c0-9b7d-456f-8dae-b41ee2728b85', 'File_x0020_Size', 'File Size', 'SizeInKB', `${HIDDEN} Format`),
    document('a7b731a3-1df1-4d74-a5c6-e2efba617ae2', 'CheckedOutUserId', 'Checked Out To (ID)', 'CheckoutUserId', UNLISTED),
    document('cfaabd0f-bdbd-4bc2-b375-1e779e2cad08', 'IsCheckedoutToLocal', 'Is Checked Out Locally', 'IsCheckoutToLocal', UNLISTED),
    document('4a389cb9-54dd-4287-a71a-90ff362028bc', 'VirusStatus', 'Virus Status', 'Size', `${HIDDEN} Format`),
    document('9d4adc35-7cc8-498c-8424-ee5fd541e43a', 'CheckedOutTitle', 'Checked Out To', 'CheckedOutTitle', `${HIDDEN} Format`),
    document('58014f77-5463-437b-ab67-eec79532da67', '_CheckinComment', 'Check In Comment', 'CheckinComment', 'ReadOnly Format !Filterable !Sortable'),
    document('bc1a8efb-0f4c-49f8-a38f-7fe22af3d3e0', 'ParentVersionString', 'Source Version', 'ParentVersionString', 'ReadOnly !ShowInFileDlg'),
    document('774eab3a-855f-4a34-99da-69dc21043bec', 'ParentLeafName', 'Source Name', 'ParentLeafName', 'ReadOnly !ShowInFileDlg'),
    computed('e2a15dfd-6ab8-4aec-91ab-02f6b64045b0', 'LinkCheckedOutTitle', 'Checked Out To', 'CheckedOutTitle CheckedOutUserId', `${HIDDEN} Filterable`, { AuthoringInfo: '' }),
    computed('78a07ba4-bda8-4357-9e0f-580d64487583', 'FileSizeDisplay', 'File Size', 'File_x0020_Size FSObjType', 'ReadOnly', { AuthoringInfo: '' }),
    computed('5f47e085-2150-41dc-b661-442f3027f552', 'SelectFilename', 'Select', 'ID', SELECTS, SELECTOR),
    ...since(2010, [
      document('8e69e8e8-df8a-45dc-858a-1b806dde24c0', 'DocConcurrencyNumber', 'Document Concurrency Number', 'DocConcurrencyNumber', UNLISTED),
    ]),
  ],
};

/** The built-in fields of SharePoint 2016 and later, which Listport carries and never adds. */
export const LATER_FIELDS: ReadonlySet<string> = new Set(
  `AccessPolicy ComplianceAssetId ContentVersion NoExecute OriginatorId ParentUniqueId Restricted SMLastModifiedDate
  SMTotalFileCount SMTotalFileStreamSize SMTotalSize StreamHash _ComplianceFlags _ComplianceTag _ComplianceTagUserId
  _ComplianceTagWrittenTime _IsRecord _VirusInfo _VirusStatus _VirusVendorID`.split(/\s+/),
);
