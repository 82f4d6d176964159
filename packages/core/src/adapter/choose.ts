import { ListportError, placed } from '../diagnostics/error.js';
import { extensionOf } from '../text/names.js';
import type { Adapter } from './adapter.js';
import type { Context } from './context.js';
import type { Input } from './input.js';
import { unreadFormatError } from './unread-formats.js';

/** Finds an adapter by its ID. */
export function adapterById(adapters: readonly Adapter[], id: string): Adapter {
  const adapter = adapters.find((candidate) => candidate.id === id.toLowerCase());
  if (adapter) return adapter;
  throw new ListportError('usage', `There is no format "${id}".`, {
    remedy: `The formats are: ${adapters.map((known) => known.id).join(', ')}.`,
  });
}

/** Finds the adapter that an output's name asks for. */
export function adapterForOutput(adapters: readonly Adapter[], name: string): Adapter | undefined {
  return adapters.find(({ extensions }) => extensions.includes(extensionOf(name).toLowerCase()));
}

/** It takes a `detect` that is not async too, from an adapter that `defineAdapter` has not seen. */
async function verdictOf(adapter: Adapter, input: Input, context: Context): Promise<boolean | 'maybe' | undefined> {
  try {
    return await adapter.detect?.(input, context);
  } catch (error) {
    throw placed(error, { file: input.name });
  }
}

/** Finds the adapter that recognises an input. */
export async function detectAdapter(adapters: readonly Adapter[], input: Input, context: Context): Promise<Adapter> {
  const place = { file: input.name };
  let fallback: Adapter | undefined;
  for (const adapter of adapters) {
    const verdict = await verdictOf(adapter, input, context);
    if (verdict === true) return adapter;
    if (verdict === 'maybe') fallback ??= adapter;
  }
  // A guess never outranks a file's own extension: a text file named export.cmp is not a table.
  const named = input.kind === 'file' ? adapterForOutput(adapters, input.name) : undefined;
  if (fallback && (named ?? fallback) === fallback) return fallback;
  const known = input.kind === 'file' ? await unreadFormatError(input) : undefined;
  if (known) throw known;
  throw new ListportError('format-unknown', 'The content is not in a format that Listport reads.', {
    place,
    remedy: 'Check that it is the right file and was copied whole. "listport formats" lists the formats.',
  });
}
