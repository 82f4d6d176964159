import { readFileSync } from 'node:fs';
import { compile } from './compile.js';

const source = (file) => new URL(`../src/${file}`, import.meta.url);

const form = JSON.parse(readFileSync(new URL('../schema/listport-2.schema.json', import.meta.url), 'utf8'));
compile(source('json/checks.generated.ts'), form, {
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
compile(
  source('adapter/option-check.generated.ts'),
  option,
  { checkOption: 'root' },
  { $data: true, strictTypes: false },
);
