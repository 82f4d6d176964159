export { diskScratch, openInput } from '@listport/core/node';
export { fileOutput } from './output.js';
export type { FileOutputOptions } from './targets.js';
