// Compiles the JSON Schema ahead of time, so that checking needs no `new Function` and works under a strict CSP.
import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';

const schema = JSON.parse(readFileSync(new URL('../schema/listport-2.schema.json', import.meta.url), 'utf8'));
const ajv = new Ajv({ code: { source: true, esm: true }, allowUnionTypes: true, inlineRefs: false });
ajv.addSchema(schema, 'form');
const code = standalone.default(ajv, { checkSite: 'form#/definitions/Site', checkItem: 'form#/definitions/Item' });

writeFileSync(
  new URL('../src/json/checks.generated.ts', import.meta.url),
  `// @ts-nocheck\n${code.replaceAll(/export const (\w+) =/g, 'export const $1: (value: unknown) => boolean =')}\n`,
);
