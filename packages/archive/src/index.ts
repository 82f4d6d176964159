export { Archive, type ArchiveMember, type NewMember, type NewMembers } from './archive.js';
export { volumeName } from './cabinet/series.js';
export { writeCabinet } from './cabinet/write.js';
export {
  CONTENT_TYPES_PART,
  decodePartName,
  OpcPackage,
  resolvePartName,
  rootRelationshipTypes,
  type Relationship,
} from './opc/read.js';
export { PACKAGE_RULES, validateOpc } from './opc/validate.js';
export { opcMembers, type NewPart } from './opc/write.js';
export { openArchive, tryOpenArchive } from './open.js';
export { contentOfPart, readXmlPart, rootOfPart, verifyMembers, withProgress, writeFolder, xmlPart } from './parts.js';
export { zipChunks } from './zip/write.js';
export * from './deprecated.js';
