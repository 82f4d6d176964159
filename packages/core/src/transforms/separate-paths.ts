import type { Context } from '../adapter/context.js';
import { itemName, itemPath, joinPath, mapItems, splitPath, type Item } from '../model/items.js';
import type { List } from '../model/site.js';
import { PathMapper } from '../text/paths.js';

function movedTo(item: Item, path: string): Item {
  const { folder, name } = splitPath(path);
  const moved = { ...item, folder: folder || undefined };
  return item.file ? { ...moved, file: { ...item.file, name } } : { ...moved, name };
}

/**
 * Renames the files and folders of a list whose paths differ from another's only in letter case, or not at all.
 * SharePoint, and the formats that it writes, would take each such pair for one.
 */
export async function separatePaths(list: List, context: Context): Promise<List> {
  if (list.kind === 'list' && list.folders.length === 0) return list;
  const paths = new PathMapper([], (name) => name);
  let renames = 0;
  const noted = (path: string, mapped: string): string => {
    if (splitPath(path).name === splitPath(mapped).name) return mapped;
    renames++;
    const message = `"${path}" is now "${mapped}", as another name there differs at most in letter case.`;
    context.report('file-renamed', message, { place: { list: list.title } });
    return mapped;
  };
  const folders = new Map<string, string>([['', '']]);
  const folderAt = (path: string = ''): string => {
    if (!folders.has(path)) {
      folderAt(splitPath(path).folder);
      folders.set(path, noted(path, paths.folder(path)));
    }
    return folders.get(path) ?? path;
  };
  const fileAt = (folder: string | undefined, name: string): string => {
    folderAt(folder);
    return noted(joinPath(folder, name), paths.file(folder ?? '', name));
  };

  const ownFolders = list.folders.map((folder) => ({ ...folder, path: folderAt(folder.path) }));
  const moved = new Map<number, string>();
  for await (const item of list.items) {
    const name = itemName(item);
    if (name === undefined) folderAt(item.folder);
    else {
      const path = item.isFolder ? folderAt(itemPath(item)) : fileAt(item.folder, name);
      if (path !== itemPath(item)) moved.set(item.id, path);
    }
  }
  const files = list.files.map((file) => ({ ...file, ...splitPath(fileAt(file.folder, file.name)) }));
  if (renames === 0) return list;
  const items = mapItems(list.items, (item) => {
    const path = moved.get(item.id);
    return path === undefined ? { ...item, folder: folderAt(item.folder) || undefined } : movedTo(item, path);
  });
  return { ...list, folders: ownFolders, files, items };
}
