import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { Moves } from '../../archive/src/node/moves.js';
import { listport, SAMPLE, temporary } from '#test/outside';

function put(path, data) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, data);
}

/** Every file below a folder, with its bytes. */
const snapshot = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => [`${parentPath}/${name}`, readFileSync(`${parentPath}/${name}`, 'base64')]),
  );

/** Writes the series s.cmp, s1.cmp, … into the folder `out`. */
function series() {
  const path = temporary();
  for (let number = 0; number < 4; number++) put(path(`Docs/${number}.bin`), randomBytes(60_000));
  expect(listport('convert', path('Docs'), '-o', path('out/s.cmp'), '--max-size', '100KB')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('3 further cabinets: s1.cmp, s2.cmp'),
  });
  expect(readdirSync(path('out'))).toEqual(['s.cmp', 's1.cmp', 's2.cmp', 's3.cmp']);
  return path;
}

test('--force writes into a folder, and leaves its other files at every depth', () => {
  const path = temporary();
  for (const name of ['thesis.docx', 'Documents/notes.txt', 'Documents/Quay tender/Brief.txt'])
    put(path('mine', name), 'mine');
  const convert = (...flags) => listport('convert', SAMPLE, '--to', 'folder', '-o', path('mine'), ...flags);
  expect(convert()).toMatchObject({ status: 1, stderr: expect.stringContaining('replaces only files with the same') });
  expect(convert('--force')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('did not write: thesis.docx, Documents/notes.txt'),
  });
  const read = (name) => readFileSync(path('mine', name), 'utf8');
  expect([read('thesis.docx'), read('Documents/notes.txt')]).toEqual(['mine', 'mine']);
  expect(read('Documents/Quay tender/Brief.txt')).not.toBe('mine');
  expect(readdirSync(path())).toEqual(['mine']);
});

test.each([
  ['a folder where a file goes', 'mine/Projects.csv/kept.txt'],
  ['a file where the folder goes', 'mine'],
])('%s stops the run, and changes nothing', (_, name) => {
  const path = temporary();
  put(path(name), 'mine');
  if (name !== 'mine') put(path('mine/Departments.csv'), 'old');
  const before = snapshot(path());
  const { status, stderr } = listport('convert', SAMPLE, '--to', 'csv', '-o', path('mine'), '--force');
  expect([status, stderr]).toEqual([1, expect.stringContaining('would take its place')]);
  expect(snapshot(path())).toEqual(before);
});

test('nothing is written through a link inside the output', () => {
  const path = temporary();
  for (const name of ['mine', 'elsewhere']) mkdirSync(path(name));
  symlinkSync(path('elsewhere'), path('mine/Documents'));
  expect(listport('convert', SAMPLE, '--to', 'folder', '-o', path('mine'), '--force').status).toBe(1);
  expect(readdirSync(path('elsewhere'))).toEqual([]);
});

test('a rename that fails puts back the files that were already replaced', () => {
  const path = temporary();
  for (const name of ['a', 'b']) for (const folder of ['new', 'out']) put(path(folder, name), folder);
  const before = snapshot(path('out'));
  const moves = new Moves(path());
  moves.place(path('new'), path('out'));
  rmSync(path('new/b'));
  expect(() => moves.run()).toThrow('ENOENT');
  expect(snapshot(path('out'))).toEqual(before);
});

test.each([
  ['a.xlsx', ['-o', 'a.xlsx']],
  ['out/Projects.csv', ['--to', 'csv', '-o', 'out']],
])('%s keeps its mode when it is replaced', (name, flags) => {
  const path = temporary();
  put(path(name), 'old');
  chmodSync(path(name), 0o600);
  expect(listport('convert', SAMPLE, '--force', ...flags.slice(0, -1), path(flags.at(-1))).status).toBe(0);
  expect([statSync(path(name)).mode & 0o777, statSync(path(name)).size > 3]).toEqual([0o600, true]);
});

test('no volume of the input is replaced, by the output or by the report', () => {
  const path = series();
  const before = snapshot(path('out'));
  const convert = (...flags) => listport('convert', path('out/s.cmp'), '--force', ...flags);
  const refusal = { status: 1, stderr: expect.stringContaining('is an input') };
  expect(convert('-o', path('out/s2.cmp'))).toMatchObject(refusal);
  expect(convert('-o', path('a.json'), '--report', path('out/s1.cmp'))).toMatchObject(refusal);
  expect([snapshot(path('out')), readdirSync(path())]).toEqual([before, ['Docs', 'out']]);
});

test('an export that is only named like a volume of the input can be replaced', () => {
  const path = temporary();
  for (const name of ['a.cmp', 'a1.cmp']) cpSync(SAMPLE, path(name));
  expect(listport('convert', path('a.cmp'), '-o', path('a1.cmp'), '--force').status).toBe(0);
});

test('the further volumes of an older series are removed, and other exports are not', () => {
  const path = series();
  cpSync(SAMPLE, path('out/s4.cmp'));
  const { status, stderr } = listport('convert', SAMPLE, '-o', path('out/s.cmp'), '--force');
  expect([status, stderr]).toEqual([0, expect.stringContaining('older series: s1.cmp, s2.cmp, s3.cmp.')]);
  expect(readdirSync(path('out'))).toEqual(['s.cmp', 's4.cmp']);
});

test('a run that fails removes no volume', () => {
  const path = series();
  const before = snapshot(path('out'));
  expect(
    listport('convert', SAMPLE.replace('.cmp', '.accdt'), '-o', path('out/s.cmp'), '--force', '--strict').status,
  ).toBe(1);
  expect(snapshot(path('out'))).toEqual(before);
});

test.each(['file/report.json', 'folder', 'a.json', '/proc/none/report.json'])(
  'the report path %s fails before any work',
  (name) => {
    const path = temporary();
    put(path('file'), '');
    mkdirSync(path('folder'));
    const { status, stderr } = listport(
      'convert',
      SAMPLE,
      '-o',
      path('a.json'),
      '--report',
      resolve(path(), name),
      '--force',
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: (?!Listport failed)/)]);
    expect(readdirSync(path())).toEqual(['file', 'folder']);
  },
);
