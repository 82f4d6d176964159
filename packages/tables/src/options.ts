import { ALL_FIELDS, type OptionsSchema } from '@listport/core/adapter-kit';
import { COLUMN_TYPES } from './sheet/column-types.js';

export const COLUMN_OPTIONS = {
  type: 'object',
  properties: {
    allFields: ALL_FIELDS,
    versions: { type: 'boolean', 'x-use': 'write', description: 'write earlier versions too' },
    viewColumns: {
      type: 'boolean',
      'x-use': 'write',
      description: "write only the ID and the view's columns; the default view's if none is named",
    },
  },
} as const satisfies OptionsSchema;

export const SHEET_OPTIONS = {
  type: 'object',
  properties: {
    ...COLUMN_OPTIONS.properties,
    dateOrder: {
      type: 'string',
      'x-use': 'read',
      enum: ['dmy', 'mdy', 'ymd'],
      description: 'how to read a date such as 01/02/2024',
    },
    decimal: {
      type: 'string',
      'x-use': 'read',
      enum: ['point', 'comma'],
      description: 'how to read a number such as 1.234',
    },
    columnType: {
      type: 'array',
      items: { type: 'string' },
      'x-use': 'read',
      description: `TITLE=TYPE gives a column a type: ${Object.keys(COLUMN_TYPES).join(', ')}. *=text is for all`,
    },
    headerRow: {
      type: 'string',
      'x-use': 'read',
      description: 'the number of the row that is the header, or 0 for none',
    },
  },
} as const satisfies OptionsSchema;

export const CSV_OPTIONS = {
  type: 'object',
  properties: {
    ...SHEET_OPTIONS.properties,
    separator: { type: 'string', 'x-use': 'read', description: 'what separates the cells: a character, tab or none' },
    listSchema: {
      type: 'boolean',
      'x-use': 'write',
      description: 'start with the types of the columns, for SharePoint Online to make a list from',
    },
    encoding: {
      type: 'string',
      'x-use': 'read',
      description: 'the code page of a file that is not Unicode, such as windows-1251',
    },
  },
} as const satisfies OptionsSchema;
