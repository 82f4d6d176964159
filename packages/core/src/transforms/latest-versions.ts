import type { Transform } from '../adapter/adapter.js';
import { mapRecords } from './map-records.js';

/**
 * Leaves out the earlier versions of every item and file.
 *
 * @example convert({ …, transforms: [latestVersions()] })
 */
export function latestVersions(): Transform {
  return (site) => mapRecords(site, { node: (node) => ({ ...node, versions: undefined }) });
}
