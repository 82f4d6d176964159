export { docset } from './adapter.js';
export { DOCSET_RULES } from './validate/rules.js';
