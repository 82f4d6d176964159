export * from './api.js';
export * from './deprecated.js';
