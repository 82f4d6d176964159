import { ListportError } from '../diagnostics/error.js';
import { suggest } from '../text/suggest.js';
import type { SavedQuery } from './databases.js';
import { joinPath } from './items.js';
import type { List, Site, Web } from './site.js';

/** Returns every web of a site, parents first. */
export function allWebs(site: Site): Web[] {
  const below = (web: Web): Web[] => [web, ...web.webs.flatMap(below)];
  return below(site.web);
}

/** Returns every list of a site. */
export function allLists(site: Site): List[] {
  return allWebs(site).flatMap((web) => web.lists);
}

/** Returns every saved query of a site. */
export function allQueries(site: Site): SavedQuery[] {
  return allWebs(site).flatMap((web) => web.queries ?? []);
}

/** Returns the web that holds a list, or the top one if none does. */
export function webOf(site: Site, { id }: List): Web {
  return allWebs(site).find(({ lists }) => lists.some((list) => list.id === id)) ?? site.web;
}

/** Returns a copy of a site with each web changed. */
export function mapWebs(site: Site, change: (web: Web) => Web): Site {
  const visit = (web: Web): Web => {
    const changed = change(web);
    return { ...changed, webs: changed.webs.map(visit) };
  };
  return { ...site, web: visit(site.web) };
}

/** Returns a copy of a site with each list changed. */
export function mapLists(site: Site, change: (list: List) => List): Site {
  return mapWebs(site, (web) => ({ ...web, lists: web.lists.map(change) }));
}

/** Finds a list by its title, URL or ID. Letter case counts only where it tells two lists apart. */
export function findList(site: Site, name: string): List {
  const lists = allWebs(site).flatMap((web) => web.lists.map((list) => ({ list, url: joinPath(web.url, list.url) })));
  const lower = name.toLowerCase();
  let matches = lists.filter(({ list }) => list.title === name);
  if (matches.length === 0) {
    matches = lists.filter(({ list, url }) =>
      [list.title, list.url, list.id, url].some((text) => text.toLowerCase() === lower),
    );
  }
  if (matches.length > 1) {
    throw new ListportError('list-ambiguous', `${matches.length} lists are named "${name}".`, {
      remedy: `Name one by its URL: ${matches.map(({ url }) => url).join(', ')}.`,
    });
  }
  if (matches[0]) return matches[0].list;
  const titles = lists.map(({ list }) => list.title);
  const near = suggest(name, titles);
  throw new ListportError('list-unknown', `There is no list named "${name}".`, {
    remedy: near ? `Did you mean "${near}"?` : `The lists are: ${titles.join(', ') || 'none'}.`,
  });
}
