import { ListportError } from '@listport/core';
import { diagnosticLines } from './diagnostics.js';
import { summaryLines } from './summary.js';
import { tell } from './terminal.js';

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
