// What the adapters of Access formats share.
export { fieldTypeOf } from './column-types.js';
export { operandOf, type Operand } from './expressions/operands.js';
export { quoted, toExpression } from './expressions/to-expression.js';
export { toFormula, type ExpressionUse } from './expressions/to-formula.js';
export { attachmentHeader, headerLength } from './file-data.js';
export { isExactHyperlink, parseHyperlink } from './hyperlinks.js';
export { DECIMAL_DIGITS, JET_TYPES, jetCandidates, jetTypeOf, LONGEST_TEXT, type JetType } from './jet-types.js';
export {
  cellBytes,
  LONGEST_DESCRIPTION,
  LONGEST_EXPRESSION,
  MOST_DECIMAL_PLACES,
  MOST_DIGITS,
  MOST_INDEXES,
  MOST_RECORD_BYTES,
} from './limits.js';
export { linkTables, RELATIONSHIP, type Link, type StatedRelationship } from './lookups.js';
export { isLegalName, legalName, LONGEST_NAME, MOST_COLUMNS } from './names.js';
export { parseSavedQuery, type QueryShape } from './sql/queries.js';
export { codeOfObject, mentions, renameInObject, renameInSource } from './sql/renaming.js';
export { findNamed, type AccessColumn, type AccessTable } from './tables.js';
export { version1Expression } from './version-1/expression.js';
