import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Leads the packages' names to their source, `src` and `ts`, or to their build, `dist` and `js`. */
export function aliases(folder, ending) {
  const at = (name, file) => here(`packages/${name}/${folder}/${file}.${ending}`);
  return [
    { find: /^@listport\/(\w+)$/, replacement: at('$1', 'index') },
    { find: /^@listport\/(\w+)\/(node|conformance|kept|sqlite|richtext|display)$/, replacement: at('$1', '$2/index') },
    { find: /^@listport\/(\w+)\/(adapter-kit|embedding|faults)$/, replacement: at('$1', '$2') },
    { find: '#paths', replacement: at('core', 'node/input') },
    { find: /^#test\/(.*)$/, replacement: here('tools/test/support/$1.ts') },
  ];
}

export default defineConfig({
  // Tests run the build, loaded by Node itself, as users do.
  resolve: { alias: aliases('dist', 'js') },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Nothing here changes global state, and loading the packages once saves most of a minute.
    isolate: false,
    maxWorkers: 2,
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
    // Node reads these certificates each time that it starts, and no test goes online.
    env: { NODE_EXTRA_CA_CERTS: '' },
    chaiConfig: { truncateThreshold: 1200 },
  },
});
