import { isAboutContent } from '@listport/core/adapter-kit';
import { expect, test } from 'vitest';
import { SAMPLE, succeed, temporary, testWith } from '#test/outside';
import { casePath } from '#test/packages';
import { all, convertFile, convertInMemory, open } from '#test/sites';

const ISSUES = casePath('sharepoint/append-only-comments.cmp');
const options = { versions: true };

test('a CSV file gets its versions in a file beside it', async () => {
  const { output, diagnostics } = await convertInMemory(ISSUES, 'a.csv', { options });
  expect(new TextDecoder().decode(output.files.get('a Versions.csv')).split('\r\n')).toEqual([
    'ID,Item,Item ID,Version,Changed By,Changed,Title,Comments',
    '1,Printer jams,1,1.0,"Tester, One",2021-01-05T10:00:00Z,Printer jams,First call logged',
    '2,Printer jams,1,2.0,"Tester, Two",2021-01-06T10:00:00Z,Printer jams,Part ordered',
    '3,Printer jams,1,3.0,"Tester, One",2021-01-07T10:00:00Z,Printer jams,',
    '',
  ]);
  expect(diagnostics.filter(isAboutContent)).toEqual([]);
});

test("Excel gets a sheet for each list that has versions, and tells of the earlier documents' bytes", async () => {
  const { input, diagnostics } = await convertInMemory(SAMPLE, 'a.xlsx', { options });
  const { lists } = await open(input);
  const histories = lists.filter(({ title }) => title.endsWith('Versions'));
  expect(histories.map(({ title }) => title).sort()).toEqual(['Documents Versions', 'Projects Versions']);
  expect(JSON.stringify(await all(histories.find(({ title }) => title[0] === 'D').items))).toContain('First brief');
  expect(diagnostics.find(({ code, kind }) => code === 'versions-dropped' && kind === 'loss').message).toContain(
    '1 earlier file',
  );
});

testWith('sqlite3')("in SQLite a version points at its item and its editor, and has its document's bytes", async () => {
  const path = temporary()('a.sqlite');
  await convertFile(SAMPLE, path, { options });
  const sql = `pragma foreign_key_check; select d.Name, v.Version, u.Name, cast(f.Content as text) from "Documents Versions" v
    join Documents d on d.ID = v.Item join Users u on u.ID = v."Changed By" join "Documents Versions Files" f on f.Item = v.ID`;
  expect(succeed('sqlite3', [path, sql]).trim()).toBe('Brief.txt|1.0|Sample Surveyor|Repair the quay.');
});
