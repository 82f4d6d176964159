import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { databaseFile, harbourDatabase } from '#test/databases';
import { listport, SAMPLE, SAMPLE_DATABASE, temporary } from '#test/outside';

const query = (...args) => listport('query', ...args);
const objects = (...args) => JSON.parse(query(...args, '--format', 'json').stdout);

test('--sql joins the lists of several packages, and prints an object for each row', () => {
  const path = temporary()('q.sql');
  writeFileSync(
    path,
    'select (select count(*) from Projects) as n, b.Name, v.ID, v.ID, 9007199254740993 as big, null as "__proto__" from Visits v join Berths b on Code = Berth where v.ID = 2;\n-- done',
  );
  expect(query(SAMPLE, SAMPLE_DATABASE, '--sql', `@${path}`, '--format', 'json').stdout).toBe(
    '[\n{"n":24,"Name":"South quay","ID":2,"ID (2)":2,"big":"9007199254740993","__proto__":null}\n]\n',
  );
});

test('--sql reads files and views, and its CSV keeps text as text', () => {
  expect(objects(SAMPLE_DATABASE, '--sql', 'select length(Content) as n from "Visits Papers"')).toEqual([{ n: 20 }]);
  expect(
    query(SAMPLE_DATABASE, '--sql', `select '=1' as a, max(Fees) from "Fees by Berth"`, '--format', 'csv').stdout,
  ).toBe("a,max(Fees)\r\n'=1,460.5\r\n");
});

test.each([
  ['delete from Visits', 'Only a statement that reads'],
  ['delete from Visits returning ID', 'Only a statement that reads'],
  ['select 1; select 2', 'must be one statement'],
  ['select * from Visit', 'Did you mean "Visits"?'],
  ['select * from "Visits Since"', 'Run it with --saved'],
])('--sql refuses %s', (sql, message) => {
  expect(query(SAMPLE_DATABASE, '--sql', sql)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--saved takes parameters, and names one that is missing or wrong', () => {
  const saved = [SAMPLE_DATABASE, '--saved', 'visits since'];
  expect(objects(...saved, '--param', '[first day]=4/20/2024')).toEqual([{ Vessel: 'Anna', Arrived: '2024-04-28' }]);
  expect(query(...saved)).toMatchObject({ status: 1, stderr: expect.stringContaining('--param "First day=VALUE"') });
  expect(query(...saved, '--param', 'First day=soon').stderr).toContain('"soon" is not a date');
  expect(query(...saved, '--param', 'First day=', '--param', 'Last=1').stderr).toContain('no parameter "Last"');
});

test("a form's control is a parameter of the queries above it too, and an action query is never run", () => {
  const select = [
    [1, null, null, null, 1],
    [3, null, null, null, 1],
  ];
  const queries = {
    Inner: [...select, [5, 'Visits'], [8, null, null, 'Vessel Like [Forms]![Find]![Name] & "*" And Arrived < Date()']],
    Outer: [...select, [5, 'Inner']],
    Purge: [
      [1, null, null, null, 5],
      [3, null, null, null, 1],
      [5, 'Visits'],
    ],
  };
  const path = databaseFile({ ...harbourDatabase(), queries });
  const ids = (value) =>
    objects(path, '--saved', 'Outer', '--param', `Forms!Find!Name=${value}`, '--now', '2024-02-01').map(({ ID }) => ID);
  expect([ids('an'), ids("' or 1 --")]).toEqual([[1], []]);
  expect(query(path, '--saved', 'Purge')).toMatchObject({ status: 1, stderr: expect.stringContaining('never run') });
  expect(listport('inspect', path).stdout).toContain('Purge (delete query)\n  DELETE *\n  FROM Visits;');
});

test('query needs to be told what to query', () => {
  expect([query(SAMPLE).status, query(SAMPLE, '--list', 'Projects', '--sql', 'select 1').status]).toEqual([2, 2]);
});
