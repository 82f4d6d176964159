import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileOutput } from '@listport/archive/node';
import { runProgram, temporary } from '#test/outside';
import { repositoryPath } from '../../../tools/src/repository.js';

const KILLED = `import { fileOutput } from '@listport/archive/node';
for (const path of process.argv.slice(1)) await fileOutput(path).writeFile([new Uint8Array(9)]);
process.kill(process.pid, 'SIGKILL');`;

test("the next run to an output clears a killed run's stage, and no other", async () => {
  const path = temporary();
  const stages = () => readdirSync(path()).filter((name) => name.startsWith('.listport-'));
  const kill = (...names) =>
    runProgram(process.execPath, ['--input-type=module', '-e', KILLED, ...names.map((name) => path(name))], {
      cwd: repositoryPath('tools'),
    });
  kill('a');
  writeFileSync(path(stages()[0], 'old0'), 'the only copy');
  mkdirSync(path('.listport-mine'));
  kill('b');
  const running = fileOutput(path('a'));
  await running.writeFile([]);
  const kept = stages();
  kill('a');
  expect(stages()).toHaveLength(5);
  // No process has so high an ID.
  mkdirSync(path('.listport-99999999-killed'));

  const next = fileOutput(path('a'));
  await next.writeFile([]);
  await next.commit();
  expect(stages()).toEqual(kept);
  await running.abort();
});
