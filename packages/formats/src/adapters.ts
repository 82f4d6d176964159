import { accdb } from '@listport/accdb';
import { json, type Adapter } from '@listport/core';
import { accdt } from '@listport/accdt';
import { caml } from '@listport/caml';
import { deployment, migration } from '@listport/deployment';
import { docset } from '@listport/docset';
import { folder } from '@listport/folder';
import { html } from '@listport/html';
import { pnp } from '@listport/pnp';
import { createSqliteAdapter, csv, ics, sqlite, xlsx } from '@listport/tables';

/** Every adapter, in the order in which they are asked. A folder that Listport wrote can hold documents of any format. */
export const ADAPTERS: readonly Adapter[] = [
  folder,
  migration,
  deployment,
  pnp,
  caml,
  accdt,
  accdb,
  docset,
  xlsx,
  json,
  csv,
  sqlite,
  ics,
  html,
];

/** Returns every adapter for a browser, where `wasmUrl` must say where the WebAssembly file of sql.js is served. */
export function adaptersForBrowser({ wasmUrl }: { wasmUrl: string }): readonly Adapter[] {
  return ADAPTERS.map((adapter) => (adapter === sqlite ? createSqliteAdapter({ wasmUrl }) : adapter));
}
