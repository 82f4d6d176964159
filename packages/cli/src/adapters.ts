import { json, type Adapter } from '@listport/core';
import { accdt } from '@listport/accdt';
import { caml } from '@listport/caml';
import { deployment } from '@listport/deployment';
import { docset } from '@listport/docset';
import { folder } from '@listport/folder';
import { csv, sqlite, xlsx } from '@listport/tables';

// In the order in which they are asked. A folder that Listport wrote can hold documents of any format.
const BUILT_IN = [folder, deployment, caml, accdt, docset, xlsx, json, csv, sqlite];

/** Returns the built-in adapters, after those of each `--plugin`. The other flags depend on them, so this comes first. */
export async function loadAdapters(args: readonly string[]): Promise<Adapter[]> {
  const names = args.flatMap((arg, index) =>
    arg === '--plugin' ? (args[index + 1] ?? []) : arg.startsWith('--plugin=') ? arg.slice('--plugin='.length) : [],
  );
  const plugged = names.length > 0 ? await (await import('./plugins.js')).loadPlugins(names) : [];
  return [...plugged, ...BUILT_IN.filter(({ id }) => !plugged.some((adapter) => adapter.id === id))];
}
