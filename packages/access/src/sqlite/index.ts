// Runs saved queries in SQLite. docs/formats/accdb.md says what keeps its meaning.
export { SPECIAL_TEXT_PATTERNS } from './collation.js';
export { fitsOldParser } from './depth.js';
export type { ChildTable, Relation, SourceColumn } from './schema.js';
export { quoteName, quoteText, type SqlType } from './typed.js';
export { givesRows, missingParametersOf, SavedViews, type QueryInputs, type ViewHost } from './views.js';
