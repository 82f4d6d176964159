// Finds things across all lists: words, and the items that name a person.
import { joinPath, type Context } from '@listport/core/adapter-kit';
import { fold, wordsOf } from '@listport/html/display';
import { addressOf, ALL_COLUMNS } from '../address.js';
import { pointingAt } from './links.js';
import type { ListStore } from './list-store.js';
import type { Found, Mention } from './protocol.js';
import type { Stores } from './stores.js';

const [SHOWN_OF_A_LIST, BEFORE_A_WORD, LONGEST_EXCERPT] = [6, 50, 180];

function excerptOf(texts: readonly string[], words: readonly string[]): string {
  const text = texts.join(' · ');
  const at = words.map((word) => fold(text).indexOf(word)).find((index) => index >= 0) ?? 0;
  const start = Math.max(at - BEFORE_A_WORD, 0);
  return `${start > 0 ? '…' : ''}${text.slice(start, start + LONGEST_EXCERPT)}${start + LONGEST_EXCERPT < text.length ? '…' : ''}`;
}

function searchList(store: ListStore, search: string, words: readonly string[]): Found {
  const { list, site } = store.display;
  const { ids, labels } = site.index.lists.get(list.id)!;
  const positions = [...ids.keys()].filter(store.matching(words));
  const location = {
    page: 'list',
    list: list.id,
    view: ALL_COLUMNS,
    search: positions.length > 0 ? search : undefined,
  } as const;
  const first = positions.slice(0, SHOWN_OF_A_LIST).map((position) => ({
    title: labels[position]!,
    excerpt: excerptOf(
      store.textsWith(position, words).filter((text) => text !== labels[position]),
      words,
    ),
    href: addressOf({ ...location, item: ids[position] }),
  }));
  return { title: list.title, count: positions.length, href: addressOf(location), first };
}

export async function searchSite(stores: Stores, search: string, context: Context): Promise<Found[]> {
  const words = wordsOf(search);
  if (words.length === 0) return [];
  const matches = (text: string): boolean => words.every((word) => fold(text).includes(word));
  const href = addressOf({ page: 'files' });
  const loose = stores.display.index.looseFiles.filter(({ folder, name }) => matches(joinPath(folder, name)));
  const first = loose.slice(0, SHOWN_OF_A_LIST).map(({ name, folder }) => ({ title: name, excerpt: folder, href }));
  const inLists = (await stores.all(context)).map((store) => searchList(store, search, words));
  return [
    ...inLists.filter(({ count, title }) => count > 0 || matches(title)),
    ...(loose.length > 0 ? [{ title: 'Other files', count: loose.length, href, first }] : []),
  ];
}

export function mentionsOf({ display }: Stores, person: number): Mention[] {
  return display.index.people.flatMap(({ list, field, ids }) => {
    const count = ids.get(person)?.length;
    return count ? { list: list.title, field: field.title, count, href: pointingAt(person, list.id, field.name) } : [];
  });
}
