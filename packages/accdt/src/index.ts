export { accdt } from './adapter.js';
export * from './deprecated.js';
