import { foldersAt, itemPath, listed, suggest, type List } from '@listport/core/adapter-kit';
import { Environment } from './environment.js';

/** Returns the paths that a folder's name can mean in a list: as it stands, and after each place where the list's address is. */
function readingsOf(given: string, list: List): string[] {
  const path = `/${given
    .replace(/^https?:\/\/[^/]*/i, '')
    .split(/[/\\]/)
    .filter(Boolean)
    .join('/')}/`;
  const marker = `/${list.url}/`.toLowerCase();
  const readings = [path.slice(1, -1)];
  for (let at = path.toLowerCase().indexOf(marker); at >= 0; at = path.toLowerCase().indexOf(marker, at + 1))
    readings.push(path.slice(at + marker.length, -1));
  return readings;
}

function decoded(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

/** Finds the folder that a query is to search, as the list spells it. It can be given from the list, the web or the server. */
export async function folderOf(list: List, environment: Environment): Promise<string> {
  const { folder: given = '' } = environment.settings;
  if (/^\/*$/.test(given)) return '';
  const readings = [given, decoded(given)].flatMap((text) => readingsOf(text, list));
  const findIn = (paths: readonly string[]): string | undefined =>
    readings.find((reading) => paths.includes(reading)) ??
    readings
      .map((reading) => paths.find((path) => path.toLowerCase() === reading.toLowerCase()))
      .find((path) => path !== undefined);
  const stated = ['', ...list.folders.filter(({ system }) => !system).map(({ path }) => path)];
  const found = findIn(stated);
  if (found !== undefined) return found;

  // A list need not name the folders that its items lie in.
  const holders = new Set<string | undefined>(stated);
  for await (const item of list.items) holders.add(item.isFolder ? itemPath(item) : item.folder);
  const paths = foldersAt(holders).map(({ path }) => path);
  const near = suggest(readings.at(-1)!, paths);
  const remedy = near ? `Did you mean "${near}"?` : `Its folders are: ${listed(paths, 10) || 'none'}.`;
  return findIn(paths) ?? environment.refuse(undefined, `"${list.title}" has no folder "${given}".`, remedy) ?? '';
}
