import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** The time and the peak memory of a command. */
export interface Measure {
  seconds: number;
  megabytes: number;
}

/** Runs a command in a folder, where it writes to `out`. Gives the median time and the highest peak of some runs. */
export function measure(command: readonly string[], folder: string, runs: number): Measure {
  const results = Array.from({ length: runs }, (): Measure => {
    rmSync(join(folder, 'out'), { recursive: true, force: true });
    const start = performance.now();
    const { status, stderr, error } = spawnSync('time', ['-f', '%M', '-o', 'peak', ...command], {
      cwd: folder,
      // Node reads these certificates each time that it starts, which has nothing to do with the work.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: '' },
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0)
      throw new Error(
        `${command.join(' ')} failed: ${error?.message ?? stderr}\nThe benchmark needs GNU time, cabextract, xmllint, mdbtools, xz and Python 3.`,
      );
    return { seconds, megabytes: Number(readFileSync(join(folder, 'peak'), 'utf8')) / 1024 };
  });
  return summed(results);
}

/** Measures commands in turns, so that a slow minute of the machine falls on all alike. */
export function measureInTurns(commands: readonly string[][], folder: string, runs: number): Measure[] {
  const turns = Array.from({ length: runs }, () => commands.map((command) => measure(command, folder, 1)));
  return commands.map((_, index) => summed(turns.map((turn) => turn[index]!)));
}

function summed(results: readonly Measure[]): Measure {
  return {
    seconds: results.map(({ seconds }) => seconds).sort((a, b) => a - b)[results.length >> 1]!,
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
  };
}

export function printLine(work: string, time: string, memory: string = '', ratio: string = ''): void {
  console.log(`| ${work} | ${time} | ${memory} | ${ratio} |`);
}

/** Prints one line of the results. */
export function printRow(work: string, own: Measure, against?: { name: string; measure: Measure }): void {
  const ratio = against && `${(own.seconds / against.measure.seconds).toFixed(2)}× ${against.name}`;
  printLine(work, `${own.seconds.toFixed(own.seconds < 1 ? 3 : 2)} s`, `${own.megabytes.toFixed(0)} MB`, ratio);
}
