import { adapterForOutput, createContext, writeSite } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { fileOutput } from '@listport/archive/node';
import { ADAPTERS } from '@listport/formats';
import { repositoryPath } from '../repository.js';

/** Writes the sample site as an export and as an Access template. */
export async function writeExamples(): Promise<void> {
  for (const ending of ['.cmp', '.accdt']) {
    const path = repositoryPath(`examples/harbour${ending}`);
    await writeSite(
      sampleSite(),
      { output: fileOutput(path, { force: true }), to: adapterForOutput(ADAPTERS, path)! },
      createContext(),
    );
  }
}
