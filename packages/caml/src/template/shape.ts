import {
  allLists,
  nativeOf,
  outputExtension,
  type Capability,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import type { Shape, TemplateNative } from './native.js';

const SHAPES = new Map<string, Shape>([
  ['.wsp', 'solution'],
  ['.stp', 'listTemplate'],
  ['.xml', 'document'],
]);

export function shapeOf(output: Pick<Output, 'name'>): Shape {
  return SHAPES.get(outputExtension(output)) ?? 'folder';
}

/** What a template keeps depends on its shape, and on whether it is written back into the shape that it had. */
export function keptBy(site: Site, output: Pick<Output, 'name'>): Capability[] {
  const shape = shapeOf(output);
  const source = nativeOf<TemplateNative>(site, 'caml')?.shape;
  const isSame = source === shape || (source === 'solution' && shape === 'folder');
  const hasFeatures = shape === 'solution' || shape === 'folder' || isSame || allLists(site).length === 0;
  const hasContent = shape !== 'document' || isSame;
  const when = (condition: boolean, ...kept: Capability[]): Capability[] => (condition ? kept : []);
  return [
    'views',
    'fieldTypes',
    'fieldSettings',
    'listSettings',
    ...when(hasFeatures, 'siteColumns'),
    ...when(hasFeatures || site.web.contentTypes.length === 0, 'contentTypes'),
    ...when(hasContent, 'folders', 'stamps', 'itemDetails', 'files', 'attachments', 'supportFiles'),
    ...when(isSame, 'webSettings', 'users'),
  ];
}
