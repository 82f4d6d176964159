import type { Aspect } from '../diagnostics/codes.js';
import type { Rules } from '../diagnostics/rules.js';
import type { Site } from '../model/site.js';
import type { Context, Options } from './context.js';
import type { Input } from './input.js';
import type { OptionsSchema } from './options.js';
import type { Output } from './output.js';

/** Changes a site between reading and writing. It returns a new site and leaves its argument alone. */
export type Transform = (site: Site, context: Context) => Site | Promise<Site>;

/** An option of an adapter. The command line makes a flag of it, and the web app a control. */
export interface OptionDefinition {
  /** `size` is a number of bytes, which the command line also takes as `24MB`. `list` can be repeated. */
  type: 'boolean' | 'string' | 'size' | 'list';
  /** When it applies. A `repair` applies whatever the output's format. */
  use: 'read' | 'write' | 'repair';
  description: string;
  choices?: readonly string[];
  /** The value is the text of a file that the user names. The option `<name>File` then has the file's name, for messages. */
  isFile?: boolean;
}

/** What a format can be without. The core reports each of these that a site has and a writer does not keep. */
export type Capability = Exclude<
  Aspect,
  'lists' | 'listTitles' | 'fields' | 'fieldNames' | 'items' | 'values' | 'paths' | 'extras'
>;

/** Something that a server must have before it takes a package. */
export interface Requirement {
  /** Such as "feature", "web part" or "language". */
  kind: string;
  id: string;
  name?: string;
}

/** What a package says of the program that wrote it, and asks of the one that will import it. */
export interface Origin {
  /** Such as "SharePoint 2013". */
  release?: string;
  schemaVersion?: string;
  requirements: Requirement[];
}

/** Reads or writes one format. */
export interface Adapter {
  readonly id: string;
  readonly title: string;
  /** The endings of output names that choose this format, with their dots. The first is the usual one. */
  readonly extensions: readonly string[];
  /** True if it writes a folder when the output has none of those endings. */
  readonly writesFolder?: boolean;
  /** True if it writes users' files that have no item, and the bytes that a reader of any format could not place. */
  readonly writesLooseFiles?: boolean;
  /** True if it writes date-only values as days, where SharePoint stores the moment of their midnight. */
  readonly writesDays?: boolean;
  /** True if it writes every comment of an append-only field, though it keeps no versions. */
  readonly writesComments?: boolean;
  /** Its options. `defineAdapter` derives `options` from it. */
  readonly optionsSchema?: OptionsSchema;
  /** The flag or the control of each option. */
  readonly options?: Readonly<Record<string, OptionDefinition>>;
  /** What the writer holds in full, or reports on by itself. */
  readonly keeps?:
    | readonly Capability[]
    | ((site: Site, output: Pick<Output, 'name'>, options: Options) => readonly Capability[]);
  /** The other formats whose native data and extras the writer holds, or `all`. */
  readonly carries?: readonly string[] | 'all';
  /** The rules that `validate` checks. */
  readonly rules?: Rules;
  /** Recognises an input by its content. `maybe` counts only if no other adapter is sure. */
  detect?(input: Input, context: Context): Promise<boolean | 'maybe'>;
  read?(input: Input, context: Context): Promise<Site>;
  write?(site: Site, output: Output, context: Context): Promise<void>;
  /** Reports each rule of the format that the input breaks, and returns the site if it could be read. */
  validate?(input: Input, context: Context): Promise<Site | undefined>;
  /** Returns what a site's package said of itself, if the site came from this format. */
  origin?(site: Site, context: Context): Promise<Origin | undefined>;
  /** Finds what joins several inputs, once they are one site. It is called if the adapter of each input has it. */
  joinInputs?(site: Site): Promise<Site>;
  /** Returns the transforms that this adapter's `repair` options ask for. */
  repairs?(options: Options): Promise<Transform[]>;
}

/** The `keeps` of a format that holds all that a SharePoint site has. */
export const EVERY_CAPABILITY: readonly Capability[] = [
  'webs',
  'webSettings',
  'siteColumns',
  'users',
  'permissions',
  'changes',
  'supportFiles',
  'listSettings',
  'views',
  'contentTypes',
  'folders',
  'fieldTypes',
  'fieldSettings',
  'stamps',
  'itemDetails',
  'files',
  'attachments',
  'versions',
];

/** What only a database has. */
export const DATABASE_CAPABILITIES: readonly Capability[] = ['queries', 'indexes'];
