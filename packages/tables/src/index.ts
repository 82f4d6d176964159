export { createSqliteAdapter, csv, ics, sqlite, xlsx } from './adapters.js';
export { formatCell } from './sheet/several.js';
export { csvResults, csvRows } from './csv/query.js';
export { readUserMap, userMapText } from './csv/user-map.js';
export { formatSqlCell, openSql, type SqlResult, type SqlSession, type SqlSettings } from './sql.js';
