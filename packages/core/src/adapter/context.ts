import type { DiagnosticCode } from '../diagnostics/codes.js';
import { DiagnosticLog, formatPlace, type Diagnostic, type DiagnosticDetails } from '../diagnostics/diagnostic.js';
import { ListportError } from '../diagnostics/error.js';
import { memoryScratch, type Scratch } from '../streams/scratch.js';
import { zoneOffset } from '../values/time-zones.js';
import { DEFAULT_LIMITS, type Limits } from './limits.js';

/** The values of adapters' options, by name. */
export type Options = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>>;

/** How far a job has come. */
export interface Progress {
  phase: 'reading' | 'writing';
  /** The part being read, or the list being written. */
  subject: string;
  /** Bytes while reading, and items while writing. */
  done: number;
  total: number;
}

/** What a caller can set for a job. */
export interface Settings {
  options?: Options;
  limits?: Partial<Limits>;
  /** The zone of days, and of times that name none. Unless it is given, days are in their web's and times in UTC. */
  timeZone?: string;
  /** Read what is left of a damaged package, and report the rest. */
  salvage?: boolean;
  /** False lets readers skip the spellings that only their own writer needs, which is faster. */
  keepNative?: boolean;
  scratch?: Scratch;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** What a conversion read. */
export interface Provenance {
  /** The names of the inputs, without their folders. */
  inputs: string[];
  /** The titles of their formats. */
  formats: string[];
}

/** What an adapter or a transform is given to do its work. */
export interface Context {
  readonly options: Options;
  readonly limits: Limits;
  readonly timeZone: string;
  /** The zone, if the caller named one. It then outranks a web's own. */
  readonly givenTimeZone?: string;
  readonly salvage: boolean;
  readonly keepNative: boolean;
  /** True while one of several inputs is read, so that an option can be meant for another. */
  readonly isMerging?: boolean;
  /** True while `validate` reads, so that a reader reports what it would otherwise forgive. */
  readonly isValidating?: boolean;
  readonly scratch: Scratch;
  readonly report: (code: DiagnosticCode, message: string, details?: DiagnosticDetails) => void;
  /** Tells the caller how far the job is, and throws if the caller has cancelled it. */
  readonly progress: (progress: Progress) => void;
  /** Returns everything reported so far. */
  readonly diagnostics: () => Diagnostic[];
  /** Given to a writer, where the site was read from inputs. */
  readonly provenance?: Provenance;
  /** Given to a writer that states its own losses. It gives all that the conversion has to tell, so call it last. */
  readonly finalDiagnostics?: () => Promise<Diagnostic[]>;
}

/** Makes the context for a job. Sites read with it are usable until its scratch store is closed. */
export function createContext(settings: Settings = {}): Context {
  const log = new DiagnosticLog();
  const timeZone = settings.timeZone ?? 'UTC';
  zoneOffset(timeZone, 0);
  return {
    options: settings.options ?? {},
    limits: { ...DEFAULT_LIMITS, ...settings.limits },
    timeZone,
    givenTimeZone: settings.timeZone,
    salvage: settings.salvage ?? false,
    keepNative: settings.keepNative ?? true,
    scratch: settings.scratch ?? memoryScratch(),
    report: (code, message, details) => log.add(code, message, details),
    progress(progress): void {
      settings.signal?.throwIfAborted();
      settings.onProgress?.(progress);
    },
    diagnostics: () => log.list(),
  };
}

/** Reports damage as a loss when salvaging, and otherwise throws it. `lost` says what it costs. */
export function survive(context: Context, error: unknown, lost: string = ''): void {
  if (
    !context.salvage ||
    !(error instanceof ListportError) ||
    error.code === 'limit-exceeded' ||
    error.code === 'output-failed'
  )
    throw error;
  const where = formatPlace({ ...error.place, file: undefined });
  const message = `${where ? `${where}: ` : ''}${error.message} ${lost}`.trim();
  context.report('unrecovered', message, { place: error.place });
}
