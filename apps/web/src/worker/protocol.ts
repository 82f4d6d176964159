import type {
  Diagnostic,
  Field,
  Grant,
  Group,
  OptionDefinition,
  Progress,
  Report,
  SiteDescription,
  User,
} from '@listport/core/adapter-kit';
import type { FileKind, Target } from '@listport/html/display';

/** A file that the user chose, with its path in the folder that they chose, if any. */
export interface Picked {
  path: string;
  file: File;
}

export type Source = { files: Picked[]; salvage?: boolean; password?: string } | { sample: string };

export type OptionValues = Record<string, string | number | boolean | string[] | undefined>;

/** What the user has said about how to read the package. */
export interface Reading {
  timeZone?: string;
  options: OptionValues;
}

export interface FormatInfo {
  id: string;
  title: string;
  /** The endings that its output can have. An empty one stands for a folder. */
  endings: string[];
  options: Record<string, OptionDefinition>;
}

export interface ListInfo {
  id: string;
  title: string;
  /** How it is best read. */
  form: 'table' | 'library' | 'discussion' | 'calendar';
  description?: string;
  zoneNote?: string;
  hasFiles: boolean;
  /** Users do not see it among their own lists. */
  system?: boolean;
  count: number;
  folders: string[];
  views: string[];
  defaultView?: string;
  fields: { name: string; title: string; type: Field['type']; own: boolean; details: string; target?: string }[];
  contentTypes: { id: string; name: string; fields: string[] }[];
}

export interface WebInfo {
  title: string;
  lists: ListInfo[];
  webs: WebInfo[];
}

/** Everything about an open package that is small enough to send whole. */
export interface Opened {
  /** Counts the readings. Nothing that was shown of an earlier one may stay. */
  serial: number;
  name: string;
  size: number;
  formats: string[];
  description: SiteDescription;
  web: WebInfo;
  /** The number of users' files that have no item. */
  looseFiles: number;
  users: User[];
  groups: Group[];
  grants: (Pick<Grant, 'url' | 'objectType'> & { assignments: [principal: string, role: string][] })[];
  diagnostics: Diagnostic[];
  writers: FormatInfo[];
  reading: Reading;
  /** The options that the formats of the inputs have for reading. */
  readOptions: Record<string, OptionDefinition>;
  /** The zone that the package states. */
  timeZone?: string;
}

/** Keeps the items whose value in one column meets all that is given. */
export interface ColumnFilter {
  field: string;
  /** One of these texts. An empty one stands for no value. */
  values?: string[];
  contains?: string;
  /** A number, or a day in ISO 8601. Both ends count. */
  from?: string;
  to?: string;
  /** The ID of an item or a person. */
  id?: number;
}

/** Which items a grid shows. */
export interface Selection {
  list: string;
  folder?: string;
  /** Without one, the list's default. */
  view?: string;
  caml?: string;
  search?: string;
  /** A field's name. With a `-` before it the order is descending. */
  sort?: string;
  group?: string;
  filters?: ColumnFilter[];
  user?: number;
}

/** How often each value of a column occurs, the commonest first. */
export interface Counts {
  values: [text: string, count: number][];
  /** How many different values there are. Only the first are given. */
  distinct: number;
}

/** SQL to run, or a saved query with the values of its parameters. */
export type SqlRequest = { sql: string } | { saved: string; parameters: [name: string, value: string][] };

export interface ColumnInfo {
  name: string;
  title: string;
  kind: 'text' | 'number' | 'date';
  /** A few of its longest texts, for the page to measure. */
  longest: string[];
}

/** The shape of a selection's result. Its rows are fetched as they are shown. */
export interface Result {
  handle: number;
  count: number;
  /** The headings of groups are rows too. */
  rowCount: number;
  columns: ColumnInfo[];
  /** The columns that can be filtered and grouped by, shown or not. */
  allColumns: ColumnInfo[];
  /** True if the first column has names with icons. */
  hasIcons?: boolean;
  hasAttachments?: boolean;
  totals: string[];
  mistakes: Diagnostic[];
}

/** A text, or several of which some are links. */
export type Cell = string | { text: string; href?: string }[];

export interface Row {
  /** Of its item. */
  id?: number;
  cells: Cell[];
  /** Set on the heading of a group, which has no cells. */
  heading?: string;
  /** Set on a folder: its path. */
  folder?: string;
  icon?: FileKind;
  thumbnail?: FileKey;
  attachments?: number;
}

/** Names a file of an item, or one that has no item. */
export type FileKey = Extract<Target, { to: 'file' | 'looseFile' }>;

export interface FileInfo {
  key: FileKey;
  name: string;
  role: string;
  size: number;
}

/** An item. Its parts are HTML that `@listport/html` has made safe. */
export interface ItemDetails {
  id: number;
  title: string;
  /** The text of a page, a thread, or the rule of a series. */
  lead: string;
  files: FileInfo[];
  body: string;
  previous?: number;
  next?: number;
}

/** A part of a discussion's topics or of an agenda, as safe HTML. */
export interface Passage {
  html: string;
  summary: string;
  part?: string;
  parts: string[];
}

/** What a search finds in one list. */
export interface Found {
  title: string;
  count: number;
  /** The address of all of them. */
  href: string;
  first: { title: string; excerpt: string; href: string }[];
}

/** A link to the items that name a person in one field. */
export interface Mention {
  list: string;
  field: string;
  count: number;
  href: string;
}

export interface ConversionRequest {
  format: string;
  ending: string;
  lists?: string[];
  options: OptionValues;
  latestVersions: boolean;
  clampDates: boolean;
  userMap?: File;
}

export interface Download {
  name: string;
  blob: Blob;
}

export interface Converted {
  report: Report;
  download: Download;
}

/** An error, as it crosses from the worker. */
export interface Failure {
  code: string;
  message: string;
  where: string;
  remedy?: string;
}

/** What the page can ask of the worker. */
export interface Api {
  open(source: Source): Promise<Opened>;
  /** Reads the open package again in another way. If that fails, it stays as it was. */
  reread(reading: Reading): Promise<Opened>;
  /** Reads further packages into the open one. If that fails, it stays as it was. */
  add(files: Picked[]): Promise<Opened>;
  select(selection: Selection): Promise<Result>;
  runSql(request: SqlRequest): Promise<Result>;
  sqlSchema(): Promise<{ name: string; columns: string[] }[]>;
  parametersOf(saved: string): Promise<readonly string[]>;
  rows(handle: number, start: number, count: number): Promise<Row[]>;
  exportResult(handle: number, hidden: string[]): Promise<Download>;
  countValues(selection: Selection, field: string): Promise<Counts>;
  /** Zips the documents and attachments of a selection, with those of its folders. */
  downloadAll(selection: Selection): Promise<Download>;
  /** Its neighbours are those in the selection. */
  item(selection: Selection, id: number): Promise<ItemDetails>;
  passage(list: string, part: string | undefined): Promise<Passage>;
  search(words: string): Promise<Found[]>;
  mentions(person: number): Promise<Mention[]>;
  looseFiles(): Promise<FileInfo[]>;
  file(key: FileKey): Promise<Blob>;
  userMap(): Promise<Download>;
  check(): Promise<Diagnostic[]>;
  convert(request: ConversionRequest): Promise<Converted>;
}

export type Call = { id: number; method: keyof Api; args: unknown[] } | { id: number; cancel: true };
export type Reply = { id: number } & ({ result: unknown } | { failure: Failure } | { progress: Progress });
