import { expect, test } from 'vitest';
import {
  contentOf,
  createList,
  createSite,
  createWeb,
  EVERY_CAPABILITY,
  rememberAsRead,
} from '@listport/core/adapter-kit';
import { listOf, save, siteOf } from '#test/sites';

/** What is reported when a site goes to a format that writes nothing, one line each. */
async function losses(site, adapter = {}) {
  const to = { id: 'mine', title: 'Mine', extensions: [], write: (_site, output) => output.writeFile([]), ...adapter };
  const { diagnostics } = await save(site, 'a', { to });
  return diagnostics.map(({ code, place, count, message, remedy }) =>
    [code, place.list, count, message, remedy].filter(Boolean).join(' | '),
  );
}
const codes = async (...given) => (await losses(...given)).map((line) => line.split(' ')[0]);

const content = contentOf('abc');
const file = (name, more) => ({ name, content, ...more });
const note = (value) => ({ Log: { type: 'text', value } });
const fields = [
  { name: 'Log', type: 'longText', appendOnly: true },
  { name: 'Title', type: 'text' },
];
const items = [
  { id: 1, author: 1, guid: 'g', values: {}, file: file('a', { versions: [{ content }] }) },
  {
    id: 2,
    values: {},
    attachments: [file('b'), file('c')],
    versions: [{ values: note('x') }, { values: { Title: note('y').Log } }],
  },
];
const fullSite = () =>
  createSite(
    createWeb({
      title: 'Port',
      lists: [
        listOf('L', fields, items, {
          hidden: true,
          views: [
            { title: 'All', query: {} },
            { title: '', query: {} },
          ],
          contentTypes: [
            { id: '0x01', name: 'Item', fields: [] },
            { id: '0x02', name: '', fields: [] },
          ],
          folders: [{ path: '' }, { path: 'Forms', system: true }, { path: 'Mine' }],
          files: [file('AllItems.aspx', { folder: '' }), file('plan.pdf', { folder: 'x' })],
        }),
      ],
      fields: [{ name: 'F', title: 'F', type: 'text' }],
      contentTypes: [{ id: '0x01', name: 'Item', fields: [] }],
      files: [file('notes.txt', { folder: '' })],
      webs: [createWeb({ url: '/a', title: 'North' }), createWeb({ url: '/b' })],
    }),
    {
      users: [{ id: 1, name: 'Ana' }],
      groups: [{ id: 2, name: 'Crew', members: [] }],
      roles: [{ name: 'Read' }],
      grants: [{}],
      changes: [{}],
    },
  );

test('a format that keeps nothing is told of everything', async () => {
  expect(await losses(fullSite())).toMatchInlineSnapshot(`
    [
      "files-dropped | L | 1 | Not written: the content of 1 document. | Get them with --to folder.",
      "attachments-dropped | L | 2 | Not written: 2 attachments. | Get them with --to folder.",
      "versions-dropped | L | 3 | Not written: 3 earlier versions. | Get them with --to folder --versions.",
      "values-dropped | L | 1 | Not written: 1 earlier comment. | CSV and Excel show every comment.",
      "folders-dropped | L | 1 | Not written: 1 folder (Mine).",
      "views-dropped | L | 2 | Not written: 2 views (All, untitled).",
      "stamps-dropped | L | 1 | Not written: the authors and times of 1 item.",
      "loose-files-dropped | L | 1 | Not written: 1 other file (x/plan.pdf). | Get them with --to folder.",
      "webs-dropped | 2 | Not written: the place of the lists in 2 subsites (North, /b).",
      "site-columns-dropped | 1 | Not written: 1 site column.",
      "loose-files-dropped | 1 | Not written: 1 other file (notes.txt). | Get them with --to folder.",
      "permissions-dropped | 1 | Not written: 1 group (Crew).",
      "permissions-dropped | 1 | Not written: 1 role (Read).",
      "permissions-dropped | 1 | Not written: the permissions of 1 object.",
      "changes-dropped | 1 | Not written: 1 recorded change.",
      "item-details-dropped | L | 1 | Not written: the GUIDs, content types and version numbers of 1 item.",
      "content-types-dropped | L | 2 | Not written: 2 content types (Item, 0x02).",
      "support-files-dropped | L | 1 | Not written: 1 form page or preview.",
      "list-settings-dropped | L | 1 | Not written: the settings of 1 list.",
      "field-settings-dropped | L | 1 | Not written: the settings of 1 field.",
      "field-types-dropped | L | 2 | Not written: the types and internal names of 2 fields.",
      "web-settings-dropped | 3 | Not written: the settings of 3 webs.",
      "content-types-dropped | 1 | Not written: 1 site content type.",
      "users-dropped | 1 | Not written: the accounts of 1 user.",
    ]
  `);
});

test('a format that keeps everything is told of nothing, and nor is a bare site', async () => {
  expect(await losses(fullSite(), { keeps: EVERY_CAPABILITY })).toEqual([]);
  expect(await losses(siteOf(listOf('L', [], [{}])))).toEqual([]);
});

