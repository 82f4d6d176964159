import {
  defineAdapter,
  ListportError,
  nativeOf,
  type Adapter,
  type Capability,
  type Context,
  type Input,
} from '@listport/core/adapter-kit';
import { rootRelationshipTypes, tryOpenArchive } from '@listport/archive';
import { DOCSET, REL } from './format/package.js';
import { RULES } from './validate/rules.js';

const KEPT: Capability[] = ['folders', 'fieldTypes', 'stamps', 'itemDetails', 'files'];
// A site that was read from document sets has no more of these than a package holds.
const KEPT_FROM_SETS: Capability[] = [...KEPT, 'contentTypes', 'listSettings', 'fieldSettings', 'users'];

async function detect(input: Input, context: Context): Promise<boolean> {
  const archive = await tryOpenArchive(input, context);
  if ((await rootRelationshipTypes(archive, context)).includes(REL.main)) return true;
  if (archive?.kind !== 'folder') return false;
  const { holdsPackages, openPackage } = await import('./read/index.js');
  try {
    return (
      holdsPackages(archive) &&
      (await rootRelationshipTypes(await openPackage(archive.members[0]!, context), context)).includes(REL.main)
    );
  } catch (error) {
    // A folder of other zips, even damaged ones, is a folder of documents.
    if (error instanceof ListportError) return false;
    throw error;
  }
}

/** SharePoint's document set packages: one `.zip`, or a folder with one for each set. */
export const docset: Adapter = defineAdapter({
  id: DOCSET,
  title: 'SharePoint document set',
  extensions: ['.zip'],
  writesFolder: true,
  keeps: (site) =>
    site.web.lists.every((list) => nativeOf(list, DOCSET)) && nativeOf(site, DOCSET) ? KEPT_FROM_SETS : KEPT,
  carries: ['caml-schema'],
  rules: RULES,
  detect,
  read: async (input, context) => (await import('./read/index.js')).readSets(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writeSets(site, output, context),
  validate: async (input, context) => (await import('./validate/index.js')).validateSets(input, context),
});
