export { checkRoundTrip, isCovered, type RoundTrip } from './round-trip.js';
export { sampleSite } from './sample-site.js';
export { awkwardList } from './awkward-list.js';
export { sampleEdits, type SampleEdit } from './edits.js';
export type { RowQuery } from './write-only.js';
