import type { Transform } from '../adapter/adapter.js';
import { isLookup, type Field } from '../model/fields.js';
import { joinPath } from '../model/items.js';
import { allLists, allWebs, findList, mapWebs } from '../model/traverse.js';

/**
 * Keeps the named lists and leaves out the rest. Lookups into a list that is left out keep their IDs.
 *
 * @example convert({ …, transforms: [keepLists(['Tasks'])] })
 */
export function keepLists(names: readonly string[]): Transform {
  return (site, context) => {
    const kept = new Set(names.map((name) => findList(site, name).id));
    for (const { title } of allLists(site).filter(({ id }) => !kept.has(id)))
      context.report('left-out', 'The list was not chosen.', { place: { list: title }, noun: 'list' });
    const gone = new Map(
      allWebs(site).flatMap((web) =>
        web.lists.filter(({ id }) => !kept.has(id)).map(({ id, url }) => [id, joinPath(web.url, url)]),
      ),
    );
    const isGone = (url: string): boolean =>
      [...gone.values()].some((listUrl) => `/${url}/`.replace(/^\/+/, '/').startsWith(`${listUrl}/`));
    const withUrl = (field: Field): Field =>
      isLookup(field) && gone.has(field.list) ? { ...field, listUrl: gone.get(field.list) } : field;
    return {
      ...mapWebs(site, (web) => ({
        ...web,
        lists: web.lists
          .filter(({ id }) => kept.has(id))
          .map((list) => ({ ...list, fields: list.fields.map(withUrl) })),
      })),
      grants: site.grants.filter(({ url }) => !isGone(url)),
    };
  };
}
