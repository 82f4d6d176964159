// Stands apart from the index, because it loads the libraries that calculate, which takes as long as reading a small package.
export { faultOfFormula } from './formula/faults.js';
