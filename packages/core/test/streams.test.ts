import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  contentOf,
  decodeBytes,
  itemSpool,
  memoryScratch,
  rememberAsRead,
  sortedRecords,
  Spool,
} from '@listport/core/adapter-kit';
import { all, bytes } from '#test/sites';
import { TextsById } from '../src/values/texts-by-id.js';

const text = fc
  .array(
    fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.nat(400).map((length) => 'a\n'.repeat(length)),
    ),
  )
  .map((pieces) => `x${pieces.join('')}`);

test('UTF-8 decodes the same however its runs of ASCII fall', () => {
  fc.assert(
    fc.property(text, (given) => decodeBytes(bytes(given)) === given),
    { seed: 1 },
  );
});

test('a spool gives back items with their sources and their edits', async () => {
  const items = fc.sample(text, { seed: 1, numRuns: 200 }).map((xml, id) => {
    const item = rememberAsRead({
      id,
      values: { A: { type: 'choices', value: ['a'] } },
      native: { mine: { sources: { xml } } },
    });
    return id % 2 === 0 ? item : { ...item, values: {} };
  });
  const spool = itemSpool(memoryScratch());
  for (const item of items) spool.add(item);
  expect(await all(spool)).toEqual(items);
});

test('a spool that is larger than memory allows is sorted with its texts and its content', async () => {
  const content = contentOf('bytes');
  const spool = new Spool(memoryScratch(), {
    pack: ({ text, ...rest }, putAside) => ({ ...rest, text: putAside(text) }),
    unpack: (packed, texts) => ({ ...packed, text: texts[packed.text] }),
  });
  const keys = Array.from({ length: 5000 }, (_, index) => (index * 7919) % 5000);
  for (const key of keys) spool.add({ key, content, text: `${key},\n`.padEnd(4000) });
  const sorted = await all(sortedRecords(spool, (a, b) => keys[a] - keys[b]));
  expect(sorted.map(({ key }) => key)).toEqual([...keys.keys()]);
  expect(sorted.every((each) => each.content === content && each.text.startsWith(`${each.key},\n`))).toBe(true);
});

test('texts by ID answer as a Map does, with gaps, repeats, long texts and IDs out of order', () => {
  const [texts, map] = [new TextsById(), new Map()];
  for (let count = 1; count < 10_000; count++) {
    const id = count % 100 === 0 ? count : count * 3;
    for (const each of [texts, map])
      each.set(id, count % 7 === 0 ? '' : `é${count}`.repeat(count % 999 === 0 ? 500 : 1));
  }
  const ids = Array.from({ length: 30_010 }, (_, index) => index - 5);
  expect(ids.map((id) => texts.get(id))).toEqual(ids.map((id) => map.get(id)));
  expect([...texts.toMap()].sort()).toEqual([...map].sort());
});

test.each([0, 1, 2, 7, 40])(
  'a spool of %i stretches that are each in order is sorted, and ties keep their order',
  async (count) => {
    const records = Array.from({ length: count * 300 }, (_, index) => ({
      key: (index % 300) >> 1,
      index,
      pad: 'x'.repeat(200),
    }));
    const spool = new Spool(memoryScratch());
    for (const record of records) spool.add(record);
    const sorted = await all(sortedRecords(spool, (a, b) => records[a].key - records[b].key));
    expect(sorted).toEqual(records.toSorted((a, b) => a.key - b.key));
  },
);
