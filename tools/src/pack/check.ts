import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { PACKAGES, type Package } from '../packages.js';
import { repositoryPath } from '../repository.js';
import { run } from './run.js';

const named = (name: string): Package => PACKAGES.find((each) => each.name === name)!;
const tarballOf = ({ name, version }: Package): string =>
  repositoryPath(`dist/${name.replace('@', '').replace('/', '-')}-${version}.tgz`);

function withDependencies(root: Package): Package[] {
  const own = Object.keys(root.dependencies ?? {}).filter((name) => name.startsWith('@listport/'));
  return [...new Set([root, ...own.flatMap((name) => withDependencies(named(name)))])];
}

function install(folder: string, sources: string[]): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...sources);
}

const program = (id: string, ending: string): string => `
import { createContext, memoryOutput, readSite, writeSite } from '@listport/core/adapter-kit';
import { sampleSite } from '@listport/core/conformance';
import { ${id} } from '@listport/${id}';

const output = memoryOutput('sample${ending}');
await writeSite(sampleSite(), { output, to: ${id} }, createContext());
const { site } = await readSite([output.toInput()], ${id}, createContext());
let count = 0;
for (const list of site.web.lists) for await (const item of list.items) if (item.id > 0) count++;
console.log(count);
`;

async function checkAdapter(folder: string, id: string, ending: string): Promise<void> {
  const needed = withDependencies(named(`@listport/${id}`));
  install(folder, needed.map(tarballOf));
  assert.equal(readdirSync(join(folder, 'node_modules/@listport')).length, needed.length);
  for (const name of ['plain.js', 'typed.ts']) writeFileSync(join(folder, name), program(id, ending));
  run(folder, 'tsc', '--strict', '--module', 'nodenext', '--target', 'es2022', 'typed.ts');
  // A Node module that the browser lacks fails the bundle.
  await build({
    absWorkingDir: folder,
    entryPoints: ['plain.js'],
    outfile: 'browser.js',
    bundle: true,
    platform: 'browser',
    format: 'esm',
  });
  for (const script of ['plain.js', 'typed.js', 'browser.js'])
    assert(Number(run(folder, 'node', script)) > 0, `${id}: ${script} read no items`);
  console.log(`@listport/${id} works alone: JavaScript, TypeScript and a browser bundle`);
}

function checkCommand(folder: string, sources: string[], from: string): void {
  install(folder, sources);
  for (const output of ['out.accdt', 'out.sqlite', 'out.json']) {
    run(folder, 'npx', '--no', 'listport', 'convert', repositoryPath('examples/harbour.cmp'), '-o', output);
    assert(statSync(join(folder, output)).size > 0);
  }
  run(folder, 'npx', '--no', 'listport', 'validate', 'out.json');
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

/** Installs the tarballs, and the checkout through Git, in empty folders and uses them as a user would. */
export async function checkInstalls(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'listport-install-'));
  try {
    for (const each of PACKAGES) {
      run(root, 'publint', 'run', tarballOf(each), '--strict');
      if (each.exports) run(root, 'attw', tarballOf(each), '--profile', 'esm-only');
    }
    console.log('publint and attw pass');
    for (const [id, ending] of Object.entries({ deployment: '.cmp', caml: '.wsp', accdt: '.accdt', docset: '.zip' }))
      await checkAdapter(join(root, id), id, ending);
    checkCommand(join(root, 'tarballs'), withDependencies(named('listport')).map(tarballOf), 'the tarballs');
    checkCommand(join(root, 'git'), [committedCopy(join(root, 'source.git'))], 'Git');
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
