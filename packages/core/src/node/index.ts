// The part of the core that reads the disk. `@listport/archive/node` adds writing to it.
export { attempt } from './errors.js';
export { fileInput, openInput } from './input.js';
export { giveTurn, readRange, writeAll } from './io.js';
export { diskScratch } from './scratch.js';
