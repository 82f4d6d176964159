import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Readable } from 'node:stream';
import { repositoryPath } from './repository.js';

/** Finds the first of some programs on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.flatMap((name) => [name, `${name}.exe`].map((file) => join(folder, file))))
    .find((path) => existsSync(path));
}

export function findBrowser(): string | undefined {
  return (
    process.env.LISTPORT_BROWSER ??
    findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'chrome')
  );
}

/** Test files run side by side, each with a server of its own. Vite allows one for a project unless it is told. */
export const BESIDE_OTHER_SERVERS = ['--port', '0', '--bypass-lock'];

/** Waits for a server to print the address that it listens on. */
export async function servedAddress(printing: Readable): Promise<string> {
  let printed = '';
  for await (const piece of printing.iterator({ destroyOnReturn: false })) {
    printed += stripVTControlCharacters(String(piece));
    const url = /http:\/\/localhost:\d+\//.exec(printed)?.[0];
    if (url) return url;
  }
  throw new Error(`The server ended without an address. It printed: ${printed}`);
}

/** Serves the built web app on a free port of this machine. */
export async function serveWebApp(): Promise<{ url: string; close: () => void }> {
  const server = spawn(process.execPath, ['node_modules/vite/bin/vite.js', 'preview', ...BESIDE_OTHER_SERVERS], {
    cwd: repositoryPath('apps/web'),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return { url: await servedAddress(server.stdout), close: () => void server.kill() };
}
