// Brings what was kept of an older template, and what an edit has added, into the form of 2022/09.
import { entryOf, type Context } from '@listport/core/adapter-kit';
import { childrenOf, element, inNamespace, parseXml, textOf, type XmlElement, type XmlNode } from '@listport/xml';
import { VERSION } from '../format/schema.js';

/** The elements whose children have an order. */
const SEQUENCES: Partial<Record<string, readonly string[]>> = {
  Provisioning: [
    'Preferences',
    'Localizations',
    'Tenant',
    'Templates',
    'Sequence',
    'Teams',
    'AzureActiveDirectory',
    'Drive',
    'ProvisioningWebhooks',
  ],
  Security: [
    'AdditionalAdministrators',
    'AdditionalOwners',
    'AdditionalMembers',
    'AdditionalVisitors',
    'SiteGroups',
    'Permissions',
  ],
  Permissions: ['RoleDefinitions', 'RoleAssignments'],
  DataRow: ['DataValue', 'Security', 'Attachments'],
  Folder: ['Folder', 'Security', 'PropertyBagEntries', 'DefaultColumnValues', 'Properties'],
  Features: ['SiteFeatures', 'WebFeatures'],
  CustomActions: ['SiteCustomActions', 'WebCustomActions'],
};
/** These need a child, or must go. */
const NEVER_EMPTY = new Set([
  'Lists',
  'FieldRefs',
  'ContentTypeBindings',
  'Folders',
  'FieldDefaults',
  'Attachments',
  'Properties',
  'TermGroups',
  'Providers',
]);
/** What later versions have dropped: elements, and attributes after an @. */
const GONE = new Set([
  ...['ProvisioningTemplate/AddIns', 'Sequence/SiteCollection', 'Sequence/Site', 'Sequence/Extensions'],
  ...[
    'ComposedLook@SiteLogo',
    'ComposedLook@AlternateCSS',
    'ComposedLook@MasterPage',
    'Page@WelcomePage',
    'File@Create',
  ],
  ...['Sequence@SequenceType', 'ClientSidePage@PagesLibrary'],
]);
/** What is inside these is not of the schema. */
const FOREIGN = new Set([
  'Field',
  'View',
  'Contents',
  'Configuration',
  'CommandUIExtension',
  'SiteSearchSettings',
  'WebSearchSettings',
]);

function reshaped(given: XmlElement): XmlElement {
  const children = childrenOf(given);
  // Until 2016, search settings had no level, and a web part was text.
  if (given.name === 'SearchSettings' && children.some(({ name }) => !name.endsWith('SearchSettings')))
    return { ...given, children: [element('SiteSearchSettings', {}, children)] };
  if (given.name !== 'Contents' || children.length > 0 || !/^\s*</.test(textOf(given))) return given;
  try {
    const part = parseXml(textOf(given).trim());
    return { ...given, children: [inNamespace(part.namespace ?? '', part)] };
  } catch {
    // What is not XML is the engine's to refuse.
    return given;
  }
}

export function upgraded(source: XmlElement, context: Context): XmlElement {
  const given = reshaped(source);
  const { name } = given;
  if (FOREIGN.has(name) || given.children.some((child) => typeof child === 'string')) return given;
  const isGone = (what: string): boolean => {
    if (GONE.has(what))
      context.report('extras-dropped', `Not written: ${what}, which the schema ${VERSION} no longer has.`, {
        subject: what,
      });
    return GONE.has(what);
  };
  const children: XmlNode[] = (given.children as XmlElement[])
    .filter(
      (child) => !isGone(`${name}/${child.name}`) && !(NEVER_EMPTY.has(child.name) && childrenOf(child).length === 0),
    )
    .map((child) => upgraded(child, context));
  const order = entryOf(SEQUENCES, name);
  if (order) (children as XmlElement[]).sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  const attributes = Object.fromEntries(Object.entries(given.attributes).filter(([key]) => !isGone(`${name}@${key}`)));
  return { ...given, attributes, children };
}
