export { Archive, type ArchiveMember, type NewMember, type NewMembers } from './archive.js';
export { writeCabinet } from './cabinet/write.js';
export { volumeName } from './cabinet/series.js';
export * from './opc/read.js';
export * from './opc/validate.js';
export * from './opc/write.js';
export * from './open.js';
export * from './parts.js';
export { zipChunks } from './zip/write.js';
