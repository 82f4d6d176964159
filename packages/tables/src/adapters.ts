import {
  DATABASE_CAPABILITIES,
  defineAdapter,
  extensionOf,
  headOf,
  listFolder,
  type Adapter,
  type Capability,
  type Context,
  type Input,
  type Options,
  type Site,
} from '@listport/core/adapter-kit';
import { tryOpenArchive } from '@listport/archive';
import { LIST_SCHEMA } from './csv/schema-line.js';
import { findSeparator } from './csv/separator.js';
import { COLUMN_OPTIONS, CSV_OPTIONS, SHEET_OPTIONS } from './options.js';

const isCsvName = (name: string): boolean => ['.csv', '.tsv'].includes(extensionOf(name).toLowerCase());

const withVersions = (kept: Capability[], { versions }: Options): Capability[] =>
  versions ? [...kept, 'versions'] : kept;

async function joinInputs(site: Site): Promise<Site> {
  const { restoreLookups } = await import('./sheet/lookups.js');
  return { ...site, web: { ...site.web, lists: await restoreLookups(site.web.lists) } };
}

async function detectCsv(input: Input, context: Context): Promise<boolean | 'maybe'> {
  if (input.kind === 'folder') {
    const { files, folders } = await listFolder(input, context);
    return files.length > 0 && folders.length === 0 && files.every(({ path }) => isCsvName(path));
  }
  const head = await headOf(input);
  if (head.slice(0, 512).includes('\0') || input.size === 0) return false;
  if (head.startsWith(LIST_SCHEMA)) return true;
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
export const csv: Adapter = defineAdapter({
  id: 'csv',
  title: 'CSV',
  extensions: ['.csv'],
  writesFolder: true,
  writesDays: true,
  writesComments: true,
  keeps: (_site, _output, options) =>
    withVersions(options.listSchema ? ['fieldTypes', 'fieldSettings'] : ['stamps'], options),
  optionsSchema: CSV_OPTIONS,
  detect: detectCsv,
  read: async (input, context) => (await import('./csv/read.js')).readCsv(input, context),
  joinInputs,
  write: async (site, output, context) => (await import('./csv/write.js')).writeCsv(site, output, context),
});

/** An Excel workbook, with a sheet for each list. */
export const xlsx: Adapter = defineAdapter({
  id: 'xlsx',
  title: 'Excel workbook',
  extensions: ['.xlsx'],
  writesDays: true,
  writesComments: true,
  keeps: (_site, _output, options) => withVersions(['stamps'], options),
  optionsSchema: SHEET_OPTIONS,
  detect: async (input, context) =>
    (await tryOpenArchive(input, context))?.members.some(({ path }) => /^xl\/workbook\d*\.xml$/i.test(path)) ?? false,
  read: async (input, context) => (await import('./xlsx/read.js')).readXlsx(input, context),
  joinInputs,
  write: async (site, output, context) => (await import('./xlsx/write.js')).writeXlsx(site, output, context),
});

/** Makes the SQLite adapter for a browser, where `wasmUrl` must say where the WebAssembly file of sql.js is served. */
export function createSqliteAdapter({ wasmUrl }: { wasmUrl?: string } = {}): Adapter {
  return defineAdapter({
    id: 'sqlite',
    title: 'SQLite database',
    extensions: ['.sqlite'],
    writesDays: true,
    keeps: (_site, _output, options) =>
      withVersions(['stamps', 'users', 'files', 'attachments', 'folders', ...DATABASE_CAPABILITIES], options),
    optionsSchema: COLUMN_OPTIONS,
    write: async (site, output, context) =>
      (await import('./sqlite/write.js')).writeSqlite(site, output, context, wasmUrl),
  });
}

/** A SQLite database, with keys, link tables and files. It is written and not read. */
export const sqlite: Adapter = createSqliteAdapter();

/** One calendar as an iCalendar file, or several as a folder of them. It is written and not read. */
export const ics: Adapter = defineAdapter({
  id: 'ics',
  title: 'iCalendar',
  extensions: ['.ics'],
  writesFolder: true,
  writesDays: true,
  writesComments: true,
  keeps: [],
  write: async (site, output, context) => (await import('./ics/write.js')).writeIcs(site, output, context),
});
