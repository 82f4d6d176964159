/** @deprecated Use `Sources`, from `@listport/xml/kept`. */
export type { Residue, ResidueRules } from './version-1/residue.js';
/** @deprecated Use `Sources`, from `@listport/xml/kept`. */
export { Residues } from './version-1/residues.js';
