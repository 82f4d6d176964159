import { joinPath } from '@listport/core/adapter-kit';

/** Returns what follows a folder in a URL, or `undefined` if the URL lies outside it. Letter case does not count. */
export function below(folder: string, url: string): string | undefined {
  const start = folder.endsWith('/') ? folder.slice(0, -1) : folder;
  if (
    url.length < start.length ||
    (!url.startsWith(start) && url.slice(0, start.length).toLowerCase() !== start.toLowerCase())
  )
    return undefined;
  if (url.length === start.length) return '';
  return url[start.length] === '/' ? url.slice(start.length + 1) : undefined;
}

/** Returns the folder that holds a server-relative URL. */
export function parentUrl(url: string): string {
  return url.slice(0, Math.max(url.lastIndexOf('/'), 1));
}

/** Returns a file's URL relative to its web. An export writes it so. Migration tools also put a slash, or the web, first. */
export function withinWeb(webUrl: string, url: string): string {
  return url.startsWith('/') ? (below(webUrl, url) ?? url.slice(1)) : url;
}

const ADDRESS = /^(https?:\/\/[^/?#]+)?(\/[^?#]*)?$/i;
// These belong to the server, wherever a site is.
const SERVER_PATHS = /^\/(_layouts|_vti_bin|_controltemplates|_windows)\//i;

/** Splits an address that is absolute, or from the server's root. Anything else has neither part. */
export function pathOfAddress(address: string | undefined): { origin?: string; path?: string } {
  const [matched, origin, path = ''] = ADDRESS.exec(address ?? '') ?? [];
  return matched ? { origin, path: path.replace(/\/+$/, '') || '/' } : {};
}

/** Returns a function that moves addresses. The longest `from` that holds an address decides. */
export function addressMover(
  moves: readonly { from: string; to: string }[],
  oldOrigin?: string,
  newOrigin: string | undefined = oldOrigin,
): (url: string) => string {
  const longestFirst = moves.toSorted((a, b) => b.from.length - a.from.length);
  const movePath = (url: string): string | undefined => {
    if (!url.startsWith('/') || url.startsWith('//') || SERVER_PATHS.test(url)) return undefined;
    const move = longestFirst.find(({ from }) => below(from, url) !== undefined);
    return move && joinPath(move.to, below(move.from, url));
  };
  return (url) => {
    const rest = oldOrigin === undefined ? undefined : below(oldOrigin, url);
    if (rest === undefined) return movePath(url) ?? url;
    const moved = movePath(`/${rest}`);
    return moved === undefined ? url : `${newOrigin}${moved}`;
  };
}
