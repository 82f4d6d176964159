import { expect, test } from 'vitest';
import { parseQuery } from '@listport/caml';
import { sampleSite } from '@listport/core/conformance';
import { compileQuery } from '@listport/query';
import { listport } from '#test/outside';
import { casePath } from '#test/packages';
import { all, open } from '#test/sites';

const where = (op, field, value, type = 'Text', more = '') =>
  `<Where><${op}><FieldRef Name="${field}"/><Value Type="${type}" ${more}>${value}</Value></${op}></Where>`;
const ids = async (site, list, text, settings) =>
  (await all((await compileQuery(site, list, parseQuery(text), settings)).run())).map(({ id }) => id);

async function idsIn(name, text, settings) {
  const { site, lists } = await open(casePath(`sharepoint/${name}`));
  return ids(site, lists[0], text, settings);
}

test.each([
  ['LinkFilename', 'Eq', 'Brief.txt'],
  ['BaseName', 'Eq', 'Brief'],
  ['EncodedAbsUrl', 'Contains', 'Quay%20tender/Brief.txt'],
  ['ServerUrl', 'Contains', 'Quay tender/Brief.txt'],
  ['DocIcon', 'Eq', 'png', 'Sección 1.png'],
])('%s finds a document', async (field, op, value, name = 'Brief.txt') => {
  const site = sampleSite();
  const library = site.web.lists.find(({ kind }) => kind === 'library');
  const { id } = (await all(library.items)).find(({ file }) => file?.name === name);
  const query = `<View Scope="Recursive"><Query>${where(op, field, value)}</Query></View>`;
  expect(await ids(site, library, query)).toEqual([id]);
});

test.each([
  ['Created_x0020_Date', 'Created'],
  ['Last_x0020_Modified', 'Modified'],
])('%s answers as %s does', async (field, other) => {
  const site = sampleSite();
  const list = site.web.lists[1];
  const sorted = (name) => ids(site, list, `<OrderBy><FieldRef Name="${name}" Ascending="FALSE"/></OrderBy>`);
  expect(await sorted(field)).toEqual(await sorted(other));
  expect(await ids(site, list, where('Geq', field, '1990-01-01', 'DateTime'))).toHaveLength(
    (await sorted(field)).length,
  );
  expect(await ids(site, list, where('Geq', field, '2990-01-01', 'DateTime'))).toEqual([]);
});

test('an item of a list with no approval is approved', async () => {
  const status = (value) => idsIn('today-with-time.cmp', where('Eq', '_ModerationStatus', value, 'ModStat'));
  expect([await status(0), await status('Approved'), await status(2)]).toEqual([[1, 2], [1, 2], []]);
});

test('Today with a time is the current moment', async () => {
  const today = (more) =>
    idsIn('today-with-time.cmp', where('Geq', 'Starts', '<Today/>', 'DateTime', more), {
      now: new Date('2024-01-07T18:00:00Z'),
    });
  expect([await today(''), await today('IncludeTimeValue="TRUE"')]).toEqual([[1, 2], [2]]);
});

test.each(['R&amp;D', 'R＆D'])('the term %s matches', async (term) => {
  const { site, lists } = await open(casePath('sharepoint/taxonomy.cmp'));
  const list = lists.find(({ fields }) => fields.some(({ type }) => type === 'term'));
  const { name } = list.fields.find(({ type }) => type === 'term');
  expect(await ids(site, list, where('Eq', name, term))).toHaveLength(1);
});

test("a view's inner XML parses, with its JSLink", () => {
  const inner = '<Query /><ViewFields><FieldRef Name="A" /></ViewFields><RowLimit>5</RowLimit><JSLink>a.js</JSLink>';
  expect(parseQuery(inner)).toMatchObject({ fields: ['A'], rowLimit: 5 });
});

test('a folder is found from the server down, and an unknown one gets a suggestion', () => {
  const query = (folder) =>
    listport(
      'query',
      casePath('sharepoint/discussion.cmp'),
      '--list',
      'Talk',
      '--caml',
      '<View/>',
      '--folder',
      folder,
      '--format',
      'json',
    );
  expect(query('/sites/demo/Lists/Talk/Parking').stdout).toBe(query('Parking').stdout);
  expect(query('Parking').stdout).toMatch(/"ID": ?3/);
  expect(query('/sites/other/Lists/Talk/Parking').status).toBe(1);
  expect(query('Parkng')).toMatchObject({ status: 1, stderr: expect.stringMatching(/Did you mean.*Parking/) });
});

test('two swapped letters in the name of a field get a suggestion', async () => {
  await expect(idsIn('today-with-time.cmp', where('Eq', 'Titel', 'a'))).rejects.toMatchObject({
    remedy: expect.stringMatching(/Did you mean Title/),
  });
});
