// An export of a site with a list and a library, in the shape of SharePoint 2013's own.
import { CONTENT_TYPE, CONTENT_TYPES, fieldsXml, guid, LIST_ID, VIEW_CONTENT, VIEW_ID, WEB_ID } from './list.js';

const LIBRARY_ID = guid(30);
const IN_WEB = `ParentWebId="${WEB_ID}" ParentWebUrl="/sites/port"`;
const TIMES = 'TimeCreated="2014-05-06T07:08:09" TimeLastModified="2015-06-07T08:09:10"';
const object = (type, id, parent, url, body) =>
  `<SPObject Id="${id}" ObjectType="${type}" ParentId="${parent}" ${IN_WEB} Url="/sites/port${url && `/${url}`}">${body}</SPObject>`;
const properties = (entries) =>
  `<Properties>${Object.entries(entries)
    .map(([name, value]) => `<Property Name="${name}" Type="String" Access="ReadWrite" Value="${value}"/>`)
    .join('')}</Properties>`;
const resource = (name, text) =>
  `<Resource Name="${name}" Type="0"><Data Language="1033" Dirty="0" Value="${text}"/><Data Language="3082" Dirty="0" Value=""/></Resource>`;

const folder = (id, list, url, title) =>
  object(
    'SPFolder',
    id,
    guid(5),
    url,
    `<Folder Id="${id}" Url="${url}" Name="${url.split('/').at(-1)}" ParentFolderId="${guid(5)}" ${IN_WEB} ContainingDocumentLibrary="${list}" ${TIMES} SortBehavior="1">${properties({ vti_listtitle: title, vti_level: 1 })}</Folder>`,
  );

const file = (id, parent, url, more, inside) =>
  object(
    'SPFile',
    id,
    parent,
    url,
    `<File Url="${url}" Id="${id}" ${IN_WEB} Name="${url.split('/').at(-1)}" ParentId="${parent}" ${TIMES} Version="1.0" ${more}>${inside}</File>`,
  );

const item = (id, list, parent, url, fields, more = '') =>
  object(
    'SPListItem',
    guid(100 + id),
    list,
    url,
    `<ListItem FileUrl="${url}" DocType="File" ParentFolderId="${parent}" Order="${id}50" Id="${guid(100 + id)}" ParentWebId="${WEB_ID}" ParentListId="${list}" Name="${url.split('/').at(-1)}" DirName="sites/port/${url.replace(/\/[^/]*$/, '')}" IntId="${id}" DocId="${guid(200 + id)}" Version="1.0" ContentTypeId="${CONTENT_TYPE}" Author="7" ModifiedBy="7" ${TIMES} ModerationStatus="Approved"><Fields>${fields}</Fields>${more}</ListItem>`,
  );

const boat = (id, title, more) =>
  item(
    id,
    LIST_ID,
    guid(6),
    `Lists/Berths/${id}_.000`,
    `<Field Name="Title" Value="${title}" FieldId="${guid(10)}"/><Field Name="Remarks" FieldId="${guid(11)}"/><Field Name="Skipper" Value="Ana" FieldId="${guid(12)}"/><Field Name="Fee" Value="12.50" FieldId="${guid(13)}"/><Field Name="Beside" Value="8;${LIST_ID}" FieldId="${guid(16)}"/>`,
    more,
  );

const webPart = `<WebParts><WebPart Name="${VIEW_ID}" DisplayName="Every boat" Flags="25165829" ListId="${LIST_ID}" ListRootFolderUrl="/sites/port/Lists/Berths" BaseViewID="1" Level="major" WebPartZoneID="Main" Type="0">${VIEW_CONTENT}</WebPart></WebParts>`;

