export { deployment } from './adapter.js';
export { migration } from './migration.js';
export { dropRequirement } from './repair/drop-requirement.js';
export { moveSite } from './repair/move-site.js';
export { setSchemaVersion } from './repair/set-schema-version.js';
export * from './deprecated.js';
