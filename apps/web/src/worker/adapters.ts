import { json, type Adapter } from '@listport/core';
import { accdt } from '@listport/accdt';
import { caml } from '@listport/caml';
import { deployment } from '@listport/deployment';
import { docset } from '@listport/docset';
import { folder } from '@listport/folder';
import { createSqliteAdapter, csv, xlsx } from '@listport/tables';
import wasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';

export const ADAPTERS: readonly Adapter[] = [
  folder,
  deployment,
  caml,
  accdt,
  docset,
  xlsx,
  json,
  csv,
  createSqliteAdapter({ wasmUrl }),
];
