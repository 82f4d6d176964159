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
