// The built-in fields whose values no package stores, or stores as a server draws them. A query gets them from the item.
import {
  entryOf,
  extensionOf,
  itemName,
  itemPath,
  joinPath,
  parseScalar,
  textValue,
  webOf,
  type Field,
  type Item,
  type List,
  type Site,
  type Value,
  type ValueReader,
} from '@listport/core/adapter-kit';
import type { Column } from './columns.js';
import { baseNameOf, encodedAddress, leafName, versionNumber } from './item-facts.js';

/** Where an item is. */
interface Home {
  site: Site;
  list: List;
  /** The list's address from the server's root. */
  url: string;
}

interface BuiltInColumn {
  type: 'text' | 'integer' | 'number' | 'boolean' | 'dateTime' | 'guid';
  /** The value that the item implies. */
  derive(item: Item, home: Home): Value | string | number | boolean | undefined;
  /** A stored value is truer, where a template has one. */
  isStored?: true;
}

const extension = (item: Item): string | undefined =>
  item.isFolder ? undefined : extensionOf(itemName(item) ?? '').slice(1);
const pathOf = (item: Item, { url }: Home): string => joinPath(url, item.folder, leafName(item));
const each = (names: string, column: BuiltInColumn): Record<string, BuiltInColumn> =>
  Object.fromEntries(names.split(' ').map((name) => [name, column]));

const BUILT_IN_COLUMNS: Readonly<Record<string, BuiltInColumn>> = {
  ...each('FileLeafRef LinkFilename LinkFilename2 LinkFilenameNoMenu', { type: 'text', derive: leafName }),
  ...each('LinkTitle LinkTitle2 LinkTitleNoMenu', { type: 'text', derive: ({ values }) => entryOf(values, 'Title') }),
  ...each('SelectTitle SelectFilename', { type: 'integer', derive: ({ id }) => id }),
  ...each('DocIcon File_x0020_Type', { type: 'text', derive: extension, isStored: true }),
  BaseName: { type: 'text', derive: baseNameOf },
  ServerUrl: { type: 'text', derive: pathOf, isStored: true },
  EncodedAbsUrl: {
    type: 'text',
    derive: (item, home) => encodedAddress(home.site, pathOf(item, home)),
    isStored: true,
  },
  Created_x0020_Date: { type: 'dateTime', derive: (item) => item.file?.created ?? item.created, isStored: true },
  Last_x0020_Modified: { type: 'dateTime', derive: (item) => item.file?.modified ?? item.modified, isStored: true },
  FileSizeDisplay: { type: 'integer', derive: ({ file }) => file?.content.size },
  UniqueId: { type: 'guid', derive: ({ file }) => file?.id, isStored: true },
  SortBehavior: { type: 'integer', derive: ({ isFolder }) => Number(isFolder === true) },
  Attachments: { type: 'boolean', derive: ({ attachments }) => Boolean(attachments?.length) },
  Order: { type: 'number', derive: ({ id }) => id * 100, isStored: true },
  _ModerationStatus: { type: 'integer', derive: () => 0, isStored: true },
  _UIVersion: { type: 'integer', derive: versionNumber },
  _Level: { type: 'integer', derive: (item) => (versionNumber(item) % 512 === 0 ? 1 : 2), isStored: true },
  _IsCurrentVersion: { type: 'boolean', derive: () => true },
};
/** These count what lies in a folder: its items, or its folders. */
const CHILD_COUNTS: Readonly<Record<string, boolean>> = { ItemChildCount: false, FolderChildCount: true };

/** The names of those fields. Any list answers to them, whether it defines them or not. */
export const BUILT_IN_NAMES: readonly string[] = [...Object.keys(BUILT_IN_COLUMNS), ...Object.keys(CHILD_COUNTS)];

function asValue(derived: ReturnType<BuiltInColumn['derive']>): Value | undefined {
  if (typeof derived === 'number') return { type: 'number', value: derived };
  if (typeof derived === 'boolean') return { type: 'boolean', value: derived };
  return typeof derived === 'string' ? (derived ? textValue(derived) : undefined) : derived;
}

/** A template puts the item's ID before a value from the table of documents, as in `7;#2020-04-28T23:00:00Z`. */
function storedValue(item: Item, name: string, { type }: BuiltInColumn): Value | undefined {
  const value = entryOf(item.values, name);
  if (value?.type !== 'text') return value;
  const text = value.value.replace(/^\d+;#/, '');
  return text === '' ? undefined : parseScalar(text, type, 'utc');
}

async function childCounter(list: List, countsFolders: boolean): Promise<ValueReader> {
  const counts = new Map<string | undefined, number>();
  for await (const { folder, isFolder = false } of list.items)
    if (isFolder === countsFolders) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  return (item) => asValue((item.isFolder && counts.get(itemPath(item))) || 0);
}

/** Returns the column of one of those fields, or `undefined` for any other, and for a user's field of such a name. */
export async function builtInColumn(site: Site, list: List, field: Field): Promise<Column | undefined> {
  const { name, title, builtIn } = field;
  if (!builtIn && field.type !== 'computed') return undefined;
  const countsFolders = entryOf(CHILD_COUNTS, name);
  if (countsFolders !== undefined)
    return { field: { name, title, builtIn, type: 'integer' }, read: await childCounter(list, countsFolders) };
  const column = entryOf(BUILT_IN_COLUMNS, name);
  if (!column) return undefined;
  const home = { site, list, url: joinPath(webOf(site, list).url, list.url) };
  return {
    field: { name, title, builtIn, type: column.type },
    read: (item) => (column.isStored && storedValue(item, name, column)) || asValue(column.derive(item, home)),
  };
}
