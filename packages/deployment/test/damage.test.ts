import { readdirSync, rmSync, statSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { contentOf } from '@listport/core/adapter-kit';
import { succeed, temporary, testWith } from '#test/outside';
import { codesOf, convertInMemory, differences, folderInput, listOf, open, save, siteOf } from '#test/sites';
import { sampleParts } from './full-package.js';

const parts = await sampleParts();
const lost = ({ diagnostics }) => JSON.stringify(diagnostics.filter(({ code }) => code === 'unrecovered'));

test('a missing payload is named, and salvage recovers the rest', async () => {
  const name = /Empty.txt[^>]*FileValue="([^"]*)"/.exec(parts['Manifest.xml'])[1];
  const input = folderInput({ ...parts, [name]: undefined });
  await expect(convertInMemory(input, 'out.json')).rejects.toThrow(name);
  const report = await convertInMemory(input, 'out.json', { salvage: true });
  expect(report.carried).toMatchObject({ items: 37, documents: 2 });
  expect(lost(report)).toContain('Empty.txt');
});

test('a manifest cut short is named, and salvage recovers what came before', async () => {
  const text = parts['Manifest.xml'];
  const input = folderInput({ ...parts, 'Manifest.xml': text.slice(0, text.indexOf('Crane overhaul 2018')) });
  await expect(convertInMemory(input, 'out.json')).rejects.toMatchObject({
    code: 'xml-invalid',
    place: { part: 'Manifest.xml', line: expect.any(Number) },
  });
  const { lists, diagnostics } = await open(input, { salvage: true });
  expect(lists.map(({ title, items }) => [title, items.count])).toEqual([
    ['Documents', 6],
    ['Departments', 6],
    ['Projects', 1],
    ['Recovered payloads', 6],
  ]);
  expect(codesOf(diagnostics)).toContain('unrecovered');
});

testWith('cabextract')('a series reads from its first file, and a missing cabinet is named', async () => {
  const path = temporary();
  const rows = Array.from({ length: 8 }, (_, index) => ({
    id: index + 1,
    values: {},
    file: { name: `${index}.bin`, content: contentOf(randomBytes(40_000)) },
  }));
  const site = siteOf(listOf('Files', [], rows, { kind: 'library' }));
  await save(site, path('set.cmp'), { options: { maxSize: 100_000 } });
  expect(readdirSync(path()).length).toBeGreaterThan(3);
  for (const name of readdirSync(path())) {
    expect(statSync(path(name)).size).toBeLessThanOrEqual(100_000);
    succeed('cabextract', ['-t', path(name)]);
  }
  expect(
    (await differences(site, (await open(path('set.cmp'))).site)).filter(({ aspect }) => aspect === 'files'),
  ).toEqual([]);
  rmSync(path('set2.cmp'));
  await expect(convertInMemory(path('set.cmp'), 'out.json')).rejects.toThrow('set2.cmp');
  const report = await convertInMemory(path('set.cmp'), 'out.json', { salvage: true });
  expect(report.carried).toMatchObject({ items: 8, documents: 6 });
  expect(lost(report)).toContain('.bin');
});
