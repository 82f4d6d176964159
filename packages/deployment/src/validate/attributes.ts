import { isStorableYear } from '@listport/caml/embedding';
import { parseDate, parseGuid, yearOf } from '@listport/core/adapter-kit';
import { AttributeChecker, matching, oneOf, type AttributeForm, type XmlElement } from '@listport/xml';
import { MODERATION_WORDS } from '../format/moderation.js';
import type { Flag } from './rules.js';

/** What each element cannot do without. Migration packages leave out much that the schema marks as required. */
const REQUIRED = {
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
  ExportSettings: 'SiteUrl IncludeSecurity',
};

const between = (least: number, most: number): AttributeForm => ({
  what: `a number from ${least} to ${most}`,
  fits: (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most,
});

const CHECKER = new AttributeChecker(REQUIRED, [
  [
    `ParentId ParentWebId ParentListId ParentFolderId DocId RootFolderId ListId FileId FieldId WebId HostId ObjectId RoleDefWebId
    TargetId SPObject.Id Web.Id List.Id DocumentLibrary.Id Folder.Id File.Id ListItem.Id RootObject.Id LookupList.Id`,
    { what: 'a GUID', fits: (text) => text === '' || parseGuid(text) !== undefined },
  ],
  [
    `IntId ListItemIntId Author UserId RoleId PrincipalId ObjectsProcessed User.Id Group.Id Group.Owner LookupItem.Id
    ListItem.ModifiedBy File.ModifiedBy`,
    matching('a whole number', /^-?\d{1,10}$/),
  ],
  ['PermMask AnonymousPermMask List.Flags DocumentLibrary.Flags', matching('a mask in decimal', /^\d{1,20}$/)],
  [
    'IsDeleted IsSiteRename IsRootWeb Included IsDependency IsSiteAdmin IsDomainGroup EnableVersioning EnableAttachments',
    oneOf('true false'),
  ],
  ['File.Version ListItem.Version', matching('a version such as 1.0', /^\d+\.\d+$/)],
  ['ContentType.ID ListItem.ContentTypeId', matching('a content type ID', /^0x([\da-f]{2})*$/i)],
  ['WebPartIdProperty', matching('a name of letters, digits and underscores', /^(?!\d)\w*$/)],
  ['MajorVersionLimit MajorWithMinorVersionsLimit', between(0, 50_000)],
  ['NextChildByte', between(0, 255)],
  ['RoleOrder Personalization.WebPartOrder', between(0, 2 ** 31 - 1)],
  ['ModerationStatus', oneOf(MODERATION_WORDS.join(' '))],
  ['DocType', oneOf('File Folder')],
  ['Direction', oneOf('none ltr rtl', { anyCase: true })],
  ['ReadSecurity', oneOf('1 2')],
  ['WriteSecurity', oneOf('1 2 4')],
  ['DraftVersionVisibility', oneOf('Reader Author Approver')],
  ['DefaultItemOpen', oneOf('PreferClient Browser')],
  ['BrowserFileHandling', oneOf('Permissive Strict')],
  ['Folder.SortBehavior', oneOf('0 1 2')],
  ['View.Type', oneOf('HTML GRID CALENDAR RECURRENCE CHART GANTT NONE', { anyCase: true })],
  ['View.Scope WebPart.Scope', oneOf('Default FilesOnly Recursive RecursiveAll')],
  ['FrameState', oneOf('0 1')],
  ['UIVersion', oneOf('3 4 15')],
  ['IncludeSecurity', oneOf('None WssOnly All')],
  ['ExportMethod', oneOf('ExportAll ExportChanges')],
  ['ExportSettings.IncludeVersions', oneOf('LastMajor CurrentVersion LastMajorAndMinor All')],
  ['Requirement.Type', oneOf('FeatureDefinition WebTemplate WebPart Language')],
  ['ViewForm.Type', oneOf('View Forms')],
  ['Property.Type', oneOf('String Integer Time StringVector Boolean FileSystemTime IntVector Double LongText Empty')],
  ['Property.Access', oneOf('ReadOnly ReadWrite')],
  ['RoleAssignment.ObjectType', oneOf('0 1 2')],
  ['Alert.AlertType', oneOf('List Item')],
  ['NotifyFrequency', oneOf('Immediate Daily Weekly')],
  [
    'Operation',
    oneOf(`Add Delete Update MemberAdd MemberDelete RoleAdd RoleDelete RoleUpdate RoleAssignmentAdd RoleAssignmentDelete
      ScopeAdd ScopeDelete`),
  ],
]);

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
const SHORTEST_LIMIT = Math.min(...LENGTHS.values());
const DATES = new Set(['TimeCreated', 'TimeLastModified', 'Created', 'Modified', 'NotifyTime']);

/** Checks the attributes of one element. */
export function checkAttributes(source: XmlElement, flag: Flag): void {
  const { name, attributes } = source;
  for (const required of CHECKER.missing(source)) flag('attribute-required', `<${name}> has no ${required}.`, source);
  for (const fault of CHECKER.faults(source)) flag('attribute-value', fault, source);
  for (const key in attributes) {
    const value = attributes[key]!;
    const length = value.length > SHORTEST_LIMIT ? LENGTHS.get(`${name}.${key}`) : undefined;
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
