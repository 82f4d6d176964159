// A list template and a site template, in the shapes that SharePoint saves.
import { row } from '#test/packages';
import { CONTENT_TYPE, guid, LIST_ID, metadataXml, VIEW_ID } from './list.js';

const meta = '<MetaInfo><MetaKey Name="vti_level" Value="IR|1"/></MetaInfo>';
const column = (name, title) =>
  `<s:AttributeType name="${name}" rs:name="${title}"><s:datatype dt:type="string"/></s:AttributeType>`;
const boat = (id, Title, more) =>
  row({
    ContentTypeId: CONTENT_TYPE,
    Title,
    Remarks: '',
    Skipper: 'Ana',
    Fee: '12.5000000000000',
    Beside: '10;#Fulmar',
    ID: id,
    Author: '7;#Ana',
    ...more,
  });
const computed = (id, LinkTitle) => ({
  Yearly: 'float;#3387.50000000000',
  LinkTitle,
  ServerUrl: `/sites/port/Lists/Berths/${id}_.000`,
  FileRef: `${id};#sites/port/Lists/Berths/${id}_.000`,
});

export const LIST_TEMPLATE = {
  'manifest.xml': `<?xml version="1.0" encoding="UTF-8" ?>
<ListTemplate WebUrl="http://server.example/sites/port">
<Details><TemplateDescription></TemplateDescription><TemplateTitle>Quayside moorings</TemplateTitle><ProductVersion>4</ProductVersion><Language>1033</Language><TemplateID>1</TemplateID><Configuration>0</Configuration><TemplateType>100</TemplateType><BaseType>0</BaseType></Details>
<Files><File Name="AllItems.aspx" Src="00000000.000">${meta}</File><Folder Name="Attachments">${meta}<Folder Name="10">${meta}<File Name="log.txt" Src="10000000.000">${meta}</File></Folder></Folder></Files>
<UserLists><List Name="{${LIST_ID}}" Title="Quayside moorings" Description="" Direction="0" BaseType="0" ServerTemplate="100" Url="Lists/Berths" FolderCreation="FALSE" Version="9">
${metadataXml(`{${LIST_ID}}`, 'Lists/Berths/')}
<Data>${column('Title', 'Title')}${column('Skipper', 'Who steers')}<Rows>${boat(8, 'Kittiwake', computed(8, 'Kittiwake'))}${boat(10, 'Fulmar', computed(10, 'Fulmar'))}</Rows></Data>
</List></UserLists>
<WebParts><WebPart ID="{${VIEW_ID}}" List="{${LIST_ID}}" Type="0" DisplayName="Every boat" Url="Lists/Berths/AllItems.aspx" WebPartZoneID="Main"/></WebParts>
</ListTemplate>`,
  '10000000.000': 'a log',
};

const feature = (root, inside, attributes = '') =>
  `<${root} ${attributes} xmlns="http://schemas.microsoft.com/sharepoint/">${inside}</${root}>`;

export const SITE_TEMPLATE = {
  'manifest.xml': feature(
    'Solution',
    '<FeatureManifests><FeatureManifest Location="Port\\Feature.xml"/></FeatureManifests>',
    `SolutionId="${guid(50)}"`,
  ),
  'Port/Feature.xml': feature(
    'Feature',
    '<ElementManifests><ElementManifest Location="Elements.xml"/><ElementFile Location="Files\\One\\Schema.xml"/><ElementFile Location="Files\\east.txt"/></ElementManifests>',
    `Id="${guid(51)}" Scope="Web"`,
  ),
  'Port/Elements.xml': feature(
    'Elements',
    `<WebTemplate Name="Port" Title="Saltmarsh" TimeZone="4" BaseTemplateID="1"/>
    <Field ID="{${guid(52)}}" Type="Text" Name="Coast" DisplayName="Coast" Group="Port" Overwrite="TRUE"/>
    <ListInstance FeatureId="{00bfea71-de22-43b2-a848-c05709900100}" TemplateType="100" Title="Quayside moorings" Description="" Url="Lists/Berths" CustomSchema="Files\\One\\Schema.xml" OnQuickLaunch="TRUE"><Data><Rows>${boat(8, 'Kittiwake')}${boat(10, 'Fulmar')}</Rows></Data></ListInstance>
    <ContentType ID="0x0100112233" Name="Boat" Overwrite="TRUE"><FieldRefs><FieldRef ID="{${guid(52)}}" Name="Coast"/></FieldRefs></ContentType>
    <ListInstance TemplateType="101" Title="Sea charts" Url="Charts"/>
    <Module Name="Pages" Url="Lists/Berths" SetupPath="pages"><File Url="AllItems.aspx" Type="Ghostable" Path="viewpage.aspx"><View List="Lists/Berths" DisplayName="Every boat" BaseViewID="1" WebPartZoneID="Main"/></File></Module>
    <Module Name="Charts" Url="Charts" Path="Files"><File Url="east.txt" Type="GhostableInLibrary" Level="Published"><Property Name="Title" Value="Sandbanks"/><Property Name="Coast" Value="Leeward"/></File></Module>
    <Receivers ListUrl="Lists/Berths"><Receiver><Name>Added</Name></Receiver></Receivers>
    <PropertyBag Url="Lists/Berths" ParentType="Folder"><Property Name="vti_listtitle" Value="Quayside moorings" Type="string"/></PropertyBag>`,
  ),
  'Port/Files/One/Schema.xml': feature(
    'List',
    metadataXml('Lists/Berths', ''),
    'Title="Quayside moorings" Direction="none" Url="Lists/Berths" BaseType="0" Type="100" Version="9"',
  ),
  'Port/Files/east.txt': 'a chart',
};
