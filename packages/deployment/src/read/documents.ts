import { mapItems, sortedRecords, Spool, type File, type SupportFile } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { readFile } from './files.js';
import type { ItemReader } from './items.js';
import { bodyOf, idOf, type ManifestObject } from './objects.js';
import type { Places } from './places.js';

/** Returns the ID of the item that names a file as its own, or that the file names. [MS-PRIMEPF] 2.1.2.36, 2.1.2.48 */
function itemOfFile({ attributes }: XmlElement, reader: ItemReader): number | undefined {
  const stated = Number(attributes.ListItemIntId);
  return reader.documentsByFile.get(idOf(attributes.Id) ?? '') ?? (reader.documents.has(stated) ? stated : undefined);
}

/** Gives each file to its item. One with no item, or whose item has a file already, goes to its list or its web. */
export async function placeFiles(objects: AsyncIterable<ManifestObject>, places: Places): Promise<void> {
  const { payloads, context } = places;
  const documents = new Spool<File>(context.scratch);
  /** For each list: where in `documents` the file of each item is. */
  const positions = new Map<ItemReader, Map<number, number>>();
  for await (const object of objects) {
    const location = places.locate(object.element);
    const reader = location.list && places.readers.get(location.list.id);
    const claimant = reader && itemOfFile(bodyOf(object.element)!, reader);
    const isFree = reader !== undefined && claimant !== undefined && !positions.get(reader)?.has(claimant);
    const file = readFile(object, location, isFree ? claimant : undefined, payloads, context.keepNative);
    if (!file) continue;
    if (isFree)
      positions.set(reader, (positions.get(reader) ?? new Map<number, number>()).set(claimant, documents.add(file)));
    else (location.list ?? location.web).files.push(file as SupportFile);
  }

  // Files come in any order. They are stored again in that of their items, so that a pass over those need not seek.
  const ranks = new Uint32Array(documents.count);
  let next = 0;
  for (const own of positions.values())
    for (const id of [...own.keys()].sort((a, b) => a - b)) ranks[own.get(id)!] = next++;
  const sorted = new Spool<File>(context.scratch);
  for await (const file of sortedRecords(documents, (a, b) => ranks[a]! - ranks[b]!)) sorted.add(file);

  for (const [{ list, items }, own] of positions) {
    list.items = mapItems(items, async (item) =>
      own.has(item.id) ? { ...item, name: undefined, file: await sorted.at(ranks[own.get(item.id)!]!) } : item,
    );
  }
}
