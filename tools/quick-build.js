// @ts-check
// Builds the command with no type check and no declarations, in a tenth of the time. An install from Git needs no more.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildSync } from 'esbuild';

const libraries = readdirSync('packages').flatMap((name) => (name === 'cli' ? [] : `packages/${name}`));
for (const folder of [...libraries, 'apps/web', 'packages/cli']) {
  /** @type {string[]} */
  const steps = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts.build.split(' && ');
  const env = {
    ...process.env,
    PATH: [join(process.cwd(), folder, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  };
  for (const step of steps.filter((each) => each !== 'tsc')) execSync(step, { cwd: folder, env, stdio: 'inherit' });
  if (!libraries.includes(folder)) continue;
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  buildSync({
    entryPoints: [`${folder}/src/**/*.ts`],
    outbase: `${folder}/src`,
    outdir: `${folder}/dist`,
    target: 'es2023',
  });
}
