import { REPAIRS } from '@listport/caml/embedding';
import { carry, ListportError, type Transform } from '@listport/core/adapter-kit';

/**
 * Sets the version that a package states, which an import compares with its own. Nothing else changes.
 * A `.stp` or a `.wsp` gets the product version that stands for it.
 *
 * @example convert({ …, transforms: [setSchemaVersion('14.0.0.0')] })
 */
export function setSchemaVersion(version: string): Transform {
  if (!/^\d+(\.\d+){0,3}$/.test(version))
    throw new ListportError('usage', `"${version}" is not a schema version.`, { remedy: 'Write it as 15.0.0.0.' });
  const schemaVersion = [...version.split('.'), '0', '0', '0'].slice(0, 4).join('.');
  // The writer sets it, and says what came of that.
  return (site) => carry({ ...site }, REPAIRS, { schemaVersion });
}
