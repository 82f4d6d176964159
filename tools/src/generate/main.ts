// Writes the files that come from the code. With --check it fails if one is out of date, and with --examples it also writes the samples.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, type FormatConfig } from 'oxfmt';
import { PACKAGES } from '../packages.js';
import { repositoryPath } from '../repository.js';
import { apiReport } from './api.js';
import { writeExamples } from './examples.js';
import { jsonSchema } from './schema.js';
import { generatedTables } from './tables.js';

function update(file: string, text: string): void {
  const path = repositoryPath(file);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (!process.argv.includes('--check')) return writeFileSync(path, text);
  console.error(`${file} is out of date. Run: npm run generate`);
  process.exitCode = 1;
}

update('packages/core/schema/listport-2.schema.json', jsonSchema());
for (const each of PACKAGES) if (each.exports) update(`${each.folder}/api.md`, apiReport(each));

const style = JSON.parse(readFileSync(repositoryPath('.oxfmtrc.json'), 'utf8')) as FormatConfig;
const tables = await generatedTables();
for (const name of readdirSync(repositoryPath('docs'), { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.md'),
)) {
  const filepath = repositoryPath(`docs/${name}`);
  const text = readFileSync(filepath, 'utf8').replace(
    /(<!-- generated: ([\w-]+) -->)[^]*?(<!-- end -->)/g,
    (_, start: string, key: string, end: string) => [start, tables[key], end].join('\n\n'),
  );
  update(`docs/${name}`, (await format(filepath, text, style)).code);
}
if (process.argv.includes('--examples')) await writeExamples();
