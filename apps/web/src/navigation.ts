import type { Client } from './client.js';
import type { ListInfo, Opened, WebInfo } from './worker/protocol.js';

/** An open package. */
export interface Session {
  client: Client;
  opened: Opened;
  /** Shows the package as it was read again. */
  replace: (opened: Opened) => void;
}

/** Returns the lists of a web and its subsites, users' own first. */
export function listsIn(web: WebInfo): ListInfo[] {
  const lists = [...web.lists, ...web.webs.flatMap(listsIn)];
  return [...lists.filter(({ system }) => !system), ...lists.filter(({ system }) => system)];
}

/** Parts users' own lists from those to fold away. Where users have none, nothing is folded. */
export function splitLists<T extends { system?: boolean }>(lists: readonly T[]): [own: T[], folded: T[]] {
  const own = lists.filter(({ system }) => !system);
  return own.length === 0 ? [[...lists], []] : [own, lists.filter(({ system }) => system)];
}
