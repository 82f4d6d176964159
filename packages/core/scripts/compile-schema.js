// Compiles the JSON Schemas ahead of time, so that checking needs no `new Function` and works under a strict CSP.
import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';

function compile(file, schema, checks, settings) {
  const ajv = new Ajv({ code: { source: true, esm: true }, allowUnionTypes: true, inlineRefs: false, ...settings });
  ajv.addSchema(schema, 'root');
  const code = standalone
    .default(ajv, checks)
    .replaceAll(/export const (\w+) =/g, 'export const $1: (value: unknown) => boolean =')
    // The choices of an option are texts, so nothing of ajv is needed at run time.
    .replaceAll('require("ajv/dist/runtime/equal").default', 'Object.is');
  writeFileSync(new URL(`../src/${file}`, import.meta.url), `// @ts-nocheck\n${code}\n`);
}

const form = JSON.parse(readFileSync(new URL('../schema/listport-2.schema.json', import.meta.url), 'utf8'));
compile('json/checks.generated.ts', form, {
  checkSite: 'root#/definitions/Site',
  checkItem: 'root#/definitions/Item',
});

// A plug-in's schema is not known until it runs. So this checks `{ option, value }`, and reads the keywords from `option`.
const keyword = (name) => ({ $data: `1/option/${name}` });
const ofType = (type, more) => ({
  if: { properties: { option: { properties: { type: { const: type } } } } },
  then: { properties: { value: { type, ...more } } },
});
const option = {
  allOf: [
    ofType('boolean'),
    ofType('string', { enum: keyword('enum'), pattern: keyword('pattern') }),
    ofType('integer', { minimum: keyword('minimum') }),
    ofType('array', { items: { type: 'string' } }),
  ],
};
compile('adapter/option-check.generated.ts', option, { checkOption: 'root' }, { $data: true, strictTypes: false });
