import {
  adapterForOutput,
  createContext,
  ListportError,
  memberOf,
  memoryFolder,
  memoryInput,
  memoryOutput,
  writeSite,
  type Input,
} from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { volumeName } from '@listport/archive';
import { formatBytes } from '@listport/html/display';
import { SIZE_LIMIT } from '../sizes.js';
import { ADAPTERS } from './adapters.js';
import type { Picked, Source } from './protocol.js';

async function sampleInput(name: string): Promise<Input> {
  const output = memoryOutput(name);
  await writeSite(sampleSite(), { output, to: adapterForOutput(ADAPTERS, name)! }, createContext());
  return output.toInput();
}

/** A later cabinet of a series, or the schema of an exported table, is read through the file that it belongs to. */
async function followsAnother({ path, file }: Picked, all: readonly Picked[]): Promise<boolean> {
  const header = new DataView(await file.slice(0, 36).arrayBuffer());
  const hasTwin = (name: (other: string) => string): boolean =>
    all.some((other) => other.path !== path && name(other.path).toLowerCase() === path.toLowerCase());
  if (header.byteLength < 36 || header.getUint32(0) !== 0x4d534346)
    return hasTwin((other) => other.replace(/\.xml$/i, '.xsd'));
  const continues = (header.getUint16(30, true) & 1) !== 0;
  const table = await file.slice(0, 1 << 22).text();
  const isWhole = table.includes('\0Manifest.xml\0') && table.includes('SystemData.xml\0');
  const digits = /\d{1,4}(?=(\.\w+)?$)/.exec(path)?.[0] ?? '';
  const isNumbered = [...digits].some((_, start) => hasTwin((other) => volumeName(other, Number(digits.slice(start)))));
  return (continues && all.length > 1) || (isNumbered && !isWhole);
}

export async function inputsOf(source: Source): Promise<{ inputs: Input[]; size: number }> {
  if ('sample' in source) {
    const input = await sampleInput(source.sample);
    return { inputs: [input], size: input.kind === 'file' ? input.size : 0 };
  }
  const size = source.files.reduce((sum, { file }) => sum + file.size, 0);
  // A database is read a page at a time.
  const held = source.files.reduce((sum, { path, file }) => sum + (/\.(accdb|mdb)$/i.test(path) ? 0 : file.size), 0);
  if (held > SIZE_LIMIT) {
    throw new ListportError(
      'limit-exceeded',
      `This is ${formatBytes(size)}, and the web app opens up to ${formatBytes(SIZE_LIMIT)}.`,
      { remedy: 'Use the listport command line, which streams packages of any size.' },
    );
  }
  const loose = source.files.filter(({ path }) => !path.includes('/'));
  const siblings = new Map(loose.map(({ path, file }) => [path, file]));
  const inputs: Input[] = [];
  for (const picked of loose)
    if (!(await followsAnother(picked, loose))) inputs.push(memoryInput(picked.path, picked.file, siblings));
  for (const name of new Set(
    source.files.filter(({ path }) => path.includes('/')).map(({ path }) => path.split('/')[0]!),
  )) {
    const inside = source.files.filter(({ path }) => path.startsWith(`${name}/`));
    inputs.push(
      memoryFolder(
        name,
        inside.map(({ path, file }) => ({
          ...memberOf(memoryInput(path, file), path.slice(name.length + 1)),
          modified: file.lastModified,
        })),
      ),
    );
  }
  if (inputs.length === 0)
    throw new ListportError('part-missing', 'There is nothing to open here.', {
      remedy: 'Choose a package. For a series, choose all its cabinets, the first among them.',
    });
  return { inputs, size };
}
