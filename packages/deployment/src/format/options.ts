import type { OptionsSchema } from '@listport/core/adapter-kit';

export const DEPLOYMENT_OPTIONS = {
  type: 'object',
  properties: {
    sharepoint: {
      type: 'string',
      'x-use': 'write',
      enum: ['2007', '2010', '2013'],
      description: 'the release of SharePoint to write for',
    },
    maxSize: {
      type: 'integer',
      minimum: 1,
      'x-use': 'write',
      description: 'split a .cmp into a series of cabinets of at most this size',
    },
    schemaVersion: { type: 'string', 'x-use': 'repair', description: 'set the schema version that the package states' },
    dropRequirement: {
      type: 'array',
      items: { type: 'string' },
      'x-use': 'repair',
      description: 'drop a requirement, by its ID or name',
    },
    siteUrl: { type: 'string', 'x-use': 'repair', description: 'move the site to this address' },
  },
} as const satisfies OptionsSchema;
