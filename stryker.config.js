// Mutation testing: `npm run mutate`. CONTRIBUTING.md says what it covers.
export default {
  testRunner: 'vitest',
  plugins: ['@stryker-mutator/vitest-runner'],
  vitest: { configFile: 'vitest.mutate.config.js', related: false },
  mutate: [
    // Kept data
    'packages/core/src/model/as-read.ts',
    'packages/core/src/jobs/follow-{edits,values}.ts',
    'packages/xml/src/kept/*.ts',
    // Paths
    'packages/core/src/text/paths.ts',
    // Output staging
    'packages/archive/src/node/{output,moves,targets}.ts',
    // Cabinets' checks
    'packages/archive/src/cabinet/{directory,folder,layout}.ts',
    // Losses
    'packages/core/src/jobs/{losses,survey}.ts',
    // Merging
    'packages/core/src/jobs/merge.ts',
    'packages/core/src/transforms/renumber-people.ts',
    // Table guessing
    'packages/tables/src/sheet/{candidate,find-header,infer,settle,totals}.ts',
    'packages/tables/src/csv/separator.ts',
  ],
  ignorePatterns: ['/dist', '/.nx', '/apps', '/docs'],
  tempDirName: '.stryker',
  disableTypeChecks: false,
  concurrency: 2,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: 'dist/mutation.json' },
  thresholds: { break: 85 },
};