test.each([
  ['webs', 'webs-dropped'],
  ['webSettings', 'web-settings-dropped'],
  ['siteColumns', 'site-columns-dropped'],
  ['users', 'users-dropped'],
  ['permissions', 'permissions-dropped'],
  ['changes', 'changes-dropped'],
  ['supportFiles', 'loose-files-dropped', 'support-files-dropped'],
  ['listSettings', 'list-settings-dropped'],
  ['views', 'views-dropped'],
  ['contentTypes', 'content-types-dropped'],
  ['folders', 'folders-dropped'],
  ['fieldTypes', 'field-types-dropped'],
  ['fieldSettings', 'field-settings-dropped'],
  ['stamps', 'stamps-dropped'],
  ['itemDetails', 'item-details-dropped'],
  ['files', 'files-dropped'],
  ['attachments', 'attachments-dropped'],
  ['versions', 'versions-dropped', 'values-dropped'],
])('a format without %s is told of just that', async (capability, ...expected) => {
  const keeps = () => EVERY_CAPABILITY.filter((kept) => kept !== capability);
  expect(new Set(await codes(fullSite(), { keeps }))).toEqual(new Set(expected));
});

test('a writer can take comments, loose files and versions without keeping their kind', async () => {
  const lines = await losses(fullSite(), {
    writesComments: true,
    writesLooseFiles: true,
    options: { versions: { type: 'boolean' } },
  });
  expect(lines.filter((line) => /^(values|loose-files|versions|support-files)-/.test(line))).toEqual([
    expect.stringMatching(/^versions-dropped.*Add --versions to get them/),
    expect.stringMatching(/^support-files-dropped/),
  ]);
});

test.each([{ title: 'a' }, { description: 'a' }, { language: 1033 }, { timeZone: 'UTC' }, { url: '/a' }])(
  'a web with %j has settings',
  async (given) => expect(await codes(createSite(createWeb(given)))).toEqual(['web-settings-dropped']),
);

test.each([
  { url: 'Lists/M' },
  { kind: 'library', url: 'Lists/L' },
  { description: 'a' },
  { template: 107 },
  { versioning: 'major' },
  { validation: {} },
  { key: ['A'] },
])('a list with %j has settings', async (given) =>
  expect(await codes(siteOf(createList({ title: 'L', ...given })))).toEqual(['list-settings-dropped']),
);

test.each([
  [{ created: {} }, 'stamps-dropped'],
  [{ modified: {} }, 'stamps-dropped'],
  [{ editor: 1 }, 'stamps-dropped'],
  [{ contentType: '0x01' }, 'item-details-dropped'],
  [{ version: '1.0' }, 'item-details-dropped'],
])('an item with %j', async (given, code) => {
  expect(await codes(siteOf(listOf('L', [], [{ id: 1, values: {}, ...given }])))).toEqual([code]);
});

const extra = (kind, name, more) => ({ format: 'other', kind, name, ...more });
const carrying = () =>
  createSite(
    createWeb({
      extras: [extra('bag', 'b', { plumbing: true })],
      lists: [
        listOf(
          'L',
          [],
          [
            {
              id: 1,
              values: {},
              extras: [extra('alert', 'i')],
              file: file('a', { extras: [extra('alert', 'f')] }),
              attachments: [file('b', { extras: [extra('alert', 'a')] })],
            },
          ],
          {
            native: { other: {} },
            extras: [
              extra('part', '1.dat', { saveAs: 'x/plan.pdf' }),
              extra('part', '2.dat'),
              extra('own', 'o', { format: 'mine' }),
            ],
          },
        ),
      ],
    }),
    { extras: [extra('form', 'Boats')], native: { mine: {} } },
  );

test("another format's extras are told by their kind, wherever they hang", async () => {
  expect(await losses(carrying(), { keeps: EVERY_CAPABILITY })).toMatchInlineSnapshot(`
    [
      "extras-dropped | L | 3 | Not written: 3 alerts (i, f, a).",
      "loose-files-dropped | L | 1 | Not written: 1 part (x/plan.pdf). | Get them with --to folder.",
      "extras-dropped | L | 1 | Not written: 1 part (2.dat).",
      "extras-dropped | 1 | Not written: 1 form (Boats).",
      "plumbing-dropped | L | 1 | Not written: settings that only the source format knows.",
      "plumbing-dropped | 1 | Not written: 1 bag (b).",
    ]
  `);
  const lines = await losses(carrying(), { keeps: EVERY_CAPABILITY, writesLooseFiles: true });
  expect([lines.length, lines.join().includes('plan.pdf')]).toEqual([5, false]);
});

test.each([['all'], [['other']]])('a format that carries %j loses none of them', async (carries) => {
  expect(await losses(carrying(), { keeps: EVERY_CAPABILITY, carries })).toEqual([]);
});

test('the record of what was read is no loss', async () => {
  expect(await losses(siteOf(rememberAsRead(createList({ title: 'L' }))))).toEqual([]);
});

test('items are counted once, however often a writer reads them', async () => {
  const write = async ({ web }, output) => {
    for (const last of [1, 2, 2]) for await (const { id } of web.lists[0].items) if (id === last) break;
    await output.writeFile([]);
  };
  expect(await losses(fullSite(), { write })).toEqual(await losses(fullSite()));
});
