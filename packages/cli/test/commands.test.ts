import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import JSZip from 'jszip';
import { expect, test } from 'vitest';
import { contentOf, readBytes } from '@listport/core/adapter-kit';
import { zipChunks } from '@listport/archive';
import { COMMAND, listport, runProgram, SAMPLE, temporary, testWith } from '#test/outside';
import { listsSite, writeExport } from '../../../tools/src/samples/large-export.js';

test('convert says what it carried and lost, and --strict writes nothing', () => {
  const path = temporary();
  const { status, stdout, stderr } = listport('convert', SAMPLE, '-o', path('a.accdt'));
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/37 items[^]*version/)]);
  expect(listport('convert', SAMPLE, '-o', path('b.accdt'), '--strict').status).not.toBe(0);
  expect(readdirSync(path())).toEqual(['a.accdt']);
});

test.each(
  Object.entries({
    'cut.cmp': readFileSync(SAMPLE).subarray(0, 5000),
    'text.cmp': 'Not a package.',
    'missing.cmp': undefined,
  }),
)('%s gets one error and no output', (name, data) => {
  const path = temporary();
  if (data) writeFileSync(path(name), data);
  const { status, stderr } = listport('convert', path(name), '-o', path('a.accdt'));
  expect([status, stderr.match(/^error/gm).length, stderr.includes(name)]).toEqual([1, 1, true]);
  expect(readdirSync(path()).filter((other) => other !== name)).toEqual([]);
});

test('diff is quiet about equal packages, and names a changed value', () => {
  const path = temporary()('a.json');
  listport('convert', SAMPLE, '-o', path);
  expect(listport('diff', SAMPLE, path).status).toBe(0);
  writeFileSync(path, readFileSync(path, 'utf8').replace('Fog signal', 'Fog \\u001b[2Jhorn'));
  const { status, stdout } = listport('diff', SAMPLE, path);
  expect([status === 0, stdout.includes('horn'), stdout.includes('\x1b')]).toEqual([false, true, false]);
});

const entities = `<!DOCTYPE List [<!ENTITY a "${'x'.repeat(1000)}">]><List Title="a"><MetaData>&a;</MetaData></List>`;
// JSZip packs these tighter than Listport does.
const zipOfZeros = () =>
  new JSZip()
    .file('Manifest.xml', Buffer.alloc(300 << 20))
    .generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });

test.each(
  Object.entries({
    '--max-nesting': ['Schema.xml', async () => `<List Title="a"><MetaData>${'<a>'.repeat(1e6)}`],
    '--max-value-length': [
      'Schema.xml',
      async () => `<List Title="a"><MetaData><a b="${'x'.repeat(3e6)}"/></MetaData></List>`,
      '1000000',
    ],
    '--max-elements': [
      'Schema.xml',
      async () => `<List Title="a"><MetaData>${'<a/>'.repeat(1e6)}</MetaData></List>`,
      '100000',
    ],
    '--max-ratio': ['a.zip', zipOfZeros],
    '--max-entries': ['a.zip', () => readBytes(zipChunks(['a', 'b'].map((path) => ({ ...contentOf(''), path })))), '1'],
    '--max-expanded-size': ['a.cmp', async () => readFileSync(SAMPLE), '1000'],
    DTD: ['Schema.xml', async () => entities],
  }),
)('input past %s is refused within a small heap', async (flag, [name, make, limit]) => {
  const path = temporary()(name);
  writeFileSync(path, await make());
  const { status, stderr } = runProgram(
    process.execPath,
    ['--max-old-space-size=128', COMMAND, 'inspect', path, ...(limit ? [flag, limit] : [])],
    { timeout: 30_000 },
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining(flag)]);
});

testWith('sh')('a write that fails leaves the existing output as it was', () => {
  const path = temporary();
  writeFileSync(path('a.json'), 'old');
  // A cap on the size of files fails a write as a full disk does.
  const { status, stderr } = runProgram('sh', [
    '-c',
    'trap "" XFSZ; ulimit -f 8; exec "$@"',
    'sh',
    process.execPath,
    COMMAND,
    'convert',
    SAMPLE,
    '-o',
    path('a.json'),
    '--force',
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error.*a\.json/)]);
  expect([readdirSync(path()), readFileSync(path('a.json'), 'utf8')]).toEqual([['a.json'], 'old']);
});

testWith('sh')('Ctrl-C and a closed pipe leave nothing behind', async () => {
  const path = temporary();
  await writeExport(listsSite(6000), path('large.cmp'));
  for (const name of ['out', 'scratch']) mkdirSync(path(name));
  writeFileSync(path('out/a.json'), 'old');
  const start = (...args) =>
    spawn(process.execPath, [COMMAND, ...args], { env: { ...process.env, TMPDIR: path('scratch') } });
  const converting = start('convert', path('large.cmp'), '-o', path('out/a.json'), '--force');
  const stopped = once(converting, 'exit');
  while (readdirSync(path('out')).length < 2 && converting.exitCode === null) await setTimeout(5);
  converting.kill('SIGINT');
  expect((await stopped)[0]).toBe(130);
  const querying = start('query', path('large.cmp'), '--list', listsSite(1).web.lists[0].title);
  querying.stdout.once('data', () => querying.stdout.destroy());
  expect((await once(querying, 'exit'))[0]).toBe(0);
  expect([readdirSync(path('out')), readdirSync(path('scratch')), readFileSync(path('out/a.json'), 'utf8')]).toEqual([
    ['a.json'],
    [],
    'old',
  ]);
});
