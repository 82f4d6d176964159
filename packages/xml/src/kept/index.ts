// What a format needs to give its source back after an edit. docs/architecture.md describes it.
export {
  changeAttributes,
  Copies,
  updateKept,
  withAttribute,
  withText,
  type CopyRule,
  type CopyRules,
  type CopyUpdate,
  type ListInWeb,
} from './copies.js';
export type { PairingRules } from './keys.js';
export { mergeElements } from './merge.js';
export { Sources, type Keeping } from './sources.js';
export { asVersion1, type Version1Writer } from '../version-1/restore.js';
