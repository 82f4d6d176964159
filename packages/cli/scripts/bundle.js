// The workspace's packages go into the bundle, so that the command starts fast and installs from a Git URL.
// Each adapter's reader and writer stay chunks of their own, loaded when they are needed.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));
rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  define: { LISTPORT_VERSION: JSON.stringify(version) },
  logLevel: 'warning',
});
