// With the option `versions`, each list that has earlier versions is followed by a table of them.
import {
  allLists,
  batchesOf,
  carry,
  counted,
  createList,
  entryOf,
  guidFromName,
  itemName,
  itemSpool,
  mapWebs,
  nativeOf,
  setEntry,
  textValue,
  UniqueNames,
  type Context,
  type Field,
  type FileVersion,
  type Item,
  type ItemVersion,
  type List,
  type Site,
  type Value,
} from '@listport/core/adapter-kit';

const HISTORY = 'tables-history';

/** Says whether a list is the table of another's versions. */
export const isHistory = (list: List): boolean => nativeOf(list, HISTORY) !== undefined;

/** One version of an item. A document can have versions of its bytes, of its values, or of both. */
type Version = ItemVersion & { file?: FileVersion };

function earlierVersions({ versions = [], file }: Item): Version[] {
  const files = [...(file?.versions ?? [])];
  const take = (label: string | undefined): FileVersion | undefined => {
    const index = files.findIndex(({ version }) => version === label);
    return index < 0 ? undefined : files.splice(index, 1)[0];
  };
  const paired = versions.map((version): Version => ({ ...version, file: take(version.version) }));
  const all = [...paired, ...files.map((own): Version => ({ ...own, values: {}, file: own }))];
  return all.sort((a, b) => (a.version ?? '').localeCompare(b.version ?? '', 'en', { numeric: true }));
}

/** The columns that say which version a row is, each with its value. */
function versionColumns(list: List): [Field, (item: Item, version: Version, number: number) => Value | undefined][] {
  const names = new UniqueNames(list.fields.map(({ name }) => name));
  const named = (name: string, title: string): Pick<Field, 'name' | 'title'> => ({
    name: names.claim(name, (attempt) => name + attempt),
    title,
  });
  return [
    [
      { ...named('VersionOf', 'Item'), type: 'lookup', list: list.id },
      ({ id }) => ({ type: 'lookup', value: [{ id }] }),
    ],
    [
      { ...named('VersionLabel', 'Version'), type: 'text' },
      (_, { version }, number) => textValue(version ?? String(number)),
    ],
    [
      { ...named('VersionEditor', 'Changed By'), type: 'person' },
      (_, { editor, author }) => {
        const id = editor ?? author;
        return id === undefined ? undefined : { type: 'person', value: [{ id }] };
      },
    ],
    [{ ...named('VersionTime', 'Changed'), type: 'dateTime' }, (_, { modified, created }) => modified ?? created],
    ...(list.kind === 'library' ? [commentColumn(named('VersionComment', 'Check-in Comment'))] : []),
  ];
}

function commentColumn(names: Pick<Field, 'name' | 'title'>): ReturnType<typeof versionColumns>[number] {
  return [{ ...names, type: 'longText' }, (_, { file }) => (file?.comment ? textValue(file.comment) : undefined)];
}

async function historyOf(list: List, holdsFiles: boolean, context: Context): Promise<List | undefined> {
  const columns = versionColumns(list);
  const rows = itemSpool(context.scratch);
  let [earlier, files] = [0, 0];
  const addRow = (item: Item, version: Version, number: number, isCurrent: boolean): void => {
    const [values, name] = [{ ...version.values }, itemName(item)];
    // A database's version holds only the column that keeps a history.
    const key = (list.key ?? []).map((own) => [own, entryOf(item.values, own)] as const);
    const stamps = columns.map(([field, read]) => [field.name, read(item, version, number)] as const);
    for (const [own, value] of [...key, ...stamps]) if (value) setEntry(values, own, value);
    const file = version.file && name !== undefined ? { name, content: version.file.content } : undefined;
    const own = isCurrent ? {} : { file, attachments: version.attachments };
    files += Number(own.file !== undefined) + (own.attachments?.length ?? 0);
    rows.add({ id: rows.count + 1, name, values, ...(holdsFiles && own) });
  };
  let hasHistory = false;
  for await (const batch of batchesOf(list.items))
    hasHistory ||= batch.some(({ versions, file }) => versions?.length || file?.versions?.length);
  if (!hasHistory) return undefined;
  for await (const item of list.items) {
    const versions = earlierVersions(item);
    earlier += versions.length;
    [...versions, item].forEach((version, index) => addRow(item, version, index + 1, version === item));
  }

  const [place, title] = [{ list: list.title }, `${list.title} Versions`];
  const message = `"${title}" has a row for each version, ${counted(earlier, 'earlier one')} among them. It is a table of its own.`;
  context.report('versions-dropped', message, { place, kind: 'note' });
  if (files > 0 && !holdsFiles) {
    const subject = `the content of ${counted(files, 'earlier file')}`;
    const details = { place, count: files, noun: 'earlier file', subject };
    context.report('versions-dropped', `Not written: ${subject}.`, {
      ...details,
      remedy: 'Get them with --to folder --versions.',
    });
  }
  const own = list.fields
    .filter(({ shows, type }) => !shows && type !== 'attachments' && type !== 'computed')
    .map((field) => ({ ...field, appendOnly: undefined }));
  const fields = [...columns.map(([field]) => field), ...own];
  return carry(
    createList({ id: guidFromName(`versions:${list.id}`), title, kind: list.kind, fields, items: rows }),
    HISTORY,
    {},
  );
}

/** Adds the tables of versions, if they are asked for. With `holdsFiles`, their rows have the earlier files. */
export async function withHistories(site: Site, context: Context, holdsFiles: boolean = false): Promise<Site> {
  if (!context.options.versions) return site;
  const histories = new Map<List, List | undefined>();
  for (const list of allLists(site)) histories.set(list, await historyOf(list, holdsFiles, context));
  // They come last, so that they take no name from a list.
  return mapWebs(site, (web) => ({
    ...web,
    lists: [...web.lists, ...web.lists.flatMap((list) => histories.get(list) ?? [])],
  }));
}
