import { expect, test } from 'vitest';
import { createContext, createList, createSite, createWeb, mergeSites } from '@listport/core/adapter-kit';
import { all, listOf, siteOf } from '#test/sites';

const merge = (...sites) => {
  const context = createContext();
  return { ...mergeSites(sites, context), diagnostics: context.diagnostics() };
};
const user = (id, name, login) => ({ id, name, login });
const grant = (object, web, principal = 1) => ({
  object,
  web,
  objectType: 'list',
  url: '/',
  assignments: [{ principal, role: 7 }],
});

test('no input is wrong usage', () => {
  expect(() => merge()).toThrow(expect.objectContaining({ code: 'usage', message: 'There is no input.' }));
});

test('people whose IDs clash are renumbered everywhere, and one person has one ID', async () => {
  const first = createSite(createWeb(), {
    users: [user(1, 'Ana', 'A\\ana'), user(2, 'Bo'), user(1_073_741_823, 'System')],
    groups: [{ id: 3, name: 'Crew', members: [1] }],
  });
  const values = {
    Owner: { type: 'person', value: [{ id: 1 }, { id: 9 }] },
    Parent: { type: 'lookup', value: [{ id: 1 }] },
  };
  const second = createSite(
    createWeb({
      lists: [
        listOf(
          'L',
          [],
          [
            { id: 1, author: 1, editor: 5, values },
            { id: 2, values: {} },
          ],
        ),
      ],
    }),
    {
      users: [user(1, 'Cy'), user(5, 'Ana Lopez', 'a\\ANA'), user(6, 'Di'), user(7, 'bo')],
      groups: [
        { id: 2, name: 'Guests', owner: 1, members: [1, 5] },
        { id: 4, name: 'Crew', members: [] },
      ],
      grants: [grant('x', 'w', 2)],
    },
  );
  const site = merge(first, second);
  expect(site.users.map(({ id, name }) => `${id} ${name}`)).toEqual([
    '1 Ana',
    '2 Bo',
    '1073741823 System',
    '8 Cy',
    '6 Di',
  ]);
  expect(site.groups).toEqual([first.groups[0], { id: 9, name: 'Guests', owner: 8, members: [8, 1] }]);
  expect(site.grants[0].assignments).toEqual([{ principal: 9, role: 7 }]);
  expect(await all(site.web.lists[0].items)).toEqual([
    { id: 1, author: 8, editor: 1, values: { ...values, Owner: { type: 'person', value: [{ id: 8 }, { id: 9 }] } } },
    { id: 2, values: {} },
  ]);
});

test('a list that is given twice is two lists, each with its own lookups', () => {
  const once = () =>
    siteOf(
      listOf(
        'A',
        [
          { name: 'Own', type: 'lookup', list: 'a' },
          { name: 'Far', type: 'lookup', list: 'z' },
          { name: 'T', type: 'text' },
        ],
        [],
        { id: 'a' },
      ),
    );
  const { web, diagnostics } = merge(once(), once(), once(), siteOf(createList({ id: 'b', title: 'B' })));
  expect(web.lists.map(({ title, url }) => `${title} ${url}`)).toEqual([
    'A Lists/A',
    'A (2) Lists/A2',
    'A (3) Lists/A3',
    'B Lists/B',
  ]);
  expect(new Set(web.lists.map(({ id }) => id)).size).toBe(4);
  expect(web.lists[3].id).toBe('b');
  for (const { id, fields } of web.lists.slice(0, 3))
    expect(fields.map(({ list }) => list)).toEqual([id, 'z', undefined]);
  expect(diagnostics).toMatchObject([
    {
      code: 'list-renamed',
      place: { list: 'A (2)' },
      message: 'Two inputs have a list "A". The second is now "A (2)".',
    },
    { place: { list: 'A (3)' } },
  ]);
});

test("a list keeps its own web's time zone", () => {
  const inZone = (timeZone, title, own) =>
    createSite(createWeb({ timeZone, lists: [createList({ title, timeZone: own })] }));
  const { web } = merge(
    inZone('UTC', 'A'),
    inZone('UTC', 'B'),
    inZone('Asia/Tokyo', 'C'),
    inZone('Asia/Tokyo', 'D', 'Europe/Oslo'),
  );
  expect(web.lists.map(({ timeZone }) => timeZone)).toEqual([undefined, undefined, 'Asia/Tokyo', 'Europe/Oslo']);
});

test('what two sites share is there once, and the first wins', () => {
  const side = (own) =>
    createSite(
      createWeb({
        id: `web ${own}`,
        title: own,
        fields: [{ id: 'f', name: own }, { name: 'shared' }, { name: own }],
        contentTypes: [
          { id: 'shared', name: own },
          { id: own, name: own },
        ],
        folders: [{ path: 'shared' }, { path: own }],
        files: [{ name: own }],
        webs: [createWeb({ url: '/shared', lists: [createList({ title: own })] }), createWeb({ url: `/${own}` })],
        extras: [{ name: own }],
      }),
      {
        url: own === 'b' ? 'http://b.example' : undefined,
        native: { shared: own, [own]: own },
        roles: [
          { web: `web ${own}`, id: 1, name: own },
          { web: own, id: 1, name: own },
        ],
        grants: [grant('shared', `web ${own}`), grant(own, `web ${own}`)],
        changes: [{ id: own }],
      },
    );
  const { web, ...site } = merge(side('a'), side('b'));
  const names = (nodes, key = 'name') => nodes.map((node) => node[key]).join();
  expect([
    names(web.fields),
    names(web.contentTypes, 'id'),
    names(web.folders, 'path'),
    names(web.files),
    names(web.extras),
  ]).toEqual(['a,shared,a,b', 'shared,a,b', 'shared,a,b', 'a,b', 'a,b']);
  expect(web.webs.map(({ url, lists }) => `${url} ${names(lists, 'title')}`)).toEqual(['/shared a,b', '/a ', '/b ']);
  expect(site).toMatchObject({ url: 'http://b.example', native: { shared: 'a', a: 'a', b: 'b' }, extras: [] });
  expect([web.title, names(site.roles, 'web'), names(site.grants, 'web'), names(site.changes, 'id')]).toEqual([
    'a',
    'web a,a,b',
    'web a,web a,web a',
    'a,b',
  ]);
});

test("a subsite's export goes into that subsite", () => {
  const whole = createSite(createWeb({ webs: [createWeb({ url: '/sub' })] }));
  const { web } = merge(whole, createSite(createWeb({ url: '/sub', lists: [createList({ title: 'A' })] })));
  expect([web.lists.length, web.webs[0].lists.length]).toEqual([0, 1]);
});
