// Parsing the command takes longer than reading a small package, so the build stores what V8 made of it.
// Only the Node that stored it uses it. Any other parses the command.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(dirname(__dirname), 'dist', 'main.cjs');
const cache = `${filename}.${process.version}-${process.platform}-${process.arch}`;

/** @type {(cachedData?: Buffer) => Script} */
const compile = (cachedData) =>
  new Script(`(function (require, __filename, __dirname, importModule) {${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData,
  });

/** @type {() => void} */
exports.store = () => {
  const { setFlagsFromString } = require('node:v8');
  // V8 compiles every function now, and accepts the result only under its usual flags.
  setFlagsFromString('--no-lazy');
  const script = compile();
  setFlagsFromString('--lazy');
  writeFileSync(cache, script.createCachedData());
};

/** @type {() => void} */
exports.run = () => {
  const main = compile(existsSync(cache) ? readFileSync(cache) : undefined).runInThisContext();
  main(createRequire(filename), filename, dirname(filename), (/** @type {string} */ url) => import(url));
};
