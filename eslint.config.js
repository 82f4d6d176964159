import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** What each package may import. Imports point one way, and no adapter imports another. */
const ALLOWED = {
  core: [],
  xml: ['core'],
  archive: ['core', 'xml'],
  query: ['core', 'xml'],
  caml: ['core', 'xml', 'archive', 'query'],
  access: ['core', 'xml', 'query'],
  deployment: ['core', 'xml', 'archive', 'caml'],
  accdt: ['core', 'xml', 'archive', 'query', 'caml', 'access'],
  accdb: ['core', 'xml', 'access'],
  docset: ['core', 'xml', 'archive', 'query', 'caml'],
  pnp: ['core', 'xml', 'archive', 'query', 'caml'],
  tables: ['core', 'xml', 'archive', 'query', 'caml', 'access'],
  folder: ['core'],
  html: ['core', 'xml', 'query', 'caml'],
  formats: ['core', 'query', 'caml', 'deployment', 'accdt', 'accdb', 'docset', 'pnp', 'tables', 'folder', 'html'],
};

/** `apart` names the folders of its own package that a file may not import. */
function importRules(allowed, { node, apart = [] }) {
  const patterns = [
    ...apart.map((folder) => ({ regex: `^(\\.\\./)+${folder}/`, message: 'read/ and write/ share only format/.' })),
    {
      regex: `^(@listport/(?!(${allowed.join('|')})(/|$))|listport$)`,
      message: 'See docs/architecture.md for what a package may import.',
    },
    { regex: '^(\\.\\./)+(packages/|\\w+/(src|dist)/)', message: 'Import another package by its name.' },
    ...(node
      ? []
      : [{ regex: '^node:|/node$', message: 'Libraries run in browsers. What needs Node goes under src/node.' }]),
  ];
  return {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': node ? 'off' : ['error', 'process', 'Buffer'],
  };
}

export default tseslint.config(
  { ignores: ['**/dist/', '**/*.generated.ts', '.nx/', '.stryker/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: { process: 'readonly', console: 'readonly', URL: 'readonly', TextEncoder: 'readonly' },
    },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      // Finding control characters is what several patterns are for.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}', 'tools/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.lint.json' } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Interfaces are asynchronous, and some of what implements them has nothing to wait for.
      '@typescript-eslint/require-await': 'off',
    },
  },
  // The command is CommonJS, which Node starts sooner.
  {
    files: ['packages/cli/bin/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  Object.entries(ALLOWED).flatMap(([name, allowed]) => [
    { files: [`packages/${name}/src/**`], rules: importRules(allowed, { node: false }) },
    { files: [`packages/${name}/src/read/**`], rules: importRules(allowed, { node: false, apart: ['write'] }) },
    { files: [`packages/${name}/src/write/**`], rules: importRules(allowed, { node: false, apart: ['read'] }) },
    {
      files: [`packages/${name}/src/format/**`],
      rules: importRules(allowed, { node: false, apart: ['read', 'write'] }),
    },
    { files: [`packages/${name}/src/node/**`], rules: importRules(allowed, { node: true }) },
  ]),
);
