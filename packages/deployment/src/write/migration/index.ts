// Writes packages for SharePoint Online's Migration API: 0001/manifest/, 0001/content/, and so on.
import { leafName, onlineLists, type OnlineList } from '@listport/caml/embedding';
import {
  counted,
  createWeb,
  entryOf,
  isLookup,
  itemPath,
  joinPath,
  ListportError,
  type Context,
  type Item,
  type List,
  type Output,
  type Site,
} from '@listport/core/adapter-kit';
import { MOST_ITEMS } from '../../format/batches.js';
import { targetOf, type MigrationTarget } from '../../format/target.js';
import { Addresses } from '../scope.js';
import { Batch, EntryMaker, type Entry } from './batch.js';
import { ItemMover, matchLists, movedList } from './lists.js';
import { partsOf, sourceOf, type LookupTargets, type Run } from './parts.js';
import { People } from './people.js';

const LARGEST_FILE = 15e9;

interface MovedList {
  online: OnlineList;
  list: List;
  folders: Item[];
}

async function lookupTargets(
  lists: readonly MovedList[],
  { webUrl }: MigrationTarget,
  addresses: Addresses,
): Promise<LookupTargets> {
  const wanted = new Set(lists.flatMap(({ list }) => list.fields.filter(isLookup).map((field) => field.list)));
  const paths = new Map<string, Map<number, string>>();
  for (const { list } of lists.filter((each) => wanted.has(each.list.id))) {
    const own = new Map<number, string>();
    for await (const item of list.items) own.set(item.id, joinPath(webUrl, list.url, item.folder, leafName(item)));
    paths.set(list.id, own);
  }
  return (list, id) => {
    const Url = paths.get(list)?.get(id);
    return Url === undefined ? undefined : { Url, DocId: addresses.idOf(Url) };
  };
}

/** Gives the items that a package can hold, and reports the others. */
async function* itemsToWrite({ online: { given }, list, folders }: MovedList, context: Context): AsyncGenerator<Item> {
  yield* folders;
  const calculated = list.fields.filter(({ type }) => type === 'calculated');
  for await (const item of list.items) {
    const place = { list: given.title, item: item.id };
    if (item.isFolder) continue;
    if (item.id < 1 || (list.kind === 'library' && !item.file)) {
      const subject = item.id < 1 ? 'items whose IDs are below 1' : 'documents whose files are absent';
      context.report('items-dropped', `Not written: ${subject}.`, { place, subject, noun: 'item' });
      continue;
    }
    for (const { name, title } of calculated.filter((field) => entryOf(item.values, field.name)))
      context.report('values-dropped', `Not written: the results of "${title}", which the target calculates.`, {
        place: { ...place, field: name },
        kind: 'plumbing',
      });
    yield item;
  }
}

function reportSize({ item, count, payloads }: Entry, title: string, context: Context): void {
  const place = { list: title, item: item.id };
  if (count > MOST_ITEMS) {
    const message = `"${itemPath(item) || item.id}" has more versions and attachments than the ${MOST_ITEMS} that a package should. It has a package of its own.`;
    context.report('import-doubtful', message, { place, remedy: 'If the service refuses it, add --latest-versions.' });
  }
  if ([...payloads.keys()].some(({ size }) => size > LARGEST_FILE))
    context.report(
      'import-doubtful',
      `"${itemPath(item) || item.id}" is larger than the 15 GB that the service takes.`,
      { place },
    );
}

function reportList({ online: { given, origins }, list }: MovedList, isEmpty: boolean, context: Context): void {
  const place = { list: given.title };
  for (const { name, type } of isEmpty ? [] : list.fields) {
    const origin = origins.get(name);
    if (!origin || !isLookup(origin) || origin.hidden || type.startsWith('lookup')) continue;
    context.report(
      'values-changed',
      `"${origin.title}" is written as text, as the list that it looks up is not written. A lookup on the target cannot take that.`,
      {
        place: { ...place, field: origin.name },
        kind: 'warning',
        remedy: 'Write both lists, or make the target from a template of the same lists.',
      },
    );
  }
  if (isEmpty)
    context.report('lists-dropped', `"${given.title}" has no items, and so no package.`, { place, kind: 'plumbing' });
  if (list.title !== given.title)
    context.report('list-renamed', `"${given.title}" goes into "${list.title}".`, { place, kind: 'note' });
  if (list.url !== given.url)
    context.report('list-settings-dropped', `The list's address is the target's, ${list.url}.`, {
      place,
      kind: 'note',
    });
  context.report('fields-dropped', 'Not written: the definitions of columns, which the target must have already.', {
    place,
    remedy: 'A PnP template that is written with --no-content makes them.',
  });
  if (!isEmpty && list.fields.some(({ type }) => type === 'date')) {
    context.report(
      'time-zone-applied',
      `Days are written as midnights in ${list.timeZone ?? 'the zone of their source'}. A site further west shows the day before.`,
      {
        remedy: "Give the target site the source's time zone.",
      },
    );
  }
}

export async function writeBatches(site: Site, output: Output, context: Context): Promise<void> {
  const target = targetOf(context);
  const converted = await onlineLists(site, {}, context);
  const targets = matchLists(converted, target, context);
  const lists: MovedList[] = [];
  for (const online of converted) lists.push({ online, ...(await movedList(online, targets)) });

  const addresses = new Addresses();
  for (const { url, rootFolderId } of target.lists) addresses.set(joinPath(target.webUrl, url), rootFolderId);
  const web = createWeb({ id: target.webId, url: target.webUrl });
  const base = { siteId: target.webId, web, addresses, addressesAsRead: addresses, timeZone: context.timeZone };
  const run: Run = {
    target,
    source: sourceOf(site),
    people: new People(site),
    findItem: await lookupTargets(lists, target, addresses),
  };
  let [batches, files] = [0, 0];
  const nextName = (): string => `${(files++).toString(16).toUpperCase().padStart(8, '0')}.dat`;
  const write = (batch: Batch): Promise<void> =>
    batch.write(String(++batches).padStart(4, '0'), partsOf(batch, run), output);

  for (const moved of lists) {
    const maker = new EntryMaker(
      moved.list,
      base,
      new Map(moved.folders.map((item) => [itemPath(item), item.id])),
      nextName,
    );
    const mover = new ItemMover(moved.online, run.people, context);
    let batch = new Batch(maker);
    for await (const item of itemsToWrite(moved, context)) {
      const entry = maker.entry(mover.move(item));
      reportSize(entry, moved.online.given.title, context);
      if (batch.add(entry)) continue;
      await write(batch);
      (batch = new Batch(maker)).add(entry);
    }
    if (batch.entries.length > 0) await write(batch);
    reportList(moved, batch.entries.length === 0, context);
  }
  if (batches === 0) {
    throw new ListportError('unsupported', 'The input has no items, and a migration package holds nothing else.', {
      remedy: 'A PnP template makes empty lists: name the output site.pnp.',
    });
  }
  // Batches of an earlier run would be submitted with these.
  const older = output.removeOlder?.(/^\d{4,}$/, 'manifest/SystemData.xml') ?? [];
  if (older.length > 0)
    context.report('volumes-removed', `Removed the ${counted(older.length, 'package')} of an earlier run.`, {
      count: older.length,
    });
  run.people.report(context);
  context.report('web-settings-dropped', `The site's address is the target's, ${target.webUrl}.`, { kind: 'note' });
  context.report(
    'defaults-added',
    `There are ${counted(batches, 'package')}. Submit them in order, each once the one before has ended.`,
  );
}
