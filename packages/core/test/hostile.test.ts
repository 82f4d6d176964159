import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { textValue } from '@listport/core/adapter-kit';
import { checkRoundTrip } from '@listport/core/conformance';
import { ADAPTERS } from '@listport/formats';
import { all, differences, listOf, open, save, siteOf, textInput } from '#test/sites';

describe.each(ADAPTERS.filter(({ id, write }) => write && !['docset', 'migration', 'ics'].includes(id)))(
  '$id',
  (adapter) => {
    test('names such as __proto__ are ordinary names', async () => {
      const names = ['__proto__', 'constructor', 'toString'];
      const list = listOf(
        '__proto__',
        names.map((name) => ({ name, type: 'text' })),
        [Object.fromEntries(names.map((name) => [name, textValue(name)]))],
      );
      const trip = await checkRoundTrip(adapter, siteOf(list));
      expect([...trip.uncovered, ...trip.differences.filter(({ aspect }) => aspect === 'values')]).toEqual([]);
    });

    test('cycles of lookups, formulas and content types end', async () => {
      const id = '33333333-3333-4333-8333-333333333333';
      const fields = [
        { name: 'Next', type: 'lookup', list: id, showField: 'Next' },
        { name: 'A', type: 'calculated', result: 'text', formula: '=B' },
        { name: 'B', type: 'calculated', result: 'text', formula: '=A' },
      ];
      const rows = [2, 1].map((next) => ({ Next: { type: 'lookup', value: [{ id: next }] } }));
      const contentTypes = ['0x', '0x0100'].map((typeId) => ({ id: typeId, name: typeId, fields: [] }));
      expect(
        (await checkRoundTrip(adapter, siteOf(listOf('Ring', fields, rows, { id, contentTypes })))).uncovered,
      ).toEqual([]);
    });
  },
);

describe('the JSON form', () => {
  const stored = readFileSync('packages/core/test/stored/version-1.json', 'utf8');

  test.each(['packages/core/test/stored/version-1.json', 'packages/folder/test/stored/version-1'])(
    'what version 1 stored still opens: %s',
    async (path) => {
      const { site } = await open(path);
      expect(await differences((await open('packages/core/test/stored/source.cmp')).site, site)).toEqual([]);
      expect((await all(site.web.lists[0].items)).length).toBeGreaterThan(0);
    },
  );

  test.each([
    ['a later version', /"version": ?1\b/, '"version": 3', /version/],
    [
      'a value of the wrong type',
      /"type": ?"text",\s*"value": ?"[^"]*"/,
      '"type": "number", "value": "x"',
      /number|value/,
    ],
  ])('%s is refused', async (_, pattern, replacement, message) => {
    await expect(
      open(textInput('a.json', stored.replace(pattern, replacement))).then(({ lists }) =>
        Promise.all(lists.map(({ items }) => all(items))),
      ),
    ).rejects.toThrow(message);
  });
});

test.each(['\ufeff', '\\ufeff'])('JSON keeps U+FEFF inside text, written as %j', async (written) => {
  const site = siteOf(listOf('Notes', [{ name: 'Text', type: 'text' }], [{ Text: textValue('§a§§b') }]));
  const { input } = await save(site, 'a.json');
  const text = Buffer.from(await input.read(0, input.size)).toString();
  const { lists } = await open(textInput('a.json', text.replaceAll('§', written)));
  expect((await all(lists[0].items))[0].values.Text).toEqual(textValue('\ufeffa\ufeff\ufeffb'));
});
