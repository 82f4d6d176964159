// A run that is killed cannot remove the folder that it was staging in. So each stage says whose it is.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';

const PREFIX = '.listport-';
const OWNER = 'owner.json';

interface Owner {
  output: string;
  host: string;
  pid: number;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function removeIfAbandoned(stage: string, output: string): void {
  try {
    // A run that was killed before it could say more has left only its process ID, in the name.
    const pid = /^\.listport-(\d+)-/.exec(basename(stage))?.[1];
    const isEmpty = readdirSync(stage).every((name) => name === OWNER && statSync(join(stage, name)).size === 0);
    if (pid && isEmpty && !isRunning(Number(pid))) return rmSync(stage, { recursive: true });
    const owner = JSON.parse(readFileSync(join(stage, OWNER), 'utf8')) as Owner;
    // Files that were being replaced lie here too, if the run ended in the middle of that. They may be the only copies.
    const holdsOldFiles = readdirSync(stage).some((name) => name.startsWith('old'));
    if (owner.output === output && owner.host === hostname() && !holdsOldFiles && !isRunning(owner.pid))
      rmSync(stage, { recursive: true });
  } catch {
    // What cannot be read or removed is not this run's business.
  }
}

/** Makes a hidden folder beside an output, with `new` in it, and removes those that killed runs left for that output. */
export function createStage(path: string): string {
  const [folder, output] = [dirname(path), basename(path)];
  const stage = mkdtempSync(join(folder, `${PREFIX}${process.pid}-`));
  writeFileSync(join(stage, OWNER), JSON.stringify({ output, host: hostname(), pid: process.pid } satisfies Owner));
  mkdirSync(join(stage, 'new'));
  try {
    for (const name of readdirSync(folder)) if (name.startsWith(PREFIX)) removeIfAbandoned(join(folder, name), output);
  } catch {
    // A folder can take files and yet not be listed.
  }
  return stage;
}
