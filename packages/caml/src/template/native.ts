import { nativeOf, type Carried, type Extra, type List } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { CAML } from '../schema/lists.js';

/** A `.wsp`, a folder of features, a `.stp`, or one XML file. */
export type Shape = 'solution' | 'folder' | 'listTemplate' | 'document';

/** What the nodes of the model carry about their place in a template. */
export interface TemplateNative {
  /** On the site. */
  shape: Shape;
  /** On a site from a `.stp`: its files are a tree of `Folder` elements, as SharePoint writes them. */
  tree: boolean;
  /** The `Elements` part that declares the node. */
  part: string;
  /** On a list: the part that holds its schema. */
  schema: string;
  /** On a list from version 1 of the JSON form with no schema part: a fingerprint of its definition. */
  definition: string;
  /** On a list: its rows are in its schema. On an item with a file: it has a row as well. */
  rows: boolean;
  /** On a file: the module that lists it, if any, its path in the site, and the part with its bytes. */
  module: string;
  target: string;
  payload: string;
}

/** What an extra of this adapter stands for: a generated part, or an element of one that the model has no word for. */
export interface TemplateData extends Carried {
  part: string;
  /** The folder of the feature that the part belongs to. */
  feature?: string;
  element?: XmlElement;
  module?: string;
}

export const PART_KIND = 'template part';
export const MANIFEST = 'manifest.xml';

export const templateNative = (node: Carried): Partial<TemplateNative> | undefined =>
  nativeOf<TemplateNative>(node, CAML);

export const dataOf = (extra: Extra): TemplateData | undefined => extra.data as TemplateData | undefined;

export const backslashed = (path: string): string => path.replaceAll('/', '\\');

/** A file of a `.stp` as it was read: its path in the manifest, and the part with its bytes. */
export interface FileEntry {
  path: string;
  payload: string;
}

/** A file among a library's forms and previews, or in a gallery, is the site's machinery unless a row says otherwise. */
export function needsRow(list: List, folder: string = ''): boolean {
  return /^Forms(\/|$)|(^|\/)_[tw]$/i.test(folder) || list.url.startsWith('_catalogs/');
}
