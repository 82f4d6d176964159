import { setFlagsFromString } from 'node:v8';
import { run } from './program.js';

// Items stream, so little is alive and collecting is cheap. Left alone, V8 lets the heap grow to four times that.
setFlagsFromString('--heap-growing-percent=50');
// V8 would also take the first few batches of items as a sign that all of them live long.
setFlagsFromString('--no-allocation-site-pretenuring');

// Exiting, and not dying of the signal, lets an unfinished output remove itself.
for (const [signal, number] of [
  ['SIGHUP', 1],
  ['SIGINT', 2],
  ['SIGTERM', 15],
] as const)
  process.on(signal, () => process.exit(128 + number));
process.stderr.on('error', () => undefined);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as head has seen enough.
  if (error.code !== 'EPIPE') process.stderr.write(`error: The results could not be written: ${error.message}.\n`);
  process.exit(error.code === 'EPIPE' ? (process.exitCode ?? 0) : 1);
});

void run(process.argv.slice(2)).then((code) => (process.exitCode = code));
