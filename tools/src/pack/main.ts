// Writes a tarball of each package, and the web app as one file, into dist/. With --check it then installs them outside the checkout.
import { copyFileSync, rmSync } from 'node:fs';
import { PACKAGES } from '../packages.js';
import { repositoryPath } from '../repository.js';
import { checkInstalls } from './check.js';
import { run } from './run.js';

rmSync(repositoryPath('dist'), { recursive: true, force: true });
run(repositoryPath(), 'pnpm', '--filter', './packages/*', 'pack', '--pack-destination', repositoryPath('dist'));
for (const { name } of PACKAGES) console.log(`packed ${name}`);
copyFileSync(repositoryPath('apps/web/dist/index.html'), repositoryPath('dist/listport.html'));
console.log('packed listport.html');
if (process.argv.includes('--check')) await checkInstalls();
