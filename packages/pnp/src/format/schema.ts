// What the reader and the writer share of PnP's provisioning schema.
import { CAML_RULES } from '@listport/caml/embedding';
import { entryOf, guidFromName } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { Sources, type PairingRules } from '@listport/xml/kept';
import { PNP } from './package.js';

export const OLDEST_VERSION = '2015/05';
export const VERSION = '2022/09';
export const NAMESPACE = `http://schemas.dev.office.com/PnP/${VERSION}/ProvisioningSchema`;

/** Returns the version, such as `2018/07`, of one of the schema's namespaces. */
export function versionOf(namespace: string | undefined): string | undefined {
  return /^https?:\/\/schemas\.dev\.office\.com\/PnP\/(\d{4}\/\d\d)\/ProvisioningSchema$/i.exec(namespace ?? '')?.[1];
}

/** The ID of the column in which Listport keeps the IDs that the engine ignores. */
export const OLD_ID_FIELD: string = guidFromName('listport:old ID');

/** The attributes that can name a file of the template. */
export const FILE_ATTRIBUTES: readonly string[] = [
  ...['Src', 'ResourceFile', 'FileSourcePath', 'XamlPath', 'DesignPackagePath'],
  ...['SiteLogo', 'Logo', 'JsonFilePath', 'ImagePreviewUrl'],
];

/** The kinds of extras. A part is an element that the model has no place for. */
export const KINDS = { part: 'template part', outerPart: 'tenant part', file: 'template file' } as const;

/** What a node carries beside its source. */
export interface Native {
  /** Of a file: its path in the template. */
  src: string;
  /** Of a folder: the template makes it only by putting a file there. */
  isImplied: true;
  /** Of a list: how many items it had when it was read. */
  itemCount: number;
  /** Of a web: the schema and the name of the template that it was read from. */
  version: string;
  fileName: string;
  /** Of a web: the groups, roles and grants as they were read. */
  security: string;
}

const IDENTITIES: Partial<Record<string, readonly string[]>> = {
  ListInstance: ['Url'],
  ContentTypeBinding: ['ContentTypeID'],
  DataValue: ['FieldName'],
  FieldDefault: ['FieldName'],
  Property: ['Key'],
  Parameter: ['Key'],
  Localization: ['LCID'],
  SiteGroup: ['Title'],
  View: ['Name', 'DisplayName'],
};

export const PAIRING: PairingRules = {
  identify(element: XmlElement, parent: XmlElement): string | undefined {
    const own = entryOf(IDENTITIES, element.name)
      ?.map((name) => element.attributes[name])
      .find(Boolean);
    return element.name === 'View' ? own?.toLowerCase() : (own ?? CAML_RULES.identify(element, parent));
  },
  whole: CAML_RULES.whole,
};

export const pnpSources: Sources = new Sources(PNP, PAIRING);
