import {
  adapterById,
  readSite,
  withContext,
  type Adapter,
  type Context,
  type Input,
  type Readers,
  type Settings,
  type Site,
} from '@listport/core/adapter-kit';
import { openInput } from '@listport/archive/node';
import { limitsOf, optionsOf, type Flags } from './options.js';
import { clearProgress, showProgress } from './print/progress.js';

export async function openInputs(paths: readonly string[]): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const path of paths) inputs.push(await openInput(path));
  return inputs;
}

export function readersOf(flags: Flags, adapters: readonly Adapter[]): Readers {
  return flags.from === undefined ? adapters : adapterById(adapters, flags.from);
}

export function settingsOf(flags: Flags, adapters: readonly Adapter[]): Settings {
  return {
    options: {
      ...optionsOf(flags, adapters),
      view: flags.view,
      password: flags.password ?? process.env.LISTPORT_PASSWORD,
    },
    limits: limitsOf(flags),
    timeZone: flags.timezone,
    salvage: flags.salvage,
    onProgress: showProgress,
  };
}

/** Reads inputs into one site, and runs a job that only looks at it. */
export async function withSite<T>(
  paths: readonly string[],
  flags: Flags,
  adapters: readonly Adapter[],
  job: (site: Site, context: Context, formats: string[]) => Promise<T>,
): Promise<T> {
  const inputs = await openInputs(paths);
  return withContext(inputs, { ...settingsOf(flags, adapters), keepNative: false }, async (context) => {
    const { site, formats } = await readSite(inputs, readersOf(flags, adapters), context);
    clearProgress();
    return job(site, context, formats);
  });
}
