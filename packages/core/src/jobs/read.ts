import type { Adapter } from '../adapter/adapter.js';
import { detectAdapter } from '../adapter/choose.js';
import type { Context } from '../adapter/context.js';
import type { Input } from '../adapter/input.js';
import { checkOptions } from '../adapter/options.js';
import { unreadFormatError } from '../adapter/unread-formats.js';
import { ListportError, placed } from '../diagnostics/error.js';
import type { Site } from '../model/site.js';
import { mergeSites } from './merge.js';
import { checkSalvage, failedSalvage } from './salvage.js';

/** The adapter to read with, or several to choose from by content. */
export type Readers = Adapter | readonly Adapter[];

/** Returns the adapter that reads an input. */
export async function readerFor(input: Input, from: Readers, context: Context): Promise<Adapter> {
  const adapter = 'id' in from ? from : await detectAdapter(from, input, context);
  await checkOptions(adapter, context);
  return adapter;
}

/** Reads one input with an adapter, and names the input in any error. */
export async function readWith(adapter: Adapter, input: Input, context: Context): Promise<Site> {
  if (!adapter.read) throw new ListportError('usage', `The format ${adapter.id} is written but not read.`);
  try {
    return await adapter.read(input, context);
  } catch (error) {
    // A format that was named by the user has not been asked whether the file is its own.
    const isForeign = error instanceof ListportError && error.code === 'format-unknown' && input.kind === 'file';
    const known = isForeign ? await unreadFormatError(input) : undefined;
    throw known ?? placed(error, { file: input.name });
  }
}

/** Reads one or more inputs into one site. Lookups between them resolve. Naming the format that the site is for can save work. */
export async function readSite(
  input: Input | readonly Input[],
  from: Readers,
  context: Context,
  to?: Adapter,
): Promise<{ site: Site; formats: string[] }> {
  const sites: Site[] = [];
  const adapters = new Set<Adapter>();
  const inputs = [input].flat();
  try {
    for (const each of inputs) {
      const adapter = await readerFor(each, from, context);
      adapters.add(adapter);
      const keepNative = context.keepNative && (!to || to.id === adapter.id || to.carries !== undefined);
      sites.push(await readWith(adapter, each, { ...context, keepNative, isMerging: inputs.length > 1 }));
    }
  } catch (error) {
    throw failedSalvage(error, context);
  }
  let site = mergeSites(sites, context);
  const used = [...adapters];
  if (sites.length > 1 && used.every((adapter) => adapter.joinInputs !== undefined))
    site = await used[0]!.joinInputs!(site);
  checkSalvage(site, context);
  return { site, formats: [...new Set(used.map(({ id }) => id))] };
}
