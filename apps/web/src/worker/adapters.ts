import type { Adapter } from '@listport/core';
import { adaptersForBrowser } from '@listport/formats';
import wasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';

export const SQLITE_WASM: string = wasmUrl;
export const ADAPTERS: readonly Adapter[] = adaptersForBrowser({ wasmUrl });
