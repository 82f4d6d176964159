import type { Client } from './client.js';
import type { ListInfo, Opened, WebInfo } from './worker/protocol.js';

/** What the Explore screen shows. */
export type Location =
  | { page: 'overview' | 'relationships' | 'permissions' }
  | { page: 'list'; list: string; folder?: string; item?: number; tab?: 'Items' | 'Fields' | 'Content types' };

/** An open package. */
export interface Session {
  client: Client;
  opened: Opened;
}

export function listsIn(web: WebInfo): ListInfo[] {
  return [...web.lists, ...web.webs.flatMap(listsIn)];
}
