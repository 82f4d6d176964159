import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Tests run the source. Those of the command line and the web app run the build.
  resolve: {
    alias: [
      { find: /^@listport\/(\w+)$/, replacement: here('packages/$1/src/index.ts') },
      {
        find: /^@listport\/(\w+)\/(node|conformance|kept|sqlite|richtext|display)$/,
        replacement: here('packages/$1/src/$2/index.ts'),
      },
      { find: '@listport/core/adapter-kit', replacement: here('packages/core/src/adapter-kit.ts') },
      { find: '#paths', replacement: here('packages/core/src/node/input.ts') },
      { find: '@listport/caml/embedding', replacement: here('packages/caml/src/embedding.ts') },
      { find: /^#test\/(.*)$/, replacement: here('tools/test/support/$1.ts') },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Nothing here changes global state, and loading the packages once saves most of a minute.
    isolate: false,
    maxWorkers: 2,
    // Node reads these certificates each time that it starts, and no test goes online.
    env: { NODE_EXTRA_CA_CERTS: '' },
    chaiConfig: { truncateThreshold: 1200 },
  },
});
