import { DIAGNOSTIC_CODES, type CodeDefinition, type DiagnosticCode, type DiagnosticKind } from './codes.js';

/** Where something is: in a file, in the model, or both. */
export interface Place {
  file?: string;
  /** A member of an archive, or a sheet. */
  part?: string;
  line?: number;
  column?: number;
  /** A list's title. */
  list?: string;
  /** A field's internal name. */
  field?: string;
  /** An item's ID. */
  item?: number;
}

/** Something that a user should be told. */
export interface Diagnostic {
  severity: 'error' | 'warning' | 'info';
  kind: DiagnosticKind;
  code: DiagnosticCode;
  message: string;
  /** Where it first happened. */
  place: Place;
  /** How often it happened. */
  count: number;
  /** What `count` is a number of, in the singular, where a loss says. */
  noun?: string;
  /** A few words for what is lost, to stand in a list with others. */
  subject?: string;
  remedy?: string;
}

/** What a report can add to a code and a message. */
export interface DiagnosticDetails {
  place?: Place;
  count?: number;
  noun?: string;
  subject?: string;
  remedy?: string;
  /** Overrides the code's own kind. A rule of validation is an error unless this says otherwise. */
  kind?: DiagnosticKind;
}

const SEVERITIES = { error: 'error', loss: 'warning', warning: 'warning', plumbing: 'info', note: 'info' } as const;
const MOST_PER_CODE = 5000;

/** Returns the definition of one of the core's codes. */
export function definitionOf(code: DiagnosticCode): CodeDefinition | undefined {
  return (DIAGNOSTIC_CODES as Partial<Record<string, CodeDefinition>>)[code];
}

/** Makes a diagnostic. */
export function createDiagnostic(code: DiagnosticCode, message: string, details: DiagnosticDetails = {}): Diagnostic {
  const kind = details.kind ?? definitionOf(code)?.kind ?? 'error';
  return {
    severity: SEVERITIES[kind],
    kind,
    code,
    message,
    place: details.place ?? {},
    count: details.count ?? 1,
    noun: details.noun,
    subject: details.subject,
    remedy: details.remedy,
  };
}

/** Collects diagnostics, counting those that say the same thing about the same field as one. */
export class DiagnosticLog {
  readonly #entries = new Map<string, Diagnostic>();
  readonly #sizes = new Map<string, number>();

  add(code: DiagnosticCode, message: string, details: DiagnosticDetails = {}): void {
    const { file, list, field } = details.place ?? {};
    const size = this.#sizes.get(code) ?? 0;
    const keyOf = (text: string): string => `${code}\0${file}\0${list}\0${field}\0${text}`;
    // Salvage promises an exact list of what was lost.
    const isFolded = size >= MOST_PER_CODE && code !== 'unrecovered' && !this.#entries.has(keyOf(message));
    const text = isFolded ? 'More of the same kind.' : message;
    const known = this.#entries.get(keyOf(text));
    if (known) known.count += details.count ?? 1;
    else {
      this.#entries.set(keyOf(text), createDiagnostic(code, text, details));
      this.#sizes.set(code, size + 1);
    }
  }

  /** The diagnostics so far, the most serious first. */
  list(): Diagnostic[] {
    const kinds = Object.keys(SEVERITIES);
    return [...this.#entries.values()].sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
  }
}

/** Writes a place for people: `export.cmp, Manifest.xml, line 4, column 9`. */
export function formatPlace({ file, part, line, column, list, field, item }: Place): string {
  const labelled = (label: string, value: string | number | undefined): string | undefined =>
    value === undefined ? undefined : `${label} ${value}`;
  const isNamedAlready = part === list || /([^/\\]*)\.[ct]sv$/i.exec(part ?? file ?? '')?.[1] === list;
  return [
    file,
    part,
    labelled('line', line),
    labelled('column', column),
    // A sheet or a CSV file is named for its list, and one name is enough.
    labelled('list', list && !isNamedAlready ? `"${list}"` : undefined),
    labelled('item', item),
    labelled('field', field),
  ]
    .filter(Boolean)
    .join(', ');
}
