import { defineAdapter, type Adapter } from '@listport/core/adapter-kit';
import { isDatabase } from './format/layouts.js';
import { ACCDB_OPTIONS } from './format/options.js';

/** The databases of Access 97 to 2021. They are read and not written. */
export const accdb: Adapter = defineAdapter({
  id: 'accdb',
  title: 'Access database',
  extensions: ['.accdb', '.mdb'],
  optionsSchema: ACCDB_OPTIONS,
  detect: async (input) => input.kind === 'file' && isDatabase(await input.read(0, 32)),
  read: async (input, context) => (await import('./read/index.js')).readDatabase(input, context),
});
