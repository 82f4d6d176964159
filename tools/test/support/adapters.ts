export { ADAPTERS } from '../../src/adapters.js';
