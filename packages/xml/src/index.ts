export { AttributeChecker, matching, oneOf, repeatedBy, type AttributeForm } from './attribute-forms.js';
export { hasForbiddenCharacters } from './escape.js';
export { decodeName, encodeName, internalName } from './names.js';
export { positionOf, setPosition } from './positions.js';
export { parseXml, readXml, rootName, type ReadOptions } from './reader.js';
export { findStrictFault, type StrictFault } from './strict.js';
export { xmlTemplate } from './template.js';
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
export { tagsOf, writeDocument, writeXml, XML_DECLARATION, xmlWriter, type WriteOptions } from './writer.js';
export * from './deprecated.js';
