// The app is built as one file, with its script, its style, its worker and SQLite inside. That file works from disk.
import { createHash } from 'node:crypto';
import { defineConfig } from 'vite';
import { licencesOf } from '../../tools/licences.js';

/** Nothing may be fetched from anywhere, and one script runs. The editor makes its styles at run time, and SQLite is WebAssembly. */
const policyFor = (script) =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' 'wasm-unsafe-eval'`,
    // A worker from a blob has the page's policy.
    'worker-src blob:',
    'connect-src data:',
    "style-src 'unsafe-inline'",
    'img-src blob: data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

const sources = new Set();
const noteSources = {
  name: 'note-sources',
  renderChunk: (_code, { moduleIds }) => void moduleIds.forEach((id) => sources.add(id)),
};

const oneFile = {
  name: 'one-file',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const take = (ending) => {
      const [name, second] = Object.keys(bundle).filter((each) => each.endsWith(ending));
      if (second) throw new Error(`The page can hold one ${ending} file, and the build made ${name} and ${second}.`);
      const { code, source } = bundle[name];
      delete bundle[name];
      return code ?? source;
    };
    // These would end the script, or hide its end. They stand only in its strings and patterns.
    const script = take('.js').replace(/<(?=\/?script|!--)/gi, '\\x3c');
    const licences = licencesOf([...sources]).replaceAll('--', '–');
    const page = bundle['index.html'];
    page.source = page.source
      .replace(/\s*<script[^>]*><\/script>|\s*<link rel="stylesheet"[^>]*>/g, '')
      .replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />\n<title>`)
      .replace('</head>', () => `<style>${take('.css')}</style>\n</head>`)
      .replace(
        '</body>',
        () =>
          `<script type="module">${script}</script>\n<!-- The licences of the libraries in this file:\n\n${licences} -->\n</body>`,
      );
  },
};

export default defineConfig({
  base: './',
  plugins: [noteSources, oneFile],
  worker: { format: 'iife', plugins: () => [noteSources] },
  build: {
    assetsInlineLimit: () => true,
    chunkSizeWarningLimit: Infinity,
    modulePreload: false,
    reportCompressedSize: false,
    // Lowered for older browsers, light-dark() would not follow the theme's button.
    cssTarget: 'chrome123',
    rolldownOptions: { output: { codeSplitting: false } },
  },
  preview: {
    host: 'localhost',
    headers: { 'Content-Security-Policy': "frame-ancestors 'none'", 'X-Content-Type-Options': 'nosniff' },
  },
});
