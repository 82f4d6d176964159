import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { fileOutput, openInput } from '@listport/archive/node';
import { Moves } from '../src/node/moves.js';
import { temporary } from '#test/outside';
import { bytes } from '#test/sites';

/** Makes a folder with some files. `state()` gives what it holds, with `/` for a folder. */
function disk(files = {}) {
  const path = temporary();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    if (text === '/') mkdirSync(path(name));
    else writeFileSync(path(name), text);
  }
  const read = (name) => (statSync(path(name)).isDirectory() ? '/' : readFileSync(path(name), 'utf8'));
  return {
    path,
    state: () => Object.fromEntries(readdirSync(path(), { recursive: true }).map((name) => [name, read(name)])),
  };
}
const chunks = (text) => [bytes(text)];
const refusal = (message, file, remedy = /\w/) =>
  expect.objectContaining({
    code: 'output-exists',
    message: expect.stringContaining(message),
    place: { file },
    remedy: expect.stringMatching(remedy),
  });

test('a file and its siblings appear on commit, in folders that are made for them', async () => {
  const { path, state } = disk();
  const listeners = process.listenerCount('exit');
  const output = fileOutput(path('a/b/out.txt'));
  await output.writeFile([bytes('o'), bytes('ne')]);
  await output.writeFile(chunks('two'), 'out2.txt');
  expect([existsSync(path('a/b/out.txt')), process.listenerCount('exit'), output.leftAlone()]).toEqual([
    false,
    listeners + 1,
    [],
  ]);
  await output.commit();
  expect(state()).toEqual({ a: '/', 'a/b': '/', 'a/b/out.txt': 'one', 'a/b/out2.txt': 'two' });
  expect(process.listenerCount('exit')).toBe(listeners);
});

test('an abort leaves nothing, and takes no folder that it did not make', async () => {
  const { path, state } = disk({ empty: '/' });
  for (const name of ['empty/a/b/out', 'empty/out']) {
    const output = fileOutput(path(name));
    await output.writeMember('x/y.txt', chunks('y'));
    await output.abort();
    await output.abort();
    expect(state()).toEqual({ empty: '/' });
  }
  const output = fileOutput(path('new/out'));
  await output.makeFolder('');
  writeFileSync(path('new/other'), 'theirs');
  await output.abort();
  expect(state()).toEqual({ empty: '/', new: '/', 'new/other': 'theirs' });
});

test('a folder is merged into, and what was not written stays and is named', async () => {
  const { path, state } = disk({ 'out/a/old': 'old', 'out/a/same': 'old', 'out/top': 'old' });
  chmodSync(path('out/a/same'), 0o600);
  const output = fileOutput(path('out'), { force: true });
  await output.writeMember('a/same', chunks('new'), 86_400_000);
  await output.writeMember('fresh', chunks('new'));
  await output.makeFolder('b/c');
  await output.commit();
  expect(state()).toEqual({
    out: '/',
    'out/a': '/',
    'out/a/old': 'old',
    'out/a/same': 'new',
    'out/top': 'old',
    'out/fresh': 'new',
    'out/b': '/',
    'out/b/c': '/',
  });
  expect(output.leftAlone().sort()).toEqual(['a/old', 'top']);
  const { mode, mtimeMs } = statSync(path('out/a/same'));
  expect([mode & 0o777, mtimeMs]).toEqual([0o600, 86_400_000]);
  expect(statSync(path('out/fresh')).mtimeMs).toBeGreaterThan(1e12);
});

test('a link to a folder stands for that folder, and a link to nothing is replaced', async () => {
  const { path, state } = disk({ real: '/' });
  symlinkSync(path('real'), path('link'));
  symlinkSync(path('nowhere'), path('dangling'));
  const [folder, file] = [fileOutput(path('link')), fileOutput(path('dangling'), { force: true })];
  expect(() => fileOutput(path('dangling'))).toThrow(refusal('The output exists.', path('dangling')));
  await folder.writeMember('a', chunks('a'));
  await file.writeFile(chunks('b'));
  await Promise.all([folder.commit(), file.commit()]);
  expect(state()).toMatchObject({ 'real/a': 'a', dangling: 'b' });
});

