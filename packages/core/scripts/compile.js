// Compiles a JSON Schema ahead of time, so that checking needs no `new Function` and works under a strict CSP.
import { writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';

export function compile(url, schema, checks, settings) {
  const ajv = new Ajv({ code: { source: true, esm: true }, allowUnionTypes: true, inlineRefs: false, ...settings });
  ajv.addSchema(schema, 'root');
  const code = standalone
    .default(ajv, checks)
    .replaceAll(/export const (\w+) =/g, 'export const $1: (value: unknown) => boolean =')
    // The choices of an option are texts, so nothing of ajv is needed at run time.
    .replaceAll('require("ajv/dist/runtime/equal").default', 'Object.is');
  writeFileSync(url, `// @ts-nocheck\n${code}\n`);
}
