import {
  ALL_FIELDS_OPTION,
  extensionOf,
  headOf,
  listFolder,
  type Adapter,
  type Context,
  type Input,
  type OptionDefinition,
} from '@listport/core';
import { tryOpenArchive } from '@listport/archive';
import { findSeparator } from './csv/separator.js';
import { COLUMN_TYPES } from './sheet/column-types.js';

const COLUMN_OPTIONS: Record<string, OptionDefinition> = {
  allFields: ALL_FIELDS_OPTION,
  viewColumns: {
    type: 'boolean',
    use: 'write',
    description: "write only the ID and the view's columns; the default view's if none is named",
  },
};

const SHEET_OPTIONS: Record<string, OptionDefinition> = {
  ...COLUMN_OPTIONS,
  dateOrder: {
    type: 'string',
    use: 'read',
    choices: ['dmy', 'mdy', 'ymd'],
    description: 'how to read a date such as 01/02/2024',
  },
  decimal: {
    type: 'string',
    use: 'read',
    choices: ['point', 'comma'],
    description: 'how to read a number such as 1.234',
  },
  columnType: {
    type: 'list',
    use: 'read',
    description: `TITLE=TYPE gives a column a type: ${Object.keys(COLUMN_TYPES).join(', ')}. *=text is for all`,
  },
  headerRow: { type: 'string', use: 'read', description: 'the number of the row that is the header, or 0 for none' },
};

const isCsvName = (name: string): boolean => ['.csv', '.tsv'].includes(extensionOf(name).toLowerCase());

async function detectCsv(input: Input, context: Context): Promise<boolean | 'maybe'> {
  if (input.kind === 'folder') {
    const { files, folders } = await listFolder(input, context);
    return files.length > 0 && folders.length === 0 && files.every(({ path }) => isCsvName(path));
  }
  const head = await headOf(input);
  if (head.slice(0, 512).includes('\0') || input.size === 0) return false;
  if (isCsvName(input.name) || context.options.separator !== undefined) return 'maybe';
  // Prose has commas too, and then a space follows each.
  const { separator, share, lines } = findSeparator(head);
  return (
    lines > 1 &&
    share >= 0.9 &&
    !/^\s*[<{[]/.test(head) &&
    head
      .split(/\r|\n/)[0]!
      .split(separator)
      .slice(1)
      .some((cell) => !cell.startsWith(' ')) &&
    'maybe'
  );
}

/** One list as a CSV file, or several as a folder of them. */
export const csv: Adapter = {
  id: 'csv',
  title: 'CSV',
  extensions: ['.csv'],
  writesFolder: true,
  writesDays: true,
  writesComments: true,
  keeps: ['stamps'],
  options: {
    ...SHEET_OPTIONS,
    separator: { type: 'string', use: 'read', description: 'what separates the cells: a character, tab or none' },
    encoding: {
      type: 'string',
      use: 'read',
      description: 'the code page of a file that is not Unicode, such as windows-1251',
    },
  },
  detect: detectCsv,
  read: async (input, context) => (await import('./csv/read.js')).readCsv(input, context),
  write: async (site, output, context) => (await import('./csv/write.js')).writeCsv(site, output, context),
};

/** An Excel workbook, with a sheet for each list. */
export const xlsx: Adapter = {
  id: 'xlsx',
  title: 'Excel workbook',
  extensions: ['.xlsx'],
  writesDays: true,
  writesComments: true,
  keeps: ['stamps'],
  options: SHEET_OPTIONS,
  detect: async (input, context) =>
    (await tryOpenArchive(input, context))?.members.some(({ path }) => /^xl\/workbook\d*\.xml$/i.test(path)) ?? false,
  read: async (input, context) => (await import('./xlsx/read.js')).readXlsx(input, context),
  write: async (site, output, context) => (await import('./xlsx/write.js')).writeXlsx(site, output, context),
};

/** Makes the SQLite adapter for a browser, where `wasmUrl` must say where the WebAssembly file of sql.js is served. */
export function createSqliteAdapter({ wasmUrl }: { wasmUrl?: string } = {}): Adapter {
  return {
    id: 'sqlite',
    title: 'SQLite database',
    extensions: ['.sqlite'],
    writesDays: true,
    keeps: ['stamps', 'users', 'files', 'attachments', 'folders'],
    options: COLUMN_OPTIONS,
    write: async (site, output, context) =>
      (await import('./sqlite/write.js')).writeSqlite(site, output, context, wasmUrl),
  };
}

/** A SQLite database, with keys, link tables and files. It is written and not read. */
export const sqlite: Adapter = createSqliteAdapter();
