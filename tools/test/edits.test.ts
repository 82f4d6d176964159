import { settingsFor } from '#test/online';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  adapterForOutput,
  allLists,
  createContext,
  decodeBytes,
  findList,
  itemsOf,
  json,
  mapItems,
  mapLists,
  mapUsers,
  readSite,
} from '@listport/core/adapter-kit';
import { checkRoundTrip, sampleEdits } from '@listport/core/conformance';
import { moveSite } from '@listport/deployment';
import { docset } from '@listport/docset';
import { ADAPTERS } from '@listport/formats';
import { contentOfPackage, SHAPES, textsOfParts } from './shapes/index.js';
import { SITE_TEMPLATE } from './shapes/templates.js';
import { bytesOfParts, cabinetInput } from '#test/packages';
import { corpusTest, DEPARTMENTS, INVENTORY, PHOTOS, SAMPLE, TASKS, TEMPLATES, testWith } from '#test/outside';
import { all, errorsOf, findings, open } from '#test/sites';
import { querySqlite } from '#test/sqlite';

const adapterOf = (name) => (name.endsWith('.zip') ? docset : adapterForOutput(ADAPTERS, name));
const read = async (name) => (await readSite(await SHAPES[name](), ADAPTERS, createContext())).site;
const write = (site, name) => checkRoundTrip(adapterOf(name), site, { name });
const throughJson = async (site) => (await checkRoundTrip(json, site)).site;
const textOf = async ({ output }) => Object.values(await textsOfParts(output.toInput())).join('\n');
const edit = (site, title, change) =>
  mapLists(site, (list) => (list.title === title ? { ...list, ...change(list) } : list));
const messages = ({ diagnostics }, code) =>
  diagnostics.filter((each) => each.code === code).map(({ message }) => message);

const MOORINGS = 'Quayside moorings';
// Texts that something else in a package has as well, and that so prove nothing.
const SHARED = { 'a.wsp': ['Charts', 'Coast'], 'a.accdt': ['Visits'] };

/** An extra is named after what holds it, so an edit can give it another name. It must not go. */
function untold({ uncovered }) {
  const count = (change) => uncovered.filter((each) => each.aspect === 'extras' && each.change === change).length;
  return count('removed') <= count('added') ? uncovered.filter(({ aspect }) => aspect !== 'extras') : uncovered;
}

describe.each(Object.keys(SHAPES))('%s', (name) => {
  test('comes back as it was, directly and through JSON', async () => {
    const source = await contentOfPackage(await SHAPES[name]());
    for (const site of [await read(name), await throughJson(await read(name))]) {
      expect(await contentOfPackage((await write(site, name)).output.toInput())).toEqual(source);
    }
  });

  test('after each edit has no stale copy, and no difference that is not told', async () => {
    const site = await read(name);
    const source = Object.values(await textsOfParts(await SHAPES[name]())).join('\n');
    const found = [];
    for (const list of allLists(site)) {
      for (const { name: kind, site: edited, gone } of await sampleEdits(site, list)) {
        const trip = await write(await throughJson(edited), name);
        // A list keeps its address when it gets a new title.
        const text = (await textOf(trip)).replace(/"\r\n +"/g, '').replaceAll(kind === 'title' ? list.url : '\0', '');
        const markers = gone.filter(
          (marker) => marker.length > 3 && !SHARED[name]?.includes(marker) && source.includes(marker),
        );
        const stale = markers.flatMap((marker) => text.match(new RegExp(`.{0,70}${marker}.{0,20}`)) ?? []);
        if (stale.length + untold(trip).length > 0) found.push([list.title, kind, ...stale, ...untold(trip)]);
      }
    }
    expect(found).toEqual([]);
  });

  testWith('sqlite3')('after an edit goes to every other format with no difference that is not told', async () => {
    const site = await read(name);
    const found = [];
    let turn = Object.keys(SHAPES).indexOf(name);
    for (const { name: kind, site: edited } of await sampleEdits(site, allLists(site)[0])) {
      turn++;
      // Writers take turns, so each meets every shape and every edit, in half the time.
      for (const adapter of ADAPTERS.filter((each) => each.write).filter((_, index) => (index + turn) % 2 === 0)) {
        const settings = await settingsFor(adapter, edited, {
          query: adapter.id === 'sqlite' ? querySqlite : undefined,
        });
        if (!settings) continue;
        const uncovered = untold(await checkRoundTrip(adapter, edited, settings));
        if (uncovered.length > 0) found.push([kind, adapter.id, uncovered[0]]);
      }
    }
    expect(found).toEqual([]);
  });
});

