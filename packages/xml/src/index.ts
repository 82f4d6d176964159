export { hasForbiddenCharacters } from './escape.js';
export * from './names.js';
export * from './reader.js';
export type { Residue, ResidueRules } from './version-1/residue.js';
export {
  attributeOf,
  childOf,
  childrenOf,
  descendantsOf,
  element,
  groupElement,
  inNamespace,
  textElement,
  textOf,
  type AttributeValues,
  type XmlElement,
  type XmlNode,
} from './tree.js';
export * from './writer.js';
export { Residues } from './version-1/residues.js';
