import { ALL_FIELDS, type OptionsSchema } from '@listport/core/adapter-kit';

export const ACCDT_OPTIONS = {
  type: 'object',
  properties: {
    access: {
      type: 'string',
      'x-use': 'write',
      enum: ['desktop', 'web'],
      description: 'the kind of template; web adds the List Definitions',
    },
    allFields: ALL_FIELDS,
  },
} as const satisfies OptionsSchema;
