import { Archive, rootOfPart, tryOpenArchive } from '@listport/archive';
import { ListportError, memberOf, type Context, type Input, type Member, type Site } from '@listport/core/adapter-kit';
import { MANIFEST, type Shape } from '../template/native.js';
import { readFeatures } from './features.js';
import { readListTemplatePackage } from './list-template.js';

/** A template as its members. */
export interface OpenTemplate {
  archive: Archive;
  shape: Shape;
  /** The manifest of a `.wsp` or a `.stp`, or the one file of a document. */
  start: Member | undefined;
}

export async function openTemplate(input: Input, context: Context): Promise<OpenTemplate> {
  const packed = await tryOpenArchive(input, context);
  const archive =
    packed?.rootedAt(MANIFEST) ?? new Archive('folder', input.name, input.kind === 'file' ? [memberOf(input)] : []);
  const start = packed ? archive.find(MANIFEST) : archive.members[0];
  const root = await rootOfPart(start);
  if (root === 'ListTemplate' || root === 'Web') return { archive, start, shape: 'listTemplate' };
  if (packed) return { archive, start, shape: root === 'Solution' ? 'solution' : 'folder' };
  if (root === 'Elements' || root === 'List') return { archive, start, shape: 'document' };
  throw new ListportError('content-invalid', 'This is not a CAML file: its root is neither <Elements> nor <List>.', {
    remedy: 'Give a Schema.xml, an Elements.xml, a .wsp or a .stp.',
  });
}

export async function readTemplate(input: Input, context: Context): Promise<Site> {
  const { archive, shape, start } = await openTemplate(input, context);
  if (start && shape === 'listTemplate') return readListTemplatePackage(archive, start, context);
  return readFeatures(archive, shape, context);
}
