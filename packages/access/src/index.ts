// What the adapters of Access formats share.
export { fieldTypeOf } from './column-types.js';
export { readExpressions } from './expressions/of-table.js';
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
export { comparedKey, idCandidate, noteRelationships, settleKey } from './keys.js';
export { linkTables, RELATIONSHIP, statedRelationships, type Link, type StatedRelationship } from './lookups.js';
export { isLegalName, legalName, LONGEST_NAME, MOST_COLUMNS } from './names.js';
export { rebuildQuery, type QueryRow } from './sql/rebuild.js';
export { codeOfObject, mentions, renameInObject, renameInSource } from './sql/renaming.js';
export { withoutPasswords } from './sql/secrets.js';
export { shapeOfSql, shapeOfWebQuery, type QueryShape } from './sql/shapes.js';
export { readQueryText, writeQueryText } from './sql/text-form.js';
export { fieldOfColumn, findNamed, type AccessColumn, type AccessTable } from './tables.js';
export { version1Expression } from './version-1/expression.js';
