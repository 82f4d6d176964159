export { createSqliteAdapter, csv, sqlite, xlsx } from './adapters.js';
export { formatCell } from './sheet/several.js';
export { csvResults } from './csv/query.js';
export { readUserMap } from './csv/user-map.js';
