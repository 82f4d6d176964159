import { expect, test } from 'vitest';
import {
  asRead,
  factsOf,
  isSameData,
  isUnedited,
  itemsOf,
  rememberAsRead,
  surroundingsOf,
} from '@listport/core/adapter-kit';
import { all, listOf, save, siteOf } from '#test/sites';

test.each([
  [{ a: [1, { b: 2 }] }, { a: [1, { b: 2, c: undefined }] }, true],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [{}, { constructor: 1 }, false],
  [[1, 2], [1], false],
  [{ a: null }, { a: {} }, false],
  ['a', { 0: 'a' }, false],
  [1, {}, false],
])('%j and %j are the same: %s', (a, b, isSame) => {
  expect([isSameData(a, b), isSameData(b, a)]).toEqual([isSame, isSame]);
});

test('a node as read does not follow a change made in place, and shares what is large', () => {
  const shared = Object.fromEntries(
    'content items files folders web webs lists users groups roles grants changes'.split(' ').map((key) => [key, []]),
  );
  const node = rememberAsRead(
    { title: 'a', tags: [{ n: 1 }], none: null, extras: [], versions: [], ...shared },
    { at: 1 },
  );
  node.tags[0].n = 2;
  const was = asRead({ ...node, title: 'b', added: true });
  expect(was).toEqual({ title: 'a', tags: [{ n: 1 }], none: null, native: node.native, ...shared });
  for (const key in shared) expect(was[key]).toBe(shared[key]);
  expect(surroundingsOf(rememberAsRead(node, { more: 2 }))).toEqual({ at: 1, more: 2 });
  expect(factsOf({ query: {}, roles: [1], gone: undefined })).toStrictEqual({ query: {}, roles: [1] });
});

test('a child that has gone is still known, and one that stays has what it carries', () => {
  const child = (facts) =>
    rememberAsRead({ ...facts, native: { x: { note: 1, sources: { xml: 'big' } } }, extras: ['e'] });
  const children = {
    fields: [child({ name: 'A' }), child({ name: 'B' })],
    views: [child({ query: {}, title: 'A' }), child({ query: {}, title: 'B' })],
    contentTypes: [child({ name: 'N', id: 'A' }), child({ name: 'N', id: 'B' })],
    attachments: [child({ name: 'A' }), child({ name: 'B' })],
  };
  const node = rememberAsRead({ ...children, file: { name: 'f', content: {} } });
  for (const [key, [, second]] of Object.entries(children)) {
    const [gone, kept] = asRead({ ...node, [key]: [{ ...second, name: 'renamed' }] })[key];
    expect([gone.native, gone.extras]).toEqual([{ x: { note: 1 } }, undefined]);
    expect(kept).toEqual(second);
  }
  expect(asRead(node).file).toEqual({ name: 'f' });
  expect(asRead({ ...node, fields: undefined }).fields).toHaveLength(2);
});

test('a node is unedited until a property changes, comes or goes', () => {
  const node = rememberAsRead({ a: 1, b: [2] });
  const states = [node, { ...node, a: 2 }, { ...node, c: 3 }, { a: 1, native: node.native }, { a: 1 }];
  expect(states.map(isUnedited)).toEqual([true, false, false, false, false]);
});

/** Returns the lists that a writer is given, and what is reported. */
async function followed(...lists) {
  let given;
  const write = (site, output) => ((given = site.web.lists), output.writeFile([]));
  const items = [];
  const { diagnostics } = await save(siteOf(...lists), 'a', {
    to: {
      id: 'mine',
      extensions: [],
      write: async (site, output) => (await write(site, output), items.push(...(await all(given[0].items)))),
    },
  });
  const told = diagnostics.filter(({ code }) => /^(copy|value)-/.test(code));
  return {
    lists: given,
    items,
    told: told.map(({ kind, place, message }) => [kind, place.list, place.field, message].join(' | ')),
  };
}

