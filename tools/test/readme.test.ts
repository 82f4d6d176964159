import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND, runProgram, succeed, temporary } from '#test/outside';
import { BESIDE_OTHER_SERVERS, servedAddress } from '../src/browser.js';
import { repositoryPath } from '../src/repository.js';

const commands = /^```shell\n([^]*?)^```/m
  .exec(readFileSync(repositoryPath('README.md'), 'utf8'))[1]
  .trim()
  .split('\n')
  .filter((line) => !line.startsWith('#'));

/** The arguments that the README gives to npm in the command that starts so. */
const readmeArguments = (start) =>
  commands
    .find((line) => line.startsWith(start))
    .split(' ')
    .slice(1);

test('the README has no command that is not tested here', () => {
  expect(commands.filter((line) => !/^npm (start|run web|test)\b/.test(line))).toEqual([]);
});

test('each npm start does what it says, with paths from the folder that it is run in', () => {
  const path = temporary();
  cpSync(repositoryPath('examples'), path('examples'), { recursive: true });
  const [first, ...others] = commands
    .filter((line) => line.startsWith('npm start -- '))
    .map((line) =>
      line
        .match(/"[^"]*"|\S+/g)
        .slice(3)
        .map((word) => word.replaceAll('"', '')),
    );
  const listing = succeed('npm', ['--prefix', repositoryPath(), 'start', '-s', '--', ...first], { cwd: path() });
  expect(listing).toMatch(/^SharePoint deployment package[^]*Projects/);
  expect(others.map((args) => succeed(process.execPath, [COMMAND, ...args], { cwd: path() })).join()).toMatch(/Fee/);
  for (const file of ['documents/Documents/Quay tender/Brief.txt', 'lists.xlsx', 'archive/index.html', 'site.pnp'])
    expect(statSync(path('out', file)).size).toBeGreaterThan(40);
});

test('npm run web serves the app', async () => {
  const server = spawn('npm', [...readmeArguments('npm run web'), '--', ...BESIDE_OTHER_SERVERS], {
    cwd: repositoryPath(),
    detached: true,
  });
  onTestFinished(() => server.exitCode === null && process.kill(-server.pid));
  const page = await globalThis.fetch(await servedAddress(server.stdout));
  expect(await page.text()).toMatch(/<title>Listport/);
});

test('npm test runs tests', () => {
  const printed = succeed('npm', [...readmeArguments('npm test'), '--', 'packages/core/test/paths'], {
    cwd: repositoryPath(),
    env: { ...process.env, NO_COLOR: '1' },
  });
  expect(printed).toMatch(/Tests +\d+ passed/);
});

/** Runs the launcher's build in a checkout whose installer and builder print much, and then end with a code. */
function launchWithNoisyTools(code) {
  const path = temporary();
  const noisy = `for (let line = 0; line < 100; line++) console.log('noise');`;
  const files = {
    'package.json': '{ "type": "module", "devDependencies": {} }',
    'pnpm-lock.yaml': '',
    'tsconfig.base.json': '',
    'packages/cli/package.json': '{}',
    'packages/cli/bin/listport.js': '',
    'apps/web/package.json': '',
    'npm-cli.js': noisy,
    'node_modules/nx/package.json': '{ "bin": "nx.js" }',
    'node_modules/nx/nx.js': `${noisy} process.exitCode = ${code};`,
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  }
  cpSync(repositoryPath('tools/launch.js'), path('tools/launch.js'));
  return runProgram(process.execPath, [path('tools/launch.js'), 'start'], {
    env: { ...process.env, npm_execpath: path('npm-cli.js'), npm_config_user_agent: 'npm' },
  });
}

test('a first run takes one line for each step', () => {
  expect(launchWithNoisyTools(0)).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Installing the dependencies…\nBuilding listport…\n',
  });
});

test('a build that fails shows its output', () => {
  const { status, stderr } = launchWithNoisyTools(3);
  expect([status, stderr.match(/noise/g).length]).toEqual([3, 100]);
});
