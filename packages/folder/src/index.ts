import { EVERY_CAPABILITY, listFolder, type Adapter } from '@listport/core';
import { METADATA_FILE } from './metadata.js';

/** Documents and attachments as plain files, with their metadata beside them. Any folder reads as a library. */
export const folder: Adapter = {
  id: 'folder',
  title: 'Folder of documents',
  extensions: [],
  writesFolder: true,
  writesLooseFiles: true,
  keeps: (_site, _output, options) =>
    EVERY_CAPABILITY.filter((kept) => (kept !== 'versions' && kept !== 'supportFiles') || options[kept] === true),
  options: {
    versions: { type: 'boolean', use: 'write', description: 'write earlier versions beside each document' },
    supportFiles: { type: 'boolean', use: 'write', description: 'write form pages and previews too' },
  },
  detect: async (input, context) =>
    input.kind === 'folder' &&
    ((await listFolder(input, context)).files.some(({ path }) => path === METADATA_FILE) || 'maybe'),
  read: async (input, context) => (await import('./read.js')).readFolder(input, context),
  write: async (site, output, context) => (await import('./write.js')).writeFolder(site, output, context),
};
