import { headOf, type Adapter, type Context, type Input } from '@listport/core/adapter-kit';
import { rootOfPart, tryOpenArchive } from '@listport/archive';
import { rootName } from '@listport/xml';
import { keptBy } from './template/shape.js';

const ROOTS: Record<string, string[]> = {
  manifest: ['Solution', 'ListTemplate', 'Web'],
  feature: ['Feature'],
  elements: ['Elements'],
  schema: ['List'],
};

async function detect(input: Input, context: Context): Promise<boolean> {
  const archive = await tryOpenArchive(input, context);
  if (!archive) return ['Elements', 'List', 'ListTemplate'].includes(rootName(await headOf(input)) ?? '');
  for (const member of archive.members) {
    const name = /^(?:[^/]+\/){0,2}(manifest|feature|elements|schema)\.xml$/i.exec(member.path)?.[1]?.toLowerCase();
    if (name && ROOTS[name]?.includes((await rootOfPart(member)) ?? '')) return true;
  }
  return false;
}

/** Site templates (`.wsp`), list templates (`.stp`), feature folders, and a lone `Schema.xml` or `Elements.xml`. */
export const caml: Adapter = {
  id: 'caml',
  title: 'SharePoint template or CAML schema',
  extensions: ['.wsp', '.stp', '.xml'],
  writesFolder: true,
  keeps: keptBy,
  carries: ['caml-schema'],
  detect,
  read: async (input, context) => (await import('./read/index.js')).readTemplate(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writeTemplate(site, output, context),
};
