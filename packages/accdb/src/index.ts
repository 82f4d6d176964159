export { accdb } from './adapter.js';
