// @ts-check
// Runs a task in a checkout, after installing and building whatever it lacks. It needs nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [task = '', ...args] = process.argv.slice(2);
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = { ...process.env, NX_DAEMON: 'false', NX_NO_CLOUD: 'true', NX_ISOLATE_PLUGINS: 'false' };
// Windows spells it Path.
const pathKey = Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
Object.assign(env, {
  [pathKey]: [join(root, 'node_modules', '.bin'), dirname(process.execPath), process.env[pathKey]].join(delimiter),
});

/**
 * Runs a Node script, and exits with its code if it fails.
 * @param {string} script
 * @param {string[]} own
 * @param {{ cwd?: string, doing?: string }} [options] With `doing`, that line stands for the output unless it fails.
 * @returns {void}
 */
function node(script, own, { cwd = root, doing } = {}) {
  if (doing) console.error(`${doing}…`);
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...own], {
    cwd,
    env,
    stdio: doing ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  if (doing) console.error(stdout + stderr);
  process.exit(status ?? 1);
}

/**
 * Runs a tool through Node itself, as Windows cannot start the scripts in .bin without a shell.
 * @param {string} name
 * @param {string[]} own
 * @param {{ cwd?: string, doing?: string }} [options] The tool is one that the project in `cwd` depends on.
 * @returns {void}
 */
function tool(name, own, options) {
  const folder = join(options?.cwd ?? root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  node(join(folder, typeof bin === 'string' ? bin : bin[name]), own, options);
}

/**
 * Lists the files below a path, apart from what is installed, built or only tested.
 * @param {string} path
 * @returns {string[]}
 */
function sources(path) {
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|dist|test)$|\.generated\.ts$/.test(name))
    .flatMap((entry) => (entry.isDirectory() ? sources(join(path, entry.name)) : [join(path, entry.name)]));
}

/** @type {(name: string) => string} */
const stampOf = (name) => join(root, 'node_modules', `.listport-${name}`);

/**
 * Does some work unless it was done before for the same files, and its results are still there.
 * @param {string} name
 * @param {string[]} files
 * @param {string[]} results
 * @param {() => void} work
 * @returns {void}
 */
function whenChanged(name, files, results, work) {
  const stamp = stampOf(name);
  const digest = files
    .reduce((hash, file) => hash.update(file).update(readFileSync(join(root, file))), createHash('sha256'))
    .digest('hex');
  if (
    existsSync(stamp) &&
    readFileSync(stamp, 'utf8') === digest &&
    results.every((path) => existsSync(join(root, path)))
  )
    return;
  work();
  writeFileSync(stamp, digest);
}

/** @returns {void} */
function install() {
  whenChanged('installed', ['pnpm-lock.yaml'], ['packages/core/node_modules'], () => {
    const npm = [
      process.env.npm_execpath,
      ...['node_modules', '../lib/node_modules'].map((folder) =>
        join(dirname(process.execPath), folder, 'npm/bin/npm-cli.js'),
      ),
    ].find((path) => path?.endsWith('npm-cli.js') && existsSync(path));
    if (!npm) throw new Error('npm was not found. Run this with npm, as in: npm start');
    const pnpm = [
      'install',
      '--frozen-lockfile',
      '--ignore-scripts',
      '--prod=false',
      '--config.confirmModulesPurge=false',
      '--config.global=false',
      '--reporter=append-only',
    ];
    node(
      npm,
      ['exec', '--yes', '--global=false', `--package=pnpm@${manifest.devDependencies.pnpm}`, '--', 'pnpm', ...pnpm],
      { doing: 'Installing the dependencies' },
    );
  });
}

const PROJECTS = {
  cli: ['listport', 'packages/cli'],
  tools: ['@listport/tools', 'tools'],
  web: ['@listport/web', 'apps/web'],
};

/**
 * @param {...keyof typeof PROJECTS} targets
 * @returns {void}
 */
function build(...targets) {
  install();
  const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/dist`);
  for (const target of targets) {
    const [project = '', folder = ''] = PROJECTS[target];
    const files = [
      'pnpm-lock.yaml',
      'tsconfig.base.json',
      ...new Set([...sources('packages'), ...sources('apps'), ...sources(folder)]),
    ];
    const results = [...packages.filter((path) => !path.includes('/cli/')), `${folder}/dist`];
    whenChanged(`built-${target}`, files, results, () =>
      tool('nx', ['run', `${project}:build`, '--outputStyle=static'], { doing: `Building ${project}` }),
    );
  }
}

/** @type {(name: string) => () => void} */
const script = (name) => () => {
  build('cli', 'tools', ...(name === 'bench' ? /** @type {const} */ (['web']) : []));
  node(join(root, 'tools/dist', name, 'main.js'), args);
};

/** @type {Record<string, () => void>} */
const TASKS = {
  start() {
    build('cli');
    // npm moves to the root of the checkout, and the user's paths are from where they were.
    node(join(root, 'packages/cli/bin/listport.js'), args, { cwd: process.env.INIT_CWD ?? process.cwd() });
  },
  test() {
    build('cli', 'tools', 'web');
    tool('vitest', ['run', ...args]);
  },
  web() {
    build('web');
    tool('vite', ['preview', ...args], { cwd: join(root, 'apps/web') });
  },
  check() {
    // Building is the type check.
    build('cli', 'tools', 'web');
    tool('eslint', ['.', '--max-warnings=0']);
    tool('oxfmt', ['--check']);
    node(join(root, 'tools/dist/generate/main.js'), ['--check']);
  },
  build: () => build('cli', 'tools', 'web'),
  // npm runs this when it installs from a Git URL. pnpm would run it in the middle of its own install.
  prepare() {
    if (process.env.npm_config_user_agent?.startsWith('pnpm')) return;
    build('cli');
  },
  bench: script('bench'),
  fuzz: script('fuzz'),
  mutate() {
    build('cli');
    node(join(root, 'node_modules/@stryker-mutator/core/bin/stryker.js'), ['run', ...args]);
  },
  pack: script('pack'),
  generate: script('generate'),
};

if (!Object.hasOwn(TASKS, task)) throw new Error(`The tasks are: ${Object.keys(TASKS).join(', ')}.`);
TASKS[task]?.();