function readList(title, fields, rows = [], more = {}) {
  const list = listOf(
    title,
    fields,
    rows.map((values, index) => rememberAsRead({ id: index + 1, values })),
    more,
  );
  for (const field of list.fields) rememberAsRead(field);
  return rememberAsRead(list);
}
const text = (name, more) => ({ name, type: 'text', ...more });
const calculated = (name, formula) => ({ name, type: 'calculated', result: 'number', formula });
/** Drops the field Gone, and renames Old to New. */
const edited = (list) => ({
  ...list,
  fields: list.fields.flatMap((field) => ({ Gone: [], Old: { ...field, name: 'New' } })[field.name] ?? field),
});

test('views, content types and keys follow their fields', async () => {
  const names = ['Gone', 'Old', 'Kept'];
  const parts = (given) => given.map((field) => ({ field }));
  const tests = (given) => given.map((field) => ({ op: 'isNull', field }));
  const overlap = (...fields) => ({ op: 'dateRangesOverlap', fields });
  const shape = (given, where) => ({
    views: [
      {
        title: 'V',
        roles: parts(given),
        query: { where, fields: given, orderBy: parts(given), groupBy: parts(given), aggregations: parts(given) },
      },
      { title: 'W', query: {} },
    ],
    contentTypes: [{ id: '0x01', fields: given.map((name) => ({ name })) }],
  });
  const where = {
    op: 'or',
    filters: [...tests(names), { op: 'and', filters: [overlap('Gone', 'Kept'), overlap('Old')] }],
  };
  const list = readList(
    'L',
    names.map((name) => text(name)),
    [],
    { ...shape(names, where), key: ['Old'] },
  );
  const { lists, told } = await followed(edited(list), edited({ ...list, key: ['Gone', 'Kept'], views: [] }));
  expect(lists[0]).toMatchObject({
    ...shape(['New', 'Kept'], { op: 'or', filters: [...tests(['New', 'Kept']), overlap('New')] }),
    key: ['New'],
  });
  expect(lists[1].key).toBeUndefined();
  expect(told).toEqual(['warning | L |  | The view "V" loses a condition on a field that is gone.']);
});

test('a formula or a rule that names a dropped field is told of', async () => {
  const fields = [
    text('Gone', { title: 'Unit price' }),
    calculated('A', '=[Unit price]*2'),
    calculated('B', '="a Gone"&Goner'),
    text('C', { validation: { formula: '=Gone>1' } }),
  ];
  const { told } = await followed(edited(readList('L', fields, [], { validation: { formula: '=Gone' } })));
  expect(told).toEqual(
    ['A', 'C', 'L'].map(
      (title) => `warning | L | Gone | The formula of "${title}" names the field Gone, which is gone.`,
    ),
  );
});

test('a lookup follows the field that it shows, and the address of its list', async () => {
  const target = readList(
    'T',
    ['Gone', 'Old', 'Kept'].map((name) => text(name)),
    [],
    { id: 't' },
  );
  const lookup = (showField, listUrl) => ({ name: `To${showField}`, type: 'lookup', list: 't', showField, listUrl });
  const holder = readList('L', [
    lookup('Gone'),
    lookup('Old', 'Lists/T'),
    lookup('Kept', 'Lists/T'),
    lookup(undefined, 'lists/t'),
  ]);
  const shown = ({ lists }) => lists[0].fields.map(({ showField, listUrl }) => `${showField} ${listUrl}`);
  const result = await followed(holder, edited(target));
  expect(shown(result)).toEqual(['undefined undefined', 'New Lists/T', 'Kept Lists/T', 'undefined lists/t']);
  expect(result.told).toEqual(['warning | T |  | The lookup "ToGone" showed the field Gone, which is gone.']);
  const moved = await followed(holder, { ...target, url: 'Lists/U' });
  expect([shown(moved), moved.told]).toEqual([
    ['Gone undefined', 'Old Lists/U', 'Kept Lists/U', 'undefined Lists/U'],
    [],
  ]);
});

