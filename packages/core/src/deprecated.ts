// Names that a release exported from the main entry. They keep working.

/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { EVERY_CAPABILITY, type Capability, type OptionDefinition } from './adapter/adapter.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { adapterById, adapterForOutput } from './adapter/choose.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { survive, type Context, type Options, type Progress } from './adapter/context.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { baseName, headOf, memberOf, memoryFolder, type FileInput, type Member } from './adapter/input.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { checkLimit, DEFAULT_LIMITS, limitFlag, type Limits } from './adapter/limits.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { listFolder } from './adapter/listing.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { checkOutputPath, outputExtension, type MemoryOutput } from './adapter/output.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export type { Difference } from './compare/difference.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { DIAGNOSTIC_CODES, type DiagnosticCode, type DiagnosticKind } from './diagnostics/codes.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { formatPlace, type Place } from './diagnostics/diagnostic.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { placed } from './diagnostics/error.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { withContext, type Conversion } from './jobs/convert.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { describeSite, type ListDescription, type SiteDescription } from './jobs/describe.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { reportFieldChanges } from './jobs/field-changes.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { mergeSites } from './jobs/merge.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { readSite, type Readers } from './jobs/read.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { readJsonForm } from './json/read.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { writeJsonForm } from './json/write.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { addExtra, carry, extrasOf, nativeOf, type Carried, type Content, type Extra } from './model/carried.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export {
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
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export {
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
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export type { Grant, Group, Role } from './model/people.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { foldersAt, type Change, type Folder } from './model/site.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { allWebs, mapWebs } from './model/traverse.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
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
/** @deprecated Import it from `@listport/core/adapter-kit`. */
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
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { fromBase64, streamBase64, toBase64 } from './streams/base64.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { blocksOf, concatBytes, contentOf, encodeText, hashContent, readBytes, type Chunks } from './streams/bytes.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { itemsById, itemSpool, SortedItems, spoolItems } from './streams/item-spool.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { memoryScratch, storedContent, type Scratch, type Stored } from './streams/scratch.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { sortedRecords, Spool } from './streams/spool.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { decodeBytes, decodeHead, decodeText, type DecodeOptions } from './text/decode.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { guidFromName, parseGuid } from './text/guid.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { counted, extensionOf, listed, truncate, UniqueNames } from './text/names.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { isContainedPath, PathMapper, portableName } from './text/paths.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { suggest } from './text/suggest.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { keepLookupTexts, showsLookupTexts } from './transforms/keep-lookup-texts.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { mapCarried } from './transforms/map-carried.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { mapRecords } from './transforms/map-records.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export type { UserMapping } from './transforms/map-users.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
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
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { SiteValues, type ValueReader } from './values/field-values.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { canonicalDecimal, numberOf, parseBoolean, parseNumber } from './values/numbers.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { parseScalar, valueTexts } from './values/scalars.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { isUserField, tableFields, tableItems } from './values/table-fields.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export { toDayIfMidnight, toUtc, toWallClock, zoneOffset } from './values/time-zones.js';

/** @deprecated It is internal to Listport. */
export type { FolderInput, Listing } from './adapter/input.js';
/** @deprecated It is internal to Listport. */
export type { Aspect, CodeDefinition } from './diagnostics/codes.js';
/** @deprecated It is internal to Listport. */
export type { DiagnosticDetails } from './diagnostics/diagnostic.js';
/** @deprecated It is internal to Listport. */
export type { FieldDescription } from './jobs/describe.js';
/** @deprecated It is internal to Listport. */
export type { JsonFormSource } from './json/read.js';
/** @deprecated It is internal to Listport. */
export type { JsonFormTarget } from './json/write.js';
/** @deprecated It is internal to Listport. */
export type { Packing } from './streams/spool.js';
/** @deprecated It is internal to Listport. */
export { mapCarriedStrings } from './transforms/map-carried.js';
/** @deprecated It is internal to Listport. */
export type { RecordChanges } from './transforms/map-records.js';
/** @deprecated It is internal to Listport. */
export type { DateParts } from './values/dates.js';
/** @deprecated It is internal to Listport. */
export { ALL_FIELDS_OPTION } from './values/table-fields.js';