test('the sweep makes every kind of edit to the export', async () => {
  const site = await read('a.cmp');
  expect((await sampleEdits(site, findList(site, MOORINGS))).map(({ name }) => name).sort()).toEqual([
    'address',
    'dropped field',
    'field title',
    'field type',
    'formula',
    'title',
    'value',
    'view',
  ]);
});

const sampleEdit = async (name, kind) => {
  const site = await read(name);
  const edits = await sampleEdits(site, findList(site, MOORINGS));
  return write(edits.find((each) => each.name === kind).site, name);
};

test.each(['a.cmp', 'a.stp', 'a.wsp'])(
  'a field of %s that gets another type loses its database column, and says so',
  async (name) => {
    const trip = await sampleEdit(name, 'field type');
    expect(await textOf(trip)).not.toContain('ntext2');
    expect(messages(trip, 'copy-dropped')).toContainEqual(expect.stringMatching(/ColName.* of "Harbour notes"/));
  },
);

test('a new title and a new row limit are written where the old ones were repeated', async () => {
  expect(await textOf(await sampleEdit('a.cmp', 'title'))).toMatch(/Name="vti_listtitle"[^>]*Value="Edited list"/);
  expect(await textOf(await sampleEdit('a.cmp', 'title'))).toMatch(/Name="_ListTitle"[^/]*Value="Edited list"/);
  expect(await textOf(await sampleEdit('a.wsp', 'title'))).toContain('Name="vti_listtitle" Value="Edited list"');
  expect((await textOf(await sampleEdit('a.cmp', 'view'))).match(/>77<\/RowLimit>/g)).toHaveLength(2);
});

test('an edited formula is calculated again, and its old results are not written', async () => {
  const trip = await sampleEdit('a.accdt', 'formula');
  expect(await textOf(trip)).toContain('<Yearly>42</Yearly>');
  expect(await textOf(trip)).not.toContain('3387.5');
});

test('a result follows an edit of a value that it is calculated from, in that item alone', async () => {
  const site = await throughJson(await read('a.accdt'));
  const change = (item) =>
    item.id === 8 ? { ...item, values: { ...item.values, Fee: { type: 'number', value: 2 } } } : item;
  const trip = await write(
    edit(site, MOORINGS, ({ items }) => ({ items: mapItems(items, change) })),
    'a.accdt',
  );
  expect((await textOf(trip)).match(/(?<=<Yearly>)[^<]+/g)).toEqual(['542', '3387.5']);
});

test('a renamed table keeps its relationship and its properties, and its queries and forms follow it', async () => {
  const trip = await sampleEdit('a.accdt', 'title');
  const text = (await textOf(trip)).replace(/"\r\n +"/g, '');
  for (const part of [
    '<szRelationship>New_Visits</szRelationship>',
    '<szReferencedObject>Edited list</szReferencedObject>',
    'index-name="Steering"',
    'FROM [Edited list] ORDER BY',
    'AND ([Edited list].ID>0)',
    'Name ="Edited list"',
    'RecordSource ="Edited list"',
  ])
    expect(text).toContain(part);
  expect(messages(trip, 'copy-stale')).toEqual([]);
});

