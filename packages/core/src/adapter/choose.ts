import { ListportError, placed } from '../diagnostics/error.js';
import { extensionOf } from '../text/names.js';
import type { Adapter, OptionDefinition } from './adapter.js';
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

/** Finds the adapter that recognises an input. */
export async function detectAdapter(adapters: readonly Adapter[], input: Input, context: Context): Promise<Adapter> {
  const place = { file: input.name };
  let fallback: Adapter | undefined;
  for (const adapter of adapters) {
    const verdict = await adapter.detect?.(input, context).catch((error: unknown) => {
      throw placed(error, place);
    });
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

function hasType(value: unknown, type: OptionDefinition['type']): boolean {
  if (type === 'list') return Array.isArray(value);
  if (type === 'size') return typeof value === 'number' && value > 0;
  // A program will give a number where the command line gives its digits.
  return typeof value === type || (type === 'string' && typeof value === 'number');
}

/** Throws if an option that an adapter defines has a value that it does not allow. */
export function checkOptions(adapter: Adapter, { options }: Context): void {
  for (const [name, { type, choices }] of Object.entries(adapter.options ?? {})) {
    const value = options[name];
    if (value === undefined) continue;
    if (hasType(value, type) && (!choices || choices.includes(String(value)))) continue;
    throw new ListportError('usage', `"${String(value)}" is not a value of the option ${name}.`, {
      remedy: `It takes ${choices?.join(', ') ?? `a ${type}`}.`,
    });
  }
}
