import {
  DATABASE_CAPABILITIES,
  defineAdapter,
  headOf,
  nativeOf,
  type Adapter,
  type Capability,
  type Context,
  type Input,
} from '@listport/core/adapter-kit';
import { rootRelationshipTypes, tryOpenArchive } from '@listport/archive';
import { rootName } from '@listport/xml';
import { REL } from './format/relationships.js';
import { ACCDT_OPTIONS } from './format/options.js';
import { RULES } from './validate/rules.js';

const KEPT: Capability[] = [
  'listSettings',
  'folders',
  'fieldTypes',
  'fieldSettings',
  'stamps',
  'files',
  'attachments',
  'users',
  ...DATABASE_CAPABILITIES,
];

async function detect(input: Input, context: Context): Promise<boolean> {
  const archive = await tryOpenArchive(input, context);
  if (archive) return (await rootRelationshipTypes(archive, context)).includes(REL.start);
  const head = await headOf(input);
  return (
    rootName(head) === 'dataroot' || (['root', 'schema'].includes(rootName(head) ?? '') && head.includes('dataroot'))
  );
}

/** Access templates, zipped or unpacked, and tables that Access exported as XML. */
export const accdt: Adapter = defineAdapter({
  id: 'accdt',
  title: 'Access template',
  extensions: ['.accdt'],
  writesDays: true,
  keeps: (site) => (nativeOf(site, 'accdt') ? [...KEPT, 'webSettings'] : KEPT),
  optionsSchema: ACCDT_OPTIONS,
  rules: RULES,
  detect,
  read: async (input, context) => (await import('./read/index.js')).readTemplate(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writeTemplate(site, output, context),
  validate: async (input, context) => (await import('./validate/index.js')).validateTemplate(input, context),
});
