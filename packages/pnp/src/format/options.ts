import type { OptionsSchema } from '@listport/core/adapter-kit';

export const PNP_OPTIONS = {
  type: 'object',
  properties: {
    noContent: {
      type: 'boolean',
      'x-use': 'write',
      description: 'write lists, columns and views without their rows, folders and files',
    },
  },
} as const satisfies OptionsSchema;
