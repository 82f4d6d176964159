import type { Adapter, Transform } from '../adapter/adapter.js';
import { isLookup } from '../model/fields.js';
import { mapItems } from '../model/items.js';
import { allLists, mapLists } from '../model/traverse.js';
import { setEntry } from '../model/values.js';
import { SiteValues, type ValueReader } from '../values/field-values.js';

/**
 * Copies each lookup's text into its value, so that the text outlives a transform that removes the target.
 *
 * @example convert({ …, transforms: [keepLookupTexts(), keepLists(['Tasks'])] })
 */
export function keepLookupTexts(): Transform {
  return async (site, context) => {
    const values = new SiteValues(site, context);
    const readers = new Map<string, [string, ValueReader][]>();
    for (const list of allLists(site)) {
      const own: [string, ValueReader][] = [];
      for (const field of list.fields.filter(isLookup)) own.push([field.name, await values.reader(list, field)]);
      readers.set(list.id, own);
    }
    return mapLists(site, (list) => ({
      ...list,
      items: mapItems(list.items, (item) => {
        const changed = { ...item, values: { ...item.values } };
        for (const [name, read] of readers.get(list.id) ?? []) {
          const value = read(item);
          if (value) setEntry(changed.values, name, value);
        }
        return changed;
      }),
    }));
  };
}

/** Says whether a format is one of tables, and so shows a lookup into an absent list as its text. */
export function showsLookupTexts({ keeps, options }: Adapter): boolean {
  if (options?.allFields) return true;
  return typeof keeps !== 'function' && !keeps?.includes('fieldTypes');
}
