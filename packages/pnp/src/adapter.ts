import { rootRelationshipTypes, tryOpenArchive } from '@listport/archive';
import {
  allLists,
  defineAdapter,
  headOf,
  nativeOf,
  type Adapter,
  type Capability,
  type Context,
  type Input,
  type Options,
  type Site,
} from '@listport/core/adapter-kit';
import { PNP_OPTIONS } from './format/options.js';
import { isTemplate, isTemplateHead, PNP, REL } from './format/package.js';
import { RULES } from './validate/rules.js';

// The writer says for itself which authors, times and folders it cannot keep.
const KEPT: Capability[] = [
  'listSettings',
  'views',
  'folders',
  'fieldTypes',
  'fieldSettings',
  'stamps',
  'files',
  'attachments',
];
// A site that was read from templates has no more of these than a template holds.
const KEPT_FROM_TEMPLATES: Capability[] = [
  ...KEPT,
  ...(['webSettings', 'siteColumns', 'users', 'permissions', 'supportFiles', 'contentTypes', 'itemDetails'] as const),
];

function keeps(site: Site, _output: unknown, { noContent }: Options): Capability[] {
  const kept = [site.web, ...allLists(site)].every((node) => nativeOf(node, PNP)) ? KEPT_FROM_TEMPLATES : KEPT;
  // Whoever leaves out the items has not lost their versions.
  return noContent ? [...kept, 'versions'] : kept;
}

async function detect(input: Input, context: Context): Promise<boolean> {
  const archive = await tryOpenArchive(input, context);
  if (!archive) return isTemplateHead(await headOf(input));
  if ((await rootRelationshipTypes(archive, context)).includes(REL.manifest)) return true;
  for (const member of archive.members) if (!member.path.includes('/') && (await isTemplate(member))) return true;
  return false;
}

/** PnP provisioning templates: a `.pnp` package, or an `.xml` with its files beside it. */
export const pnp: Adapter = defineAdapter({
  id: PNP,
  title: 'PnP provisioning template',
  extensions: ['.pnp'],
  writesDays: true,
  keeps,
  carries: ['caml-schema'],
  optionsSchema: PNP_OPTIONS,
  rules: RULES,
  detect,
  read: async (input, context) => (await import('./read/index.js')).readTemplates(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writeTemplate(site, output, context),
  validate: async (input, context) => (await import('./validate/index.js')).validateTemplates(input, context),
});
