import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf, json, textValue } from '@listport/core/adapter-kit';
import { checkRoundTrip } from '@listport/core/conformance';
import { deployment } from '@listport/deployment';
import {
  checkPackage,
  corpus,
  corpusTest,
  DEPARTMENTS,
  PHOTOS,
  POSITIONS,
  samePackage,
  temporary,
} from '#test/outside';
import { convertFile, errorsOf, findings, listOf, partsOf, siteOf } from '#test/sites';
import { fullParts } from './full-package.js';

async function expectSameBothWays(source, path) {
  await convertFile(source, path('direct.cmp'));
  await convertFile(source, path('form.json'));
  await convertFile(path('form.json'), path('through.cmp'));
  for (const name of ['direct.cmp', 'through.cmp']) samePackage(source, path(name));
}

for (const source of [DEPARTMENTS, POSITIONS, PHOTOS]) {
  corpusTest(`${basename(source)} is valid, and comes back the same directly and through JSON`, async () => {
    expect(errorsOf(await findings(source))).toEqual([]);
    await expectSameBothWays(source, temporary());
  });
}

corpusTest('a value changed in the JSON is the only difference', async () => {
  const path = temporary();
  await convertFile(DEPARTMENTS, path('a.json'));
  await convertFile(path('a.json'), path('a.cmp'));
  writeFileSync(path('b.json'), readFileSync(path('a.json'), 'utf8').replace('"Zona Norte"', '"Zona Alta"'));
  await convertFile(path('b.json'), path('b.cmp'));
  const [before, after] = [await partsOf(path('a.cmp')), await partsOf(path('b.cmp'))];
  expect(after['Manifest.xml'].split('Zona Alta')).toHaveLength(2);
  expect({ ...after, 'Manifest.xml': after['Manifest.xml'].replace('Zona Alta', 'Zona Norte') }).toEqual({
    ...before,
    'ExportSettings.xml': after['ExportSettings.xml'],
  });
  expect(after['ExportSettings.xml']).toBe(before['ExportSettings.xml']);
});

corpusTest('a site with every element of the schema comes back the same, and passes check-package', async () => {
  const [path, parts] = [temporary(), await fullParts()];
  const elements = [
    ...readFileSync(corpus('../xsd/DeploymentManifest.xsd'), 'utf8').matchAll(/element name="(\w+)"/g),
  ].map((match) => match[1]);
  expect(elements.filter((name) => !new RegExp(`<${name}[ >/]`).test(parts['Manifest.xml']))).toEqual([]);
  mkdirSync(path('full'));
  for (const [name, data] of Object.entries(parts)) writeFileSync(path('full', name), data);
  await expectSameBothWays(path('full'), path);
  checkPackage(path('direct.cmp'), path('through.cmp'));
});

const words = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 20 });
const VALUES = {
  longText: fc
    .array(fc.oneof(words, fc.constantFrom('\r\n', '\t', ';#', '<&">', ' ')), { minLength: 1 })
    .map((pieces) => textValue(pieces.join(''))),
  number: fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => ({ type: 'number', value: value + 0 })),
  boolean: fc.boolean().map((value) => ({ type: 'boolean', value })),
  dateTime: fc
    .date({ min: new Date('1900-01-01'), max: new Date('8900-01-01'), noInvalidDate: true })
    .map((date) => ({ type: 'date', zone: 'utc', value: date.toISOString().slice(0, 19) })),
  link: words.map((text) => ({ type: 'link', value: 'https://example.org/a, b', text })),
};
const item = fc.record({
  values: fc.record(Object.fromEntries(Object.entries(VALUES).map(([type, value]) => [`A${type}`, value])), {
    requiredKeys: [],
  }),
  data: fc.option(fc.uint8Array()),
});

test.each([deployment, json])('random sites keep their items through $id', (adapter) =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.array(item, { maxLength: 6 }), { minLength: 1, maxLength: 3 }), async (lists) => {
      const fields = Object.keys(VALUES).map((type) => ({ name: `A${type}`, type }));
      const rowsOf = (items) =>
        items.map(({ values, data }, index) => ({
          id: index * 3 + 1,
          values,
          ...(data && { attachments: [{ name: 'a.bin', content: contentOf(data) }] }),
        }));
      const { differences, uncovered } = await checkRoundTrip(
        adapter,
        siteOf(...lists.map((items, index) => listOf(`List ${index}`, fields, rowsOf(items)))),
      );
      expect([
        ...uncovered,
        ...differences.filter(({ aspect }) => ['items', 'values', 'attachments'].includes(aspect)),
      ]).toEqual([]);
    }),
    { seed: 3, numRuns: 60 },
  ),
);
