import type { OptionsSchema } from '@listport/core/adapter-kit';

export const FOLDER_OPTIONS = {
  type: 'object',
  properties: {
    versions: { type: 'boolean', 'x-use': 'write', description: 'write earlier versions too' },
    supportFiles: { type: 'boolean', 'x-use': 'write', description: 'write form pages and previews too' },
  },
} as const satisfies OptionsSchema;
