// Node takes longer to load sixty modules than Listport takes to read a small package, so the command is one file.
// In it, a reader or a writer is still not run until it is needed, and the large libraries stay outside.
// Having the workspace's packages inside also lets the command install from a Git URL.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from '../../../tools/licences.js';
import compiled from '../bin/compiled.js';

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Imports that stay outside the bundle under another name. */
const OUTSIDE = [
  [/^@zip\.js/, '@zip.js/zip.js/index-native.cjs'],
  [/^#csv-parse$/, 'csv-parse'],
  [/\/checks\.generated\.js$/, './checks.cjs'],
  [/^\.\/sanitize\.js$/, './sanitize.cjs'],
];

const outside = {
  name: 'outside',
  setup(bundle) {
    for (const [filter, path] of OUTSIDE)
      bundle.onResolve({ filter }, ({ kind }) => (kind === 'entry-point' ? undefined : { path, external: true }));
  },
};

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    main: 'src/main.ts',
    checks: '../core/dist/json/checks.generated.js',
    sanitize: '../html/dist/display/sanitize.js',
  },
  metafile: true,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  // The command runs as a script, which has require and no import().
  supported: { 'dynamic-import': false },
  minifySyntax: true,
  minifyWhitespace: true,
  external: Object.keys(dependencies),
  plugins: [outside],
  // Hashing needs nothing from node:crypto, which is slow to load.
  alias: { '@noble/hashes/crypto': './node_modules/@noble/hashes/esm/crypto.js' },
  define: { LISTPORT_VERSION: JSON.stringify(version), 'import.meta.url': '__filename' },
  logLevel: 'warning',
});
writeFileSync('dist/THIRD-PARTY.txt', licencesOf(Object.keys(metafile.inputs)));
copyFileSync('../../apps/web/dist/index.html', 'dist/listport.html');
compiled.store();
