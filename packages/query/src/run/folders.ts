import { foldersAt, itemPath, listed, suggest, webOf, type List, type Web } from '@listport/core/adapter-kit';
import { Environment } from './environment.js';

const piecesOf = (address: string): string[] =>
  address
    .replace(/^https?:\/\/[^/]*/i, '')
    .split(/[/\\]/)
    .filter(Boolean);

/** Returns the paths in a list that a folder's name can mean: as it stands, from the web, and from the server. */
function readingsOf(given: string, list: List, web: Web): string[] {
  const pieces = piecesOf(given);
  const starts = [[], piecesOf(list.url), [...piecesOf(web.url), ...piecesOf(list.url)]];
  return starts
    .filter((start) => start.every((piece, index) => piece.toLowerCase() === pieces[index]?.toLowerCase()))
    .map((start) => pieces.slice(start.length).join('/'));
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
  const readings = [given, decoded(given)].flatMap((text) => readingsOf(text, list, webOf(environment.site, list)));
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
