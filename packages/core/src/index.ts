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
export { goneFields } from './jobs/follow-edits.js';
export * from './model/carried.js';
export * from './model/fields.js';
export * from './model/items.js';
export { isServerFile, unplacedFiles } from './model/loose-files.js';
export type * from './model/people.js';
export * from './model/site.js';
export * from './model/traverse.js';
export * from './model/values.js';
export type * from './model/views.js';

export * from './adapter/adapter.js';
export { adapterById, adapterForOutput } from './adapter/choose.js';
export * from './adapter/context.js';
export * from './adapter/input.js';
export * from './adapter/limits.js';
export * from './adapter/listing.js';
export * from './adapter/output.js';

export * from './diagnostics/codes.js';
export { formatPlace, type Diagnostic, type DiagnosticDetails, type Place } from './diagnostics/diagnostic.js';
export * from './diagnostics/error.js';
export { isAboutContent, topicOf, type Topic } from './diagnostics/topics.js';

export * from './jobs/convert.js';
export { checkDays } from './jobs/days.js';
export * from './jobs/describe.js';
export * from './jobs/field-changes.js';
export { hasLeftOutLists } from './jobs/left-out.js';
export { reportExtra, reportFilesWithoutItems } from './jobs/losses.js';
export * from './jobs/merge.js';
export { readSite, type Readers } from './jobs/read.js';
export * from './jobs/validate.js';
export * from './jobs/write.js';

export { diffSites } from './compare/diff.js';
export type { Difference } from './compare/difference.js';

export { json } from './json/adapter.js';
export { readJsonForm, type JsonFormSource } from './json/read.js';
export { writeJsonForm, type JsonFormTarget } from './json/write.js';

export * from './transforms/clamp-dates.js';
export * from './transforms/keep-lists.js';
export * from './transforms/keep-lookup-texts.js';
export * from './transforms/latest-versions.js';
export * from './transforms/map-carried.js';
export * from './transforms/map-records.js';
export * from './transforms/map-users.js';
export { separatePaths } from './transforms/separate-paths.js';

export * from './streams/base64.js';
export * from './streams/bytes.js';
export * from './streams/item-spool.js';
export * from './streams/scratch.js';
export * from './streams/spool.js';

export * from './text/decode.js';
export * from './text/guid.js';
export * from './text/names.js';
export * from './text/paths.js';
export * from './text/suggest.js';

export * from './values/dates.js';
export * from './values/field-values.js';
export * from './values/numbers.js';
export * from './values/scalars.js';
export * from './values/table-fields.js';
export { EVENT_TIMES, isAllDayEvent, timeZoneOf } from './values/days.js';
export {
  formatOffset,
  reportChangeOfClocks,
  toDayIfMidnight,
  toUtc,
  toWallClock,
  zoneOffset,
} from './values/time-zones.js';
