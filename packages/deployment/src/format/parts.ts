import { element, xmlWriter } from '@listport/xml';

/** The XML parts beside the manifests: each one's root element, its namespace, and whether a package must have it. */
export const PARTS = {
  'ExportSettings.xml': { root: 'ExportSettings', namespace: 'urn:deployment-exportsettings-schema', required: true },
  'LookupListMap.xml': { root: 'LookupLists', namespace: 'urn:deployment-lookuplistmap-schema', required: false },
  'Requirements.xml': { root: 'Requirements', namespace: 'urn:deployment-requirements-schema', required: true },
  'RootObjectMap.xml': { root: 'RootObjects', namespace: 'urn:deployment-rootobjectmap-schema', required: true },
  'UserGroup.xml': { root: 'UserGroupMap', namespace: 'urn:deployment-usergroupmap-schema', required: true },
  'ViewFormsList.xml': { root: 'ViewFormsList', namespace: 'urn:deployment-viewformlist-schema', required: false },
  'SystemData.xml': { root: 'SystemData', namespace: 'urn:deployment-systemdata-schema', required: true },
} as const;

export type PartName = keyof typeof PARTS;

export const PART_NAMES = Object.keys(PARTS) as PartName[];
/** What migration packages call UserGroup.xml. */
export const MIGRATION_USERS = 'UserGroupMap.xml';
export const MANIFEST_NAMESPACE = 'urn:deployment-manifest-schema';
export const MANIFEST_NAME = /^manifest(\d*)\.xml$/i;
export const PAYLOAD_NAME = /^[\da-f]{8}\.dat$/i;
export const EMPTY_GUID = '00000000-0000-0000-0000-000000000000';

/** Writes an object of a package as it stands in a manifest. The package may hold characters that XML forbids. */
export const objectText = xmlWriter({ indent: '  ', within: [element('SPObjects')], keepForbidden: true });
