import { rootOfPart, tryOpenArchive } from '@listport/archive';
import { defineAdapter, headOf, nativeOf, type Adapter, type Context, type Input } from '@listport/core/adapter-kit';
import { rootName } from '@listport/xml';
import { CAML_OPTIONS, REPAIRS } from './releases/options.js';
import { keptBy } from './template/shape.js';
import { RULES } from './validate/rules.js';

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
export const caml: Adapter = defineAdapter({
  id: 'caml',
  title: 'SharePoint template or CAML schema',
  extensions: ['.wsp', '.stp', '.xml'],
  writesFolder: true,
  keeps: keptBy,
  carries: ['caml-schema', REPAIRS],
  optionsSchema: CAML_OPTIONS,
  rules: RULES,
  detect,
  read: async (input, context) => (await import('./read/index.js')).readTemplate(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writeTemplate(site, output, context),
  validate: async (input, context) => (await import('./validate/index.js')).validateTemplate(input, context),
  origin: async (site, context) =>
    nativeOf(site, 'caml') && (await import('./template/origin.js')).templateOrigin(site, context),
});
