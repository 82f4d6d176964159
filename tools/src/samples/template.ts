// A PnP template with what no writer of ours makes: includes, parameters, resources, security and a directory.
const PNP = 'xmlns:pnp="http://schemas.dev.office.com/PnP/2018/07/ProvisioningSchema"';
const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';

/** The files of the template, by their paths. */
export const TEMPLATE_FILES: Readonly<Record<string, string>> = {
  'site.xml': `<?xml version="1.0"?>
<pnp:Provisioning ${PNP} ${XI}>
  <pnp:Preferences><pnp:Parameters>
    <pnp:Parameter Key="Port">Saltmarsh</pnp:Parameter>
    <pnp:Parameter Key="Berths">{parameter:port} berths</pnp:Parameter>
  </pnp:Parameters></pnp:Preferences>
  <pnp:Localizations DefaultLCID="1033">
    <pnp:Localization LCID="1031" Name="German" ResourceFile="de.resx" />
    <pnp:Localization LCID="1033" Name="English" ResourceFile="en.resx" />
  </pnp:Localizations>
  <pnp:Templates ID="ALL"><pnp:ProvisioningTemplate ID="PORT" Version="2">
    <pnp:WebSettings Title="{parameter:Port}" NoCrawl="true" />
    <pnp:RegionalSettings LocaleId="2057" TimeZone="4" />
    <pnp:Security>
      <pnp:AdditionalOwners><pnp:User Name="ana@example.com" /></pnp:AdditionalOwners>
      <pnp:SiteGroups><pnp:SiteGroup Title="Pilots" Owner="ana@example.com"><pnp:Members><pnp:User Name="ben@example.com" /></pnp:Members></pnp:SiteGroup></pnp:SiteGroups>
      <pnp:Permissions>
        <pnp:RoleDefinitions><pnp:RoleDefinition Name="Log" Description="Adds"><pnp:Permissions><pnp:Permission>ViewListItems</pnp:Permission><pnp:Permission>AddListItems</pnp:Permission></pnp:Permissions></pnp:RoleDefinition></pnp:RoleDefinitions>
        <pnp:RoleAssignments><pnp:RoleAssignment Principal="Pilots" RoleDefinition="Log" /></pnp:RoleAssignments>
      </pnp:Permissions>
    </pnp:Security>
    <pnp:SiteFields><Field ID="{0b6f3c1e-7a52-4d08-9c41-2e5f8a6b7d01}" Name="Depth" DisplayName="{resource:Depth}" Type="Number" /></pnp:SiteFields>
    <pnp:ContentTypes><pnp:ContentType ID="0x0100A1B2C3D4E5F60718293A4B5C6D7E8F90" Name="Berth"><pnp:FieldRefs><pnp:FieldRef ID="0b6f3c1e-7a52-4d08-9c41-2e5f8a6b7d01" /></pnp:FieldRefs></pnp:ContentType></pnp:ContentTypes>
    <xi:include href="parts/lists.xml" />
    <pnp:Features><pnp:WebFeatures><pnp:Feature ID="00bfea71-4ea5-48d4-a4ad-7ea5c011abe5" /></pnp:WebFeatures></pnp:Features>
    <pnp:Files>
      <pnp:File Src="Docs\\Chart.TXT" Folder="{site}/Charts/North" TargetFileName="north.txt" Overwrite="true"><pnp:Properties><pnp:Property Key="Title" Value="North chart" /></pnp:Properties></pnp:File>
      <pnp:Directory Src="more" Folder="Charts" Recursive="true" ExcludedExtensions="*.tmp" MetadataMappingFile="values.json" />
    </pnp:Files>
  </pnp:ProvisioningTemplate></pnp:Templates>
</pnp:Provisioning>`,
  'parts/lists.xml': `<pnp:Lists ${PNP} ${XI}>
  <pnp:ListInstance Title="{parameter:Berths}" TemplateType="100" Url="Lists/Berths">
    <pnp:ContentTypeBindings><pnp:ContentTypeBinding ContentTypeID="0x0100A1B2C3D4E5F60718293A4B5C6D7E8F90" Default="true" /></pnp:ContentTypeBindings>
    <pnp:DataRows>
      <pnp:DataRow><pnp:DataValue FieldName="Title">North quay</pnp:DataValue><pnp:DataValue FieldName="Depth">7.5</pnp:DataValue></pnp:DataRow>
      <pnp:DataRow><pnp:DataValue FieldName="Title">{parameter:Port} pier</pnp:DataValue></pnp:DataRow>
    </pnp:DataRows>
    <pnp:Folders><pnp:Folder Name="Old"><pnp:Folder Name="Older" /></pnp:Folder></pnp:Folders>
  </pnp:ListInstance>
  <xi:include href="parts/visits.xml" />
  <pnp:ListInstance Title="Charts" TemplateType="101" Url="Charts" />
</pnp:Lists>`,
  'parts/visits.xml': `<pnp:ListInstance ${PNP} Title="Visits" TemplateType="100" Url="Lists/Visits" DefaultEditFormUrl="{site}/Lists/Visits/EditForm.aspx">
  <pnp:Views><View DisplayName="All" DefaultView="TRUE" Url="{site}/Lists/Visits/All.aspx"><ViewFields><FieldRef Name="Berth" /></ViewFields><JSLink>a.js</JSLink></View></pnp:Views>
  <pnp:Fields>
    <Field ID="{0b6f3c1e-7a52-4d08-9c41-2e5f8a6b7d02}" Name="Berth" DisplayName="Berth" Type="LookupMulti" Mult="TRUE" List="{{listid:Saltmarsh berths}}" ShowField="Title" SourceID="{{listid:Visits}}" />
    <Field ID="{0b6f3c1e-7a52-4d08-9c41-2e5f8a6b7d03}" Name="Crew" DisplayName="Crew" Type="UserMulti" Mult="TRUE" List="UserInfo" />
    <Field ID="{0b6f3c1e-7a52-4d08-9c41-2e5f8a6b7d04}" Name="Cargo" DisplayName="Cargo" Type="MultiChoice"><CHOICES><CHOICE>Salt</CHOICE><CHOICE>Tar</CHOICE></CHOICES></Field>
    <Field ID="{0b6f3c1e-7a52-4d08-9c41-2e5f8a6b7d05}" Name="Log" DisplayName="Log book" Type="URL" />
  </pnp:Fields>
  <pnp:DataRows KeyColumn="Title" UpdateBehavior="Skip"><pnp:DataRow>
    <pnp:DataValue FieldName="Title">Clara</pnp:DataValue>
    <pnp:DataValue FieldName="Berth">4,3</pnp:DataValue>
    <pnp:DataValue FieldName="Crew">ana@example.com, ben@example.com</pnp:DataValue>
    <pnp:DataValue FieldName="Cargo">Salt;#Tar</pnp:DataValue>
    <pnp:DataValue FieldName="Log book">{site}/log,The log</pnp:DataValue>
    <pnp:Security><pnp:BreakRoleInheritance CopyRoleAssignments="false" ClearSubscopes="true"><pnp:RoleAssignment Principal="ben@example.com" RoleDefinition="Read" /></pnp:BreakRoleInheritance></pnp:Security>
    <pnp:Attachments><pnp:Attachment Name="papers.txt" Src="docs/papers.txt" /></pnp:Attachments>
  </pnp:DataRow></pnp:DataRows>
</pnp:ListInstance>`,
  'en.resx': '<root><data name="Depth"><value>Depth of water</value></data></root>',
  'de.resx': '<root><data name="Depth"><value>Wassertiefe</value></data></root>',
  'values.json': '{ "more\\\\south\\\\south.txt": { "Title": "South chart" } }',
  'docs/chart.txt': 'north',
  'docs/papers.txt': 'papers',
  'more/south/south.txt': 'south',
  'more/draft.tmp': 'draft',
};
