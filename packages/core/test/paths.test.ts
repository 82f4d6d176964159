import { expect, test } from 'vitest';
import { isContainedPath, PathMapper, portableName } from '@listport/core/adapter-kit';

test.each(['a', 'a/b.txt', '.hidden', '..a', 'a..', '...', 'ab:c', 'a/c:d', 'a. '])(
  '%j stays in its folder',
  (path) => {
    expect(isContainedPath(path)).toBe(true);
  },
);

test.each([
  '..',
  '../a',
  'a/../b',
  'a\\..\\b',
  '..  /a',
  '.',
  'a/./b',
  '/a',
  '\\a',
  'a//b',
  'a/',
  '',
  'C:a',
  'c:/a',
  'a\0',
])('%j does not', (path) => expect(isContainedPath(path)).toBe(false));

test.each([
  ['a<b>:"/\\|?*\n.txt', 'a_b_________.txt'],
  ['CON', 'CON_'],
  ['nul.txt', 'nul_.txt'],
  ['com1  .txt', 'com1_  .txt'],
  ['LPT²', 'LPT²_'],
  ['console', 'console'],
  ['falcon', 'falcon'],
  ['comb', 'comb'],
  ['a. b.', 'a. b_'],
  ['a ', 'a_'],
  ['', '_'],
  [`${'a'.repeat(236)}.txt`, `${'a'.repeat(236)}.txt`],
  [`${'é'.repeat(200)}.txt`, `${'é'.repeat(118)}.txt`],
])('the name %j is written as %j', (name, portable) => expect(portableName(name)).toBe(portable));

test('paths that differ only in letter case, or not at all, are kept apart', () => {
  const paths = new PathMapper(['meta.json']);
  expect([
    paths.file('', 'META.json'),
    paths.file('Docs', 'meta.json'),
    paths.file('Docs', 'meta.json'),
    paths.file('docs/a?', 'b'),
    paths.folder('/Docs//'),
    paths.folder('Do/cs'),
    paths.folder('a?'),
    paths.folder(''),
  ]).toEqual(['META (2).json', 'Docs/meta.json', 'Docs/meta (2).json', 'docs (2)/a_/b', 'Docs', 'Do/cs', 'a_', '']);
});