test('a stored result goes when its formula or an input is edited, unless it was edited too', async () => {
  const number = (value) => ({ type: 'number', value });
  const row = { A: number(1), B: number(1), Twice: number(2), Again: number(4), Other: number(1) };
  const fields = [
    text('A'),
    text('B'),
    calculated('Again', '=Twice*2'),
    calculated('Twice', '=A*2'),
    calculated('Other', '=B'),
    calculated('Unstored', '=A'),
  ];
  const list = readList('L', fields, [row, row, row]);
  const [first, second, third] = await all(list.items);
  const change = (item, values) => ({ ...item, values: { ...item.values, ...values } });
  const names = ({ items }) => items.map(({ values }) => Object.keys(values).join());
  const result = await followed({
    ...list,
    items: itemsOf([change(first, { A: number(5) }), change(second, { A: number(5), Twice: number(10) }), third]),
  });
  expect(names(result)).toEqual(['A,B,Other', 'A,B,Twice,Other', 'A,B,Twice,Again,Other']);
  expect(result.told).toEqual(
    ['Twice', 'Again'].map(
      (name) => `note | L | ${name} | The stored results of "${name}" no longer follow from its formula.`,
    ),
  );
  const rewritten = list.fields.map((field) => (field.name === 'Other' ? { ...field, formula: '=7' } : field));
  expect(names(await followed({ ...list, fields: rewritten }))[0]).toBe('A,B,Twice,Again');
});

test("values follow their field's new name, in every version, unless they are there already", async () => {
  const [a, b] = ['a', 'b'].map((value) => ({ type: 'text', value }));
  const list = edited(readList('L', [text('Old'), text('Gone')]));
  const rows = [
    { id: 1, values: { Old: a, Gone: b }, versions: [{ values: { Old: b } }] },
    { id: 2, values: { New: b, Old: a } },
  ];
  const { items } = await followed({ ...list, items: itemsOf(rows) });
  expect(items).toEqual([{ id: 1, values: { New: a, Gone: b }, versions: [{ values: { New: b } }] }, rows[1]]);
});

test.each([
  ['integer number decimal currency', ['number', 'decimal']],
  ['boolean', ['boolean']],
  ['date dateTime', ['date']],
  ['lookup lookups', ['lookup']],
  ['person people', ['person']],
])('a field that becomes %s is told of its other values, once', async (types, fitting) => {
  const rows = (...kinds) => [{}, ...kinds.map((type) => ({ A: { type, value: [] }, B: { type: 'text', value: '' } }))];
  for (const type of types.split(' ')) {
    const told = async (given) => {
      const list = readList('L', [text('A'), { name: 'B', type: 'number' }], given);
      return (await followed({ ...list, fields: [{ ...list.fields[0], type }, list.fields[1]] })).told;
    };
    expect(await told(rows(...fitting))).toEqual([]);
    expect(await told(rows('text', 'text'))).toEqual([
      `warning | L | A | "A" has values that are not of its new type, ${type}.`,
    ]);
  }
});

test("a view's page moves with it", async () => {
  const files = ['All.aspx', 'Other.aspx'].map((name) => ({ folder: 'Forms', name }));
  const view = { ...rememberAsRead({ title: 'V', query: {}, url: 'Forms/All.aspx' }), url: 'Views/Every.aspx' };
  expect((await followed(readList('L', [], [], { files, views: [view] }))).lists[0].files).toEqual([
    { folder: 'Views', name: 'Every.aspx' },
    files[1],
  ]);
});

test('formulas, rules and defaults follow a renamed field, and their texts do not', async () => {
  const parts = (name) => ({
    fields: [
      text(name, { title: 'Price' }),
      calculated('A', `=${name}*2&"Old"`),
      text('B', { validation: { formula: `=B<>${name}` }, defaultFormula: `=${name}` }),
    ],
    validation: { formula: `=${name}>1` },
  });
  const { fields, validation } = parts('Old');
  const { lists } = await followed(edited(readList('L', fields, [], { validation })));
  expect(lists[0]).toMatchObject(parts('New'));
});
