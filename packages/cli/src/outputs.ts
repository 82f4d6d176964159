import { existsSync, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { contentOf, ListportError, type Input, type Output } from '@listport/core/adapter-kit';
import { fileOutput } from '@listport/archive/node';
import type { Flags } from './options.js';
import { jsonText } from './print/terminal.js';

/** Where a conversion writes. */
export interface Outputs {
  output: Output;
  /** Throws if reading has shown that an output is a file of an input. */
  checkAgain: () => void;
  /** Writes the file of `--report`, if there is one. */
  writeReport: (report: object) => Promise<void>;
}

function checkReportPath(report: string, output: string): void {
  const refuse = (message: string): never => {
    throw new ListportError('output-exists', message, {
      place: { file: report },
      remedy: 'Name another file for --report.',
    });
  };
  const [own, other] = [resolve(report) + sep, resolve(output) + sep];
  if (existsSync(report) && statSync(report).isDirectory()) refuse('The report is a file, and this is a folder.');
  const isInOutput = own.startsWith(other) && (existsSync(report) || basename(report) === 'listport-metadata.json');
  if (other.startsWith(own) || isInOutput) refuse('The report would take the place of the output, or of a file in it.');
}

/** Opens the output and the report, and throws at once if either may not or cannot be written. */
export async function openOutputs(flags: Flags, inputs: readonly (Input | string)[]): Promise<Outputs> {
  const { force, report, mapUsers, caml, plugin = [] } = flags;
  const queryFile = caml?.startsWith('@') ? caml.slice(1) : undefined;
  const protect = [...inputs, ...plugin, mapUsers, queryFile].filter((source) => source !== undefined);
  const openOutput = (): Output => fileOutput(flags.output ?? '', { force, protect });
  const output = openOutput();
  if (report === undefined) return { output, checkAgain: openOutput, writeReport: () => Promise.resolve() };

  checkReportPath(report, output.name);
  const hadReport = existsSync(report);
  const openReport = (): Output => fileOutput(report, { force, protect });
  // Only writing shows that a path can be written.
  const trial = openReport();
  await trial.writeFile([]).finally(() => trial.abort());
  return {
    output,
    checkAgain: () => [openOutput(), openReport()],
    async writeReport(content): Promise<void> {
      // Inside a folder that was just written, the path can be one of that folder's own files.
      if (!hadReport && existsSync(report)) checkReportPath(report, report);
      const file = openReport();
      await file.writeFile(contentOf(`${jsonText(content, 2)}\n`).open());
      await file.commit();
    },
  };
}
