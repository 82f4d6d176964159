import { parseDate, parseGuid, yearOf } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import type { Flag } from './rules.js';

const words = (text: string): string[] => text.split(' ');

/** What each element cannot do without. Migration packages leave out much that the schema marks as required. */
const REQUIRED = new Map(
  Object.entries({
    SPObject: 'ObjectType Id',
    Web: 'Id ServerRelativeUrl WebTemplate RootFolderId',
    List: 'Id Title RootFolderUrl ParentWebId BaseTemplate',
    DocumentLibrary: 'Id Title RootFolderUrl ParentWebId BaseTemplate',
    Folder: 'Id Url ParentFolderId ParentWebId',
    File: 'Id Url Name ParentWebId',
    ListItem: 'Id IntId Name ParentWebId ParentListId',
    Attachment: 'Name Url',
    Property: 'Name',
    View: 'Name Url FileId',
    Form: 'Name Type Url FileId',
    WebPart: 'Name',
    ContentType: 'ID',
    FieldTemplate: 'Id Name ParentWebId',
    Feature: 'Id FeatureDefinitionName',
    Role: 'RoleId Title PermMask',
    RoleAssignment: 'ObjectId ObjectType RoleDefWebId',
    Assignment: 'RoleId PrincipalId',
    EventReceiver: 'Id HostId HostType Type',
    Link: 'TargetId TargetUrl',
    Alert: 'Id Title AlertType EventType UserId ListId NotifyFrequency',
    User: 'Id Name Login',
    Group: 'Id Name Owner',
    Member: 'UserId',
    Requirement: 'Id Name',
    RootObject: 'Id Type ParentId Url',
    DeploymentObject: 'Id Type',
    LookupList: 'Id Included',
    LookupItem: 'Id Included',
    ViewForm: 'Id Type',
    SystemObject: 'Id Type Url',
    SchemaVersion: 'Version Build',
    ExportSettings: 'SiteUrl IncludeSecurity IncludeVersions',
  }).map(([name, attributes]) => [name, words(attributes)]),
);

const isGuid = (text: string): boolean => text === '' || parseGuid(text) !== undefined;
const matches =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);
const oneOf = (choices: string): [string, (text: string) => boolean] => [
  `one of ${words(choices).join(', ')}`,
  (text) => words(choices).includes(text),
];

/** The form of an attribute's value, by its name or by `Element.name`. */
const FORMS = new Map<string, [what: string, fits: (text: string) => boolean]>(
  (
    [
      [
        'ParentId ParentWebId ParentListId ParentFolderId DocId RootFolderId ListId FileId FieldId WebId HostId ObjectId RoleDefWebId TargetId SPObject.Id Web.Id List.Id DocumentLibrary.Id Folder.Id File.Id ListItem.Id RootObject.Id LookupList.Id',
        ['a GUID', isGuid],
      ],
      [
        'IntId ListItemIntId Author UserId RoleId PrincipalId ObjectsProcessed User.Id Group.Id Group.Owner LookupItem.Id ListItem.ModifiedBy File.ModifiedBy',
        ['a whole number', matches(/^-?\d{1,10}$/)],
      ],
      ['PermMask AnonymousPermMask List.Flags DocumentLibrary.Flags', ['a mask in decimal', matches(/^\d{1,20}$/)]],
      [
        'IsDeleted IsSiteRename IsRootWeb Included IsDependency IsSiteAdmin IsDomainGroup EnableVersioning EnableAttachments',
        oneOf('true false'),
      ],
      ['File.Version ListItem.Version', ['a version such as 1.0', matches(/^\d+\.\d+$/)]],
      ['ContentType.ID ListItem.ContentTypeId', ['a content type ID', matches(/^0x([\da-f]{2})*$/i)]],
      ['ModerationStatus', oneOf('Approved Denied Pending Draft Scheduled')],
      ['DocType', oneOf('File Folder')],
      ['ReadSecurity', oneOf('1 2')],
      ['WriteSecurity', oneOf('1 2 4')],
      ['IncludeSecurity', oneOf('None WssOnly All')],
      ['ExportSettings.IncludeVersions', oneOf('LastMajor CurrentVersion LastMajorAndMinor All')],
      ['Requirement.Type', oneOf('FeatureDefinition WebTemplate WebPart Language')],
      [
        'Property.Type',
        oneOf('String Integer Time StringVector Boolean FileSystemTime IntVector Double LongText Empty'),
      ],
      ['Property.Access', oneOf('ReadOnly ReadWrite')],
      ['RoleAssignment.ObjectType', oneOf('0 1 2')],
      ['Alert.AlertType', oneOf('List Item')],
      ['NotifyFrequency', oneOf('Immediate Daily Weekly')],
      [
        'Operation',
        oneOf(
          'Add Delete Update MemberAdd MemberDelete RoleAdd RoleDelete RoleUpdate RoleAssignmentAdd RoleAssignmentDelete ScopeAdd ScopeDelete',
        ),
      ],
    ] as const
  ).flatMap(([names, form]) => words(names).map((name) => [name, [form[0], form[1]]] as const)),
);

const LENGTHS = new Map(
  Object.entries({
    'List.Title': 255,
    'DocumentLibrary.Title': 255,
    'Web.Title': 255,
    'Web.Name': 128,
    'Attachment.Name': 255,
    'User.Name': 255,
    'User.Login': 255,
    'Group.Name': 255,
    'Group.Description': 512,
    'Role.Description': 512,
  }),
);
const DATES = new Set(['TimeCreated', 'TimeLastModified', 'Created', 'Modified', 'NotifyTime']);

/** Says whether a year is one that SharePoint's database can hold. */
export const isStorableYear = (year: number): boolean => year >= 1753 && year <= 9999;

/** Checks the attributes of one element. */
export function checkAttributes(source: XmlElement, flag: Flag): void {
  const { name, attributes } = source;
  for (const required of REQUIRED.get(name) ?? [])
    if (attributes[required] === undefined) flag('attribute-required', `<${name}> has no ${required}.`, source);
  for (const [key, value] of Object.entries(attributes)) {
    const form = FORMS.get(`${name}.${key}`) ?? FORMS.get(key);
    if (form && !form[1](value))
      flag('attribute-value', `${key}="${value.slice(0, 60)}" on <${name}> is not ${form[0]}.`, source);
    const length = LENGTHS.get(`${name}.${key}`);
    if (value.length > (length ?? Infinity))
      flag(
        'text-length',
        `The ${key} of a <${name}> has ${value.length} characters, and ${length} are allowed.`,
        source,
      );
    const date = DATES.has(key) ? parseDate(value, 'utc') : null;
    if (date !== null && !(date && isStorableYear(yearOf(date))))
      flag(
        'date-range',
        `${key}="${value.slice(0, 60)}" on <${name}> is not a date that SharePoint can store.`,
        source,
      );
  }
}
