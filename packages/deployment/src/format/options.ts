import { SHAREPOINT_OPTION } from '@listport/caml/embedding';
import type { OptionsSchema } from '@listport/core/adapter-kit';

export const DEPLOYMENT_OPTIONS = {
  type: 'object',
  properties: {
    sharepoint: SHAREPOINT_OPTION,
    maxSize: {
      type: 'integer',
      minimum: 1,
      'x-use': 'write',
      description: 'split a .cmp into a series of cabinets of at most this size',
    },
    schemaVersion: {
      type: 'string',
      'x-use': 'repair',
      description: 'set the version that a .cmp, a .wsp or a .stp states',
    },
    dropRequirement: {
      type: 'array',
      items: { type: 'string' },
      'x-use': 'repair',
      description: 'drop a requirement of a .cmp, a .wsp or a .stp, by its ID or name',
    },
    siteUrl: { type: 'string', 'x-use': 'repair', description: 'move the site to this address' },
  },
} as const satisfies OptionsSchema;

export const MIGRATION_OPTIONS = {
  type: 'object',
  properties: {
    target: {
      type: 'string',
      contentMediaType: 'application/json',
      'x-use': 'write',
      description: 'the JSON file with the IDs of the target site and its lists',
    },
  },
} as const satisfies OptionsSchema;
