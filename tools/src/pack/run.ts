import { spawnSync } from 'node:child_process';

/** Runs a program, and returns what it printed. A failure is thrown with all of its output. */
export function run(cwd: string, program: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed in ${cwd}:\n${error?.message ?? stdout + stderr}`);
  return stdout;
}
