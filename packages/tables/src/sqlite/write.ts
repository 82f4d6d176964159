import type { Context, Output, Site } from '@listport/core/adapter-kit';
import { withHistories } from '../sheet/history.js';
import { buildDatabase } from './build.js';

export async function writeSqlite(
  site: Site,
  output: Output,
  context: Context,
  wasmUrl: string | undefined,
): Promise<void> {
  const { database } = (await buildDatabase(await withHistories(site, context, true), context, { wasmUrl })).builder;
  try {
    await output.writeFile([database.export()]);
  } finally {
    database.close();
  }
}
