import { fileOutput } from '@listport/archive/node';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  allLists,
  contentOf,
  entryOf,
  isAboutContent,
  isUserField,
  keepLists,
  latestVersions,
  textValue,
} from '@listport/core/adapter-kit';
import { awkwardList } from '@listport/core/conformance';
import { html } from '@listport/html';
import { archiveOf, textIn } from '#test/archives';
import { at, calendarOf, event, intranet, number, rule } from '#test/intranet';
import { corpus, corpusTest, PHOTOS, SAMPLE, succeed, temporary, testWith } from '#test/outside';
import { casePath } from '#test/packages';
import { convertFile, convertInMemory, listOf, open, siteOf } from '#test/sites';

const TITLE = { name: 'Title', type: 'text' };
const rowsOf = (page) =>
  page
    .all('tr')
    .slice(1)
    .map((row) => row.childNodes.map((cell) => textIn(cell).trim()));
const richPage = async (text) =>
  (await archiveOf(siteOf(listOf('A', [{ name: 'Body', type: 'richText' }], [{ Body: textValue(text) }])))).page(
    'lists/A/item-1.html',
  );

function expectLinksToLead({ files, page }) {
  const reached = new Set(['index.html', 'search.html']);
  for (const path of Object.keys(files).filter((each) => each.endsWith('.html'))) {
    const { nodes, attribute, resolve } = page(path);
    for (const node of nodes) {
      const address = attribute(node, 'href') ?? attribute(node, 'src');
      if (address === undefined || (node.tagName === 'a' && /^(https?|mailto):/.test(address))) continue;
      reached.add(resolve(address.replace(/#.*/, '')));
    }
  }
  expect([...reached].filter((path) => !(path in files))).toEqual([]);
  expect(Object.keys(files).filter((path) => /^(lists|files)\//.test(path) && !reached.has(path))).toEqual([]);
}

test("every link leads to a file, every page is linked to, and every text is on its item's page", async () => {
  const site = intranet();
  site.web.lists.push(awkwardList());
  const archive = await archiveOf(site);
  expectLinksToLead(archive);
  const pages = Object.keys(archive.files)
    .filter((path) => /\/item-/.test(path))
    .map((path) => archive.page(path).text);
  for (const { fields, items } of allLists(site)) {
    for await (const { values } of items) {
      for (const { name } of fields.filter(
        (field) => isUserField(field) && field.type === 'text' && entryOf(values, field.name),
      ))
        expect(
          pages.some((text) => text.includes(values[name].value.replace(/\r\n?/g, '\n').replaceAll('\0', '␀'))),
          name,
        ).toBe(true);
    }
  }
});

testWith('sha256sum')('SHA256SUMS covers every other file, and a second run gives the same', async () => {
  const path = temporary();
  for (const name of ['a', 'b']) await convertFile(SAMPLE, path(name), { to: html });
  const checked = succeed('sha256sum', ['-c', '../b/SHA256SUMS'], { cwd: path('a') })
    .trim()
    .split('\n');
  expect(checked.length + 1).toBe(
    readdirSync(path('a'), { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile()).length,
  );
});

test('the front page names the source, its subsites, the permissions and what is lost', async () => {
  const { text } = (await archiveOf(intranet())).page('index.html');
  for (const words of [
    'https://sharepoint.example/sites/harbour',
    '4 Feb 2024, 11:00 Europe/Berlin',
    'Subsite: Pilots',
    'permissions no longer apply',
    'the hidden column "Reference"',
    '1 site column',
  ])
    expect(text).toContain(words);
});

test('a view has its own items in its own order, and lookups are links both ways', async () => {
  const { page } = await archiveOf(intranet());
  const rows = rowsOf(page(page('lists/Projects/index.html').links['Active by budget'])).filter(
    (row) => row.length > 1,
  );
  const budgets = rows.map((row) => Number(row.find((cell) => /^[\d,]+\.\d\d$/.test(cell)).replaceAll(',', '')));
  expect([rows.length, budgets]).toEqual([8, budgets.toSorted((a, b) => b - a)]);
  const department = page('lists/Projects/item-1.html').links.Engineering;
  expect(page(department).links['North quay repair 2017']).toBe('lists/Projects/item-1.html');
});

test('a library has folders, documents under their names, and their versions', async () => {
  const { page, files } = await archiveOf(intranet());
  const folder = page(page('lists/Documents/index.html').links['Quay tender']);
  expect(rowsOf(folder).map(([name]) => name)).toEqual(['Drawings', 'Offers', 'Brief.txt', 'Empty.txt']);
  expect(folder.links['Brief.txt']).toBe('files/Documents/Quay tender/Brief.txt');
  expect(page(folder.links['2 versions']).text).toMatch(/Version 1\.0.*First brief/s);
  expect(files['files/Documents/Quay tender/Brief (version 1.0).txt']).toBe('Repair the quay.\n');
});

corpusTest("a picture's thumbnail is the server's own preview", async () => {
  const archive = await archiveOf((await open(PHOTOS)).site);
  const { all, attribute } = archive.page('lists/EmployeePhotos/index.html');
  expect(attribute(all('img')[0], 'src')).toMatch(/\/_t\/Empleado1_jpg\.jpg$/);
  expectLinksToLead(archive);
});

corpusTest('money has the sign of its currency', async () => {
  const { files } = await archiveOf((await open(corpus('caml/Vouchers2016.stp'))).site);
  expect(Object.values(files).join()).toMatch(/\$[\d,]+\.\d\d/);
});

test("a page's links and pictures lead into the archive, and nothing loads from outside", async () => {
  const { links, all, attribute, resolve } = (await archiveOf(intranet())).page('lists/Site Pages/item-1.html');
  expect(links).toMatchObject({
    'the rules': 'lists/Site Pages/item-2.html',
    'the brief': 'files/Documents/Quay tender/Brief.txt',
    'a project': 'lists/Projects/item-1.html',
    'the tides': 'https://example.org/tides',
    '[Picture: far.png]': 'https://example.org/far.png',
    'Home.aspx': 'files/Site Pages/Home.aspx',
  });
  expect(all('img').map((image) => resolve(attribute(image, 'src')))).toEqual([
    'files/Documents/Quay tender/Drawings/Sección 1.png',
  ]);
});

test('a reply follows the post that it answers', async () => {
  const { text } = (await archiveOf(intranet())).page('lists/Talk/item-1.html');
  expect(text).toMatch(/visitors park.*Sample Surveyor.*shed 4.*Which gate.*the ferry/s);
});

test('an agenda has each occurrence on the clocks of the site, without the deleted one and with the moved one', async () => {
  const days = (await archiveOf(intranet())).page('lists/Calendar/index.html').all('li').map(textIn).slice(1);
  expect(days.map((text) => /^.*?\d\d:\d\d|^.*Until 12 May/.exec(text)[0])).toEqual([
    'Mon 18 Mar09:00',
    'Mon 25 Mar09:00',
    'Tue 9 Apr16:00',
    'Mon 15 Apr09:00',
    'Thu 9 MayUntil 12 May',
  ]);
});

test('a series with no end is shown for a year, and says so', async () => {
  const series = event('Drill', '2024-01-31T09:00', '2100-01-31T10:00', {
    RecurrenceData: rule('<monthly monthFrequency="6" day="31"/>'),
  });
  const { page } = await archiveOf(siteOf(calendarOf([series])));
  expect(page('lists/Calendar/index.html').text).toMatch(
    /2 events in 2024.*31 Jul.*Every 6 months on day 31, with no end/s,
  );
  expect(page(page('lists/Calendar/index.html').links['2025']).text).toContain('1 event in 2025');
});

test('the history has each comment of an append-only column', async () => {
  const { page } = await archiveOf((await open(casePath('sharepoint/append-only-comments.cmp'))).site);
  const versions = page('lists/Issues/item-1.html').all('details').map(textIn);
  expect(versions).toEqual([
    expect.stringMatching(/^Version 2.0 Tester, Two.*Part ordered$/),
    expect.stringMatching(/First call logged$/),
  ]);
});

test('a number shows the decimals of its column, and its page has the rest', async () => {
  const list = listOf(
    'A',
    [
      { name: 'Rate', type: 'number', decimals: 1 },
      { name: 'Year', type: 'number' },
    ],
    [{ Rate: number(12345.678), Year: number(2024) }],
  );
  const { page } = await archiveOf(siteOf(list));
  expect(rowsOf(page('lists/A/index.html'))).toEqual([['1', '12,345.7', '2024']]);
  expect(page('lists/A/item-1.html').text).toContain('12,345.7 (12345.678)');
});

test("a view of today is that of the site's last change, and a view of the user is reported", async () => {
  const views = [
    { title: 'Today', query: { where: { op: 'eq', field: 'Due', operand: { kind: 'today' } } } },
    { title: 'Mine', query: { where: { op: 'eq', field: 'Who', operand: { kind: 'user' } } } },
  ];
  const rows = [4, 5].map((id) => ({
    id,
    modified: at('2020-01-05T10:00'),
    values: { Due: at(`2020-01-0${id}`, 'day') },
  }));
  const { page, diagnostics } = await archiveOf(
    siteOf(
      listOf(
        'A',
        [
          { name: 'Due', type: 'date' },
          { name: 'Who', type: 'person' },
        ],
        rows,
        { views },
      ),
    ),
  );
  expect(rowsOf(page('lists/A/index.html')).map(([id]) => id)).toEqual(['5']);
  expect(diagnostics.find(({ code }) => code === 'views-dropped').message).toMatch(/"Mine".*who is looking/);
});

test('in a large site items share pages, and each still has an address', async () => {
  const rows = Array.from({ length: 2100 }, (_, index) => ({
    id: 3 * index + 1,
    values: { Title: textValue(`Row ${index}`) },
  }));
  const archive = await archiveOf(siteOf(listOf('A', [TITLE], rows)));
  expect(Object.keys(archive.files).length).toBeLessThan(60);
  const [path, anchor] = archive.page('lists/A/index.page-21.html').links['Row 2099'].split('#');
  const { all, attribute } = archive.page(path);
  expect(textIn(all('article').find((node) => attribute(node, 'id') === anchor))).toContain('Row 2099');
});

test('struck text stays struck, hidden text unseen, and a link within a text finds its anchor', async () => {
  const page = await richPage(
    '<p style="text-decoration: line-through">100</p><i style="display:none">x</i><a href="#end">Go</a><a name="end"></a>',
  );
  expect([page.all('s').map(textIn), page.all('dd').map(textIn)]).toEqual([['100'], ['1', '100Go']]);
  const href = page.attribute(
    page.all('a').find((node) => textIn(node) === 'Go'),
    'href',
  );
  expect(page.nodes.filter((node) => `#${page.attribute(node, 'id')}` === href)).toHaveLength(1);
});

test('a new archive leaves nothing of the one that it replaces', async () => {
  const path = temporary();
  await convertFile(SAMPLE, path('a'), { to: html });
  await convertFile(SAMPLE, path('b'), {
    to: html,
    output: fileOutput(path('a'), { force: true }),
    transforms: [keepLists(['Departments'])],
  });
  expect([readdirSync(path('a/lists')), readdirSync(path('a')).includes('files')]).toEqual([['Departments'], false]);
});

test('leaving out versions tells of the comments in them', async () => {
  const { diagnostics } = await convertInMemory(casePath('sharepoint/append-only-comments.cmp'), 'a', {
    to: html,
    transforms: [latestVersions()],
  });
  expect(diagnostics.filter(isAboutContent).map(({ message }) => message)).toEqual([
    expect.stringContaining('2 earlier comments'),
  ]);
});

describe('nothing can run', () => {
  test.each([
    '<script>f()</script><style>*{}</style><img src=x onerror=f()><p onclick=f() style="a:b">',
    '<a href="javascript:f()">a</a><a href=" JaVa\tScript:f()">b</a><a href="data:text/html,x">c</a>',
    '<svg><a xlink:href="javascript:f()"><script>f()</script></a></svg><math><mtext><table><mglyph><style><img src=x onerror=f()>',
    '<iframe src="//example.org"></iframe><form action=x><input autofocus onfocus=f()></form><base href="//example.org"><meta http-equiv=refresh content=0>',
    '<noscript><p title="</noscript><img src=x onerror=f()>"></noscript><img src="data:image/svg+xml;base64,AAAA">',
  ])('in rich text: %s', async (text) => {
    const { all, nodes } = await richPage(`${text}<b>end</b>`);
    const inside = (node) => node && (node.tagName === 'dd' || inside(node.parentNode));
    const found = nodes.filter((node) => node.tagName && inside(node));
    expect(
      found
        .filter(({ tagName }) => !['dd', 'div', 'p', 'span', 'b', 'table'].includes(tagName))
        .map(({ tagName }) => tagName),
    ).toEqual([]);
    expect(found.flatMap(({ attrs }) => attrs).filter(({ name }) => !['class', 'title'].includes(name))).toEqual([]);
    expect(all('script')).toEqual([]);
  });

  test('rich text that is not closed, or that nests without end, stays in its place', async () => {
    for (const text of ['</dd></dl></main><table><tr><td><b>words', `${'<div>'.repeat(9000)}words`])
      expect((await richPage(text)).all('dd').map(textIn)).toEqual(['1', 'words']);
  });

  test('in titles and values', async () => {
    const script = '"><script>f()</script>';
    const list = listOf(
      script,
      [
        { ...TITLE, title: script },
        { name: 'Link', type: 'link' },
      ],
      [{ Title: textValue(script), Link: { type: 'link', value: 'javascript:f()' } }],
    );
    const archive = await archiveOf(siteOf(list));
    for (const path of Object.keys(archive.files).filter((each) => /^(index|lists).*\.html$/.test(each))) {
      const { all, text } = archive.page(path);
      expect([all('script'), text]).toEqual([[], expect.stringContaining(script)]);
    }
    expectLinksToLead(archive);
  });

  test('in documents that a browser would show as pages', async () => {
    const names = ['a.html', 'b.SVG', 'c.xml', 'd', 'e.txt'];
    const rows = names.map((name, index) => ({
      id: index + 1,
      values: {},
      file: { name, content: contentOf('<script>f()</script>') },
    }));
    const { files, diagnostics } = await archiveOf(siteOf(listOf('A', [], rows, { kind: 'library' })));
    expect(Object.keys(files).filter((path) => path.startsWith('files/'))).toEqual(
      ['a.html.txt', 'b.SVG.txt', 'c.xml.txt', 'd.txt', 'e.txt'].map((name) => `files/A/${name}`),
    );
    expect(diagnostics.find(({ code }) => code === 'file-renamed').count).toBe(4);
  });
});
