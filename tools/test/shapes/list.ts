// One small list, as SharePoint spells it. Its texts occur nowhere else, so that a stale copy can be found by searching.

export const guid = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
export const [WEB_ID, LIST_ID, VIEW_ID] = [1, 2, 3].map(guid);
export const CONTENT_TYPE = '0x0100AABBCCDDEEFF00112233445566778899';

const BUILT_IN = 'SourceID="http://schemas.microsoft.com/sharepoint/v3" FromBaseType="TRUE"';

/** `self` is how the package names the list in a lookup. */
export const fieldsXml = (self) => `<Fields>
  <Field ID="{${guid(10)}}" Type="Text" Name="Title" DisplayName="$Resources:core,Title;" ColName="nvarchar1" ${BUILT_IN}/>
  <Field Type="Note" DisplayName="Harbour notes" NumLines="6" RichText="FALSE" ID="{${guid(11)}}" StaticName="Remarks" Name="Remarks" ColName="ntext2" RowOrdinal="0"/>
  <Field Type="Text" DisplayName="Who steers" Required="FALSE" MaxLength="255" ID="{${guid(12)}}" StaticName="Skipper" Name="Skipper" ColName="nvarchar3" RowOrdinal="0"/>
  <Field Type="Number" DisplayName="Fee" ID="{${guid(13)}}" StaticName="Fee" Name="Fee" ColName="float1" RowOrdinal="0" Version="2"/>
  <Field Type="Number" DisplayName="Depth" ID="{${guid(14)}}" Name="Depth" ColName="float2"/>
  <Field Type="Calculated" DisplayName="Yearly" ResultType="Number" ReadOnly="TRUE" ID="{${guid(15)}}" Name="Yearly" ColName="sql_variant1"><Formula>=Fee*271</Formula><FormulaDisplayNames>=Fee*271</FormulaDisplayNames><FieldRefs><FieldRef Name="Fee"/></FieldRefs></Field>
  <Field Type="Lookup" DisplayName="Beside" List="${self}" ShowField="Title" ID="{${guid(16)}}" Name="Beside" ColName="int1" RelationshipDeleteBehavior="None"/>
  <Field ID="{${guid(17)}}" Type="Counter" Name="ID" DisplayName="ID" ReadOnly="TRUE" ColName="tp_ID" ${BUILT_IN}/>
  <Field ID="{${guid(18)}}" Type="User" List="UserInfo" Name="Author" DisplayName="$Resources:core,Created_By;" ReadOnly="TRUE" ${BUILT_IN}/>
  <Field ID="{${guid(19)}}" Type="Computed" Name="LinkTitle" DisplayName="$Resources:core,Title;" ReadOnly="TRUE" ${BUILT_IN}><FieldRefs><FieldRef Name="Title"/></FieldRefs><DisplayPattern><Column Name="Title"/></DisplayPattern></Field>
  <Field ID="{${guid(20)}}" Type="Computed" Name="ServerUrl" DisplayName="$Resources:core,Server_Relative_URL;" Hidden="TRUE" ${BUILT_IN}/>
  <Field ID="{${guid(21)}}" Type="Lookup" List="Docs" FieldRef="ID" Name="FileRef" DisplayName="$Resources:core,URL_Path;" Hidden="TRUE" ${BUILT_IN}/>
</Fields>`;

export const CONTENT_TYPES = `<ContentTypes><ContentType ID="${CONTENT_TYPE}" Name="Item" Version="3"><FieldRefs>
  <FieldRef ID="{${guid(10)}}" Name="Title" Required="TRUE"/><FieldRef ID="{${guid(12)}}" Name="Skipper" DisplayName="Who steers"/>
</FieldRefs></ContentType></ContentTypes>`;

export const VIEW_CONTENT = `<ViewFields><FieldRef Name="LinkTitle"/><FieldRef Name="Skipper"/><FieldRef Name="Fee"/></ViewFields><ViewData/>
  <Query><OrderBy><FieldRef Name="Skipper"/></OrderBy></Query><Aggregations Value="Off"/><RowLimit Paged="TRUE">4747</RowLimit><Mobile MobileItemLimit="3"/>`;

/** The `MetaData` of a template's list. `folder` is what its pages' addresses start with. */
export const metadataXml = (self, folder) => `<MetaData>
  <Views><View Name="{${VIEW_ID}}" DefaultView="TRUE" Type="HTML" DisplayName="Every boat" Url="${folder}AllItems.aspx" Level="1" BaseViewID="1">${VIEW_CONTENT}</View></Views>
  ${fieldsXml(self)}${CONTENT_TYPES}
  <Forms><Form Type="DisplayForm" Name="{${guid(4)}}" Url="${folder}DispForm.aspx" Default="TRUE"/></Forms>
</MetaData>`;
