import { settingsFor } from '#test/online';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createContext, json, mapItems, mapLists, readBytes, readSite } from '@listport/core/adapter-kit';
import { awkwardList, checkRoundTrip, sampleSite } from '@listport/core/conformance';
import { sqlite } from '@listport/tables';
import { ADAPTERS } from '@listport/formats';
import { corpus, corpusTest, PACKAGES, SAMPLE_DATABASE, testWith } from '#test/outside';
import { findings, open } from '#test/sites';
import { querySqlite } from '#test/sqlite';
import { isZip, membersOfZip } from '#test/zips';
import { SHAPES } from './shapes/index.js';

const WRITERS = ADAPTERS.filter(({ write }) => write);
const TARGETS = WRITERS.flatMap((adapter) => [
  { adapter, name: undefined },
  ...(['deployment', 'caml'].includes(adapter.id) ? [{ adapter, name: `output${adapter.extensions[0]}` }] : []),
]).map((target) => ({ ...target, label: target.name ?? target.adapter.id }));

// Contoso.wsp is of the same kind as TeamSite.wsp, and three times as slow. The tests of templates convert it.
const REAL = [
  ...PACKAGES.filter((path) => !path.endsWith('Contoso.wsp')),
  ...['Complex.accdb', 'Calculated.accdb'].map((file) => corpus(`access/${file}`)),
];

function fullSite() {
  const site = sampleSite();
  site.web.lists.push(awkwardList());
  return site;
}

async function expectZipsToOpen({ files, members }) {
  const packages = members.filter(({ path }) => path.endsWith('.zip')).map(({ open }) => readBytes(open()));
  for (const bytes of [...files.values(), ...(await Promise.all(packages))].filter(isZip)) {
    expect(Object.keys(await membersOfZip(bytes))).toContain('[Content_Types].xml');
  }
}

async function expectConformance(adapter, site, settings, faults = []) {
  const own = await settingsFor(adapter, site, settings);
  const trip = checkRoundTrip(adapter, site, {
    ...(own ?? settings),
    query: adapter === sqlite ? querySqlite : undefined,
  });
  if (!own) await expect(trip).rejects.toThrow(/has no library|none are given|has no calendar/);
  else {
    const { uncovered, output, errors } = await trip;
    expect(uncovered.slice(0, 6)).toEqual([]);
    // A package that comes back the same keeps the faults that it had.
    expect((await errors()).filter(({ message }) => !faults.includes(message))).toEqual([]);
    await expectZipsToOpen(output);
  }
}

const readings = new Map();
/** No writer changes a site, so one reading serves them all. */
const readOnce = (key, read) => readings.get(key) ?? readings.set(key, read()).get(key);
const siteAt = (path) => readOnce(path, async () => (await open(path)).site);

describe.each(TARGETS)('to $label and back, each difference is covered by a diagnostic', ({ adapter, name }) => {
  const test = adapter === sqlite ? testWith('sqlite3') : testWith();
  test.each(Object.keys(SHAPES))('%s', async (shape) => {
    const input = await readOnce(`input ${shape}`, SHAPES[shape]);
    const { site } = await readOnce(shape, () => readSite(input, ADAPTERS, createContext()));
    const isSameFormat = adapter.extensions.some((ending) => shape.endsWith(ending));
    const faults = isSameFormat ? (await findings(input)).map(({ message }) => message) : [];
    await expectConformance(adapter, site, { name }, faults);
  });
  test('the generated site', () => expectConformance(adapter, fullSite(), { name }));
  test('the generated site, with all fields and in another time zone', () =>
    expectConformance(adapter, fullSite(), {
      name,
      timeZone: 'America/Sao_Paulo',
      options: { allFields: true, versions: true, supportFiles: true },
    }));
  test('the sample database', async () => expectConformance(adapter, await siteAt(SAMPLE_DATABASE), { name }));
  for (const path of REAL)
    corpusTest(basename(path), async () => expectConformance(adapter, await siteAt(path), { name }));
});

describe('the suite catches a writer that is silent about', () => {
  const changing = (adapter, change) => ({
    ...adapter,
    write: (site, output, context) =>
      adapter.write(
        mapLists(site, (list) => ({ ...list, items: mapItems(list.items, change) })),
        output,
        context,
      ),
  });
  const withoutTitle = (item) =>
    item.id === 4
      ? { ...item, values: Object.fromEntries(Object.entries(item.values).filter(([name]) => name !== 'Title')) }
      : item;

  test.each(WRITERS.filter(({ read }) => read))('a dropped value, in $id', async (adapter) => {
    const { uncovered } = await checkRoundTrip(
      changing(adapter, withoutTitle),
      sampleSite(),
      await settingsFor(adapter, sampleSite()),
    );
    expect(uncovered).toContainEqual(
      expect.objectContaining({ aspect: 'values', change: 'removed', field: 'Title', item: 4 }),
    );
  });

  testWith('sqlite3')('a dropped value, in a format that is only written', async () => {
    const { uncovered } = await checkRoundTrip(changing(sqlite, withoutTitle), sampleSite(), { query: querySqlite });
    expect(uncovered).toContainEqual(expect.objectContaining({ aspect: 'values', field: 'Title', item: 4 }));
  });

  test('everything, in a format that is only written', async () => {
    const idle = { ...sqlite, write: (_site, output) => output.writeFile([]) };
    expect((await checkRoundTrip(idle, sampleSite())).uncovered[0]).toMatchObject({
      aspect: 'lists',
      change: 'removed',
    });
  });

  test.each(['attachments', 'versions'])('dropped %s', async (aspect) => {
    const { uncovered } = await checkRoundTrip(
      changing(json, (item) => ({ ...item, [aspect]: undefined })),
      sampleSite(),
    );
    expect(uncovered.map((difference) => difference.aspect)).toContain(aspect);
  });
});
