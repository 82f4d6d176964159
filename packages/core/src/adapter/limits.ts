import { ListportError } from '../diagnostics/error.js';
import type { Place } from '../diagnostics/diagnostic.js';

/** The most that an input may ask of the machine. */
export interface Limits {
  /** The bytes that an archive may expand to. */
  expandedSize: number;
  /** How many times its own size an archive may expand to, once it is past 256 MiB. */
  ratio: number;
  /** The members of an archive, or the files of a folder. */
  entries: number;
  /** The depth of XML elements, JSON values and folders. */
  nesting: number;
  /** The characters of one value or one tag. */
  valueLength: number;
  /** The XML elements held in memory at once: one small part, or one object of a manifest. */
  elements: number;
}

/** The limits that hold unless others are given. */
export const DEFAULT_LIMITS: Readonly<Limits> = {
  expandedSize: 2 ** 40,
  ratio: 400,
  entries: 2_000_000,
  nesting: 2500,
  valueLength: 2 ** 27,
  elements: 2_000_000,
};

/** Returns the command line's flag for a limit. */
export function limitFlag(limit: keyof Limits): string {
  return `--max-${limit.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Throws if an amount is past a limit. `what` starts the message: "The number of members". */
export function checkLimit(limits: Limits, limit: keyof Limits, amount: number, what: string, place?: Place): void {
  if (amount <= limits[limit]) return;
  throw new ListportError('limit-exceeded', `${what} is past the limit of ${limits[limit]}.`, {
    place,
    remedy: `If you trust the file, raise the limit with ${limitFlag(limit)}.`,
  });
}
