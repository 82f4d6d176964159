import { rootOfPart, tryOpenArchive } from '@listport/archive';
import { REPAIRS } from '@listport/caml/embedding';
import {
  defineAdapter,
  EVERY_CAPABILITY,
  headOf,
  optionsIn,
  type Adapter,
  type Context,
  type Input,
  type Options,
  type Transform,
} from '@listport/core/adapter-kit';
import { rootName } from '@listport/xml';
import { DEPLOYMENT_OPTIONS } from './format/options.js';
import { DEPLOYMENT_RULES } from './validate/rules.js';

async function detect(input: Input, context: Context): Promise<boolean> {
  const archive = (await tryOpenArchive(input, context))?.rootedAt('Manifest.xml');
  if (!archive) return rootName(await headOf(input)) === 'SPObjects';
  if (['SystemData.xml', 'ExportSettings.xml', 'RootObjectMap.xml'].some((name) => archive.find(name))) return true;
  // One cabinet of a series can hold nothing but payloads.
  if (
    archive.kind === 'cabinet' &&
    archive.members.some(({ path }) => /^([\da-f]{8}\.dat|Manifest\d+\.xml)$/i.test(path))
  )
    return true;
  return (await rootOfPart(archive.find('Manifest.xml'))) === 'SPObjects';
}

async function repairs(options: Options): Promise<Transform[]> {
  const { schemaVersion, dropRequirement: requirements, siteUrl } = optionsIn(DEPLOYMENT_OPTIONS, { options });
  const transforms: Transform[] = [];
  if (typeof schemaVersion === 'string')
    transforms.push((await import('./repair/set-schema-version.js')).setSchemaVersion(schemaVersion));
  if (typeof siteUrl === 'string') transforms.push((await import('./repair/move-site.js')).moveSite(siteUrl));
  if (typeof requirements === 'object')
    transforms.push(...requirements.map((await import('./repair/drop-requirement.js')).dropRequirement));
  return transforms;
}

/** SharePoint's deployment packages: a `.cmp`, a series of them, or an export folder. */
export const deployment: Adapter = defineAdapter({
  id: 'deployment',
  title: 'SharePoint deployment package',
  extensions: ['.cmp'],
  writesFolder: true,
  keeps: EVERY_CAPABILITY,
  carries: ['caml-schema', REPAIRS],
  optionsSchema: DEPLOYMENT_OPTIONS,
  rules: DEPLOYMENT_RULES,
  detect,
  repairs,
  read: async (input, context) => (await import('./read/index.js')).readPackage(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writePackage(site, output, context),
  origin: async (site) => (await import('./format/origin.js')).packageOrigin(site),
  validate: async (input, context) => (await import('./validate/index.js')).validatePackage(input, context),
});
