import { readFileSync } from 'node:fs';
import { attempt } from '@listport/core/node';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  decodeBytes,
  DEFAULT_LIMITS,
  limitFlag,
  parseDate,
  type Adapter,
  type Limits,
  type OptionDefinition,
  type Options,
} from '@listport/core/adapter-kit';

/** The flags of all commands, beside those that adapters define. */
export interface Flags {
  plugin?: string[];
  output?: string;
  to?: string;
  from?: string;
  list?: string | string[];
  strict?: boolean;
  strictContent?: boolean;
  report?: string;
  force?: boolean;
  verbose?: boolean;
  latestVersions?: boolean;
  clampDates?: boolean;
  mapUsers?: string;
  json?: boolean;
  all?: boolean;
  users?: boolean;
  caml?: string;
  view?: string;
  viewColumns?: boolean;
  folder?: string;
  page?: number;
  format?: 'table' | 'csv' | 'json';
  now?: string;
  user?: number;
  timezone?: string;
  salvage?: boolean;
  password?: string;
  sql?: string;
  saved?: string;
  param?: string[];
}

const LIMIT_DESCRIPTIONS: Record<keyof Limits, string> = {
  expandedSize: 'the bytes that an archive may expand to',
  ratio: 'how many times its size an archive may expand to',
  entries: 'the members of an archive or a folder',
  nesting: 'the depth of XML, JSON and folders',
  valueLength: 'the characters of one value',
  elements: 'the XML elements held at once',
};
const LIMITS = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It takes a whole number from 1.');
  return Number(text);
}

function size(text: string): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?)\s*([kmgt]?)(?:i?b)?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** ' kmgt'.indexOf(unit.toLowerCase() || ' '));
  if (!(bytes >= 1)) throw new InvalidArgumentError('It takes a number, with KB, MB or GB if you wish.');
  return bytes;
}

function moment(text: string): string {
  if (!parseDate(text, 'local')) throw new InvalidArgumentError('It takes a date such as 2020-04-28T23:00:00Z.');
  return text;
}

const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Adds a flag for each option of the adapters with one of some uses. */
export function addAdapterOptions(
  command: Command,
  adapters: readonly Adapter[],
  uses: readonly OptionDefinition['use'][],
): void {
  const all = adapters.flatMap((adapter) =>
    Object.entries(adapter.options ?? {}).map(([name, definition]) => ({ name, definition, adapter })),
  );
  for (const { name, definition } of all.filter((entry) => uses.includes(entry.definition.use))) {
    if (command.options.some((option) => option.long === flagOf(name))) continue;
    const { type, description, choices, isFile } = definition;
    const owners = all
      .filter((entry) => entry.name === name)
      .map(({ adapter }) => adapter.id)
      .join(', ');
    const option = new Option(
      flagOf(name) +
        (isFile ? ' <file>' : { boolean: '', size: ' <size>', string: ' <value>', list: ' <value>' }[type]),
      `${owners}: ${description}`,
    ).helpGroup('Options of formats:');
    // A name that starts with "no" is an option of its own, and not the opposite of another.
    option.negate = false;
    if (choices) option.choices(choices);
    if (type === 'size') option.argParser(size);
    command.addOption(type === 'list' ? option.argParser(collect) : option);
  }
}

export function addQueryOptions(command: Command): Command {
  return command
    .addOption(new Option('--caml <xml|@file>', 'the query').conflicts('view'))
    .option('--view <name>', 'a saved view, in place of a query')
    .option('--folder <path>', 'the folder of the list to search')
    .option('--now <iso>', 'the moment of <Today/> and <Now/>', moment)
    .option('--user <id>', 'the user of <UserID/>', wholeNumber);
}

export function addReadingOptions(command: Command, adapters: readonly Adapter[]): void {
  command
    .option('--from <id>', 'the format to read, in place of recognising it')
    .option('--timezone <zone>', "the zone of days and times; without it, days are in the site's own and times in UTC");
  if (command.name() !== 'validate') command.option('--salvage', 'read what is left of a damaged package');
  addAdapterOptions(command, adapters, ['read']);
  for (const limit of LIMITS)
    command.addOption(
      new Option(`${limitFlag(limit)} <number>`, `${LIMIT_DESCRIPTIONS[limit]} (${DEFAULT_LIMITS[limit]})`)
        .argParser(size)
        .helpGroup('Limits:'),
    );
}

export function limitsOf(flags: Flags): Partial<Limits> {
  const given = LIMITS.map(
    (limit) =>
      [limit, Reflect.get(flags, `max${limit[0]?.toUpperCase()}${limit.slice(1)}`) as number | undefined] as const,
  );
  return Object.fromEntries(given.filter(([, value]) => value !== undefined));
}

/** Returns the files that adapters' flags name, by the names of their options. */
export function optionFiles(flags: Flags, adapters: readonly Adapter[]): [name: string, path: string][] {
  return adapters
    .flatMap(({ options = {} }) => Object.entries(options))
    .filter(([name, { isFile }]) => isFile && Reflect.get(flags, name) !== undefined)
    .map(([name]) => [name, Reflect.get(flags, name) as string]);
}

export function optionsOf(flags: Flags, adapters: readonly Adapter[]): Options {
  const given = adapters.flatMap(({ options = {} }) =>
    Object.keys(options).map((name) => [name, Reflect.get(flags, name) as Options[string]]),
  );
  const texts = optionFiles(flags, adapters).flatMap(([name, path]) => [
    [name, decodeBytes(attempt('input-unreadable', path, () => readFileSync(path)))],
    [`${name}File`, path],
  ]);
  return Object.fromEntries([...given, ...texts]) as Options;
}

/** Returns the flags that were given and that belong to other formats than the one being written. */
export function foreignFlags(flags: Flags, adapters: readonly Adapter[], to: Adapter): string[] {
  const writing = adapters
    .flatMap(({ options = {} }) => Object.entries(options))
    .filter(([name, { use }]) => use === 'write' && Reflect.get(flags, name) !== undefined);
  return [...new Set(writing.map(([name]) => name))].filter((name) => !to.options?.[name]).map(flagOf);
}
