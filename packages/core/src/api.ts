// What an application needs. docs/api.md describes these.

// Opening, converting and checking
export { createContext, type Settings } from './adapter/context.js';
export { diffSites } from './compare/diff.js';
export { convert } from './jobs/convert.js';
export { open, type OpenSite } from './jobs/open.js';
export { validate } from './jobs/validate.js';
export { writeSite, type Report } from './jobs/write.js';
export { json } from './json/adapter.js';
export type { Row } from './values/rows.js';

// Inputs, outputs and errors
export { memoryInput, type Input } from './adapter/input.js';
export { memoryOutput, type Output } from './adapter/output.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export { ListportError } from './diagnostics/error.js';

// Adapters and transforms
export type { Adapter, Transform } from './adapter/adapter.js';
export { clampDates } from './transforms/clamp-dates.js';
export { keepLists } from './transforms/keep-lists.js';
export { latestVersions } from './transforms/latest-versions.js';
export { mapUsers } from './transforms/map-users.js';

// The model
export type { ContentType, Field } from './model/fields.js';
export { itemsOf, mapItems, type Item } from './model/items.js';
export type { User } from './model/people.js';
export { createList, createSite, createWeb, type List, type Site, type Web } from './model/site.js';
export { allLists, findList, mapLists } from './model/traverse.js';
export type { Value } from './model/values.js';
export type { View } from './model/views.js';
export { formatValue } from './values/scalars.js';
