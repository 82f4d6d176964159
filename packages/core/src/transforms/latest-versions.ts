import type { Transform } from '../adapter/adapter.js';
import type { Site } from '../model/site.js';
import { allLists, allWebs } from '../model/traverse.js';
import { mapRecords } from './map-records.js';

async function hasVersions(site: Site): Promise<boolean> {
  const files = [...allWebs(site), ...allLists(site)].flatMap((holder) => holder.files);
  if (files.some(({ versions }) => versions?.length)) return true;
  for (const list of allLists(site)) {
    for await (const { versions, file } of list.items) if (versions?.length || file?.versions?.length) return true;
  }
  return false;
}

/**
 * Leaves out the earlier versions of every item and file.
 *
 * @example convert({ …, transforms: [latestVersions()] })
 */
export function latestVersions(): Transform {
  return async (site, context) => {
    if (!(await hasVersions(site))) context.report('option-unused', 'There are no earlier versions to leave out.');
    return mapRecords(site, { node: (node) => ({ ...node, versions: undefined }) });
  };
}
