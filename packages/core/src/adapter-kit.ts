// What adapters, transforms and front ends are built from: the main entry's names, and these.
export * from './api.js';

export {
  DATABASE_CAPABILITIES,
  EVERY_CAPABILITY,
  type Capability,
  type OptionDefinition,
  type Origin,
  type Requirement,
} from './adapter/adapter.js';
export { adapterById, adapterForOutput } from './adapter/choose.js';
export { survive, type Context, type Options, type Progress, type Provenance } from './adapter/context.js';
export { defineAdapter, type AdapterDefinition } from './adapter/define.js';
export { baseName, headOf, memberOf, memoryFolder, type FileInput, type Member } from './adapter/input.js';
export { checkLimit, DEFAULT_LIMITS, limitFlag, type Limits } from './adapter/limits.js';
export { listFolder } from './adapter/listing.js';
export { optionsIn, type OptionSchema, type OptionsSchema, type OptionValues } from './adapter/options.js';
export { checkOutputPath, outputExtension, type MemoryOutput } from './adapter/output.js';
export type { Difference } from './compare/difference.js';
export { DIAGNOSTIC_CODES, type DiagnosticCode, type DiagnosticKind } from './diagnostics/codes.js';
export { formatPlace, type Place } from './diagnostics/diagnostic.js';
export { placed } from './diagnostics/error.js';
export { ruleReporter, type Rule, type RuleReporter, type Rules } from './diagnostics/rules.js';
export { isAboutContent, topicOf, type Topic } from './diagnostics/topics.js';
export { withContext, type Conversion } from './jobs/convert.js';
export { checkDays } from './jobs/days.js';
export { describeSite, originOf, type ListDescription, type SiteDescription } from './jobs/describe.js';
export { reportFieldChanges } from './jobs/field-changes.js';
export { goneFields } from './jobs/follow-edits.js';
export { hasLeftOutLists } from './jobs/left-out.js';
export { reportExtra, reportFilesWithoutItems } from './jobs/losses.js';
export { mergeSites } from './jobs/merge.js';
export type { OpenSettings } from './jobs/open.js';
export { readSite, type Readers } from './jobs/read.js';
export type { Strictness } from './jobs/write.js';
export { schemaError } from './json/check.js';
export { readJsonForm } from './json/read.js';
export { writeJsonForm } from './json/write.js';
export {
  AS_READ,
  asRead,
  factsOf,
  isFromVersion1,
  isSameData,
  isUnedited,
  rememberAsRead,
  surroundingsOf,
} from './model/as-read.js';
export { addExtra, carry, extrasOf, nativeOf, type Carried, type Content, type Extra } from './model/carried.js';
export type { Index, Relationship, SavedQuery } from './model/databases.js';
export {
  followsKey,
  isAppendOnly,
  isLookup,
  isMultiple,
  valueTypeOf,
  type FieldBase,
  type FieldLink,
  type FieldType,
  type ItemProperty,
  type LookupField,
  type LookupType,
  type ResultType,
  type Validation,
} from './model/fields.js';
export {
  calculationOf,
  formulasOf,
  mapFormulas,
  namesInFormula,
  rebindFormula,
  referencedField,
  renameInFormula,
  spellField,
} from './model/formulas.js';
export {
  batchedItems,
  batchesOf,
  inBatches,
  itemName,
  itemPath,
  joinPath,
  splitPath,
  type Attachment,
  type File,
  type FileVersion,
  type Items,
  type ItemVersion,
  type Stamps,
  type SupportFile,
} from './model/items.js';
export { isServerFile, unplacedFiles } from './model/loose-files.js';
export { SYSTEM_ACCOUNT, type Grant, type Group, type Role } from './model/people.js';
export { foldersAt, type Change, type Folder } from './model/site.js';
export { allQueries, allWebs, mapWebs, webOf } from './model/traverse.js';
export {
  entryOf,
  setEntry,
  textValue,
  type DateValue,
  type DecimalValue,
  type Reference,
  type Term,
  type Values,
} from './model/values.js';
export { renameViewFields } from './model/view-fields.js';
export type {
  Aggregation,
  Comparison,
  FieldReference,
  Filter,
  Join,
  Operand,
  Projection,
  Query,
  SortKey,
} from './model/views.js';
export { fromBase64, streamBase64, toBase64 } from './streams/base64.js';
export { blocksOf, concatBytes, contentOf, encodeText, hashContent, readBytes, type Chunks } from './streams/bytes.js';
export { itemsById, itemSpool, SortedItems, spoolItems } from './streams/item-spool.js';
export { positionIn } from './streams/position.js';
export { memoryScratch, storedContent, type Scratch, type Stored } from './streams/scratch.js';
export { sortedRecords, Spool } from './streams/spool.js';
export { decodeBytes, decodeHead, decodeText, type DecodeOptions } from './text/decode.js';
export { guidFromName, parseGuid } from './text/guid.js';
export { counted, extensionOf, listed, truncate, UniqueNames } from './text/names.js';
export { isContainedPath, PathMapper, portableName } from './text/paths.js';
export { suggest } from './text/suggest.js';
export { keepLookupTexts, showsLookupTexts } from './transforms/keep-lookup-texts.js';
export { mapCarried } from './transforms/map-carried.js';
export { mapRecords } from './transforms/map-records.js';
export type { UserMapping } from './transforms/map-users.js';
export { separatePaths, type PathRules } from './transforms/separate-paths.js';
export {
  dateAt,
  dateFromParts,
  DAY,
  formatDate,
  millisecondsOf,
  millisecondsOfParts,
  parseDate,
  yearOf,
} from './values/dates.js';
export { EVENT_TIMES, isAllDayEvent, timeZoneOf } from './values/days.js';
export { SiteValues, type ValueReader } from './values/field-values.js';
export { canonicalDecimal, numberOf, parseBoolean, parseNumber } from './values/numbers.js';
export type { Cell, Target } from './values/rows.js';
export { parseScalar, valueTexts } from './values/scalars.js';
export { ratings } from './values/screen.js';
export { ALL_FIELDS, isInternalField, isUserField, STAMPS, tableFields, tableItems } from './values/table-fields.js';
export {
  formatOffset,
  reportChangeOfClocks,
  toDayIfMidnight,
  toUtc,
  toWallClock,
  zoneOffset,
} from './values/time-zones.js';
