export { pnp } from './adapter.js';
