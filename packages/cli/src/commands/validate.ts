import { ListportError, validate, withContext, type Diagnostic } from '@listport/core/adapter-kit';
import { openInput } from '@listport/archive/node';
import { countLine, diagnosticLines } from '../print/diagnostics.js';
import { clearProgress } from '../print/progress.js';
import { jsonText, output, printLines } from '../print/terminal.js';
import type { Action } from '../program.js';
import { readersOf, settingsOf } from '../session.js';

export const validateCommand: Action = async ([path = ''], flags, adapters) => {
  let diagnostics: Diagnostic[];
  try {
    const input = await openInput(path);
    diagnostics = await withContext(input, settingsOf(flags, adapters), (context) =>
      validate(input, readersOf(flags, adapters), context),
    );
  } catch (error) {
    if (!flags.json || !(error instanceof ListportError) || error.code === 'usage') throw error;
    diagnostics = [error.toDiagnostic()];
  }
  clearProgress();
  const code = Number(diagnostics.some(({ severity }) => severity === 'error'));
  // The verdict holds even if the reader of the findings stops early.
  process.exitCode = code;
  await (flags.json
    ? output(`${jsonText({ diagnostics }, 2)}\n`)
    : printLines([
        ...diagnostics.flatMap((diagnostic) => diagnosticLines(diagnostic, true)),
        `${path}: ${countLine(diagnostics)}${diagnostics.some((each) => each.code === 'not-validated') ? ' No rules were checked.' : ''}`,
      ]));
  return code;
};
