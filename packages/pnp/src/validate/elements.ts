// What the schema asks of the elements that hold content.
import { childrenOf, positionOf, type XmlElement } from '@listport/xml';
import { entryOf, type Place } from '@listport/core/adapter-kit';
import type { Flag } from './rules.js';

const words = (text: string): string[] => text.split(/\s+/);

/** By the names of an element and of its parent. */
const REQUIRED: Partial<Record<string, string[]>> = {
  'Lists/ListInstance': words('Title TemplateType Url'),
  'SiteFields/Field': words('ID Name Type'),
  'Fields/Field': words('ID Name Type'),
  'Views/View': words('DisplayName'),
  'ContentTypes/ContentType': words('ID Name'),
  'ContentTypeBindings/ContentTypeBinding': words('ContentTypeID'),
  'DataRow/DataValue': words('FieldName'),
  'Attachments/Attachment': words('Name Src'),
  'Folders/Folder': words('Name'),
  'Folder/Folder': words('Name'),
  'Files/File': words('Src Folder'),
  'Files/Directory': words('Src Folder'),
  'SiteGroups/SiteGroup': words('Title'),
  'RoleAssignments/RoleAssignment': words('Principal RoleDefinition'),
  'BreakRoleInheritance/RoleAssignment': words('Principal RoleDefinition'),
};

const FORMS: readonly { elements: RegExp; attributes: RegExp; form: RegExp; name: string }[] = [
  { elements: /^ListInstance$/, attributes: /^(TemplateType|\w+VersionLimit)$/, form: /^\s*\d+\s*$/, name: 'a number' },
  {
    elements: /^(ListInstance|ContentType|ContentTypeBinding|File|Directory)$/,
    attributes: /^(Enable\w+|Hidden|Default|Overwrite|OnQuickLaunch|ContentTypesEnabled|Recursive)$/,
    form: /^\s*(true|false|0|1)\s*$/,
    name: 'true or false',
  },
  {
    elements: /^ContentType(Binding)?$/,
    attributes: /^(ContentType)?ID$/,
    form: /^(0x[\da-f]*|\{.*:.*\})$/i,
    name: 'the ID of a content type',
  },
  {
    elements: /^Field$/,
    attributes: /^ID$/,
    form: /^(\{?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}?|\{.*[:d]\}+|\{.*:.*\})$/i,
    name: 'a GUID',
  },
];

/** The children of any version from 2015/05 to 2022/09. */
const SECTIONS: Partial<Record<string, string[]>> = {
  ProvisioningTemplate:
    words(`Properties SitePolicy WebSettings SiteSettings RegionalSettings SupportedUILanguages AuditSettings
    PropertyBagEntries Security Navigation SiteFields ContentTypes Lists Features CustomActions Files Pages TermGroups ComposedLook
    Workflows SearchSettings Publishing AddIns ApplicationLifecycleManagement Providers SiteWebhooks ClientSidePages Header Footer
    ProvisioningTemplateWebhooks Theme`),
  ListInstance:
    words(`DefaultColumnValues PropertyBagEntries ContentTypeBindings Views Fields FieldRefs DataRows Folders
    FieldDefaults Security UserCustomActions Webhooks IRMSettings DataSource`),
};

/** Checks an element and those inside it. `near` is the place of those whose own is not known. */
export function checkElement(source: XmlElement, parent: string, near: Place, flag: Flag): void {
  const { name, attributes } = source;
  const place = { ...near, ...positionOf(source) };
  // The Field of a page is a value, and no definition.
  if (name === 'Field' && attributes.FieldName !== undefined) return;
  for (const needed of REQUIRED[`${parent}/${name}`] ?? [])
    if (attributes[needed] === undefined) flag('attribute', `A ${name} has no ${needed}.`, place);
  for (const rule of FORMS.filter(({ elements }) => elements.test(name))) {
    for (const [key, value] of Object.entries(attributes))
      if (rule.attributes.test(key) && !rule.form.test(value))
        flag('attribute', `The ${key} of a ${name} is "${value}", and not ${rule.name}.`, place);
  }
  // What is inside these is CAML, or a web part.
  if (['Field', 'View', 'Contents'].includes(name)) return;
  const seen = new Set<string>();
  for (const child of childrenOf(source)) {
    const isRepeated = seen.size === seen.add(child.name).size;
    const sections = entryOf(SECTIONS, name);
    if (sections && (isRepeated || !sections.includes(child.name)))
      flag('element', `A ${name} cannot hold ${isRepeated ? 'a second' : 'a'} ${child.name}.`, {
        ...place,
        ...positionOf(child),
      });
    checkElement(child, name, place, flag);
  }
}
