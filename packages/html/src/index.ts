import { ALL_FIELDS, defineAdapter, type Adapter } from '@listport/core/adapter-kit';

/** A folder of pages that opens from disk, with every document beside them. It is written and not read. */
export const html: Adapter = defineAdapter({
  id: 'html',
  title: 'HTML archive',
  extensions: [],
  writesFolder: true,
  writesLooseFiles: true,
  writesDays: true,
  writesComments: true,
  // The writer says for itself which views it cannot show.
  keeps: ['webs', 'webSettings', 'views', 'folders', 'stamps', 'files', 'attachments', 'versions', 'queries'],
  optionsSchema: {
    type: 'object',
    properties: {
      allFields: ALL_FIELDS,
      // An archive always has them. Whoever asks must not be refused.
      versions: { type: 'boolean', 'x-use': 'write', description: 'write earlier versions too' },
    },
  },
  write: async (site, output, context) => (await import('./write/index.js')).writeArchive(site, output, context),
});
