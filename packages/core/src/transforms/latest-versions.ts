import type { Transform } from '../adapter/adapter.js';
import type { Context } from '../adapter/context.js';
import { isAppendOnly } from '../model/fields.js';
import type { List, Site } from '../model/site.js';
import { allLists, allWebs } from '../model/traverse.js';
import { entryOf } from '../model/values.js';
import { counted } from '../text/names.js';
import { mapRecords } from './map-records.js';

async function hasVersions(site: Site): Promise<boolean> {
  const files = [...allWebs(site), ...allLists(site)].flatMap((holder) => holder.files);
  if (files.some(({ versions }) => versions?.length)) return true;
  for (const list of allLists(site)) {
    for await (const { versions, file } of list.items) if (versions?.length || file?.versions?.length) return true;
  }
  return false;
}

/** Users see the comments of an append-only field as its value, and would not look for them among the versions. */
async function reportComments(list: List, context: Context): Promise<void> {
  for (const { name, title } of list.fields.filter(isAppendOnly)) {
    let count = 0;
    for await (const { versions = [] } of list.items)
      count += versions.filter(({ values }) => entryOf(values, name)?.value).length;
    const subject = `${counted(count, 'earlier comment')} of "${title}"`;
    const details = { place: { list: list.title, field: name }, count, noun: 'earlier comment', subject };
    if (count > 0) context.report('values-dropped', `Not written: ${subject}, which lie in the versions.`, details);
  }
}

/**
 * Leaves out the earlier versions of every item and file.
 *
 * @example convert({ …, transforms: [latestVersions()] })
 */
export function latestVersions(): Transform {
  return async (site, context) => {
    for (const list of allLists(site)) await reportComments(list, context);
    if (!(await hasVersions(site))) context.report('option-unused', 'There are no earlier versions to leave out.');
    return mapRecords(site, { node: (node) => ({ ...node, versions: undefined }) });
  };
}
