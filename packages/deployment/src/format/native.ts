import { addExtra, extrasOf, nativeOf, type Carried, type Extra, type Site } from '@listport/core/adapter-kit';
import { CAML_RULES } from '@listport/caml/embedding';
import { childrenOf, type XmlElement } from '@listport/xml';
import { Sources } from '@listport/xml/kept';
import { MANIFEST_DEFAULTS } from '../version-1/writer.js';
import type { PartName } from './parts.js';

export const DEPLOYMENT = 'deployment';
export const sources: Sources = new Sources(DEPLOYMENT, CAML_RULES, { rules: CAML_RULES, defaults: MANIFEST_DEFAULTS });

/** Where a node stood when it was read. */
export interface Surroundings {
  /** The ID of the list or the web that held it. */
  holder: string;
  /** Of a list or a grant: its web. */
  webId: string;
  webUrl: string;
  /** Of a web. */
  parentId: string;
  /** Of a file or a folder. */
  itemId: number;
  folder: string;
  /** Of a file: the part with its bytes. */
  payload: string;
}

/** What the nodes of the model carry about their objects, beside their sources. */
export interface DeploymentNative {
  /** The object's place among all those of its package. */
  at: number;
  /** On the site and on each list: tells one package from another, so that places are not mixed. */
  package: string;
  /** The package has objects in this web or list, and not the web or list itself. */
  implied: boolean;
  /** On the site: its own ID, the lists it had, and the lookup targets that its map left out. */
  siteId: string;
  lists: string[];
  unmapped: string[];
  /** On the site: the name of the part that holds the users. */
  usersPart: string;

  /** On a list: all its flags. */
  flags: string;
  /** On an item: the ID of its row among the site's documents. */
  docId: string;
  /** On an item or a file with versions: where the current one stands. */
  currentInVersions: boolean;
  currentOnTop: boolean;
  /** On a file: the name of its payload, if that is not a numbered one. */
  payload: string;
  /** On a page that the server supplies: where it keeps it. */
  setupPath: string;
  /** On a role or a grant: the place of the object that holds it. */
  holder: number;
}

/** What an extra of this format stands for. */
export interface DeploymentData extends Carried {
  element?: XmlElement;
  /** For a whole object: its place and its web. */
  at?: number;
  web?: string;
}

export const KINDS = {
  part: 'package part',
  payload: 'loose payload',
  vendor: 'vendor file',
  roles: 'role set',
  grants: 'grant set',
} as const;

/** The children of objects that the model has no word for: what a user calls each, and whether they would miss it. */
const CARRIED_CHILDREN = new Map<string, [kind: string, plumbing: boolean]>([
  ['Properties', ['property bag', true]],
  ['Links', ['link record', true]],
  ['Resources', ['translation set', true]],
  ['Forms', ['form set', true]],
  ['FieldIndexes', ['index set', true]],
  ['WebParts', ['web part page', false]],
  ['Personalizations', ['personalized page', false]],
  ['EventReceivers', ['event receiver set', false]],
  ['SiteEventReceivers', ['event receiver set', false]],
  ['UserCustomActions', ['custom action set', false]],
  ['DeletedFields', ['record of deleted fields', false]],
  ['DeletedViews', ['record of deleted views', false]],
  ['DeletedContentTypes', ['record of deleted content types', false]],
]);

export const deploymentNative = (node: Carried | undefined): Partial<DeploymentNative> | undefined =>
  nativeOf<DeploymentNative>(node, DEPLOYMENT);

export const dataOf = (extra: Extra): DeploymentData => extra.data ?? {};

/** Makes extras of the children of an element that the model has no word for. `keep` is false if only their names matter. */
export function carryChildren(node: Carried, source: XmlElement, name: string, keep: boolean = true): void {
  for (const element of source.children) {
    const known = typeof element !== 'string' && element.children.length > 0 && CARRIED_CHILDREN.get(element.name);
    if (!known) continue;
    // The web parts of a list's own pages only draw its views and forms.
    const isListPage =
      element.name === 'WebParts' && childrenOf(element).every(({ attributes }) => attributes.ListId !== undefined);
    addExtra(node, {
      format: DEPLOYMENT,
      kind: isListPage ? 'list page' : known[0],
      name,
      plumbing: known[1] || isListPage,
      data: keep ? { element } : undefined,
    });
  }
}

/** Returns the elements that `carryChildren` took, or those with one name. */
export function carriedChildren(node: Carried, name?: string): XmlElement[] {
  return extrasOf(node, DEPLOYMENT).flatMap((extra) => {
    const { element } = dataOf(extra);
    return element && CARRIED_CHILDREN.has(element.name) && (name === undefined || element.name === name)
      ? [element]
      : [];
  });
}

/** Returns each copy of a part that a site carries. A merged site has one from each package. */
export function carriedParts(site: Site, name: PartName): XmlElement[] {
  return extrasOf(site, DEPLOYMENT, KINDS.part).flatMap((extra) =>
    extra.name === name ? (dataOf(extra).element ?? []) : [],
  );
}
