import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { contentOf } from '@listport/core/adapter-kit';
import { folder } from '@listport/folder';
import { checkPackage, corpusTest, PHOTOS, succeed, temporary } from '#test/outside';
import { codesOf, convertFile, listOf, open, save, siteOf } from '#test/sites';

const filesIn = (path) =>
  readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `${entry.parentPath}/${entry.name}`);

corpusTest('a picture comes out under its own name, equal to its payload', async () => {
  const path = temporary();
  await convertFile(PHOTOS, path('out'), { to: folder });
  succeed('cabextract', ['-d', path('raw'), PHOTOS]);
  const payload = /<File [^>]*Name="Empleado1.jpg"[^>]*FileValue="([^"]*)"/.exec(
    readFileSync(path('raw/Manifest.xml'), 'utf8'),
  )[1];
  const pictures = filesIn(path('out')).filter((name) => name.endsWith('.jpg'));
  expect(pictures).toEqual([expect.stringMatching(/\/Empleado1.jpg$/)]);
  expect(readFileSync(pictures[0]).equals(readFileSync(path('raw', payload)))).toBe(true);
});

corpusTest('a plain folder becomes an export that passes check-package', async () => {
  const path = temporary();
  mkdirSync(path('in/año/empty'), { recursive: true });
  writeFileSync(path('in/año/a & b.txt'), 'text');
  expect((await convertFile(path('in'), path('a.cmp'))).carried.documents).toBe(1);
  checkPackage(path('a.cmp'));
});

test('awkward names are mapped, reported, and stay inside the output', async () => {
  const path = temporary();
  const places = [
    ['../..', 'up.txt'],
    ['C:', 'drive.txt'],
    ['/etc', 'root.txt'],
    ['', '..\\back.txt'],
    ['', 'CON'],
    ['', 'a.txt'],
    ['', 'A.TXT'],
    ['__proto__', 'end.'],
  ];
  const rows = places.map(([parent, name], index) => ({
    id: index + 1,
    values: {},
    folder: parent,
    file: { name, content: contentOf(name) },
  }));
  mkdirSync(path('a/b'), { recursive: true });
  const { diagnostics } = await save(siteOf(listOf('Files', [], rows, { kind: 'library' })), path('a/b/out'), {
    to: folder,
  });
  expect(codesOf(diagnostics)).toContain('file-renamed');
  expect(filesIn(path()).filter((name) => !name.startsWith(path('a/b/out/')))).toEqual([]);
  expect(new Set(filesIn(path()).map((name) => name.toLowerCase())).size).toBe(places.length + 1);
});

test('a link in the input is reported, and not followed', async () => {
  const path = temporary();
  mkdirSync(path('in'));
  for (const name of ['outside.txt', 'in/inside.txt']) writeFileSync(path(name), name);
  symlinkSync(path('outside.txt'), path('in/link.txt'));
  symlinkSync(path('in'), path('in/loop'));
  const { lists, diagnostics } = await open(path('in'));
  expect(lists[0].items.count).toBe(1);
  expect(codesOf(diagnostics)).toContain('input-skipped');
});
