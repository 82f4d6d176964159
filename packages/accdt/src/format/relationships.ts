const TEMPLATE = 'http://schemas.microsoft.com/office/access/2005/04/template';
const OFFICE = 'http://schemas.microsoft.com/office/2007/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006/relationships/metadata';

/** The types of relationship that lead to each kind of part. Some are namespaces as well. */
export const REL = {
  start: `${TEMPLATE}/start`,
  object: `${TEMPLATE}/object`,
  metadata: `${TEMPLATE}/object-metadata`,
  data: `${TEMPLATE}/table-data`,
  relationships: `${TEMPLATE}/relationships`,
  navigation: `${TEMPLATE}/nav-pane`,
  references: `${TEMPLATE}/vba-references`,
  legacyProperties: `${TEMPLATE}/properties`,
  variation: `${TEMPLATE}/variation`,
  preview: `${TEMPLATE}/preview-image`,
  listDefinition: `${OFFICE}/ListInstanceDefinition`,
  form: `${OFFICE}/Form`,
  report: `${OFFICE}/Report`,
  query: `${OFFICE}/Query`,
  macro: `${OFFICE}/Macro`,
  link: `${OFFICE}/Link`,
  dataMacros: `${OFFICE}/DataMacros`,
  properties: `${OFFICE}/Properties`,
  objectProperties: `${OFFICE}/ObjectProperties`,
  image: `${OFFICE}/shared-image`,
  imageCluster: `${OFFICE}/image-cluster`,
  theme: `${OFFICE}/shared-theme`,
  resourceName: `${OFFICE}/resource-name`,
  icon: `${OFFICE}/icon-image`,
  instantiationForm: `${OFFICE}/instantiation-form`,
  core: `${PACKAGE}/core-properties`,
  thumbnail: `${PACKAGE}/thumbnail`,
} as const;

/** What a user calls each kind of part that is carried, and whether they would miss it. An object's metadata names its kind. */
export const PART_KINDS: ReadonlyMap<string, [kind: string, plumbing: boolean]> = new Map([
  [REL.form, ['form', false]],
  [REL.report, ['report', false]],
  [REL.query, ['query', false]],
  [REL.macro, ['macro', false]],
  [REL.link, ['linked table', false]],
  [REL.object, ['object', false]],
  [REL.dataMacros, ['data macro set', false]],
  [REL.image, ['image', false]],
  [REL.imageCluster, ['image', false]],
  [REL.theme, ['theme', false]],
  [REL.instantiationForm, ['start-up form', false]],
  [REL.variation, ['locale variation', true]],
  [REL.navigation, ['navigation pane', true]],
  [REL.references, ['reference list', true]],
  [REL.properties, ['property set', true]],
  [REL.legacyProperties, ['property set', true]],
  [REL.objectProperties, ['property set', true]],
  [REL.icon, ['icon', true]],
  [REL.preview, ['preview image', true]],
  [REL.thumbnail, ['preview image', true]],
  [REL.listDefinition, ['list definition', true]],
  [REL.start, ['template part', true]],
  [REL.core, ['template part', true]],
  [REL.metadata, ['template part', true]],
  [REL.resourceName, ['template part', true]],
  [REL.data, ['template part', true]],
]);

/** The relationships that lead to an object, which has metadata. */
export const OBJECT_RELS: ReadonlySet<string> = new Set([
  REL.object,
  REL.listDefinition,
  REL.form,
  REL.report,
  REL.query,
  REL.macro,
  REL.link,
]);