test('a query that names a dropped column or table is reported', async () => {
  const site = await read('a.accdt');
  const withoutFee = edit(site, MOORINGS, ({ fields }) => ({ fields: fields.filter(({ name }) => name !== 'Fee') }));
  expect(messages(await write(withoutFee, 'a.accdt'), 'copy-stale')).toEqual([
    'The formula of "Yearly" names the field Fee, which is gone.',
    'The query "Dear" may still name "Fee", which the template no longer has.',
  ]);
  const withoutTable = await write({ ...site, web: { ...site.web, lists: [findList(site, 'Visits')] } }, 'a.accdt');
  expect(messages(withoutTable, 'copy-stale')).toHaveLength(2);
  expect(await textOf(withoutTable)).not.toContain('name="RowSource"');
});

test.each(['a.cmp', 'a.wsp', 'a.accdt'])("the site's title in %s", async (name) => {
  const site = await read(name);
  const trip = await write({ ...site, web: { ...site.web, title: 'Edited site' } }, name);
  expect(trip.site.web.title).toBe('Edited site');
  expect(await textOf(trip)).not.toContain('Saltmarsh');
});

test('a view loses its condition on a dropped field, with a warning, and follows a renamed one', async () => {
  const where = { op: 'and', filters: ['Skipper', 'Depth'].map((field) => ({ op: 'isNotNull', field })) };
  const site = edit(await read('a.cmp'), MOORINGS, ({ fields, views }) => ({
    fields: fields.flatMap((field) => ({ Skipper: [], Depth: { ...field, name: 'Draught' } })[field.name] ?? field),
    views: [{ ...views[0], query: { where, fields: ['Skipper', 'Depth'], orderBy: [{ field: 'Skipper' }] } }],
  }));
  const trip = await write(site, 'a.cmp');
  expect(findList(trip.site, MOORINGS).views[0].query).toEqual({
    where: { op: 'isNotNull', field: 'Draught' },
    fields: ['Draught'],
  });
  expect(trip.diagnostics).toContainEqual(expect.objectContaining({ code: 'copy-dropped', kind: 'warning' }));
});

for (const path of [DEPARTMENTS, PHOTOS, TASKS, TEMPLATES[1], TEMPLATES[2]]) {
  corpusTest(`each edit of ${basename(path)} comes back, or is told`, async () => {
    const { site } = await open(path);
    const list = allLists(site).toSorted((a, b) => b.items.count - a.items.count)[0];
    for (const { name, site: edited } of await sampleEdits(site, list)) {
      expect(untold(await write(edited, basename(path))).slice(0, 3), name).toEqual([]);
    }
  });
}

