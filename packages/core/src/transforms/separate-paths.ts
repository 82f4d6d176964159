import type { Context } from '../adapter/context.js';
import { itemName, itemPath, joinPath, mapItems, splitPath, type Item } from '../model/items.js';
import type { List } from '../model/site.js';
import { UniqueNames } from '../text/names.js';
import { PathMapper } from '../text/paths.js';

function movedTo(item: Item, path: string): Item {
  const { folder, name } = splitPath(path);
  const moved = { ...item, folder: folder || undefined };
  return item.file ? { ...moved, file: { ...item.file, name } } : { ...moved, name };
}

/** What a format asks of names, beside being different. */
export interface PathRules {
  /** Changes a name that the format forbids. */
  legalName?: (name: string, isFolder: boolean) => string;
  /** The names that the format itself takes, in the list's top folder. */
  reserved?: readonly string[];
}

/**
 * Renames the files and folders of a list that break a format's rules, or whose paths differ from another's only in letter
 * case, or not at all. SharePoint, and the formats that it writes, would take each such pair for one.
 */
export async function separatePaths(list: List, context: Context, rules: PathRules = {}): Promise<List> {
  if (list.kind === 'list' && list.folders.length === 0 && list.files.length === 0) return list;
  const { legalName = (name: string): string => name, reserved = [] } = rules;
  const paths = new PathMapper(reserved, legalName);
  const taken = new UniqueNames(reserved);
  let renames = 0;
  const noted = (path: string, mapped: string, isFolder: boolean): string => {
    const { name } = splitPath(path);
    if (name === splitPath(mapped).name) return mapped;
    renames++;
    let cause = 'another name there differs at most in letter case';
    if (legalName(name, isFolder) !== name) cause = 'the format does not allow its name';
    else if (taken.has(path)) cause = 'the list itself has a page or a folder of that name';
    context.report('file-renamed', `"${path}" is now "${mapped}", as ${cause}.`, { place: { list: list.title } });
    return mapped;
  };
  const folders = new Map<string, string>([['', '']]);
  const folderAt = (path: string = ''): string => {
    if (!folders.has(path)) {
      folderAt(splitPath(path).folder);
      folders.set(path, noted(path, paths.folder(path), true));
    }
    return folders.get(path) ?? path;
  };
  const fileAt = (folder: string | undefined, name: string): string => {
    folderAt(folder);
    return noted(joinPath(folder, name), paths.file(folder ?? '', name), false);
  };

  // What has a reserved name by right stays where it is.
  const isReserved = (path: string): boolean => taken.has(path.split('/')[0]!);
  const ownFolders = list.folders.map((folder) =>
    folder.system && isReserved(folder.path) ? folder : { ...folder, path: folderAt(folder.path) },
  );
  const moved = new Map<number, string>();
  for await (const item of list.items) {
    const name = itemName(item);
    if (name === undefined) folderAt(item.folder);
    else {
      const path = item.isFolder ? folderAt(itemPath(item)) : fileAt(item.folder, name);
      if (path !== itemPath(item)) moved.set(item.id, path);
    }
  }
  const files = list.files.map((file) =>
    isReserved(joinPath(file.folder, file.name)) ? file : { ...file, ...splitPath(fileAt(file.folder, file.name)) },
  );
  if (renames === 0) return list;
  const items = mapItems(list.items, (item) => {
    const path = moved.get(item.id);
    return path === undefined ? { ...item, folder: folderAt(item.folder) || undefined } : movedTo(item, path);
  });
  return { ...list, folders: ownFolders, files, items };
}
