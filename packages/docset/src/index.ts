export { docset } from './adapter.js';
export * from './deprecated.js';
