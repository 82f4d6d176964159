import { contentOf, type Input, type Output } from '@listport/core';
import { fileOutput } from '@listport/archive/node';
import type { Flags } from './options.js';
import { jsonText } from './print/terminal.js';

/** Where a conversion writes. */
export interface Outputs {
  output: Output;
  /** Writes the file of `--report`, if there is one. */
  writeReport: (report: object) => Promise<void>;
}

/** Opens the output and the report, and throws at once if either may not or cannot be written. */
export async function openOutputs(flags: Flags, inputs: readonly Input[]): Promise<Outputs> {
  const { force, report, mapUsers, caml, plugin = [] } = flags;
  const queryFile = caml?.startsWith('@') ? caml.slice(1) : undefined;
  const protect = [...inputs, ...plugin, mapUsers, queryFile].filter((source) => source !== undefined);
  const output = fileOutput(flags.output ?? '', { force, protect });
  if (report === undefined) return { output, writeReport: () => Promise.resolve() };

  const openReport = (): Output => fileOutput(report, { force, protect: [...protect, output.name] });
  // Only writing shows that a path can be written.
  const trial = openReport();
  await trial.writeFile([]).finally(() => trial.abort());
  return {
    output,
    async writeReport(content): Promise<void> {
      const file = openReport();
      await file.writeFile(contentOf(`${jsonText(content, 2)}\n`).open());
      await file.commit();
    },
  };
}
