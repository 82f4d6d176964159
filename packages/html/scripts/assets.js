// The adapter runs in browsers too, where it cannot read its own files. So the archive's style and script become texts.
import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

async function bundled(entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'iife',
    target: 'es2020',
    external: ['data:*'],
  });
  return JSON.stringify(outputFiles[0].text);
}

writeFileSync(
  'src/write/assets.generated.ts',
  `export const STYLE: string = ${await bundled('styles/archive.css')};
export const SEARCH_SCRIPT: string = ${await bundled('src/browser/search.ts')};
`,
);
