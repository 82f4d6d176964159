import { tryOpenArchive } from '@listport/archive';
import { defineAdapter, type Adapter, type Context, type Input } from '@listport/core/adapter-kit';
import { batchesIn, MIGRATION } from './format/batches.js';
import { MIGRATION_OPTIONS } from './format/options.js';

async function detect(input: Input, context: Context): Promise<boolean> {
  const archive = await tryOpenArchive(input, context);
  return archive !== undefined && batchesIn(archive).batches.length > 0;
}

/** Packages for SharePoint Online's Migration API: a folder of batches, each with `manifest/` and `content/`. */
export const migration: Adapter = defineAdapter({
  id: MIGRATION,
  title: 'SharePoint Online migration packages',
  extensions: [],
  writesFolder: true,
  keeps: ['folders', 'stamps', 'files', 'attachments', 'versions'],
  optionsSchema: MIGRATION_OPTIONS,
  // The target's columns are made by a PnP template, and both must see the same of each field to give it one name.
  carries: [],
  detect,
  read: async (input, context) => (await import('./read/batches.js')).readBatches(input, context),
  write: async (site, output, context) =>
    (await import('./write/migration/index.js')).writeBatches(site, output, context),
  validate: async (input, context) => (await import('./validate/index.js')).validateBatches(input, context),
});
