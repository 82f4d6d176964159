import type { OptionsSchema } from '@listport/core/adapter-kit';

export const ACCDB = 'accdb';

export const ACCDB_OPTIONS = {
  type: 'object',
  properties: {
    password: { type: 'string', 'x-use': 'read', description: 'the password of an encrypted database' },
    encoding: {
      type: 'string',
      'x-use': 'read',
      description: 'the code page of a file that is not Unicode, such as windows-1251',
    },
  },
} as const satisfies OptionsSchema;
