export { accdt } from './adapter.js';
export { ACCDT_RULES } from './validate/rules.js';
