import { carry, nativeOf, type Carried } from '@listport/core/adapter-kit';
import { applyResidue, findResidue, type Residue, type ResidueRules } from './residue.js';
import type { XmlElement } from '../tree.js';

/**
 * Keeps on a node how its source differs from what a writer generates.
 *
 * @deprecated What it keeps stops being true when the writer changes. Use `Sources`.
 */
export class Residues {
  readonly #format: string;
  readonly #rules: ResidueRules;

  constructor(format: string, rules: ResidueRules) {
    this.#format = format;
    this.#rules = rules;
  }

  /** Keeps the difference between two elements on a node. A node that stands for several has a `slot` for each. */
  keep<T extends Carried>(node: T, original: XmlElement, generated: XmlElement, slot: string = 'xml'): T {
    const residue = findResidue(original, generated, this.#rules);
    return carry(node, this.#format, residue ? { [slot]: residue } : {});
  }

  /** Puts what was kept back on an element that was generated from the node as it is now. */
  restore(node: Carried | undefined, generated: XmlElement, slot: string = 'xml'): XmlElement {
    return applyResidue(generated, nativeOf<Record<string, Residue>>(node, this.#format)?.[slot], this.#rules);
  }
}
