import { mapItems, type FileVersion, type Item, type ItemVersion, type Stamps } from '../model/items.js';
import type { List, Site } from '../model/site.js';
import { mapLists, mapWebs } from '../model/traverse.js';
import type { Value } from '../model/values.js';

/** Changes to make wherever a site has values or stamps. */
export interface RecordChanges {
  value?: (value: Value) => Value;
  /** Given each item, version, file, attachment and folder. */
  node?: <T extends Stamps>(node: T) => T;
}

/** Changes every value and every stamped node of a site, in all versions. */
export function mapRecords(site: Site, { value, node = (same) => same }: RecordChanges): Site {
  const file = <T extends FileVersion & { versions?: FileVersion[] }>(given: T): T =>
    node({ ...given, versions: given.versions?.map(node) });
  const version = <T extends ItemVersion>(given: T): T =>
    node({
      ...given,
      values: value
        ? Object.fromEntries(Object.entries(given.values).map(([name, held]) => [name, value(held)]))
        : given.values,
      attachments: given.attachments?.map(file),
    });
  const item = (given: Item): Item =>
    version({ ...given, file: given.file && file(given.file), versions: given.versions?.map(version) });
  const holder = <T extends Pick<List, 'files' | 'folders'>>(given: T): T => ({
    ...given,
    files: given.files.map(file),
    folders: given.folders.map(node),
  });
  return mapLists(mapWebs(site, holder), (list) => ({ ...holder(list), items: mapItems(list.items, item) }));
}
