// Files that releases wrote. Nothing under stored/ is ever written again; `npx vitest -u` renews what is under golden/.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  adapterById,
  adapterForOutput,
  createContext,
  decodeBytes,
  json,
  memoryOutput,
  readBytes,
  readSite,
  writeSite,
} from '@listport/core/adapter-kit';
import { checkRoundTrip } from '@listport/core/conformance';
import { docset } from '@listport/docset';
import { TABLE_DEFAULTS } from '../../packages/accdt/dist/write/tables.js';
import { PAGE_DEFAULTS } from '../../packages/caml/dist/schema/lists.js';
import { LIST_DEFAULTS } from '../../packages/deployment/dist/write/lists.js';
import { BLANK_WEB } from '../../packages/deployment/dist/write/webs.js';
import { ADAPTERS } from '@listport/formats';
import { repositoryPath } from '../src/repository.js';
import { contentOfPackage, SHAPES, textsOfParts } from './shapes/index.js';
import { textInput } from '#test/sites';

const adapterOf = (name) => (name.endsWith('.zip') ? docset : adapterForOutput(ADAPTERS, name));

async function stored(version, ending) {
  const bytes = readFileSync(repositoryPath(`tools/test/stored/version-${version}/${ending}.json`));
  return (await readSite(textInput('stored.json', bytes), json, createContext())).site;
}

async function written(site, name, to = adapterOf(name)) {
  const output = memoryOutput(name);
  await writeSite(site, { output, to }, createContext());
  return output;
}

async function withOtherDefaults(job) {
  const changes = [
    [LIST_DEFAULTS, { ReadSecurity: 2, Version: 9 }],
    [BLANK_WEB, { Time24: true, Collation: 1 }],
    [PAGE_DEFAULTS.form, { WebPartZoneID: 'Left' }],
    [PAGE_DEFAULTS.view, { WebPartZoneID: 'Left', BaseViewID: 5 }],
    [TABLE_DEFAULTS, { Orientation: 1, DefaultView: 1 }],
  ];
  const saved = changes.map(([defaults]) => ({ ...defaults }));
  for (const [defaults, others] of changes) Object.assign(defaults, others);
  try {
    return await job();
  } finally {
    for (const [index, [defaults]] of changes.entries()) Object.assign(defaults, saved[index]);
  }
}

const ENDINGS = Object.keys(SHAPES).map((name) => name.slice(2));

describe.each([1, 2])('version %i of the JSON form', (version) => {
  test.each(ENDINGS)("gives its .%s back, whatever the writers' defaults are", async (ending) => {
    const name = `a.${ending}`;
    const source = await contentOfPackage(await SHAPES[name]());
    const back = async (site) => contentOfPackage((await written(site, name)).toInput());
    const site = await stored(version, ending);
    expect(await back(site)).toEqual(source);
    expect(await withOtherDefaults(() => back(site))).toEqual(source);
    const storedAgain = (await checkRoundTrip(json, site)).site;
    expect(await withOtherDefaults(() => back(storedAgain))).toEqual(source);
  });
});

test.each([
  ['stp', 'b.cmp', 'ReadSecurity="2"'],
  ['accdt', 'b.wsp', 'WebPartZoneID="Left"'],
  ['cmp', 'b.accdt', 'name="Orientation" type="2" value="1"'],
])('the other defaults do reach what has no source: .%s to %s', async (ending, name, text) => {
  const output = await withOtherDefaults(async () => written(await stored(2, ending), name));
  expect(Object.values(await textsOfParts(output.toInput())).join()).toContain(text);
});

describe('golden outputs', () => {
  const asText = (parts) =>
    Object.entries(parts)
      .map(([path, text]) => `=== ${path}\n${text.replaceAll('\r\n', '\n')}\n`)
      .join('');

  test.each([
    ['stp', 'cmp'],
    ['accdt', 'wsp'],
    ['accdt', 'stp'],
    ['cmp', 'accdt'],
    ['cmp', 'zip'],
    ['cmp', 'xlsx'],
  ])('.%s to .%s', async (from, to) => {
    const site = await stored(2, from);
    const lists = to === 'stp' ? site.web.lists.slice(0, 1) : site.web.lists;
    const output = await written({ ...site, web: { ...site.web, lists } }, `b.${to}`);
    await expect(asText(await textsOfParts(output.toInput()))).toMatchFileSnapshot(`golden/${from}-to-${to}.txt`);
  });

  test.each(['csv', 'folder'])('.cmp to %s', async (id) => {
    const parts = {};
    for (const { path, open } of (await written(await stored(2, 'cmp'), 'b', adapterById(ADAPTERS, id))).members) {
      parts[path] = decodeBytes(await readBytes(open()));
    }
    await expect(asText(parts)).toMatchFileSnapshot(`golden/cmp-to-${id}.txt`);
  });
});
