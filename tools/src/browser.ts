import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { repositoryPath } from './repository.js';

/** Finds the first of some programs on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.flatMap((name) => [name, `${name}.exe`].map((file) => join(folder, file))))
    .find((path) => existsSync(path));
}

export function findBrowser(): string | undefined {
  return process.env.LISTPORT_BROWSER ?? findProgram('chromium', 'chromium-browser', 'google-chrome', 'chrome');
}

/** Serves the built web app on a free port of this machine. */
export async function serveWebApp(): Promise<{ url: string; close: () => void }> {
  const cwd = repositoryPath('apps/web');
  const server = spawn(process.execPath, ['node_modules/vite/bin/vite.js', 'preview', '--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for (let printed = ''; ;) {
    printed += stripVTControlCharacters(
      String(await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) })),
    );
    const url = /http:\/\/localhost:\d+\//.exec(printed)?.[0];
    if (url) return { url, close: () => void server.kill() };
  }
}
