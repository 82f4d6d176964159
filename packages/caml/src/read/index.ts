import { ListportError, memberOf, type Context, type Input, type Site } from '@listport/core/adapter-kit';
import { rootOfPart, Archive, tryOpenArchive } from '@listport/archive';
import { MANIFEST } from '../template/native.js';
import { readFeatures } from './features.js';
import { readListTemplatePackage } from './list-template.js';

export async function readTemplate(input: Input, context: Context): Promise<Site> {
  const packed = await tryOpenArchive(input, context);
  const archive =
    packed?.rootedAt(MANIFEST) ?? new Archive('folder', input.name, input.kind === 'file' ? [memberOf(input)] : []);
  const manifest = packed ? archive.find(MANIFEST) : archive.members[0];
  const root = await rootOfPart(manifest);
  if (manifest && (root === 'ListTemplate' || root === 'Web'))
    return readListTemplatePackage(archive, manifest, context);
  if (!packed && root !== 'Elements' && root !== 'List') {
    throw new ListportError('content-invalid', 'This is not a CAML file: its root is neither <Elements> nor <List>.', {
      remedy: 'Give a Schema.xml, an Elements.xml, a .wsp or a .stp.',
    });
  }
  return readFeatures(archive, !packed ? 'document' : root === 'Solution' ? 'solution' : 'folder', context);
}
