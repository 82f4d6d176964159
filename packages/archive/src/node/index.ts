export { openInput } from './input.js';
export { fileOutput } from './output.js';
export { diskScratch } from './scratch.js';
export type { FileOutputOptions } from './targets.js';
