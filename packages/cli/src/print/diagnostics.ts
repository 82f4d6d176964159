import { counted, formatPlace, listed, ListportError, type Diagnostic } from '@listport/core';
import { tell } from './terminal.js';

const LABELS = { error: 'error', loss: 'lost', warning: 'warning', plumbing: 'lost', note: 'note' } as const;
const SHOWN_PER_CODE = 4;
// The user asked for these, or needs each of them to know what is missing.
const ALWAYS_SHOWN = new Set(['unrecovered', 'repaired', 'volumes-removed', 'files-left']);

/** Writes a diagnostic: where, what, and what to do. */
export function diagnosticLines(
  { kind, place, message, remedy, code, count }: Diagnostic,
  withCode: boolean = false,
): string[] {
  const where = formatPlace(place);
  const details = withCode ? ` [${code}${count > 1 ? `, ${count} times` : ''}]` : '';
  return [
    `${LABELS[kind]}: ${where && `${where}: `}${kind === 'loss' || kind === 'plumbing' ? message.replace(/^Not written: /, '') : message}${details}`,
    ...(remedy ? [`  ${remedy}`] : []),
  ];
}

function plumbingLine(plumbing: readonly Diagnostic[]): string[] {
  const subjects = plumbing.map(({ code }) =>
    code
      .replace(/-(dropped|changed|renamed)$/, '')
      .replaceAll('-', ' ')
      .replace(/^(plumbing|list|field|values|field type)$/, 'other settings')
      .replace(/^fields$/, 'hidden fields'),
  );
  return plumbing.length > 0 ? [`lost, as plumbing: ${listed(subjects, 12)}.`] : [];
}

/** Sums diagnostics up. What a user would miss comes first, a few of each kind, and plumbing takes one line. */
export function summaryLines(diagnostics: readonly Diagnostic[]): string[] {
  const byCode = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const { kind, code } = diagnostic;
    if (kind === 'plumbing' || (kind === 'note' && !ALWAYS_SHOWN.has(code))) continue;
    if (!byCode.has(code)) byCode.set(code, []);
    byCode.get(code)!.push(diagnostic);
  }
  const lines = [...byCode].flatMap(([code, same]) => {
    const shown =
      code === 'unrecovered' || same.length <= SHOWN_PER_CODE + 1
        ? same
        : same.slice(0, code === 'extras-dropped' ? 2 * SHOWN_PER_CODE : SHOWN_PER_CODE);
    const texts = shown.flatMap((diagnostic, index) =>
      diagnosticLines({
        ...diagnostic,
        remedy: diagnostic.remedy === shown[index + 1]?.remedy ? undefined : diagnostic.remedy,
      }),
    );
    return shown.length < same.length ? [...texts, `  … and ${same.length - shown.length} more (${code}).`] : texts;
  });
  return [...lines, ...plumbingLine(diagnostics.filter(({ kind }) => kind === 'plumbing'))];
}

export function printError(error: unknown): void {
  if (error instanceof ListportError)
    tell(...summaryLines(error.diagnostics), ...diagnosticLines(error.toDiagnostic()));
  else if (process.env.LISTPORT_DEBUG) console.error(error);
  else
    tell(
      `error: Listport failed: ${error instanceof Error ? error.message : String(error)}`,
      '  This is a fault in Listport or in a plugin. Set LISTPORT_DEBUG=1 to see where.',
    );
}

export function countLine(diagnostics: readonly Diagnostic[]): string {
  const count = (severity: string): number =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  return `${counted(count('error'), 'error')}, ${counted(count('warning'), 'warning')}.`;
}
