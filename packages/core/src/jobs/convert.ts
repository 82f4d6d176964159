import type { Adapter, Transform } from '../adapter/adapter.js';
import { createContext, type Context, type Settings } from '../adapter/context.js';
import { baseName, type Input } from '../adapter/input.js';
import type { Output } from '../adapter/output.js';

import { readSite, type Readers } from './read.js';
import { writeSite, type Report, type Strictness } from './write.js';

/** What to convert, and how. */
export interface Conversion extends Settings, Strictness {
  /** Several inputs merge into one site. */
  input: Input | readonly Input[];
  from: Readers;
  output: Output;
  to: Adapter;
  transforms?: readonly Transform[];
}

/** Runs a job in a context whose scratch store suits the input, and closes that store afterwards. */
export async function withContext<T>(
  input: Input | readonly Input[],
  settings: Settings,
  job: (context: Context) => Promise<T>,
): Promise<T> {
  const context = createContext({ ...settings, scratch: settings.scratch ?? [input].flat()[0]?.createScratch?.() });
  try {
    return await job(context);
  } finally {
    if (!settings.scratch) context.scratch.close();
  }
}

/**
 * Reads packages and writes them in another format.
 *
 * @example
 * const report = await convert({ input: await openInput('a.cmp'), from: deployment, output: fileOutput('a.accdt'), to: accdt });
 */
export function convert(conversion: Conversion): Promise<Report> {
  const { input, from, to, transforms = [] } = conversion;
  return withContext(input, conversion, async (context) => {
    const read = await readSite(input, from, context, to);
    let { site } = read;
    for (const transform of transforms) site = await transform(site, context);
    const provenance = {
      inputs: [input].flat().map(({ name }) => baseName(name)),
      formats: [from].flat().flatMap(({ id, title }) => (read.formats.includes(id) ? title : [])),
    };
    return writeSite(site, conversion, { ...context, provenance });
  });
}
