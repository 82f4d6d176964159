/** @deprecated Use `deployment.rules`. */
export { DEPLOYMENT_RULES } from './validate/rules.js';
/** @deprecated Import it from `@listport/core/adapter-kit`. */
export type { Rule } from '@listport/core/adapter-kit';
