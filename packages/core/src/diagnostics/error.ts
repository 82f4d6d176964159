import type { DiagnosticCode } from './codes.js';
import { createDiagnostic, type Diagnostic, type Place } from './diagnostic.js';

// A plugin can bring its own copy of this package.
const BRAND = Symbol.for('listport.error');

/** The error that Listport throws for anything that a user can mend. */
export class ListportError extends Error {
  override readonly name: string = 'ListportError';
  readonly code: DiagnosticCode;
  readonly place: Place;
  readonly remedy: string | undefined;
  /** Further findings, such as the losses that stopped a strict conversion. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(
    code: DiagnosticCode,
    message: string,
    details: { place?: Place; remedy?: string; cause?: unknown; diagnostics?: readonly Diagnostic[] } = {},
  ) {
    super(message, { cause: details.cause });
    this.code = code;
    this.place = { ...details.place };
    this.remedy = details.remedy;
    this.diagnostics = details.diagnostics ?? [];
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): value is ListportError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  toDiagnostic(): Diagnostic {
    return createDiagnostic(this.code, this.message, { place: this.place, remedy: this.remedy, kind: 'error' });
  }
}

/** Fills in the parts of an error's place that it lacks, and returns the error to throw. */
export function placed(error: unknown, place: Place): unknown {
  if (error instanceof RangeError && /call stack|string length|array length|allocation failed/i.test(error.message)) {
    return new ListportError('limit-exceeded', 'The content is nested too deeply, or is too large, to process.', {
      place,
      cause: error,
    });
  }
  if (error instanceof ListportError) {
    for (const key of Object.keys(place) as (keyof Place)[])
      Object.assign(error.place, { [key]: error.place[key] ?? place[key] });
  }
  return error;
}
