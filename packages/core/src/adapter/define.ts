import type { Adapter } from './adapter.js';
import type { Context } from './context.js';
import type { Input } from './input.js';
import { controlsOf } from './options.js';

/** An adapter as its author writes it. */
export interface AdapterDefinition extends Omit<Adapter, 'detect' | 'title'> {
  readonly title?: string;
  detect?(input: Input, context: Context): boolean | 'maybe' | Promise<boolean | 'maybe'>;
}

/** Completes an adapter: its title is its ID unless given, `detect` need not be async, and its flags follow from its schema. */
export function defineAdapter(definition: AdapterDefinition): Adapter {
  const { id, title = id, options, optionsSchema } = definition;
  return {
    ...definition,
    title,
    ...(optionsSchema && { options: { ...options, ...controlsOf(optionsSchema) } }),
    detect: definition.detect && (async (input, context) => (await definition.detect?.(input, context)) ?? false),
  };
}
