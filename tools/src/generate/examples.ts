import { openArchive, writeCabinet } from '@listport/archive';
import {
  adapterForOutput,
  contentOf,
  createContext,
  memoryInput,
  readBytes,
  writeSite,
} from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { fileOutput } from '@listport/archive/node';
import { ADAPTERS } from '@listport/formats';
import { readFileSync, writeFileSync } from 'node:fs';
import { repositoryPath } from '../repository.js';
import { harbourDatabase } from '../samples/database/harbour.js';
import { buildDatabase } from '../samples/database/index.js';

/** The sample export with a fault of real ones, for the manual to mend: an item that was made in the year 60354. */
async function writeFailingExport(): Promise<void> {
  const context = createContext();
  const { members } = await openArchive(
    memoryInput('a.cmp', readFileSync(repositoryPath('examples/harbour.cmp'))),
    context,
  );
  const changed = [];
  for (const member of members) {
    const bytes = Buffer.from(await readBytes(member.open()));
    const broken = (): string => bytes.toString().replace(/(?<=<ListItem [^>]*TimeCreated=")\d+/, '60354');
    changed.push({ path: member.path, ...contentOf(member.path === 'Manifest.xml' ? broken() : bytes) });
  }
  const output = fileOutput(repositoryPath('examples/failing.cmp'), { force: true });
  await writeCabinet(changed, output, context);
  await output.commit();
}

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
  await writeFailingExport();
}
