// Each screen's address, after the `#`. It holds all that the screen shows, so Back and a copied link bring that back.
import type { ColumnFilter, Selection } from './worker/protocol.js';

/** The name in a selection's `view` for every item and every column. */
export const ALL_COLUMNS = '*';

/** The titles of the views that the app adds. */
export const ADDED_VIEWS: readonly string[] = ['All columns', 'Threads', 'Agenda'];

const PLAIN_PAGES = ['relationships', 'permissions', 'queries', 'files', 'check'] as const;

export interface ListLocation extends Omit<Selection, 'caml' | 'user'> {
  page: 'list';
  item?: number;
  tab?: string;
  hidden?: string[];
  /** The year of an agenda, or the page of a discussion. */
  part?: string;
}

export type Location =
  | { page: (typeof PLAIN_PAGES)[number] }
  | { page: 'overview'; section?: string }
  | { page: 'search'; search: string }
  | { page: 'person'; id: number }
  | { page: 'query'; language?: string; saved?: string }
  /** `on` names the options that are turned on. */
  | { page: 'convert'; format?: string; on?: string[] }
  | ListLocation;

export function addressOf({ page, ...parts }: Location): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(parts) as [string, string | number | (string | object)[] | undefined][]) {
    for (const each of [value ?? []].flat())
      if (each !== '') parameters.append(name, typeof each === 'object' ? JSON.stringify(each) : String(each));
  }
  return `#/${page}${parameters.size > 0 ? `?${parameters.toString()}` : ''}`;
}

/** Anyone can type an address, so what is not a filter is passed over. */
function filtersIn(text: string): ColumnFilter[] {
  try {
    const { field, values, contains, from, to, id } = JSON.parse(text) as Record<string, unknown>;
    const asText = (given: unknown): string | undefined => (typeof given === 'string' ? given : undefined);
    const own = {
      contains: asText(contains),
      from: asText(from),
      to: asText(to),
      id: typeof id === 'number' ? id : undefined,
    };
    return typeof field === 'string'
      ? [{ field, values: Array.isArray(values) ? values.map(String) : undefined, ...own }]
      : [];
  } catch {
    return [];
  }
}

export function locationAt(address: string): Location {
  const [, page, rest] = /^#\/(\w+)\??(.*)$/s.exec(address) ?? [];
  const parameters = new URLSearchParams(rest);
  const text = (name: string): string | undefined => parameters.get(name) ?? undefined;
  switch (page) {
    case 'search':
      return { page, search: text('search') ?? '' };
    case 'person':
      return { page, id: Number(text('id')) };
    case 'query':
      return { page, language: text('language'), saved: text('saved') };
    case 'convert':
      return { page, format: text('format'), on: parameters.getAll('on') };
    case 'list':
      return {
        page,
        list: text('list') ?? '',
        ...Object.fromEntries(
          ['folder', 'view', 'search', 'sort', 'group', 'tab', 'part'].map((name) => [name, text(name)]),
        ),
        filters: parameters.getAll('filters').flatMap(filtersIn),
        hidden: parameters.getAll('hidden'),
        item: parameters.has('item') ? Number(text('item')) : undefined,
      };
    default: {
      const plain = PLAIN_PAGES.find((each) => each === page);
      return plain ? { page: plain } : { page: 'overview', section: text('section') };
    }
  }
}
