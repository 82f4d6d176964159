import {
  DATABASE_CAPABILITIES,
  defineAdapter,
  EVERY_CAPABILITY,
  listFolder,
  type Adapter,
} from '@listport/core/adapter-kit';
import { METADATA_FILE } from './metadata.js';
import { FOLDER_OPTIONS } from './options.js';

/** Documents and attachments as plain files, with their metadata beside them. Any folder reads as a library. */
export const folder: Adapter = defineAdapter({
  id: 'folder',
  title: 'Folder of documents',
  extensions: [],
  writesFolder: true,
  writesLooseFiles: true,
  keeps: (_site, _output, options) =>
    [...EVERY_CAPABILITY, ...DATABASE_CAPABILITIES].filter(
      (kept) => (kept !== 'versions' && kept !== 'supportFiles') || options[kept] === true,
    ),
  optionsSchema: FOLDER_OPTIONS,
  detect: async (input, context) =>
    input.kind === 'folder' &&
    ((await listFolder(input, context)).files.some(({ path }) => path === METADATA_FILE) || 'maybe'),
  read: async (input, context) => (await import('./read.js')).readFolder(input, context),
  write: async (site, output, context) => (await import('./write.js')).writeFolder(site, output, context),
});
