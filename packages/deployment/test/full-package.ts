import { sampleSite } from '@listport/core/conformance';
import { deployment } from '@listport/deployment';
import { save } from '#test/sites';
import { readBytes } from '@listport/core/adapter-kit';

const id = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;

/** The parts of the sample site as a complete export. XML is text, and payloads are bytes. */
export async function sampleParts() {
  const { output } = await save({ ...sampleSite(), changes: [] }, 'sample', { to: deployment });
  const parts = {};
  for (const member of output.members) {
    const data = await readBytes(member.open());
    parts[member.path] = member.path.endsWith('.xml') ? new TextDecoder().decode(data) : data;
  }
  return parts;
}

/** Changes one part, and fails if the pattern is not there. */
export function edited(parts, name, pattern, replacement) {
  const text = parts[name].replace(pattern, replacement);
  if (text === parts[name]) throw new Error(`${name} has no ${pattern}`);
  return { ...parts, [name]: text };
}

/** The sample export, with every kind of object and element that the model only carries. */
export async function fullParts() {
  let parts = await sampleParts();
  const change = (pattern, replacement) => (parts = edited(parts, 'Manifest.xml', pattern, replacement));
  const [web, list] = [sampleSite().web.id, sampleSite().web.lists[0].id];
  const object = (type, number, body) =>
    `<SPObject Id="${id(number)}" ObjectType="${type}" ParentId="${web}" ParentWebId="${web}">${body}</SPObject>`;
  const properties =
    '<Properties><Property Name="count" Type="Integer" Access="ReadWrite" Value="7" /><Property Name="note" Type="String" Access="ReadOnly" Value="a&#xA;b" /></Properties>';
  const receiver = (number, host) =>
    `<EventReceiver Id="${id(number)}" Name="Audit" WebId="${web}" HostId="${web}" HostType="${host}" Type="ItemUpdating" SequenceNumber="1" Assembly="Harbour" Class="Harbour.Audit" Credential="0" />`;
  const actions = (number) =>
    `<UserCustomActions><UserCustomAction Id="${id(number)}" Version="1.0.0.0"><CustomAction Title="Print" /></UserCustomAction></UserCustomActions>`;
  const resources =
    '<Resources><Resource Name="_Title" Type="0"><Data Language="3082" Dirty="0" Value="Puerto" /></Resource></Resources>';
  const links = `<Links><Link TargetId="${id(1)}" TargetUrl="Documents/a.txt" IsDirty="false" /></Links>`;
  const node = (number, inner) =>
    `<Element Id="${number}" DateTimeParented="2020-01-01" Type="Link" Name="Home" NameResource="false" Url="/">${inner}</Element>`;

  change(/(<Site [^>]*?) ?(\/>|>[^]*?<\/Site>)/, `$1>${actions(2)}</Site>`);
  change(
    /(<Web [^>]*?) ?(\/>|>[^]*?<\/Web>)/,
    `$1>${properties}<SiteEventReceivers>${receiver(3, 'Site')}</SiteEventReceivers><EventReceivers>${receiver(4, 'Web')}</EventReceivers>${actions(5)}${resources}</Web>`,
  );
  change(
    '</List>',
    `<EventReceivers>${receiver(6, 'List')}</EventReceivers><DeletedFields><DeletedField FieldId="${id(7)}" /></DeletedFields><DeletedViews><DeletedView Id="${id(8)}" /></DeletedViews><DeletedContentTypes><DeletedContentType ContentTypeId="0x0104" /></DeletedContentTypes>${actions(9)}${resources}<FieldIndexes><Index ID="{${id(10)}}"><FieldRef ID="{${id(11)}}" /><FieldRef ID="{${id(12)}}" /></Index></FieldIndexes></List>`,
  );
  change(
    /<\/WebParts>/,
    `$&<Personalizations><Personalization UserId="1" WebPartId="${id(13)}" IsIncluded="TRUE" FrameState="0" /></Personalizations>${links}`,
  );
  change('</ListItem>', `${links}</ListItem>`);
  change(
    '</ContentType>',
    '<DocumentTemplate TargetName="order.docx" /><XmlDocuments><XmlDocument NamespaceURI="urn:harbour">PGEvPg==</XmlDocument></XmlDocuments>$&',
  );
  change(
    /ObjectType="SPWeb"[^]*?<\/SPObject>/,
    '$&' +
      object(
        'DeploymentUserX',
        20,
        '<UserX Operation="Add" Id="1" Name="Sample Planner" Login="EXAMPLE\\planner" SystemId="AA==" />',
      ) +
      object(
        'DeploymentGroupX',
        21,
        '<GroupX Operation="MemberAdd" Id="3" Name="Harbour members" UserLogin="EXAMPLE\\planner" />',
      ),
  );
  change(
    '</SPObjects>',
    object(
      'DeploymentRoleX',
      22,
      `<RoleX Operation="RoleAdd" OperationCode="1" WebId="${web}" WebUrl="sites/harbour" RoleId="9" Title="Audit" PermMask="1" Hidden="false" />`,
    ) +
      object(
        'DeploymentRoleAssignmentX',
        23,
        `<RoleAssignmentX Operation="RoleAssignmentAdd" OperationCode="1" ScopeId="${id(24)}" RoleDefWebId="${web}" RoleDefWebUrl="sites/harbour" ObjectId="${web}" ObjectType="0" ObjectUrl="sites/harbour" AnonymousPermMask="0" GroupTitle="Harbour members" />`,
      ) +
      object(
        'DeploymentWebStructure',
        25,
        `<WebStructure WebId="${web}" WebUrl="/sites/harbour"><Data><Structure>${node(1025, `<MetaInfo><MetaKey /></MetaInfo>${node(1026, '')}`)}</Structure></Data></WebStructure>`,
      ) +
      object(
        'SPAlert',
        26,
        `<Alert Id="${id(26)}" Title="Changes" AlertType="List" EventType="Add" UserId="1" WebId="${web}" ListId="${list}" ParentId="${list}" ListUrl="Lists/Departments" ObjectUrl="Lists/Departments" AlwaysNotify="false" NotifyFrequency="Immediate" Status="On"><Filter />${properties}</Alert>`,
      ) +
      object('SPFeature', 27, `<Feature Id="${id(27)}" FeatureDefinitionName="Tides" />`) +
      '$&',
  );
  const count = parts['Manifest.xml'].match(/<SPObject /g).length;
  return {
    ...edited(parts, 'SystemData.xml', /ObjectsProcessed="\d+"/, `ObjectsProcessed="${count}"`),
    'Vendor.xml': '<vendor />',
  };
}
