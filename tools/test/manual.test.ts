import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, runProgram, succeed, temporary } from '#test/outside';
import { PACKAGES } from '../src/packages.js';
import { repositoryPath } from '../src/repository.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...PACKAGES.map(({ folder }) => `${folder}/README.md`),
  ...readdirSync(repositoryPath('docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].map((page) => {
  const text = readFileSync(repositoryPath(page), 'utf8');
  return { page, text, blocks: [...text.matchAll(/^```(sh|js)\n([^]*?)^```/gm)] };
});

/** Runs a command of the manual. Each comment below it is a line, or the start of one, that it must print. */
function runCommand(command, cwd) {
  const [line, ...comments] = command.split('\n');
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const { status, stdout, stderr } = runProgram(process.execPath, [COMMAND, ...words.slice(1)], { cwd });
  const expected = comments.map((comment) => comment.slice(2));
  expect(status, stdout + stderr).toBe(
    Number(expected.some((text) => /^(error|[1-9]\d* (error|difference))/.test(text))),
  );
  for (const text of expected) expect(`\n${stdout}\n${stderr}`, line).toContain(`\n${text}`);
}

test.each(pages.filter(({ blocks }) => blocks.length > 0))('the examples of $page run', ({ blocks }) => {
  const path = temporary();
  cpSync(repositoryPath('examples'), path('examples'), { recursive: true });
  symlinkSync(repositoryPath('tools/node_modules'), path('node_modules'), 'junction');
  writeFileSync(path('package.json'), '{ "type": "module" }');
  const node = (...args) => succeed(process.execPath, args, { cwd: path() });
  for (const [, language, code] of blocks) {
    if (language === 'sh') {
      for (const command of code.trim().split(/\n(?!#)/)) runCommand(command, path());
      continue;
    }
    const name = /^\/\/ (\S+\.js)\n/.exec(code)?.[1] ?? 'example.js';
    writeFileSync(path(name), code);
    expect(node(name)).toBe([...code.matchAll(/console\.log.*; \/\/ (.*\n)/g)].map((match) => match[1]).join(''));
  }
  if (existsSync(path('todo.js')))
    expect(readFileSync(path('todo.csv'), 'utf8')).toContain('ID,Task\r\n1,Inspect the fenders\r\n2,Dredge berth 4');
  if (existsSync(path('items.jsonl')))
    expect(readFileSync(path('items.jsonl'), 'utf8').trim().split('\n')).toHaveLength(37);
});

test('each link in the manual leads to a file', () => {
  const links = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/\]\(([^)#:]+)(#[^)]*)?\)/g)].map((match) => join(dirname(page), match[1])),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !existsSync(repositoryPath(link)))).toEqual([]);
});
