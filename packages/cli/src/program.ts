import { Command, CommanderError, Option } from 'commander';
import { ListportError, type Adapter } from '@listport/core';
import { loadAdapters } from './adapters.js';
import { addAdapterOptions, addQueryOptions, addReadingOptions, collect, wholeNumber, type Flags } from './options.js';
import { printError } from './print/errors.js';
import { clearProgress } from './print/progress.js';
import { printable } from './print/terminal.js';

declare const LISTPORT_VERSION: string;

/** A command. It returns its exit code. */
export type Action = (inputs: string[], flags: Flags, adapters: readonly Adapter[]) => Promise<number>;

function createProgram(adapters: readonly Adapter[], exit: (code: number) => void): Command {
  const program = new Command('listport')
    .description('Read, check, query and convert SharePoint and Access packages.')
    .version(LISTPORT_VERSION)
    .option('--plugin <package>', 'load adapters from a package or a file', collect)
    .showHelpAfterError('Run "listport help" for the usage.')
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
    .exitOverride();
  const command = (usage: string, description: string, load: () => Promise<Action>): Command =>
    program
      .command(usage)
      .description(description)
      .action(async function (this: Command) {
        exit(await (await load())(this.args, this.optsWithGlobals<Flags>(), adapters));
      });

  const convert = command(
    'convert <input...>',
    'convert packages to another format',
    async () => (await import('./commands/convert.js')).convertCommand,
  )
    .requiredOption('-o, --output <path>', 'the file or folder to write')
    .option('--to <id>', "the format to write, if the output's name does not say")
    .option('--list <title>', 'keep only this list (repeatable)', collect)
    .option('--strict', 'fail, and write nothing, if anything would be lost')
    .option('--strict-content', 'fail, and write nothing, if content would be lost or is in doubt')
    .option('--report <file>', 'write every diagnostic as JSON')
    .option('--force', 'replace the files that this run writes, where they exist')
    .option('--verbose', 'print every diagnostic, and not a summary')
    .option('--latest-versions', 'leave out earlier versions')
    .option('--clamp-dates', 'move dates into the years 1900 to 8900')
    .option('--map-users <csv>', 'give users other logins: old,new[,name,email]');
  addAdapterOptions(addQueryOptions(convert), adapters, ['write', 'repair']);
  const json = new Option('--json', 'print JSON');
  const inspect = command(
    'inspect <input...>',
    'list what packages hold',
    async () => (await import('./commands/inspect.js')).inspectCommand,
  )
    .option('--all', 'show hidden lists and galleries in full too')
    .addOption(new Option('--users', 'print the people as a CSV to fill in for --map-users').conflicts('json'))
    .addOption(json);
  const validate = command(
    'validate <input>',
    "check a package against its format's rules",
    async () => (await import('./commands/validate.js')).validateCommand,
  ).addOption(json);
  const ofLists = ['list', 'caml', 'view', 'folder', 'page', 'user'];
  const query = addQueryOptions(
    command(
      'query <input...>',
      'run CAML, SQL, a saved view or a saved query',
      async () => (await import('./commands/query.js')).queryCommand,
    ),
  )
    .option('--list <title>', 'the list to query with CAML or a view')
    .addOption(
      new Option('--sql <sql|@file>', "a statement of SQLite's SQL that only reads").conflicts([...ofLists, 'saved']),
    )
    .addOption(new Option('--saved <name>', 'a saved query of an Access database or template').conflicts(ofLists))
    .option('--param <name=value>', 'the value of a parameter of that query (repeatable)', collect)
    .option('--page <number>', 'the page to show, for a query with a row limit', wholeNumber)
    .addOption(
      new Option('--format <format>', 'how to print the items').choices(['table', 'csv', 'json']).default('table'),
    );
  const diff = command(
    'diff <a> <b>',
    'compare two packages of any formats',
    async () => (await import('./commands/diff.js')).diffCommand,
  )
    .option('--all', 'compare settings, views, people and built-in fields too')
    .addOption(json);
  for (const reader of [convert, inspect, validate, query, diff]) addReadingOptions(reader, adapters);
  command('app', 'write the web app as one file', async () => (await import('./commands/app.js')).appCommand)
    .option('-o, --output <path>', 'the file to write', 'listport.html')
    .option('--force', 'replace the file if it exists');
  command('formats', 'list the formats', async () => (await import('./commands/formats.js')).formatsCommand).addOption(
    json,
  );
  return program;
}

/** Runs the command line, and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  let code = 0;
  try {
    await createProgram(await loadAdapters(args), (own) => (code = own)).parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    clearProgress();
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printError(error);
    return error instanceof ListportError && error.code === 'usage' ? 2 : 1;
  }
}