test('the file that is replaced can be read, and its siblings removed', async () => {
  const { path, state } = disk({ 'a.cmp': 'old', 'a2.cmp': 'old', folder: '/' });
  const output = fileOutput(path('a.cmp'), { force: true });
  expect((await output.openReplaced()).size).toBe(3);
  for (const name of ['none', 'folder']) expect(await fileOutput(path(name)).openReplaced()).toBeUndefined();
  await output.writeFile(chunks('new'));
  output.removeSibling('a2.cmp');
  await output.commit();
  expect(state()).toEqual({ 'a.cmp': 'new', folder: '/' });
});

test('a path that leaves the output is refused, and so is a member written twice', async () => {
  const { path, state } = disk();
  const output = fileOutput(path('out'));
  const unsafe = { code: 'path-unsafe' };
  await expect(output.writeMember('a/..', chunks('x'))).rejects.toMatchObject(unsafe);
  await expect(output.writeFile(chunks('x'), '../x')).rejects.toMatchObject(unsafe);
  await expect(output.makeFolder('../x')).rejects.toMatchObject(unsafe);
  expect(() => output.removeSibling('../x')).toThrow(expect.objectContaining(unsafe));
  await output.writeMember('a', chunks('x'));
  await expect(output.writeMember('a', chunks('x'))).rejects.toMatchObject({
    code: 'output-failed',
    place: { file: path('out') },
  });
  await output.abort();
  expect(state()).toEqual({});
});

test('what exists is not replaced unasked', async () => {
  const { path } = disk({ file: 'x', 'full/a': 'x', empty: '/' });
  expect(() => fileOutput(path('file'))).toThrow(refusal('The output exists.', path('file'), /--force to replace/));
  expect(() => fileOutput(path('full'))).toThrow(
    refusal('a folder that holds files', path('full'), /--force to write into/),
  );
  await expect(fileOutput(path('empty')).writeFile([])).rejects.toEqual(
    refusal('this format writes a file', path('empty')),
  );
  await expect(fileOutput(path('new')).writeFile([], 'file')).rejects.toEqual(
    refusal('The output exists.', path('file')),
  );
  expect(() => fileOutput(path('file/a'))).toThrow(expect.objectContaining({ code: 'output-failed' }));
});

test('an input, the working folder and a device are not replaced even when asked', async () => {
  const { path } = disk({ 'in/a.cmp': 'x', 'in/a2.cmp': 'x' });
  const [file, folder] = await Promise.all([openInput(path('in/a.cmp')), openInput(path('in'))]);
  const open = (name, ...protect) => fileOutput(name, { force: true, protect });
  const holds = (name) => refusal('is an input, or holds one', name, /^Choose another/);
  expect(() => open(path('in'), file)).toThrow(holds(path('in')));
  expect(() => open('/', file)).toThrow(holds('/'));
  expect(() => open(path('in/new/b'), path('in/new/b'))).toThrow(holds(path('in/new/b')));
  expect(() => open(path('in/a.cmp'), folder)).toThrow(refusal('a part of an input', path('in/a.cmp')));
  expect(() => open('..')).toThrow(refusal('the working folder', '..', /inside it/));
  expect(() => open('/dev/null')).toThrow(refusal('a device or a pipe', '/dev/null'));
  for (const name of ['in/new', 'i']) open(path(name), folder, path('in/other'), { kind: 'file', name: path('b') });

  const output = open(path('in/a2.cmp'), file);
  await output.writeFile(chunks('new'));
  await file.openSibling('a2.cmp');
  await expect(output.commit()).rejects.toEqual(holds(path('in/a2.cmp')));
  await output.abort();
});

test.each([
  ['b/c', { 'out/b': 'old' }, 'a folder would take its place'],
  ['b', { 'out/b/c': 'old' }, 'a file would take its place'],
])('a clash at %s changes nothing', async (member, files, message) => {
  const { path, state } = disk({ 'out/a': 'old', ...files });
  const before = state();
  const output = fileOutput(path('out'), { force: true });
  for (const name of ['a', member]) await output.writeMember(name, chunks('new'));
  await expect(output.commit()).rejects.toEqual(refusal(message, path('out/b')));
  await output.abort();
  expect(state()).toEqual(before);
});

test('a move that fails undoes those before it', () => {
  const { path, state } = disk({ new: 'new', old: 'old', aside: '/' });
  const before = state();
  const moves = new Moves(path('aside'));
  moves.place(path('new'), path('old'));
  moves.remove(path('absent'));
  expect(() => moves.run()).toThrow('ENOENT');
  expect([state(), moves.isHalfDone]).toEqual([before, false]);
});
