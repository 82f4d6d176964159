import type { Adapter } from '@listport/core';
import { ADAPTERS } from '@listport/formats';

/** Returns the built-in adapters, after those of each `--plugin`. The other flags depend on them, so this comes first. */
export async function loadAdapters(args: readonly string[]): Promise<Adapter[]> {
  const names = args.flatMap((arg, index) =>
    arg === '--plugin' ? (args[index + 1] ?? []) : arg.startsWith('--plugin=') ? arg.slice('--plugin='.length) : [],
  );
  const plugged = names.length > 0 ? await (await import('./plugins.js')).loadPlugins(names) : [];
  return [...plugged, ...ADAPTERS.filter(({ id }) => !plugged.some((adapter) => adapter.id === id))];
}
