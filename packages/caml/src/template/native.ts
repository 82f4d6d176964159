import { nativeOf, type Carried, type Extra } from '@listport/core';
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
  /** On a list with no schema part: what its definition was, so that a change to it shows. */
  definition: string;
  /** On a list: its rows are in its schema. On an item with a file: it has a row as well. */
  rows: boolean;
  /** On a file: the module that lists it, its path in the site, and the part with its bytes. */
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
