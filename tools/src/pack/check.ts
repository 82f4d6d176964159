import assert from 'node:assert/strict';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { publint } from 'publint';
import { PACKAGES, type Package } from '../packages.js';
import { repositoryPath } from '../repository.js';
import { ADAPTER_PACKAGES, tarballName, withDependencies } from './install.js';
import { run } from './run.js';

const tarballOf = (own: Package): string => repositoryPath(`dist/${tarballName(own)}`);

function install(folder: string, sources: string[]): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  symlinkSync(repositoryPath('dist'), join(folder, 'dist'), 'junction');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...sources);
}

/** A program that writes the sample and reads it back, as far as an adapter can, and prints how many items it saw. */
function program(id: string): string {
  const { adapter, output } = ADAPTER_PACKAGES[id]!;
  const database = output ? '' : readFileSync(repositoryPath('examples/harbour.accdb')).toString('base64');
  return `
import { createContext, fromBase64, memoryInput, memoryOutput, readSite, writeSite } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { ${adapter} as adapter } from '@listport/${id}';

const output = memoryOutput('${output}');
const report = adapter.write && (await writeSite(sampleSite(), { output, to: adapter }, createContext()));
const input = report ? output.toInput() : memoryInput('a', fromBase64('${database}') ?? new Uint8Array());
const read = adapter.read && (await readSite([input], adapter, createContext()));
console.log(read ? read.site.web.lists.reduce((sum, list) => sum + list.items.count, 0) : report?.carried.items);
`;
}

/** Installs an adapter by the manual's own command, and runs a program with it in Node and as a browser's bundle. */
async function checkAdapter(folder: string, id: string): Promise<void> {
  const manual = readFileSync(repositoryPath('docs/api.md'), 'utf8');
  const tarballs = new RegExp(`^# @listport/${id}\\nnpm install (.*)`, 'm').exec(manual)![1]!.split(' ');
  install(folder, tarballs);
  assert.equal(readdirSync(join(folder, 'node_modules/@listport')).length, tarballs.length);
  for (const name of ['plain.js', 'typed.ts']) writeFileSync(join(folder, name), program(id));
  // A Node module that the browser lacks fails the bundle.
  await build({
    absWorkingDir: folder,
    entryPoints: ['plain.js'],
    outfile: 'browser.js',
    bundle: true,
    platform: 'browser',
    format: 'esm',
  });
  for (const script of ['plain.js', 'browser.js'])
    assert(Number(run(folder, 'node', script)) > 0, `${id}: ${script} saw no items`);
  console.log(`@listport/${id} works alone, in Node and as a browser's bundle`);
}

function checkCommand(folder: string, sources: string[], from: string): void {
  install(folder, sources);
  const command = join(folder, 'node_modules/.bin/listport');
  for (const output of ['out.xlsx', 'out.sqlite', 'out.json']) {
    run(folder, command, 'convert', repositoryPath('examples/harbour.cmp'), '-o', output);
    assert(statSync(join(folder, output)).size > 0);
  }
  run(folder, command, 'validate', 'out.json');
  run(folder, 'npx', '--no', 'listport', 'app', '-o', 'app.html');
  assert.match(readFileSync(join(folder, 'app.html'), 'utf8'), /<title>Listport/);
  console.log(`the command works from ${from}`);
}

/** Commits the checkout as it stands to a new repository, so that uncommitted changes are checked too. Returns its URL. */
function committedCopy(path: string): string {
  const git = (...args: string[]): string =>
    run(
      repositoryPath(),
      'git',
      `--git-dir=${path}`,
      '--work-tree=.',
      '-c',
      'user.name=check',
      '-c',
      'user.email=check@example.org',
      ...args,
    );
  run(tmpdir(), 'git', 'init', '--bare', path);
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--message=check');
  return `git+${pathToFileURL(path).href}`;
}

/**
 * Lets the build that npm starts reuse this checkout's results, which saves most of a minute. Nx finds a result by the
 * hash of its sources, so a source that Git lacks is still noticed.
 */
function shareBuildCache(folder: string): void {
  cpSync(repositoryPath('.nx/workspace-data'), folder, { recursive: true });
  Object.assign(process.env, { NX_CACHE_DIRECTORY: repositoryPath('.nx/cache'), NX_WORKSPACE_DATA_DIRECTORY: folder });
}

/** Installs the tarballs, and the checkout through Git, in empty folders and uses them as a user would. */
export async function checkInstalls(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'listport-install-'));
  try {
    for (const each of PACKAGES) {
      const tarball = new Uint8Array(readFileSync(tarballOf(each))).buffer;
      assert.deepEqual((await publint({ pack: { tarball }, strict: true, level: 'warning' })).messages, [], each.name);
    }
    run(root, 'attw', tarballOf(withDependencies('@listport/core')[0]!), '--profile', 'esm-only');
    console.log('publint and attw pass');
    const ids = Object.keys(ADAPTER_PACKAGES);
    for (const id of ids) await checkAdapter(join(root, id), id);
    run(
      root,
      'tsc',
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      ...ids.map((id) => `${id}/typed.ts`),
    );
    console.log('their types are found');
    checkCommand(join(root, 'tarballs'), withDependencies('listport').map(tarballOf), 'the tarballs');
    shareBuildCache(join(root, 'nx'));
    checkCommand(join(root, 'git'), [committedCopy(join(root, 'source.git'))], 'Git');
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
