import { adapterForOutput, createContext, writeSite } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { fileOutput } from '@listport/archive/node';
import { ADAPTERS } from '@listport/formats';
import { writeFileSync } from 'node:fs';
import { repositoryPath } from '../repository.js';
import { harbourDatabase } from '../samples/database/harbour.js';
import { buildDatabase } from '../samples/database/index.js';

/** Writes the sample site as an export and as an Access template, and the sample database. */
export async function writeExamples(): Promise<void> {
  writeFileSync(repositoryPath('examples/harbour.accdb'), buildDatabase(harbourDatabase()).bytes);
  for (const ending of ['.cmp', '.accdt']) {
    const path = repositoryPath(`examples/harbour${ending}`);
    await writeSite(
      sampleSite(),
      { output: fileOutput(path, { force: true }), to: adapterForOutput(ADAPTERS, path)! },
      createContext(),
    );
  }
}
