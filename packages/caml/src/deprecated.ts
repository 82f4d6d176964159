/** @deprecated Import it from `@listport/query`. */
export {
  queryableFields,
  type Column,
  compileQuery,
  validateQuery,
  type CompiledQuery,
  type Group,
  type QuerySettings,
  keepMatching,
  type Position,
  viewQuery,
  type Total,
  calculateColumns,
  parseFormula,
  printFormula,
  type Formula,
} from '@listport/query';