const OBJECTS = [
  object(
    'SPWeb',
    WEB_ID,
    guid(9),
    '',
    `<Web Id="${WEB_ID}" Name="" Title="Saltmarsh" Description="" Language="1033" TimeZoneId="4" Time24="true" CalendarType="1" Collation="25" ParentId="${guid(9)}" IsRootWeb="true" ServerRelativeUrl="/sites/port" WebTemplate="STS" Configuration="0" RootFolderId="${guid(5)}" QuickLaunchEnabled="true">${properties({ vti_title: 'Saltmarsh' })}<Resources>${resource('_WebTitle', 'Saltmarsh')}</Resources></Web>`,
  ),
  folder(guid(6), LIST_ID, 'Lists/Berths', 'Quayside moorings'),
  file(
    guid(7),
    guid(6),
    'Lists/Berths/AllItems.aspx',
    `ListId="${LIST_ID}" FileValue="00000001.dat" IsGhosted="true" SetupPath="pages\\viewpage.aspx" SetupPathVersion="15"`,
    webPart,
  ),
  object(
    'SPList',
    LIST_ID,
    WEB_ID,
    'Lists/Berths',
    `<List Id="${LIST_ID}" RootFolderUrl="/sites/port/Lists/Berths" ${IN_WEB} RootFolderId="${guid(6)}" Title="Quayside moorings" Description="" Direction="none" BaseType="GenericList" BaseTemplate="GenericList" Flags="545263616" ReadSecurity="1" WriteSecurity="2" Version="9" Followable="false" Hidden="false" EnableVersioning="false">
    ${fieldsXml(`{${LIST_ID}}`)}${CONTENT_TYPES}
    <Views><View Name="${VIEW_ID}" DefaultView="true" Flags="25165829" Type="HTML" DisplayName="Every boat" Url="/sites/port/Lists/Berths/AllItems.aspx" FileId="${guid(7)}" BaseViewID="1">${VIEW_CONTENT}</View></Views>
    <Forms><Form Name="${guid(4)}" Type="DisplayForm" Url="/sites/port/Lists/Berths/DispForm.aspx" Flags="1048576"/></Forms>
    <Resources>${resource('_ListTitle', 'Quayside moorings')}${resource('_FieldTitleSkipper', 'Who steers')}${resource('_FieldTitleRemarks', 'Harbour notes')}${resource(`_ViewTitle{${VIEW_ID}}`, 'Every boat')}</Resources></List>`,
  ),
  boat(
    10,
    'Fulmar',
    `<Attachments><Attachment Name="log.txt" DirName="sites/port/Lists/Berths/Attachments/10" Url="/sites/port/Lists/Berths/Attachments/10/log.txt" Id="${guid(40)}" ParentWebId="${WEB_ID}" FileValue="00000003.dat" MetaInfo="kept"/></Attachments>`,
  ),
  boat(8, 'Kittiwake'),
  folder(guid(31), LIBRARY_ID, 'Charts', 'Sea charts'),
  object(
    'SPDocumentLibrary',
    LIBRARY_ID,
    WEB_ID,
    'Charts',
    `<DocumentLibrary Id="${LIBRARY_ID}" RootFolderUrl="/sites/port/Charts" ${IN_WEB} RootFolderId="${guid(31)}" Title="Sea charts" BaseType="DocumentLibrary" BaseTemplate="DocumentLibrary" ReadSecurity="1" Flags="4104"><Fields><Field ID="{${guid(10)}}" Type="Text" Name="Title" DisplayName="Title"/><Field ID="{${guid(32)}}" Type="Text" Name="Coast" DisplayName="Coast"/></Fields></DocumentLibrary>`,
  ),
  file(
    guid(201),
    guid(31),
    'Charts/east.txt',
    `ListId="${LIBRARY_ID}" ListItemIntId="1" FileValue="00000000.dat"`,
    properties({ vti_title: 'Sandbanks', Coast: 'Leeward', vti_parserversion: '15.0' }),
  ),
  item(
    1,
    LIBRARY_ID,
    guid(31),
    'Charts/east.txt',
    `<Field Name="Title" Value="Sandbanks" FieldId="${guid(10)}"/><Field Name="Coast" Value="Leeward" FieldId="${guid(32)}"/>`,
  ),
];

const part = (root, schema, inside, attributes = '') =>
  `\ufeff<?xml version="1.0" encoding="utf-8"?>\r\n<${root} ${attributes} xmlns="urn:deployment-${schema}-schema">${inside}</${root}>`;

export const EXPORT = {
  '00000000.dat': 'a chart',
  '00000001.dat': 'a page',
  '00000003.dat': 'a log',
  'Manifest.xml': part('SPObjects', 'manifest', OBJECTS.join('\r\n')),
  'ExportSettings.xml': part(
    'ExportSettings',
    'exportsettings',
    `<ExportObjects><DeploymentObject Id="${LIST_ID}" Type="List" ParentId="${WEB_ID}" IncludeDescendants="All"/></ExportObjects>`,
    'SiteUrl="http://server.example/sites/port" BaseFileName="a.cmp" ExportMethod="ExportAll"',
  ),
  'LookupListMap.xml': part(
    'LookupLists',
    'lookuplistmap',
    `<LookupList Id="${LIST_ID}" Url="/sites/port/Lists/Berths" Included="true"><LookupItems><LookupItem Id="8" DocId="${guid(208)}" Url="/sites/port/Lists/Berths/8_.000" Included="true"/></LookupItems></LookupList>`,
  ),
  'Requirements.xml': part(
    'Requirements',
    'requirements',
    `<Requirement Type="WebPart" Id="${guid(8)}" Name="A view" Data="/sites/port/Lists/Berths/AllItems.aspx"/>`,
  ),
  'RootObjectMap.xml': part(
    'RootObjects',
    'rootobjectmap',
    `<RootObject Id="${LIST_ID}" Type="List" ParentId="${WEB_ID}" WebUrl="/sites/port" Url="/sites/port/Lists/Berths" IsDependency="false"/>`,
  ),
  'UserGroup.xml': part(
    'UserGroupMap',
    'usergroupmap',
    '<Users><User Id="7" Name="Ana" Login="example\\ana" Email="" IsDomainGroup="false" IsSiteAdmin="false" SystemId="AQ==" IsDeleted="false" Flags="0"/></Users><Groups/>',
  ),
  'ViewFormsList.xml': part(
    'ViewFormsList',
    'viewformlist',
    `<ViewForm Id="${VIEW_ID}" Type="View"/><ViewForm Id="${guid(4)}" Type="Forms"/>`,
  ),
  'SystemData.xml': part(
    'SystemData',
    'systemdata',
    `<SchemaVersion Version="15.0.0.0" Build="15.0.4420.1017" DatabaseVersion="1" SiteVersion="15" ObjectsProcessed="${OBJECTS.length}"/><ManifestFiles><ManifestFile Name="Manifest.xml"/></ManifestFiles><SystemObjects/>`,
  ),
};