test("a person's new name reaches the rows that name them", async () => {
  const site = await mapUsers([{ from: 'Ana', login: 'port\\al', name: 'Alba' }])(await read('a.stp'), createContext());
  expect(await textOf(await write(site, 'a.stp'))).toMatch(/<Field Name="Author">\d+;#Alba</);
});

const renameField = (site, from, name) =>
  edit(site, MOORINGS, ({ fields }) => ({
    fields: fields.map((field) => (field.name === from ? { ...field, name } : field)),
  }));

test.each(['a.cmp', 'a.stp', 'a.wsp'])(
  'a field of %s that gets another name keeps its values, and nothing is dropped',
  async (name) => {
    const trip = await write(renameField(await read(name), 'Skipper', 'Helm'), name);
    expect((await all(findList(trip.site, MOORINGS).items))[0].values.Helm).toEqual({ type: 'text', value: 'Ana' });
    expect([messages(trip, 'copy-dropped'), (await textOf(trip)).match(/ [nN]ame="Skipper"/)]).toEqual([[], null]);
  },
);

test.each(['a.cmp', 'a.stp', 'a.wsp'])('a view of %s takes its page along', async (name) => {
  const site = edit(await read(name), MOORINGS, ({ views }) => ({
    views: views.map((view) => ({ ...view, url: 'Every.aspx' })),
  }));
  const trip = await write(site, name);
  expect(await textOf(trip)).toMatch(/<File [^>]*Name="Every.aspx"/);
  expect(await textOf(trip)).not.toMatch(/Berths\/AllItems|Name="AllItems/);
});

async function solutionWith(declared) {
  const parts = Object.entries(SITE_TEMPLATE).map(([path, text]) => [
    path,
    text.replace('<WebTemplate ', `${declared}$&`),
  ]);
  return (await open(await cabinetInput('a.wsp', parts))).site;
}
const HOME_PAGE =
  '<Module Url=""><File Url="default.aspx"><Part Id="{$ListId:Lists/Berths;}">$ListId:Lists/Berths;</Part></File></Module>';

test("the tokens for a list's ID follow its address", async () => {
  const site = edit(await solutionWith(HOME_PAGE), MOORINGS, () => ({ url: 'Lists/Moved' }));
  expect((await textOf(await write(site, 'a.wsp'))).match(/\$ListId:[^;]*/g)).toEqual([
    '$ListId:Lists/Moved',
    '$ListId:Lists/Moved',
  ]);
});

test('a list that is left out of a solution takes its pages along, and a web part that shows it is told of', async () => {
  const site = await solutionWith(HOME_PAGE);
  const trip = await write({ ...site, web: { ...site.web, lists: [findList(site, 'Sea charts')] } }, 'a.wsp');
  expect(await textOf(trip)).not.toContain('Url="Lists/Berths');
  expect([messages(trip, 'copy-dropped'), messages(trip, 'copy-stale')]).toEqual([
    [expect.stringContaining('a list that is gone')],
    ['A web part still shows the list "Quayside moorings", which is not written.'],
  ]);
});

test("a saved list's rows follow the site's address", async () => {
  const site = await moveSite('https://new.example/sites/x')(await read('a.stp'), createContext());
  const text = await textOf(await write(site, 'a.stp'));
  expect(text).toContain('>/sites/x/Lists/Berths/8_.000<');
  expect(text).toContain('>8;#sites/x/Lists/Berths/8_.000<');
  expect(text).not.toContain('sites/port');
});

test('an export without an item that a lookup pointed at is still valid', async () => {
  const { site } = await open(SAMPLE);
  const items = itemsOf((await all(findList(site, 'Departments').items)).filter(({ id }) => id !== 7));
  const trip = await write(
    edit(site, 'Departments', () => ({ items })),
    'a.cmp',
  );
  expect(errorsOf(await findings(trip.output.toInput()))).toEqual([]);
});

test('the previews of a picture that is gone are told of', async () => {
  const site = await read('a.cmp');
  const [{ file }] = await all(findList(site, 'Sea charts').items);
  const preview = (name) => ({ folder: '_t', name, content: file.content });
  const files = [preview(`${file.name.replace('.', '_')}.jpg`), preview('gone_png.jpg')];
  expect(
    messages(
      await write(
        edit(site, 'Sea charts', () => ({ files })),
        'a.cmp',
      ),
      'copy-stale',
    ),
  ).toEqual(['The package has previews of pictures that it lacks: _t/gone_png.jpg.']);
});

corpusTest("a renamed table reaches a query's variations, and a dropped choice is looked for in forms", async () => {
  const vendors = await write(
    edit((await open(INVENTORY)).site, 'Suppliers', () => ({ title: 'Vendors' })),
    'a.accdt',
  );
  const queries = Object.entries(await bytesOfParts(vendors.output.toInput())).filter(([path]) =>
    /querySuppliersExtended[^/]*\.txt$/.test(path),
  );
  expect(queries.map(([, bytes]) => decodeBytes(bytes).includes('Name ="Vendors"'))).toEqual([true, true, true, true]);
  const withChoices = ({ fields }) => ({
    fields: fields.map((field) => (field.name === 'Priority' ? { ...field, choices: ['A'] } : field)),
  });
  const tasks = await write(edit((await open(TASKS)).site, 'Tasks', withChoices), 'a.accdt');
  expect(messages(tasks, 'copy-stale').join()).toContain('(1) High');
});
