import {
  EVERY_CAPABILITY,
  headOf,
  type Adapter,
  type Context,
  type Input,
  type Options,
  type Transform,
} from '@listport/core';
import { rootOfPart, tryOpenArchive } from '@listport/archive';
import { rootName } from '@listport/xml';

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

async function repairs({ schemaVersion, dropRequirement: requirements, siteUrl }: Options): Promise<Transform[]> {
  const transforms: Transform[] = [];
  if (typeof schemaVersion === 'string')
    transforms.push((await import('./repair/set-schema-version.js')).setSchemaVersion(schemaVersion));
  if (typeof siteUrl === 'string') transforms.push((await import('./repair/move-site.js')).moveSite(siteUrl));
  if (typeof requirements === 'object')
    transforms.push(...requirements.map((await import('./repair/drop-requirement.js')).dropRequirement));
  return transforms;
}

/** SharePoint's deployment packages: a `.cmp`, a series of them, or an export folder. */
export const deployment: Adapter = {
  id: 'deployment',
  title: 'SharePoint deployment package',
  extensions: ['.cmp'],
  writesFolder: true,
  keeps: EVERY_CAPABILITY,
  carries: ['caml-schema', 'deployment-repairs'],
  options: {
    sharepoint: {
      type: 'string',
      use: 'write',
      choices: ['2007', '2010', '2013'],
      description: 'the release of SharePoint to write for',
    },
    maxSize: { type: 'size', use: 'write', description: 'split a .cmp into a series of cabinets of at most this size' },
    schemaVersion: { type: 'string', use: 'repair', description: 'set the schema version that the package states' },
    dropRequirement: { type: 'list', use: 'repair', description: 'drop a requirement, by its ID or name' },
    siteUrl: { type: 'string', use: 'repair', description: 'move the site to this address' },
  },
  detect,
  repairs,
  read: async (input, context) => (await import('./read/index.js')).readPackage(input, context),
  write: async (site, output, context) => (await import('./write/index.js')).writePackage(site, output, context),
  validate: async (input, context) => (await import('./validate/index.js')).validatePackage(input, context),
};
