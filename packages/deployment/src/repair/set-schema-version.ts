import { carry, ListportError, type Transform } from '@listport/core/adapter-kit';
import { REPAIRS } from '../format/native.js';

/**
 * Sets the version that a package states, which an import compares with its own. Nothing else changes.
 *
 * @example convert({ …, transforms: [setSchemaVersion('14.0.0.0')] })
 */
export function setSchemaVersion(version: string): Transform {
  if (!/^\d+(\.\d+){0,3}$/.test(version))
    throw new ListportError('usage', `"${version}" is not a schema version.`, { remedy: 'Write it as 15.0.0.0.' });
  const schemaVersion = [...version.split('.'), '0', '0', '0'].slice(0, 4).join('.');
  return (site, context) => {
    context.report('repaired', `The schema version is set to ${schemaVersion}.`);
    return carry({ ...site }, REPAIRS, { schemaVersion });
  };
}
