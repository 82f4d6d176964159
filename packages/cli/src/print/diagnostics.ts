import { counted, formatPlace, type Diagnostic } from '@listport/core/adapter-kit';

const LABELS = { error: 'error', loss: 'lost', warning: 'warning', plumbing: 'lost', note: 'note' } as const;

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

export function countLine(diagnostics: readonly Diagnostic[]): string {
  const count = (severity: string): number =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  return `${counted(count('error'), 'error')}, ${counted(count('warning'), 'warning')}.`;
}
