import base, { aliases } from './vitest.config.js';

// The tests that mutants are tried against: the quick ones, which run the source in this process.
export default {
  ...base,
  resolve: { alias: aliases('src', 'ts') },
  test: {
    ...base.test,
    include: [
      'packages/core/test/{edits,losses,merge,paths}.test.ts',
      'packages/xml/test/kept.test.ts',
      'packages/archive/test/{cabinet-checks,output}.test.ts',
      'packages/tables/test/{guess-rules,guessing}.test.ts',
    ],
  },
};
