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
  kind: 'list' | 'library';
  /** Users do not see it among their own lists. */
  system?: boolean;
  count: number;
  folders: string[];
  views: string[];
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
  name: string;
  size: number;
  formats: string[];
  description: SiteDescription;
  web: WebInfo;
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

/** Which items a grid shows. */
export interface Selection {
  list: string;
  folder?: string;
  view?: string;
  caml?: string;
  search?: string;
  sort?: { field: string; descending: boolean };
  user?: number;
}

/** SQL to run, or a saved query with the values of its parameters. */
export type SqlRequest = { sql: string } | { saved: string; parameters: [name: string, value: string][] };

/** The shape of a selection's result. Its rows are fetched as they are shown. */
export interface Result {
  handle: number;
  count: number;
  columns: { name: string; title: string; isNumber: boolean }[];
  totals: string[];
  mistakes: Diagnostic[];
}

export interface Row {
  id: number;
  cells: string[];
}

export interface ShownValue {
  title: string;
  text: string;
  look?: 'html' | 'link';
  href?: string;
  isOwn: boolean;
}

/** Names one file of an item: its document, an earlier version of that, or an attachment. */
export interface FileKey {
  list: string;
  item: number;
  index: number;
}

export interface ItemDetails {
  title: string;
  values: ShownValue[];
  versions: { label: string; values: ShownValue[] }[];
  files: { key: FileKey; name: string; role: string; size: number }[];
}

export interface ConversionRequest {
  format: string;
  ending: string;
  lists?: string[];
  options: OptionValues;
  latestVersions: boolean;
  clampDates: boolean;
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
  select(selection: Selection): Promise<Result>;
  runSql(request: SqlRequest): Promise<Result>;
  sqlSchema(): Promise<{ name: string; columns: string[] }[]>;
  parametersOf(saved: string): Promise<readonly string[]>;
  rows(handle: number, start: number, count: number): Promise<Row[]>;
  exportResult(handle: number): Promise<Download>;
  item(list: string, id: number): Promise<ItemDetails>;
  file(key: FileKey): Promise<Blob>;
  check(): Promise<Diagnostic[]>;
  convert(request: ConversionRequest): Promise<Converted>;
}

export type Call = { id: number; method: keyof Api; args: unknown[] } | { id: number; cancel: true };
export type Reply = { id: number } & ({ result: unknown } | { failure: Failure } | { progress: Progress });
